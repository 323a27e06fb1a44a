package invoice

import (
	"slices"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/ubl"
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
		Prepaid: amountOf(m.PrepaidAmount), Rounding: amountOf(m.PayableRoundingAmount), Payable: number(m.PayableAmount.Value),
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

func (inv *Invoice) marginTotal() decimal.Decimal {
	for _, r := range inv.doc.AdditionalReferences {
		if r.DocumentTypeCode == ubl.ReferenceMarginTotal && len(r.Descriptions) > 0 && inv.Transaction().HasAny(margins) {
			return number(ubl.Number(r.Descriptions[0]))
		}
	}
	return decimal.Decimal{}
}

func taxIn(d *ubl.Document, currency codelists.Currency) decimal.Decimal {
	for _, t := range d.TaxTotals {
		if trim(t.TaxAmount.Currency) == currency {
			return number(t.TaxAmount.Value)
		}
	}
	return decimal.Decimal{}
}

func lineTotals(l *ubl.Line) LineTotals {
	t := LineTotals{ID: trim(l.ID), Quantity: number(value(l.Quantity).Value), Net: amountOf(l.LineExtensionAmount)}
	t.Gross = t.Net
	if e := l.PriceExtension; e != nil {
		t.VAT, t.Gross = number(value(first(e.TaxTotals)).TaxAmount.Value), number(e.Amount.Value)
	}
	return t
}

func lineCategory(l *ubl.Line) ubl.TaxCategory { return value(first(value(l.Item).TaxCategories)) }

func adjustmentCategory(a *ubl.AllowanceCharge) codelists.VATCategory {
	return trim(value(first(a.TaxCategories)).ID)
}

func signedAmount(a *ubl.AllowanceCharge) decimal.Decimal {
	if a.ChargeIndicator.Bool() {
		return number(a.Amount.Value)
	}
	return number(a.Amount.Value).Neg()
}

// writtenSums adds up what the document shows, without its rounding to two decimals.
func writtenSums(d *ubl.Document) Sums {
	var s Sums
	for i := range d.Lines {
		l := lineTotals(&d.Lines[i])
		s.Net, s.VAT = plus(s.Net, l.Net), plus(s.VAT, l.VAT)
	}
	for i := range d.AllowanceCharges {
		a := &d.AllowanceCharges[i]
		if s.Net = s.Net.Add(signedAmount(a)); adjustmentCategory(a) == codelists.VATStandard {
			s.VAT = s.VAT.Add(signedAmount(a).Mul(standardRate).Round(linePlaces))
		}
	}
	return s.completed(amountOf(d.MonetaryTotal.PrepaidAmount))
}

// breakdownOf takes each amount from the document where it is stated. A
// document states its breakdown in one currency, and a simplified one may
// leave categories out; the rest is worked out.
func breakdownOf(d *ubl.Document, t *Totals) []Breakdown {
	var all []Breakdown
	of := func(c ubl.TaxCategory) *Breakdown {
		i := slices.IndexFunc(all, func(b Breakdown) bool { return b.Category == trim(c.ID) })
		if i < 0 {
			i, all = len(all), append(all, Breakdown{Category: trim(c.ID), Reason: trim(c.ExemptionReasonCode)})
		}
		return &all[i]
	}
	for i := range d.Lines {
		b := of(lineCategory(&d.Lines[i]))
		b.Taxable = plus(b.Taxable, t.Lines[i].Net)
	}
	for i := range d.AllowanceCharges {
		if a := &d.AllowanceCharges[i]; adjustmentCategory(a) != "" {
			b := of(a.TaxCategories[0])
			b.Taxable = b.Taxable.Add(signedAmount(a))
		}
	}
	rate := one
	if t.Currency != codelists.OMR {
		rate = number(value(d.TaxExchangeRate).CalculationRate)
	}
	for i := range all {
		b := &all[i]
		b.Taxable = decimal.Max(b.Taxable.Round(documentPlaces), decimal.Decimal{})
		if b.TaxableInOMR = b.Taxable.Mul(rate).Round(documentPlaces); b.Category == codelists.VATStandard {
			b.VAT, b.VATInOMR = t.VAT, t.VATInOMR
		}
	}
	for _, total := range d.TaxTotals {
		for _, s := range total.Subtotals {
			b, currency := of(s.TaxCategory), trim(s.TaxAmount.Currency)
			b.Reason = trim(s.TaxCategory.ExemptionReasonCode)
			if currency == t.Currency && s.TaxableAmount != nil {
				b.Taxable = amountOf(s.TaxableAmount)
			}
			if currency == codelists.OMR && s.TaxableAmount != nil {
				b.TaxableInOMR = amountOf(s.TaxableAmount)
			}
		}
	}
	return all
}
