package page

import (
	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/invoice"
)

// A sale is the amounts of a document, which its page is worked out from.
type sale struct {
	invoice.Totals
	lines        []invoice.LineDetails
	adjustments  []invoice.AdjustmentDetails
	setOffs      []invoice.SetOff
	retentions   []invoice.Retention
	exchangeRate decimal.Decimal
	paidToSeller decimal.Decimal // the seller's part of the advances
	isImport     bool
	isCreditNote bool
	priceBasis   model.PriceBasis
	agreed       [][]int // for each allowance or charge as it was agreed, the places of its parts in adjustments
}

func newSale(inv *invoice.Invoice) *sale {
	document := model.Of(inv)
	return &sale{
		Totals: inv.DocumentTotals(), lines: inv.Lines(), adjustments: inv.Adjustments(), exchangeRate: inv.ExchangeRate(),
		setOffs: inv.SetOffs(), retentions: inv.Retentions(), isCreditNote: inv.TypeCode().IsCreditNote(),
		paidToSeller: document.PaidToSeller(), isImport: inv.Transaction().HasAny(model.Imports),
		priceBasis: document.PriceBasis(), agreed: document.AgreedAdjustments(),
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
