package model

import (
	"slices"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/invoice/values"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/txtype"
)

// PayableBeforeAdvances returns what the buyer pays in all: the payable amount with the
// advances that were taken off it.
func (m *Document) PayableBeforeAdvances() decimal.Decimal {
	return m.Totals.Gross.Add(m.Totals.Rounding)
}

// LooksLikeTill reports whether the prices seem to have included VAT, on an
// invoice that does not say so: its rounding brings the payable amount to the
// sum of its lines, and it is simplified or has a price that was worked back.
func (m *Document) LooksLikeTill() bool {
	if m.Amounts.Till || !m.HasRounding || !calc.ComesToExact(m.PayableBeforeAdvances(), m.Totals.Exact.Gross, len(m.Adjustments)) {
		return false
	}
	return m.Facts.Transaction.HasAny(txtype.Simplified) || slices.ContainsFunc(m.Lines, func(l StatedLine) bool {
		return l.Facts.PricePer.Valid && l.Facts.PricePer.Decimal.Equal(l.Facts.Quantity.Decimal)
	})
}

// An Identity is what names a document. It is at hand without the model.
type Identity struct {
	Reference   values.Reference
	TypeCode    codelists.DocumentType
	Transaction txtype.Type
	Profile     values.Profile
	CreditNote  bool
}

// A Document is a document's facts and amounts, as it states them. Everything that
// an Invoice answers comes from here, and nothing changes it.
//
// It is made once, at the first question, from the UBL that was written or
// read. So an invoice cannot know more than its XML holds, and one that is only
// written or validated does not pay for it.
type Document struct {
	Facts       Facts // without allowances and charges
	Lines       []StatedLine
	Adjustments []AllowanceCharge
	Amounts     calc.Stated // its parts are the adjustments, in their order
	Totals      values.Totals

	HasRounding   bool           // the document states a rounding amount, which may be zero
	UUIDIsDerived bool           // a rebuild would come to the same UUID
	LeftOut       rules.Findings // what the facts lack or restate
}

// IsZero reports whether this is the model of no document, as of a nil invoice.
func (m *Document) IsZero() bool { return len(m.Lines) == 0 }

// A StatedLine has its adjustments apart from its facts, in the document's order.
type StatedLine struct {
	Facts       Line
	Adjustments []AllowanceCharge
}
