package spelling

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

const (
	nonJoiner = '\u200C'
	joiner    = '\u200D'
)

// invisible is Unicode's Default_Ignorable_Code_Point: direction marks,
// zero-width characters, the byte order mark, the soft hyphen and their like.
func invisible(r rune) bool {
	const softHyphen = '\u00AD' // the first of them
	if r < softHyphen || unicode.Is(unicode.Prepended_Concatenation_Mark, r) {
		return false
	}
	return unicode.In(r, unicode.Cf, unicode.Variation_Selector, unicode.Other_Default_Ignorable_Code_Point)
}

func blank(r rune) bool { return unicode.IsSpace(r) || invisible(r) }

// IsBlank reports whether s is nothing but white space and invisible marks.
func IsBlank(s string) bool { return strings.TrimLeftFunc(s, blank) == "" }

// Name trims white space and invisible marks. The marks inside s stay, and so do
// those at its ends that belong to something inside: the other half of a pair of
// direction controls, and the selector that gives an emoji its shape.
func Name(s string) string {
	if trimmedASCII(s) {
		return s
	}
	trimmed := blank
	if strings.ContainsFunc(strings.TrimFunc(s, blank), paired) {
		trimmed = func(r rune) bool { return blank(r) && !paired(r) }
	}
	s = strings.TrimLeftFunc(s, trimmed)
	end := len(strings.TrimRightFunc(s, trimmed))
	if end == len(s) {
		return s
	}
	if last, _ := utf8.DecodeLastRuneInString(s[:end]); last >= utf8.RuneSelf && unicode.In(last, unicode.Symbol, unicode.Punct, unicode.Han) {
		end = len(s) - len(strings.TrimLeftFunc(s[end:], shapesSymbol))
	}
	return s[:end]
}

// paired is true for the controls that open or close an embedding, override or isolate.
func paired(r rune) bool { return r >= '\u202A' && r <= '\u202E' || r >= '\u2066' && r <= '\u2069' }

// shapesSymbol is true for variation selectors, and for the tags that spell a flag.
func shapesSymbol(r rune) bool {
	return unicode.Is(unicode.Variation_Selector, r) || r >= '\U000E0020' && r <= '\U000E007F'
}

// Identifier trims s and drops its invisible marks, but for a joiner or
// non-joiner inside a word of a script that spells with them, such as Persian.
func Identifier(s string) string {
	if trimmedASCII(s) {
		return s
	}
	if !strings.ContainsFunc(s, invisible) {
		return strings.TrimSpace(s)
	}
	var kept strings.Builder
	var previous rune
	for i, r := range s {
		next, _ := utf8.DecodeRuneInString(s[min(len(s), i+utf8.RuneLen(joiner)):])
		if !invisible(r) || (r == joiner || r == nonJoiner) && joins(previous) && joins(next) {
			kept.WriteRune(r)
			previous = r
		}
	}
	return strings.TrimSpace(kept.String())
}

func joins(r rune) bool {
	return (unicode.IsLetter(r) || unicode.IsMark(r)) && !invisible(r) && !unicode.Is(unicode.Latin, r)
}
