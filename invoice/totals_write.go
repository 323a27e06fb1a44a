package invoice

import (
	"slices"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/ubl"
)

func (d *draft) writeTotals(doc *ubl.Document) {
	t := &d.totals
	some := func(amount decimal.Decimal, there bool) *ubl.Amount {
		return d.optionalAmount(decimal.NullDecimal{Decimal: amount, Valid: there}, calc.DocumentPlaces)
	}
	doc.MonetaryTotal = ubl.MonetaryTotal{
		LineExtensionAmount:   some(t.LineNet, true),
		TaxExclusiveAmount:    some(t.Net, true),
		TaxInclusiveAmount:    some(t.Gross, true),
		AllowanceTotalAmount:  some(t.Allowances, len(d.facts.Allowances) > 0),
		ChargeTotalAmount:     some(t.Charges, len(d.facts.Charges) > 0),
		PrepaidAmount:         some(t.Prepaid, len(d.facts.Prepayments) > 0),
		PayableRoundingAmount: d.optionalAmount(t.Rounding, calc.DocumentPlaces),
		PayableAmount:         d.amount(t.Payable, calc.DocumentPlaces),
	}
}

// writeTaxTotals puts the breakdowns where the official validator accepts them. In a
// foreign currency it wants the standard-rate breakdown in the OMR total
// (IBR-066-OM), and allows only one in the document (ALIGNED-IBRP-S-01-OM).
func (d *draft) writeTaxTotals(doc *ubl.Document, texts reasonTexts) {
	t := &d.totals
	if d.facts.ExchangeRate.Valid {
		doc.TaxExchangeRate = &ubl.ExchangeRate{
			SourceCurrencyCode: doc.Currency, TargetCurrencyCode: codelists.OMR, CalculationRate: formatPlain(d.facts.ExchangeRate.Decimal),
		}
	}
	rials := func(amount decimal.Decimal) ubl.Amount {
		return ubl.Amount{Value: formatFixed(amount, calc.DocumentPlaces), Currency: codelists.OMR}
	}
	doc.TaxTotals = []ubl.TaxTotal{{TaxAmount: d.amount(t.VAT, calc.DocumentPlaces), TaxIncludedIndicator: ubl.False}}
	converted := false
	if doc.Currency != codelists.OMR {
		doc.TaxCurrency = codelists.OMR
		doc.TaxTotals = append(doc.TaxTotals, ubl.TaxTotal{TaxAmount: rials(t.VATInOMR)})
		converted = slices.ContainsFunc(t.Breakdown, func(b calc.Breakdown) bool { return b.Treatment.Category == codelists.VATStandard })
	}
	for _, b := range t.Breakdown {
		holder, taxable, vat := &doc.TaxTotals[0], d.amount(b.Taxable, calc.DocumentPlaces), d.amount(b.VAT, calc.DocumentPlaces)
		if converted {
			holder, taxable, vat = &doc.TaxTotals[1], rials(b.TaxableInOMR), rials(b.VATInOMR)
		}
		holder.Subtotals = append(holder.Subtotals, ubl.TaxSubtotal{TaxableAmount: &taxable, TaxAmount: vat, TaxCategory: d.writeTaxCategory(texts.vat(b.Treatment))})
	}
}
