package model

import (
	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/invoice/values"
)

// A Draft is the facts of one document on their way through a build. Each
// stage takes a draft and gives it on, more complete than before.
type Draft struct {
	Facts Facts
	Lines []Line
	// These two are as the caller gave them, before cleaning, since a UUID may have been derived from them.
	GivenNumber, GivenSellerName string
	// advances has the exact amounts behind those prepayments whose invoices were given.
	Advances map[values.Reference]calc.Advance
}

// Amounts is the amounts that follow from a draft.
type Amounts struct {
	Lines       []calc.LineAmounts
	Sale        calc.Sale
	Totals      calc.Totals
	MarginTotal decimal.Decimal
}

// Sale returns the draft's numbers for the calculator, given the sums of its lines.
func (d *Draft) Sale(lines calc.Stated) calc.Sale {
	s := d.Facts.Sale(lines, len(d.Lines))
	for i, paid := range d.Facts.Prepayments {
		if known, ok := d.Advances[paid.Invoice]; ok && known.Paid.Equal(paid.Amount) {
			s.Advances[i] = known
		}
	}
	return s
}
