package invoice_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/txtype"
)

func TestABasicFoodWithoutVATGetsAdvice(t *testing.T) {
	dates := line("10", "2.5")
	desk := dates.HSCode("940310100000")
	sale := invoicetest.Build(t, header().AddLine(desk, dates, dates.VAT(invoice.StandardRated()), dates.VAT(food)).Strict())
	assert.Equal(t, []string{"PINTOM-BASIC-FOOD Lines[1].VAT"}, where(sale.Findings()))
	assert.Equal(t, rules.SeverityAdvice, sale.Findings()[0].Severity)
	assert.Equal(t, string(codelists.ZeroFood), sale.Findings()[0].Expected)
	assert.Equal(t, "3.75", sale.Totals().VAT.String(), "the advice changes no VAT")

	stored := read(t, xmlOf(t, sale))
	facts, _ := stored.Facts()
	for name, inv := range map[string]*invoice.Invoice{
		"read":    stored,
		"rebuilt": invoicetest.Build(t, facts.Clock(invoicetest.Now)),
		"credit":  invoicetest.Build(t, readyNote(invoice.CreditFor(sale, codelists.CorrectionReturn))),
		"debit":   invoicetest.Build(t, readyNote(invoice.DebitFor(stored, codelists.CorrectionQuantity, invoice.WholeLine("2")))),
		"fixture": invoicetest.Build(t, invoicetest.For(txtype.Simplified)),
	} {
		assert.False(t, inv.Findings().Has(rules.RuleBasicFood), name)
	}
}
