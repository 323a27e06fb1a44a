package model

import (
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/invoice/values"
)

// SetExact sets the totals' exact sums, and how far the document's are from them.
func SetExact(t *values.Totals, exact calc.Exact) {
	t.Exact = values.Sums{Net: exact.Net, VAT: exact.VAT, Gross: exact.Gross(), Payable: exact.Gross().Sub(t.Prepaid)}
	t.Difference = values.Sums{Net: t.Net.Sub(t.Exact.Net), VAT: t.VAT.Sub(t.Exact.VAT), Gross: t.Gross.Sub(t.Exact.Gross), Payable: t.Payable.Sub(t.Exact.Payable)}
}

// ExactOf returns a line's net amount and VAT.
func ExactOf(t values.LineTotals) calc.Exact { return calc.Exact{Net: t.Net, VAT: t.VAT} }
