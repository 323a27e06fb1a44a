// Package xsdvalue reads the XML Schema forms of numbers, dates, times,
// booleans and Base64.
package xsdvalue

import (
	"encoding/base64"
	"strconv"
	"strings"
	"time"

	"github.com/shopspring/decimal"
)

// MaxNumberLength is the most characters that a number may have.
const MaxNumberLength = 100

// Muscat returns t on the clocks of Oman, which has no summer time.
func Muscat(t time.Time) time.Time { return t.In(muscat) }

var muscat = time.FixedZone("Asia/Muscat", 4*60*60)

func isSpace(c byte) bool { return c == ' ' || c == '\n' || c == '\t' || c == '\r' }

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

// Trim removes XML's four white-space characters from both ends.
func Trim(s string) string {
	for s != "" && isSpace(s[0]) {
		s = s[1:]
	}
	for s != "" && isSpace(s[len(s)-1]) {
		s = s[:len(s)-1]
	}
	return s
}

// Collapse is Trim, with each inner run of white space turned into one space.
func Collapse(s string) string {
	s = Trim(s)
	for i := range len(s) {
		if isSpace(s[i]) && (s[i] != ' ' || isSpace(s[i+1])) {
			return strings.Join(strings.FieldsFunc(s, func(r rune) bool { return r <= ' ' && isSpace(byte(r)) }), " ")
		}
	}
	return s
}

// AllDigits reports whether s is one or more ASCII digits.
func AllDigits(s string) bool {
	for i := range len(s) {
		if !isDigit(s[i]) {
			return false
		}
	}
	return s != ""
}

// Number is the parts of a decimal number as written.
type Number struct {
	Minus           bool
	Whole, Fraction string
}

// Split takes an xs:decimal apart.
func Split(s string) (n Number, ok bool) {
	s = Trim(s)
	if s == "" || len(s) > MaxNumberLength {
		return n, false
	}
	if n.Minus = s[0] == '-'; n.Minus || s[0] == '+' {
		s = s[1:]
	}
	n.Whole = s
	for i := range len(s) {
		if !isDigit(s[i]) {
			n.Whole, n.Fraction = s[:i], s[i+1:]
			return n, s[i] == '.' && (AllDigits(n.Fraction) || n.Fraction == "" && i > 0)
		}
	}
	return n, s != ""
}

// Places counts the decimals that matter: trailing zeros do not.
func (n Number) Places() int { return len(strings.TrimRight(n.Fraction, "0")) }

// IsZero reports whether every digit is 0.
func (n Number) IsZero() bool { return n.Places() == 0 && strings.TrimLeft(n.Whole, "0") == "" }

// IsNegative reports whether the number is below zero.
func (n Number) IsNegative() bool { return n.Minus && !n.IsZero() }

// Is reports whether the number equals a positive whole number.
func (n Number) Is(whole string) bool {
	return !n.Minus && n.Places() == 0 && strings.TrimLeft(n.Whole, "0") == whole
}

// Units returns the number in units of its last decimal, if it has at most 18 digits.
func (n Number) Units() (units int64, ok bool) {
	if len(n.Whole)+len(n.Fraction) > 18 {
		return 0, false
	}
	for _, part := range [...]string{n.Whole, n.Fraction} {
		for i := range len(part) {
			units = units*10 + int64(part[i]-'0')
		}
	}
	if n.Minus {
		units = -units
	}
	return units, true
}

// Decimal returns the number's exact value.
func (n Number) Decimal() decimal.Decimal {
	if units, ok := n.Units(); ok {
		return decimal.New(units, -int32(len(n.Fraction)))
	}
	d, _ := decimal.NewFromString("0" + n.Whole + "." + n.Fraction) // digits only
	if n.Minus {
		return d.Neg()
	}
	return d
}

// Decimal reads an xs:decimal.
func Decimal(s string) (decimal.Decimal, bool) {
	n, ok := Split(s)
	if !ok {
		return decimal.Decimal{}, false
	}
	return n.Decimal(), true
}

// Bool reads an xs:boolean.
func Bool(s string) (value, ok bool) {
	s = Trim(s)
	value = s == "true" || s == "1"
	return value, value || s == "false" || s == "0"
}

// Date reads an xs:date as the moment at which it begins. A date without a
// time zone is in UTC.
func Date(s string) (time.Time, bool) {
	s, zone, ok := cutZone(Trim(s))
	const monthAndDay = len("-01-02")
	if !ok || len(s) < len("2006-01-02") {
		return time.Time{}, false
	}
	y, rest := s[:len(s)-monthAndDay], s[len(s)-monthAndDay:]
	digits := strings.TrimPrefix(y, "-")
	year, err := strconv.ParseInt(y, 10, 32)
	if err != nil || year == 0 || !AllDigits(digits) || len(digits) < 4 || len(digits) > 4 && digits[0] == '0' || rest[0] != '-' || rest[3] != '-' {
		return time.Time{}, false
	}
	month, day := twoDigits(rest[1:]), twoDigits(rest[4:])
	t := time.Date(int(year), time.Month(month), day, 0, 0, 0, 0, zone)
	return t, month >= 1 && month <= 12 && t.Day() == day
}

// IsTime reports whether s is an xs:time.
func IsTime(s string) bool {
	s, _, ok := cutZone(Trim(s))
	clock, fraction, dot := strings.Cut(s, ".")
	if !ok || len(clock) != len("15:04:05") || clock[2] != ':' || clock[5] != ':' || dot && !AllDigits(fraction) {
		return false
	}
	if clock == "24:00:00" {
		return strings.Trim(fraction, "0") == ""
	}
	return twoDigits(clock) < 24 && twoDigits(clock[3:]) < 60 && twoDigits(clock[6:]) < 60
}

// twoDigits reads the first two characters, or gives 100 if they are no digits.
func twoDigits(s string) int {
	if !isDigit(s[0]) || !isDigit(s[1]) {
		return 100
	}
	return int(s[0]-'0')*10 + int(s[1]-'0')
}

func cutZone(s string) (string, *time.Location, bool) {
	if rest, ok := strings.CutSuffix(s, "Z"); ok {
		return rest, time.UTC, true
	}
	at := len(s) - len("+04:00")
	if at < 0 || s[at+3] != ':' || s[at] != '+' && s[at] != '-' {
		return s, time.UTC, true
	}
	hours, minutes := twoDigits(s[at+1:]), twoDigits(s[at+4:])
	offset := hours*60 + minutes
	ok := minutes < 60 && offset <= 14*60
	if s[at] == '-' {
		offset = -offset
	}
	return s[:at], time.FixedZone("", offset*60), ok
}

// IsBase64 reports whether s is an xs:base64Binary, without decoding it.
func IsBase64(s string) bool {
	var count, padding int
	var last [4]byte
	for i := range len(s) {
		c := s[i]
		switch {
		case isSpace(c):
			continue
		case c == '=':
			padding++
		case padding > 0 || (c|0x20 < 'a' || c|0x20 > 'z') && !isDigit(c) && c != '+' && c != '/':
			return false
		}
		last[count%4] = c
		count++
	}
	if count%4 != 0 || padding > 2 {
		return false
	}
	_, err := base64.StdEncoding.Strict().DecodeString(string(last[:min(count, 4)]))
	return err == nil
}

// Base64 decodes an xs:base64Binary.
func Base64(s string) ([]byte, error) {
	return base64.StdEncoding.DecodeString(strings.NewReplacer(" ", "", "\t", "").Replace(s))
}

// BadCharacter returns the offset of the first byte of s that is not UTF-8 or
// starts a character that XML cannot hold, or -1.
func BadCharacter(s string) int {
	for i, r := range s {
		if r < ' ' && !isSpace(byte(r)) || r == 0xFFFE || r == 0xFFFF || r == 0xFFFD && !strings.HasPrefix(s[i:], "\uFFFD") {
			return i
		}
	}
	return -1
}
