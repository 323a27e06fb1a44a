// Package spelling undoes the harmless ways in which people write codes, identifiers and names.
package spelling

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

// Digits trims s, turns Arabic-Indic digits into ASCII ones and drops the
// invisible marks that come along with copied text.
func Digits(s string) string {
	if plain(s) {
		return s
	}
	return strings.TrimSpace(strings.Map(func(r rune) rune {
		switch {
		case r >= '٠' && r <= '٩':
			return '0' + r - '٠'
		case r >= '۰' && r <= '۹':
			return '0' + r - '۰'
		case invisible(r):
			return -1
		}
		return r
	}, s))
}

// Code is Digits in upper case.
func Code(s string) string { return strings.ToUpper(Digits(s)) }

// Compact is Code without the spaces, dots and dashes that group digits.
func Compact(s string) string {
	if xsdvalue.AllDigits(s) {
		return s
	}
	return strings.Map(func(r rune) rune {
		if r == '.' || r == '-' || unicode.IsSpace(r) {
			return -1
		}
		return r
	}, Code(s))
}

// trimmedASCII reports whether s has nothing that could be invisible, or be trimmed.
func trimmedASCII(s string) bool {
	for i := range len(s) {
		if s[i] >= utf8.RuneSelf {
			return false
		}
	}
	return s == "" || s[0] > ' ' && s[len(s)-1] > ' '
}

func plain(s string) bool {
	for i := range len(s) {
		if s[i] <= ' ' || s[i] > '~' {
			return false
		}
	}
	return true
}
