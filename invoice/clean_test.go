package invoice_test

import (
	"bytes"
	"os"
	"path/filepath"
	"regexp"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/txtype"
)

func TestInvisibleMarksChangeNothing(t *testing.T) {
	document := func(m string) []byte {
		address := invoicetest.Address()
		address.City, address.PostalCode, address.Country, address.Region = m+"Sur "+m, "4"+m+"11", codelists.Country("O"+m+"M"), m
		return invoicetest.XML(t, invoicetest.For(txtype.Simplified).Number(m+"N-"+m+"1"+m).Note(m).
			Seller(invoicetest.Seller().Name(m+" متجر "+m).VATIN("OM"+m+"1100003554").Phone(m+"+968 "+m+"2400 0000").Email("a"+m+"@example.com").Address(address)).
			References(invoice.References{Order: "PO" + m + "7"}).
			AddPreceding(invoice.Reference{Number: "A" + m, UUID: m + invoice.LegacyUUID}).
			AddLine(invoicetest.Goods().ID("L"+m+"2").Name("Tea"+m).Description(" "+m).Quantity(d("1"), codelists.Unit("K"+m+"GM"))))
	}
	for _, mark := range "\u200e\u200f\u061c\u202b\u2069\u200b\u200c\u200d\u2060\ufeff\u00ad\u034f\ufe0f" {
		assert.Equal(t, string(document("")), string(document(string(mark))), "%U", mark)
	}
	assert.Equal(t, []string{"ibr-002 Number", "ibr-025 Lines[1].Name"},
		where(refusal(t, invoicetest.Invoice().Number("\u200f").AddLine(invoicetest.Goods().Name("\u200b \ufeff")))))
}

func TestMarksThatTextNeedsStay(t *testing.T) {
	const name, note = "کتاب\u200cفروشی ABC\u200e (مسقط)", "\u200fABC: شكرا"
	document := string(invoicetest.XML(t, invoicetest.Invoice().Note(note).Seller(invoicetest.Seller().Name(name))))
	assert.Contains(t, document, ">"+name+"<")
	assert.Contains(t, document, ">"+note+"<")
}

// The files were written by the first release, which kept invisible marks and upper-cased letter by letter.
func TestStoredDocumentsKeepTheirIdentity(t *testing.T) {
	files, err := filepath.Glob(filepath.Join("testdata", "stored-*.xml"))
	require.NoError(t, err)
	require.Len(t, files, 2)
	for _, file := range files {
		document, err := os.ReadFile(file)
		require.NoError(t, err)
		stored := read(t, document)
		b, notes := throughJSON(t, stored)
		assert.Empty(t, notes)
		assert.Equal(t, string(document), string(invoicetest.XML(t, b)), file)

		qr, _ := stored.QR()
		payload, err := qr.Encode()
		require.NoError(t, err)
		_, err = invoice.DecodeQR(payload)
		require.NoError(t, err, file)

		credit := invoicetest.XML(t, invoice.CreditFor(stored, codelists.CorrectionReturn).Number("CN-1").IssuedAt(invoicetest.Now()))
		assert.True(t, bytes.Contains(credit, []byte("<cbc:ID>"+stored.Number()+"</cbc:ID>")), file)
	}
}

func TestSellerUUIDIsUpperCasedInFull(t *testing.T) {
	sellerUUID := func(name string) string {
		document := invoicetest.XML(t, invoicetest.For(txtype.Simplified).Seller(invoicetest.Seller().Name(name)))
		return regexp.MustCompile(`AdditionalAccountID>(.+)<`).FindStringSubmatch(string(document))[1]
	}
	assert.Equal(t, sellerUUID("GROSSE FISCHE"), sellerUUID("Große \ufb01sche"))
}

func TestEveryMarginBuyerGetsTheStandIn(t *testing.T) {
	inv := invoicetest.Build(t, invoicetest.For(txtype.ProfitMargin).Buyer(invoicetest.Buyer()).Strict())
	assert.Equal(t, "997770000099", inv.UBL().Buyer.Party.EndpointID.Value)
}
