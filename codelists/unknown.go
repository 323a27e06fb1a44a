package codelists

import (
	"fmt"
	"slices"
	"strings"

	"github.com/pint-om/pintom/internal/codes/vocabulary"
	"github.com/pint-om/pintom/internal/text/numbertext"
	"github.com/pint-om/pintom/internal/text/spelling"
	"github.com/pint-om/pintom/internal/text/suggest"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

// UnknownError reports a code that is not on its list.
type UnknownError struct {
	List string // the list's name, such as "HS code"
	Code string // the code as it was given

	// Nearest holds the codes that Code may stand for, the likeliest first, or
	// else all codes of a short list. A code that only looks like Code is left out.
	Nearest []string
}

// Error names the code, its list and the nearest valid codes with their labels.
func (e *UnknownError) Error() string {
	if e == nil {
		return "<nil>"
	}
	message := fmt.Sprintf("%q is not a known %s", suggest.Shorten(e.Code), e.List)
	if numbertext.FromSpreadsheet(e.Code) {
		return message + ": it " + numbertext.LostDigits
	}
	words := vocabulary.Find(e.List)
	if words == nil {
		words = &vocabulary.List{}
	}
	switch {
	case len(e.Nearest) == 0:
		return message + searchHint(words, spelling.Compact(e.Code))
	case words.Group != "":
		return message + "; nearest: " + describeBranch(words, e.Nearest)
	}
	described := make([]string, len(e.Nearest))
	for i, code := range e.Nearest {
		described[i] = words.Describe(code)
	}
	if len(e.Nearest) > 1 && len(e.Nearest) == len(slices.Collect(words.Entries())) {
		return message + "; use one of " + strings.Join(described, ", ")
	}
	return message + "; nearest: " + strings.Join(described, ", ")
}

func searchHint(words *vocabulary.List, code string) string {
	if words.Command == "" {
		return ""
	}
	hint := "; find one with `pintom codes " + words.Command + " WORDS`"
	if label := words.Label(code); words.Group != "" && label != "" {
		return fmt.Sprintf("; %s %s is %s%s", words.Group, code[:2], label, hint)
	}
	return hint
}

// describeBranch lists codes of one heading, which have one label.
func describeBranch(words *vocabulary.List, codes []string) string {
	const most = 40
	text := strings.Join(codes[:min(len(codes), most)], ", ")
	if len(codes) > most {
		text += fmt.Sprintf(" and %d more", len(codes)-most)
	}
	shared := codes[0]
	for !strings.HasPrefix(codes[len(codes)-1], shared) {
		shared = shared[:len(shared)-1]
	}
	if label := words.Label(shared); label != "" {
		text += fmt.Sprintf(" (%s %s: %s); see `pintom codes %s %s`", words.Group, shared[:2], label, words.Command, shared)
	}
	return text
}

// nearest returns the codes that were probably meant. It never suggests a code
// that only looks like the given one, since an invoice with it would be valid but wrong.
func (l list) nearest(code string) []string {
	// A spreadsheet drops leading zeros.
	padded := strings.Repeat("0", max(0, l.table.width-1-len(code))) + code
	if xsdvalue.AllDigits(code) && l.table.has(padded) && !l.isHeading(code) {
		return []string{padded}
	}
	if l.words.Group != "" {
		return l.branch(code)
	}
	if meant := l.words.Meant(code); meant != nil {
		return meant
	}
	// A service type is the first level of UNSPSC, whose codes start with it.
	if l.grouped && xsdvalue.AllDigits(code) && len(code) >= 2 && l.table.has(code[:2]+"000000") {
		return []string{code[:2] + "000000"}
	}
	// A list is short if each code has a label, and they fit in a message.
	const longestShown = 21
	if l.table.len() <= longestShown && len(slices.Collect(l.words.Entries())) == l.table.len() {
		return slices.Collect(l.table.withPrefix(""))
	}
	return nil
}

// isHeading reports whether code is the start of longer codes, at a level of
// their tree. Levels have an even number of digits.
func (l list) isHeading(code string) bool {
	return l.grouped && len(code)%2 == 0 && l.table.hasPrefix(code)
}

// branch returns the codes that a shortened or foreign HS or ISIC code leads to.
func (l list) branch(code string) []string {
	const heading, subheading = 4, 6
	if l.words == &vocabulary.ISIC && len(code) > 1 && code[0] >= 'A' && code[0] <= 'U' {
		code = code[1:] // the section's letter, as in G4711
	}
	if len(code) < heading || !xsdvalue.AllDigits(code) {
		return nil
	}
	// An odd length is a sign of a dropped zero: 40110 is milk, not tyres.
	standsAsGiven := len(code) > subheading && l.table.hasPrefix(code[:subheading])
	if len(code)%2 == 1 && !standsAsGiven && l.table.hasPrefix("0"+code[:subheading-1]) {
		code = "0" + code
	}
	return suggest.Branch(code, l.table.withPrefix(code[:heading]))
}
