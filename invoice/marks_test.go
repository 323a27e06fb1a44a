package invoice_test

import (
	"fmt"
	"testing"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
)

// Law 14: pintom keeps some facts in ordinary XML content, and the caller's text is never taken for one.

func TestAPropertyIsNeverTakenForAMark(t *testing.T) {
	for _, p := range []invoice.Property{
		{Name: "Price including VAT", Value: "105"},
		{Name: "Correction", Value: "return of line 1"},
		{Name: "Prices of this document", Value: "without VAT"},
	} {
		findings := refusal(t, header().AddLine(line("1", "100").AddProperty(p)))
		assert.Equal(t, []string{"PINTOM-INPUT Lines[0].Properties[0].Name"}, where(findings), p.Name)
	}
	// These cannot be mistaken, and stay the caller's.
	for _, properties := range [][]invoice.Property{
		{{Name: "Price including VAT", Value: "99"}},
		{{Name: "Correction", Value: "-1.5 dioptres"}},
		{{Name: "Price including VAT", Value: "105"}, {Name: "Colour", Value: "Red"}},
	} {
		l := line("1", "100")
		for _, p := range properties {
			l = l.AddProperty(p)
		}
		c := sold(t, header().AddLine(l))
		assert.Equal(t, properties, c.sale.Lines()[0].Properties)
		assert.Equal(t, "105", c.lower(invoice.AmountOnLine("1", d("100"))).Payable.String())
	}
}

func TestNetPricesAreNotTakenForATills(t *testing.T) {
	net := invoice.New().Clock(invoicetest.Now).Simplified().Number("T-1").IssuedAt(invoicetest.Now()).Seller(invoicetest.Seller())
	b := net.AddLine(line("1", "10")).Rounding(d("0"))
	c := sold(t, b)
	assert.Empty(t, c.sale.Lines()[0].Properties)
	assert.Equal(t, "1.05", c.lower(invoice.AmountOnLine("1", d("1"))).Payable.String())

	facts, _ := throughJSON(t, c.sale)
	assert.Equal(t, invoicetest.XML(t, b), invoicetest.XML(t, facts))
	assert.NotContains(t, string(invoicetest.XML(t, net.AddLine(line("1", "10")))), "Prices of this document", "only where it is needed")
}

func TestTermsThatReadAsARetentionCountAsOne(t *testing.T) {
	sale := header().AddLine(line("1", "100").VAT(invoice.StandardRated()))
	retention := func(amount string) invoice.Terms {
		return invoice.Terms{Note: "Retention", Amount: decimal.NewNullDecimal(d(amount))}
	}
	assert.Equal(t, []string{"PINTOM-INPUT Terms"}, where(refusal(t, sale.AddTerms(retention("500")))))
	inv := invoicetest.Build(t, sale.AddTerms(retention("5")))
	assert.Equal(t, "100", inv.Totals().Transfer.String())
	assert.Equal(t, []string{"PINTOM-INPUT Terms"}, where(inv.Findings()))

	clearing := sale.AddPayment(invoice.Payment{Means: "97", ID: "A"})
	tooMuch := clearing.AddTerms(invoice.Terms{Note: "Feed", PaymentID: "A", Amount: decimal.NewNullDecimal(d("106"))})
	assert.Equal(t, []string{"PINTOM-INPUT Terms"}, where(refusal(t, tooMuch)))
}

func TestTheXMLSaysWhatRemainsAfterASetOff(t *testing.T) {
	b := header().SelfBilled().AddLine(line("1", "100")).AddSetOff(invoice.SetOff{Name: "Feed", Amount: d("5.25")}).AddRetention(invoice.Retention{Amount: d("10")})
	inv := stored(t, b)
	terms := inv.UBL().PaymentTerms
	require.Len(t, terms, 3)
	assert.Equal(t, "[To be transferred after set-off] 89.75", fmt.Sprint(terms[2].Notes, " ", terms[2].Amount.Value))
	assert.Empty(t, inv.Terms())
	assert.Equal(t, "89.75", inv.Totals().Transfer.String())
	facts, _ := throughJSON(t, inv)
	assert.Equal(t, invoicetest.XML(t, b), invoicetest.XML(t, facts))
}
