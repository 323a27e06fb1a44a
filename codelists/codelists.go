// Package codelists holds the code lists of PINT OM as named string types.
//
// A type for each list lets the compiler catch a unit passed as a currency.
// The Oman lists and the common international codes have constants; any other
// code is written as a conversion, as in Unit("XBG"). [Valid], [Parse], [Label]
// and [All] work on every list. The tables are string constants that are
// searched in place, so they cost nothing at start-up.
//
// Package codesearch finds a code by words. The transaction-type list is
// package txtype.
package codelists

//go:generate go run ../internal/dev/gen/codetables tables_gen.go

import (
	"iter"

	"github.com/pint-om/pintom/internal/codes/vocabulary"
	"github.com/pint-om/pintom/internal/text/numbertext"
	"github.com/pint-om/pintom/internal/text/spelling"
)

// Code is satisfied by every code type of this package.
type Code interface {
	~string
	list() list
}

type list struct {
	words   *vocabulary.List
	table   *table
	grouped bool // digits that people group with dots or spaces
}

// Valid reports whether code, exactly as spelled, is on its list.
func Valid[C Code](code C) bool { return code.list().table.has(string(code)) }

// clean returns code in the list's own spelling, whether or not it is on the
// list: trimmed, in upper case, with ASCII digits, and without the dots and
// spaces that group the digits of an HS, ISIC or service code.
func clean[C Code](code C) C {
	if code.list().grouped {
		return C(spelling.Compact(string(code)))
	}
	return C(spelling.Code(string(code)))
}

// Parse looks a code up. It takes surrounding spaces, lower case, Arabic-Indic
// digits, and dots or spaces among the digits of an HS, ISIC or service code.
// An unknown code is an [*UnknownError], which names the code meant by an everyday name
// such as "pcs" or "UAE".
func Parse[C Code](s string) (C, error) {
	code := clean(C(s))
	if Valid(code) {
		return code, nil
	}
	l := code.list()
	unknown := &UnknownError{List: l.words.Name, Code: s}
	if !numbertext.FromSpreadsheet(s) { // its digits are lost, so any code would be a guess
		unknown.Nearest = l.nearest(string(code))
	}
	return "", unknown
}

// All yields the codes of a list in byte order.
func All[C Code]() iter.Seq[C] {
	return func(yield func(C) bool) {
		var zero C
		for code := range zero.list().table.withPrefix("") {
			if !yield(C(code)) {
				return
			}
		}
	}
}

// Label says in a few English words what a code means, or returns "".
//
// The labels are pintom's own, not the lists' official names. They cover Oman's
// short lists, the countries, and the common codes of the other lists. An HS
// code has the label of its chapter and an ISIC code that of its division, so
// their first two digits are enough.
func Label[C Code](code C) string { return code.list().words.Label(string(code)) }
