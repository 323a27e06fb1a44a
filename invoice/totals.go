package invoice

import (
	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
)

// Totals is a document's amounts, in its own currency unless a name says OMR.
type Totals struct {
	Currency    codelists.Currency
	LineNet     decimal.Decimal // the sum of the lines (IBT-106)
	Allowances  decimal.Decimal // on the document (IBT-107)
	Charges     decimal.Decimal // on the document (IBT-108)
	Net         decimal.Decimal // without VAT (IBT-109)
	VAT         decimal.Decimal // IBT-110
	VATInOMR    decimal.Decimal // IBT-111, or VAT itself on a document in OMR
	Gross       decimal.Decimal // with VAT (IBT-112)
	Prepaid     decimal.Decimal // IBT-113
	Rounding    decimal.Decimal // IBT-114
	Payable     decimal.Decimal // IBT-115
	MarginTotal decimal.Decimal // the total due on a profit-margin document (BTOM-020)

	Breakdown []Breakdown
	Lines     []LineTotals

	// Exact is the sums to the baisa, as a ledger keeps them; the document may
	// have only two decimals. Difference is the document's amounts less Exact.
	Exact, Difference Sums
}

// Sums is the four amounts that a ledger needs.
type Sums struct{ Net, VAT, Gross, Payable decimal.Decimal }

// Breakdown is the amounts of one VAT category.
type Breakdown struct {
	Category               codelists.VATCategory
	Reason                 string // the exemption or zero-rating code
	Taxable, VAT           decimal.Decimal
	TaxableInOMR, VATInOMR decimal.Decimal
}

// LineTotals is the amounts of one line, to the baisa.
type LineTotals struct {
	ID                        string
	Quantity, Net, VAT, Gross decimal.Decimal
}

func (s Sums) completed(prepaid decimal.Decimal) Sums {
	s.Gross = plus(s.Net, s.VAT)
	s.Payable = s.Gross.Sub(prepaid)
	return s
}

// Totals returns the document's amounts.
func (inv *Invoice) Totals() Totals {
	if inv.isZero() {
		return Totals{}
	}
	d := inv.doc
	m := &d.MonetaryTotal
	t := Totals{
		Currency: trim(d.Currency), LineNet: amountOf(m.LineExtensionAmount),
		Allowances: amountOf(m.AllowanceTotalAmount), Charges: amountOf(m.ChargeTotalAmount),
		Net: amountOf(m.TaxExclusiveAmount), Gross: amountOf(m.TaxInclusiveAmount),
		Prepaid: amountOf(m.PrepaidAmount), Rounding: amountOf(m.PayableRoundingAmount), Payable: parseNumber(m.PayableAmount.Value),
		Lines: make([]LineTotals, len(d.Lines)),
	}
	t.VAT, t.VATInOMR, t.MarginTotal = taxIn(d, t.Currency), taxIn(d, codelists.OMR), inv.marginTotal()
	for i := range d.Lines {
		t.Lines[i] = lineTotals(&d.Lines[i])
	}
	t.Breakdown = breakdownOf(d, &t)
	if inv.exact != nil {
		t.Exact = *inv.exact
	} else {
		t.Exact = writtenSums(d)
	}
	t.Difference = Sums{t.Net.Sub(t.Exact.Net), t.VAT.Sub(t.Exact.VAT), t.Gross.Sub(t.Exact.Gross), t.Payable.Sub(t.Exact.Payable)}
	return t
}
