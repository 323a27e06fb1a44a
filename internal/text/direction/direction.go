// Package direction says which way text runs when Arabic, Latin letters and
// digits are mixed.
package direction

import (
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/bidi"
)

// IsRightToLeft reports whether the first letter of the texts is Arabic, or of
// another script that runs from right to left.
func IsRightToLeft(texts ...string) bool {
	for _, text := range texts {
		if at := strings.IndexFunc(text, isLetter); at >= 0 {
			first, _ := bidi.LookupString(text[at:])
			return first.Class() != bidi.L
		}
	}
	return false
}

// HasRightToLeft reports whether any letter of the text runs from right to left.
func HasRightToLeft(text string) bool { return strings.ContainsFunc(text, isRightToLeftLetter) }

func classOf(r rune) bidi.Class {
	properties, _ := bidi.LookupRune(r)
	return properties.Class()
}

// isLetter reports whether a character sets the direction of the text around it.
func isLetter(r rune) bool { return classOf(r) == bidi.L || isRightToLeftLetter(r) }

func isRightToLeftLetter(r rune) bool {
	return r > unicode.MaxLatin1 && (classOf(r) == bidi.R || classOf(r) == bidi.AL)
}

func isArabicDigit(r rune) bool { return r > unicode.MaxLatin1 && classOf(r) == bidi.AN }

// A Span is a part of a text.
type Span struct {
	Text string
	// IsNumber marks a number in groups, such as a phone number. It must be
	// printed from left to right, whatever is around it.
	IsNumber bool
}

// groupedNumber matches groups of digits with spaces or hyphens between them. A
// group may be in brackets, have Latin letters, or be masked with asterisks.
var groupedNumber = func() *regexp.Regexp {
	const (
		plain     = `[A-Za-z]*[\p{Nd}*](?:[\p{Nd}*A-Za-z]|[.,:/]\p{Nd})*`
		bracketed = `\(\+?\p{Nd}+\)`
		gap       = `(?:[ \x{A0}\x{202F}]+|[-\x{2010}\x{2011}\x{2013}])`
	)
	group := `(?:` + bracketed + `(?:` + plain + `)?|` + plain + `)`
	return regexp.MustCompile(`(?:\+ ?)?` + group + `(?:` + gap + group + `)*`)
}()

// Spans cuts a text at its phone numbers, account numbers and dates. Unicode's
// own rules print their groups in reverse order among Arabic words, so that
// +968 2400 0000 reads 0000 2400 968+.
func Spans(text string) (spans []Span) {
	if !HasRightToLeft(text) && !strings.ContainsFunc(text, isArabicDigit) {
		return []Span{{Text: text}}
	}
	done, searched, followsLatin := 0, 0, false
	for _, match := range groupedNumber.FindAllStringIndex(text, -1) {
		start, end := match[0], match[1]
		followsLatin = endsInLatin(text[searched:start], followsLatin)
		searched = end
		number := text[start:end]
		// Latin digits in a Latin phrase keep their order, and their place in the phrase.
		if followsLatin && !strings.ContainsFunc(number, isArabicDigit) || !isOneNumber(number) {
			followsLatin = endsInLatin(number, followsLatin)
			continue
		}
		if start > done {
			spans = append(spans, Span{Text: text[done:start]})
		}
		spans, done = append(spans, Span{Text: number, IsNumber: true}), end
	}
	if done < len(text) {
		spans = append(spans, Span{Text: text[done:]})
	}
	return spans
}

// endsInLatin reports whether the last letter runs from left to right. Without
// a letter or a line break, the text changes nothing.
func endsInLatin(text string, before bool) bool {
	at := strings.LastIndexFunc(text, func(r rune) bool { return r == '\n' || isLetter(r) })
	if at < 0 {
		return before
	}
	last, _ := bidi.LookupString(text[at:])
	return last.Class() == bidi.L
}

// isOneNumber tells a phone or account number from separate numbers that only
// stand side by side, such as a quantity and a size, or two amounts.
func isOneNumber(groups string) bool {
	const digitsOfShortestPhone = 7
	if strings.HasPrefix(groups, "+") {
		return true
	}
	digits := 0
	for _, r := range groups {
		if unicode.IsDigit(r) || r == '*' {
			digits++
		}
	}
	return digits >= digitsOfShortestPhone && !strings.ContainsAny(groups, ".,")
}
