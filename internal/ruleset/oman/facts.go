package oman

import (
	. "github.com/pint-om/pintom/internal/ruleset/engine"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
	"github.com/pint-om/pintom/txtype"
)

// facts is what Oman's rules have read of a document.
type facts struct {
	bitmap string      // the transaction type as written, collapsed
	types  txtype.Type // empty unless the bitmap is well formed

	line          lineFacts      // of the line in hand
	breakdown     breakdownFacts // of the breakdown in hand
	inMarginTotal bool           // of the description in hand
	category      string         // of the allowance or charge in hand
}

func factsOf(c *Checker) *facts { return Remember(c, readFacts) }

func readFacts(c *Checker) *facts {
	f := &facts{bitmap: xsdvalue.Collapse(c.TypeCode.Attr("name"))}
	if xsdvalue.AllDigits(f.bitmap) {
		f.types, _ = txtype.Parse(f.bitmap) // IBR-001-OM reports a bad one
	}
	return f
}

// BitmapOf returns the document's transaction type as it is written.
func BitmapOf(c *Checker) string { return factsOf(c).bitmap }

// TypesOf returns the document's transaction types, or none if they are not well formed.
func TypesOf(c *Checker) txtype.Type { return factsOf(c).types }

// Is is true on a document that has any of the transaction types.
func Is(types txtype.Type) Condition {
	return func(c *Checker, _ Node) bool { return TypesOf(c).HasAny(types) }
}
