// Package hscodes relates other countries' tariff codes to Oman's.
package hscodes

import (
	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/text/spelling"
	"github.com/pint-om/pintom/internal/text/suggest"
)

// LeadingFrom returns, in order, the codes of Oman's tariff that a supplier's
// HS code leads to: those that share the most leading digits with it if that is
// six or more, or else those of its four-digit heading, or else none. One of
// Oman's own codes leads to itself. Dots and spaces among the digits are ignored.
//
// Only the first six digits mean the same in every country, so the result is a
// choice to offer, even where it is a single code.
func LeadingFrom(code string) []codelists.HSCode {
	return suggest.Branch(spelling.Compact(code), codelists.All[codelists.HSCode]())
}
