package invoice

import (
	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/calc"
)

// A draft is the facts of one document on their way through a build. Each
// stage takes a draft and gives it on, more complete than before.
type draft struct {
	facts facts
	lines []lineFacts
	// These two are as the caller gave them, before cleaning, since a UUID may have been derived from them.
	givenNumber, givenSellerName string
	// advances has the exact amounts behind those prepayments whose invoices were given.
	advances map[Reference]calc.Advance
}

// calculated is the amounts that follow from a draft.
type calculated struct {
	lines       []calc.LineAmounts
	sale        calc.Sale
	totals      calc.Totals
	marginTotal decimal.Decimal
}

// sale returns the draft's numbers for the calculator, given the sums of its lines.
func (d *draft) sale(lines calc.Stated) calc.Sale {
	s := d.facts.sale(lines, len(d.lines))
	for i, paid := range d.facts.Prepayments {
		if known, ok := d.advances[paid.Invoice]; ok && known.Paid.Equal(paid.Amount) {
			s.Advances[i] = known
		}
	}
	return s
}
