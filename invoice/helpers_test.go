package invoice_test

import (
	"bytes"
	"fmt"
	"testing"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/rules"
)

var d = decimal.RequireFromString

// header is a full tax invoice without lines.
func header() *invoice.Builder {
	return invoice.New().Clock(invoicetest.Now).FullTax().Number("T-1").IssuedAt(invoicetest.Now()).Seller(invoicetest.Seller()).Buyer(invoicetest.Buyer())
}

func line(quantity, price string) invoice.Line {
	return invoicetest.Goods().Quantity(d(quantity), codelists.UnitPiece).Price(d(price))
}

func refusal(t *testing.T, b *invoice.Builder) rules.Findings {
	t.Helper()
	inv, err := b.Build()
	var refused *rules.Error
	require.ErrorAs(t, err, &refused)
	require.Nil(t, inv)
	return refused.Findings
}

// where lists each finding as its rule and field.
func where(findings rules.Findings) (list []string) {
	for _, f := range findings {
		list = append(list, f.Rule+" "+f.Field)
	}
	return list
}

func xmlOf(t testing.TB, inv *invoice.Invoice) []byte {
	t.Helper()
	document, err := inv.XML()
	require.NoError(t, err)
	return document
}

func read(t testing.TB, document []byte) *invoice.Invoice {
	t.Helper()
	inv, err := invoice.Read(bytes.NewReader(document))
	require.NoError(t, err)
	return inv
}

// summary is the document's totals, as one string to compare.
func summary(t invoice.Totals) string {
	return fmt.Sprintf("lines %s -%s +%s net %s vat %s (OMR %s) gross %s prepaid %s rounding %s payable %s",
		t.LineNet, t.Allowances, t.Charges, t.Net, t.VAT, t.VATInOMR, t.Gross, t.Prepaid, t.Rounding, t.Payable)
}
