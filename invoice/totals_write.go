package invoice

import (
	"slices"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/ubl"
)

func (w *writer) totals(d *ubl.Document) {
	c := &w.calc
	for _, a := range c.adjustments {
		out := w.adjustment(a.facts, a.adjustmentAmounts, a.charge, documentPlaces)
		out.TaxCategories = []ubl.TaxCategory{w.taxCategory(a.treatment)}
		d.AllowanceCharges = append(d.AllowanceCharges, out)
	}
	some := func(amount decimal.Decimal, there bool) *ubl.Amount {
		return w.optionalAmount(decimal.NullDecimal{Decimal: amount, Valid: there}, documentPlaces)
	}
	d.MonetaryTotal = ubl.MonetaryTotal{
		LineExtensionAmount:   some(c.lineNet, true),
		TaxExclusiveAmount:    some(c.net, true),
		TaxInclusiveAmount:    some(c.gross, true),
		AllowanceTotalAmount:  some(c.allowances, len(w.f.Allowances) > 0),
		ChargeTotalAmount:     some(c.charges, len(w.f.Charges) > 0),
		PrepaidAmount:         some(c.prepaid, len(w.f.Prepayments) > 0),
		PayableRoundingAmount: w.optionalAmount(c.rounding, documentPlaces),
		PayableAmount:         w.amount(c.payable, documentPlaces),
	}
	w.taxTotals(d)
}

// taxTotals puts the breakdowns where the official validator accepts them. In a
// foreign currency it wants the standard-rate breakdown in the OMR total
// (IBR-066-OM), and allows only one in the document (ALIGNED-IBRP-S-01-OM).
func (w *writer) taxTotals(d *ubl.Document) {
	c := &w.calc
	if w.f.ExchangeRate.Valid {
		d.TaxExchangeRate = &ubl.ExchangeRate{
			SourceCurrencyCode: d.Currency, TargetCurrencyCode: codelists.OMR, CalculationRate: formatPlain(w.f.ExchangeRate.Decimal),
		}
	}
	rials := func(amount decimal.Decimal) ubl.Amount {
		return ubl.Amount{Value: formatFixed(amount, documentPlaces), Currency: codelists.OMR}
	}
	d.TaxTotals = []ubl.TaxTotal{{TaxAmount: w.amount(c.vat, documentPlaces), TaxIncludedIndicator: ubl.False}}
	converted := false
	if d.Currency != codelists.OMR {
		d.TaxCurrency = codelists.OMR
		d.TaxTotals = append(d.TaxTotals, ubl.TaxTotal{TaxAmount: rials(c.vatInOMR)})
		converted = slices.ContainsFunc(c.breakdown, func(b breakdown) bool { return b.treatment.standard() })
	}
	for _, b := range c.breakdown {
		holder, taxable, vat := &d.TaxTotals[0], w.amount(b.taxable, documentPlaces), w.amount(b.vat, documentPlaces)
		if converted {
			holder, taxable, vat = &d.TaxTotals[1], rials(c.toOMR(b.taxable, false)), rials(c.toOMR(b.vat, b.treatment.standard()))
		}
		holder.Subtotals = append(holder.Subtotals, ubl.TaxSubtotal{TaxableAmount: &taxable, TaxAmount: vat, TaxCategory: w.taxCategory(b.treatment)})
	}
}
