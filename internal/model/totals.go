package model

import (
	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/invoice/values"
)

// SetSettlement works out who pays whom, from the document's other totals.
func SetSettlement(t *values.Totals, f *Facts, amounts calc.Stated, hasSaleValues bool) {
	s := calc.Settlement{
		Net: t.Net, Gross: t.Gross, Prepaid: t.Prepaid, Rounding: t.Rounding, Payable: t.Payable, Amounts: amounts,
		SaleValues: decimal.NullDecimal{Decimal: t.MarginTotal, Valid: hasSaleValues},
		Import:     f.Transaction.HasAny(Imports), CreditNote: f.IsCreditNote(),
	}
	for _, setOff := range f.SetOffs {
		s.SetOffs = append(s.SetOffs, setOff.Amount)
	}
	for _, retention := range f.Retentions {
		s.Retentions = append(s.Retentions, retention.Amount)
	}
	due := s.Due()
	t.BuyerVAT, t.DueToSeller, t.SetOff, t.Retained, t.Transfer = due.BuyerVAT, due.ToSeller, due.SetOff, due.Retained, due.Transfer
}

// SetExact sets the totals' exact sums, and how far the document's are from them.
func SetExact(t *values.Totals, exact calc.Exact) {
	t.Exact = values.Sums{Net: exact.Net, VAT: exact.VAT, Gross: exact.Gross(), Payable: exact.Gross().Sub(t.Prepaid)}
	t.Difference = values.Sums{Net: t.Net.Sub(t.Exact.Net), VAT: t.VAT.Sub(t.Exact.VAT), Gross: t.Gross.Sub(t.Exact.Gross), Payable: t.Payable.Sub(t.Exact.Payable)}
}

// ExactOf returns a line's net amount and VAT.
func ExactOf(t values.LineTotals) calc.Exact { return calc.Exact{Net: t.Net, VAT: t.VAT} }
