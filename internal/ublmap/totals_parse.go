package ublmap

import (
	"slices"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/internal/optional"
	"github.com/pint-om/pintom/invoice/values"
	"github.com/pint-om/pintom/ubl"
)

// totals takes the document's totals. The lines and adjustments are taken already.
func (x *Parser) totals(m *model.Document) {
	stated, taxes, t := optional.Take(&x.Doc.MonetaryTotal), optional.Take(&x.Doc.TaxTotals), &m.Totals
	x.Doc.TaxCurrency = ""
	t.Currency = m.Facts.Currency
	t.LineNet, t.Allowances, t.Charges = AmountOf(stated.LineExtensionAmount), AmountOf(stated.AllowanceTotalAmount), AmountOf(stated.ChargeTotalAmount)
	t.Net, t.Gross = AmountOf(stated.TaxExclusiveAmount), AmountOf(stated.TaxInclusiveAmount)
	t.VAT, t.VATInOMR = taxIn(taxes, t.Currency), taxIn(taxes, codelists.OMR)
	t.Prepaid, t.Rounding, t.Payable = AmountOf(stated.PrepaidAmount), AmountOf(stated.PayableRoundingAmount), AmountOf(&stated.PayableAmount)
	m.HasRounding = stated.PayableRoundingAmount != nil
	t.Breakdown = breakdownOf(m, taxes)
	model.SetExact(t, m.Amounts.Exact())
	m.Settle(m.Facts.DueToSellerFromTerms())
}

func taxIn(taxes []ubl.TaxTotal, currency codelists.Currency) decimal.Decimal {
	for _, t := range taxes {
		if Trim(t.TaxAmount.Currency) == currency {
			return parseNumber(t.TaxAmount.Value)
		}
	}
	return decimal.Decimal{}
}

// breakdownOf takes each amount from the document where it is stated, and from
// the calculator where it is not.
func breakdownOf(m *model.Document, taxes []ubl.TaxTotal) (all []values.Breakdown) {
	for _, worked := range m.Amounts.Breakdown(m.Facts.ExchangeRate) {
		b := values.Breakdown{Category: worked.Treatment.Category, Reason: worked.Treatment.Reason, Taxable: worked.Taxable, TaxableInOMR: worked.TaxableInOMR}
		if b.Category == codelists.VATStandard {
			b.VAT, b.VATInOMR = m.Totals.VAT, m.Totals.VATInOMR
		}
		all = append(all, b)
	}
	for _, total := range taxes {
		for _, s := range total.Subtotals {
			category, currency := Trim(s.TaxCategory.ID), Trim(s.TaxAmount.Currency)
			i := slices.IndexFunc(all, func(b values.Breakdown) bool { return b.Category == category })
			if i < 0 {
				i, all = len(all), append(all, values.Breakdown{Category: category})
			}
			all[i].Reason = Trim(s.TaxCategory.ExemptionReasonCode)
			if currency == m.Totals.Currency && s.TaxableAmount != nil {
				all[i].Taxable = AmountOf(s.TaxableAmount)
			}
			if currency == codelists.OMR && s.TaxableAmount != nil {
				all[i].TaxableInOMR = AmountOf(s.TaxableAmount)
			}
		}
	}
	return all
}
