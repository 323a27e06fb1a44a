package page

import (
	"slices"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/txtype"
)

// A sale is the amounts of a document, which its page is worked out from.
type sale struct {
	invoice.Totals
	lines        []invoice.LineDetails
	adjustments  []invoice.AdjustmentDetails
	setOffs      []invoice.SetOff
	retentions   []invoice.Retention
	exchangeRate decimal.Decimal
	isCreditNote bool
	isNote       bool // it corrects an invoice
}

func newSale(inv *invoice.Invoice) *sale {
	return &sale{
		Totals: inv.DocumentTotals(), lines: inv.Lines(), adjustments: inv.Adjustments(), exchangeRate: inv.ExchangeRate(),
		setOffs: inv.SetOffs(), retentions: inv.Retentions(), isCreditNote: inv.TypeCode().IsCreditNote(),
		isNote: slices.ContainsFunc(inv.Preceding(), func(r invoice.Preceding) bool { return r.Reason != "" }),
	}
}

func lineNet(l *invoice.LineDetails) decimal.Decimal   { return l.Net }
func lineVAT(l *invoice.LineDetails) decimal.Decimal   { return l.VAT }
func lineGross(l *invoice.LineDetails) decimal.Decimal { return l.Gross }

func (s *sale) sumOfLines(column func(*invoice.LineDetails) decimal.Decimal) (sum decimal.Decimal) {
	for i := range s.lines {
		sum = sum.Add(column(&s.lines[i]))
	}
	return sum
}

// isUnmarkedTillSale reports whether the prices included VAT, on a document that
// does not say so. Such a document always states a rounding amount, if only one
// of zero, which brings what is payable to the sum of its lines.
func (s *sale) isUnmarkedTillSale(inv *invoice.Invoice) bool {
	switch {
	case !inv.Transaction().HasAny(txtype.Simplified), !calc.ComesToExact(s.Gross.Add(s.Rounding), s.Exact.Gross, len(s.adjustments)):
		return false
	case s.Rounding.IsZero():
		return inv.Rounding().Valid
	}
	// Any note may have such a rounding, and so may a sale that is rounded for cash.
	return !s.isNote && s.Rounding.Abs().LessThanOrEqual(cent) && s.isRounderWithVAT()
}

// isRounderWithVAT reports whether all prices look like shelf prices with VAT, but not without.
func (s *sale) isRounderWithVAT() bool {
	isShelfPrice := func(price decimal.Decimal) bool { return price.Mod(calc.Baisas(5)).IsZero() }
	oddWithVAT := func(l invoice.LineDetails) bool { return !isShelfPrice(workedBackPrice(&l)) }
	oddWithout := func(l invoice.LineDetails) bool { return !isShelfPrice(l.Price) || !l.PricePer.Equal(one) }
	return !slices.ContainsFunc(s.lines, oddWithVAT) && slices.ContainsFunc(s.lines, oddWithout)
}
