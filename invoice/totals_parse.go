package invoice

import (
	"slices"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/ubl"
)

// totals takes the document's totals. The lines and adjustments are taken already.
func (x *parser) totals(m *model) {
	stated, taxes, t := take(&x.doc.MonetaryTotal), take(&x.doc.TaxTotals), &m.totals
	x.doc.TaxCurrency = ""
	t.Currency = m.facts.Currency
	t.LineNet, t.Allowances, t.Charges = amountOf(stated.LineExtensionAmount), amountOf(stated.AllowanceTotalAmount), amountOf(stated.ChargeTotalAmount)
	t.Net, t.Gross = amountOf(stated.TaxExclusiveAmount), amountOf(stated.TaxInclusiveAmount)
	t.VAT, t.VATInOMR = taxIn(taxes, t.Currency), taxIn(taxes, codelists.OMR)
	t.Prepaid, t.Rounding, t.Payable = amountOf(stated.PrepaidAmount), amountOf(stated.PayableRoundingAmount), amountOf(&stated.PayableAmount)
	m.hasRounding = stated.PayableRoundingAmount != nil
	t.Breakdown = breakdownOf(m, taxes)
	setExact(t, m.amounts.Exact())
	setSettlement(t, &m.facts, m.amounts, slices.ContainsFunc(m.lines, func(l statedLine) bool { return l.facts.SaleValue.Valid }))
}

func taxIn(taxes []ubl.TaxTotal, currency codelists.Currency) decimal.Decimal {
	for _, t := range taxes {
		if trim(t.TaxAmount.Currency) == currency {
			return parseNumber(t.TaxAmount.Value)
		}
	}
	return decimal.Decimal{}
}

// breakdownOf takes each amount from the document where it is stated, and from
// the calculator where it is not.
func breakdownOf(m *model, taxes []ubl.TaxTotal) (all []Breakdown) {
	for _, worked := range m.amounts.Breakdown(m.facts.ExchangeRate) {
		b := Breakdown{Category: worked.Treatment.Category, Reason: worked.Treatment.Reason, Taxable: worked.Taxable, TaxableInOMR: worked.TaxableInOMR}
		if b.Category == codelists.VATStandard {
			b.VAT, b.VATInOMR = m.totals.VAT, m.totals.VATInOMR
		}
		all = append(all, b)
	}
	for _, total := range taxes {
		for _, s := range total.Subtotals {
			category, currency := trim(s.TaxCategory.ID), trim(s.TaxAmount.Currency)
			i := slices.IndexFunc(all, func(b Breakdown) bool { return b.Category == category })
			if i < 0 {
				i, all = len(all), append(all, Breakdown{Category: category})
			}
			all[i].Reason = trim(s.TaxCategory.ExemptionReasonCode)
			if currency == m.totals.Currency && s.TaxableAmount != nil {
				all[i].Taxable = amountOf(s.TaxableAmount)
			}
			if currency == codelists.OMR && s.TaxableAmount != nil {
				all[i].TaxableInOMR = amountOf(s.TaxableAmount)
			}
		}
	}
	return all
}
