package invoice_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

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
