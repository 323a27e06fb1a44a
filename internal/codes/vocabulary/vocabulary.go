// Package vocabulary says what codes mean: a short label in pintom's own words,
// and the everyday names that people write in a code's place.
//
// Its tables are string constants, and are indexed only when an unknown code is looked up,
// so they cost nothing at start-up. A row is "code|label|name,name,...". Case,
// dots, spaces and regular plurals do not count in a name (see words.Key). Where
// rows share a name, the likelier comes first.
package vocabulary

import (
	"iter"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/pint-om/pintom/internal/text/suggest"
	"github.com/pint-om/pintom/internal/text/words"
)

// A List describes one code list.
type List struct {
	Type    string // the name of its type in package codelists
	Name    string // what messages call one of its codes
	Command string // its name in pintom codes
	Group   string // "chapter" or "division", if the labels describe a code's first two digits; otherwise empty

	files string
	rows  string
	once  sync.Once
	named []namedCode
}

type namedCode struct{ key, code string }

// An Entry is one row of a table.
type Entry struct {
	Code, Label string
	Names       []string
}

// Files returns the names of the list's genericode files in OpenPeppol's bundle.
func (l *List) Files() []string { return strings.Fields(l.files) }

// Entries yields the rows in the table's order.
func (l *List) Entries() iter.Seq[Entry] {
	return func(yield func(Entry) bool) {
		for _, row := range strings.Split(l.rows, "\n") {
			code, rest, _ := strings.Cut(row, "|")
			label, names, _ := strings.Cut(rest, "|")
			if code != "" && !yield(Entry{code, label, strings.FieldsFunc(names, func(r rune) bool { return r == ',' })}) {
				return
			}
		}
	}
}

// Label returns the label of a code or of its group, or "".
func (l *List) Label(code string) string {
	if l.Group != "" {
		code = code[:min(len(code), 2)]
	}
	if strings.ContainsAny(code, "|\n") {
		return ""
	}
	_, rest, found := strings.Cut(l.rows, "\n"+code+"|")
	if !found {
		return ""
	}
	return rest[:strings.IndexAny(rest, "|\n")]
}

// Meant returns the codes that text is a name of, the likeliest first. Failing
// that it forgives one typing error in a long name, or two exchanged letters in a common
// code. It never returns a code that merely looks like text.
func (l *List) Meant(text string) []string {
	const longestName = 120
	if l.Group != "" || len(text) > longestName {
		return nil
	}
	key := words.Key(text)
	if key == "" {
		return nil
	}
	if codes := l.exactly(key); codes != nil {
		return codes
	}
	if codes := l.reworded(text, key); codes != nil {
		return codes
	}
	return l.mistyped(key)
}

func (l *List) exactly(key string) []string {
	return l.where(func(n namedCode) bool { return n.key == key })
}

func (l *List) mistyped(key string) []string {
	if utf8.RuneCountInString(key) != len(key) {
		return nil // one letter makes another word in Arabic
	}
	return l.where(func(n namedCode) bool {
		if n.key == words.Key(n.code) {
			return l.isCommon(n.code) && suggest.Swapped(key, n.key)
		}
		return suggest.Typo(key, n.key)
	})
}

// isCommon reports whether a code is used so often that the same letters in
// another order, such as UDS, are surely a typing error for it.
func (l *List) isCommon(code string) bool {
	const common = "OMR AED SAR USD EUR GBP INR KWD BHD QAR H87 C62 KGM LTR MTR HUR EXW FOB CIF"
	return len(code) == 3 && strings.Contains(common, code) && l != &Country
}

// where returns each code that has a matching name.
func (l *List) where(matches func(namedCode) bool) []string {
	l.once.Do(func() {
		for e := range l.Entries() {
			for _, name := range append(e.Names, e.Label, e.Code) {
				l.named = append(l.named, namedCode{words.Key(name), e.Code})
			}
		}
	})
	var codes []string
	for _, n := range l.named {
		if matches(n) {
			codes = append(codes, n.code)
		}
	}
	return slices.Compact(codes)
}

// Likeliest picks the code to suggest from the nearest ones to an unknown code. It
// returns "" where they are only a choice: a whole list, or the codes of one heading.
func (l *List) Likeliest(nearest []string) string {
	switch {
	case len(nearest) == 1:
		return nearest[0]
	case l == nil, len(nearest) == 0, l.Group != "", len(nearest) == len(slices.Collect(l.Entries())):
		return ""
	}
	return nearest[0]
}

// Describe returns a code with its label in brackets, if it has one.
func (l *List) Describe(code string) string {
	if label := l.Label(code); label != "" {
		return code + " (" + label + ")"
	}
	return code
}
