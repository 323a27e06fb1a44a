package invoice

import (
	"slices"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/ubl"
)

func (inv *Invoice) marginTotal() decimal.Decimal {
	for _, r := range inv.doc.AdditionalReferences {
		if r.DocumentTypeCode == ubl.ReferenceMarginTotal && len(r.Descriptions) > 0 && inv.Transaction().HasAny(margins) {
			return parseNumber(ubl.Number(r.Descriptions[0]))
		}
	}
	return decimal.Decimal{}
}

func taxIn(d *ubl.Document, currency codelists.Currency) decimal.Decimal {
	for _, t := range d.TaxTotals {
		if trim(t.TaxAmount.Currency) == currency {
			return parseNumber(t.TaxAmount.Value)
		}
	}
	return decimal.Decimal{}
}

func lineTotals(l *ubl.Line) LineTotals {
	t := LineTotals{ID: trim(l.ID), Quantity: parseNumber(deref(l.Quantity).Value), Net: amountOf(l.LineExtensionAmount)}
	t.Gross = t.Net
	if e := l.PriceExtension; e != nil {
		t.VAT, t.Gross = parseNumber(deref(firstOrNil(e.TaxTotals)).TaxAmount.Value), parseNumber(e.Amount.Value)
	}
	return t
}

func lineCategory(l *ubl.Line) ubl.TaxCategory { return deref(firstOrNil(deref(l.Item).TaxCategories)) }

func adjustmentCategory(a *ubl.AllowanceCharge) codelists.VATCategory {
	return trim(deref(firstOrNil(a.TaxCategories)).ID)
}

func signedAmount(a *ubl.AllowanceCharge) decimal.Decimal {
	if a.ChargeIndicator.Bool() {
		return parseNumber(a.Amount.Value)
	}
	return parseNumber(a.Amount.Value).Neg()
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
		rate = parseNumber(deref(d.TaxExchangeRate).CalculationRate)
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
