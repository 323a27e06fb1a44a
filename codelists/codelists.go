// Package codelists holds the code lists of PINT OM as named string types.
//
// A type for each list lets the compiler catch a unit passed as a currency.
// The Oman lists and the common international codes have constants; any other
// code is a conversion away, as in Unit("XBG"). [Valid], [Parse] and [All]
// work on every list. The tables are string constants that are searched in
// place, so they cost nothing at start-up.
//
// The transaction-type list is package txtype.
package codelists

//go:generate go run ../internal/gen/codetables tables_gen.go

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/pint-om/pintom/internal/spelling"
	"github.com/pint-om/pintom/internal/suggest"
)

// Code is satisfied by every code type of this package.
type Code interface {
	~string
	list() list
}

type list struct {
	name    string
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
// A miss is an [*UnknownError].
func Parse[C Code](s string) (C, error) {
	code := clean(C(s))
	if Valid(code) {
		return code, nil
	}
	l := code.list()
	return "", &UnknownError{List: l.name, Code: s, Nearest: l.nearest(string(code))}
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

// UnknownError reports a code that is not on its list.
type UnknownError struct {
	List    string   // the list's name, such as "HS code"
	Code    string   // the code as it was given
	Nearest []string // the valid codes most like it
}

// Error names the code, its list and the nearest valid codes.
func (e *UnknownError) Error() string {
	return fmt.Sprintf("%q is not a known %s; nearest: %s", suggest.Shorten(e.Code), e.List, strings.Join(e.Nearest, ", "))
}

// nearest prefers the children of a shortened code, then the codes of the
// same heading, since a numeric list is a tree.
func (l list) nearest(code string) []string {
	const wholeList, mostChildren, few = 7, 40, 3
	if l.table.len() <= wholeList {
		return slices.Collect(l.table.withPrefix(""))
	}
	if !l.grouped {
		return suggest.Nearest(code, l.table.withPrefix(""), few)
	}
	// A spreadsheet drops leading zeros.
	if padded := "0" + code; l.table.has(padded) {
		return []string{padded}
	}
	var children []string
	for child := range l.table.withPrefix(code) {
		if children = append(children, child); len(children) == mostChildren {
			break
		}
	}
	if len(children) > 0 && code != "" {
		return children
	}
	for n := min(len(code), 4); ; n-- {
		if near := suggest.Nearest(code, l.table.withPrefix(code[:n]), few); len(near) > 0 {
			return near
		}
	}
}
