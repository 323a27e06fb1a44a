package invoice_test

import (
	"encoding/base64"
	"strings"
	"testing"
	"time"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/ublmap"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/txtype"
)

// The expected UUIDs and the payload are the published test vectors.
const marginPayload = "AQMxLjECAjAyAwpJTlZPSUNFLTAxBAjYqNin2KbYuQUMT00xMjM0NTY3ODkyBgoyMDI2LTA1LTEzBwgxODozMDowMAgIMTAzMi4yMTAJJDk3MjRhNzgwLTIzNjAtNTAyYS1iNmEyLTIwMWJmMGYwNjhjNg=="

func TestInvoiceUUIDVector(t *testing.T) {
	// The vector has VAT 100.00 in a total of 105.00, which no valid invoice has.
	doc := invoicetest.Build(t, invoicetest.Invoice().Number("33445566").IssuedAt(time.Date(2026, 1, 13, 8, 0, 0, 0, time.UTC)).
		Seller(invoicetest.Seller().Endpoint("0248", "5060012349998"))).UBL()
	doc.TaxTotals[0].TaxAmount.Value, doc.MonetaryTotal.TaxInclusiveAmount.Value = "100.00", "105.00"
	assert.Equal(t, "7b95376b-e63c-50e0-a0e9-62f2092288a6", ublmap.DerivedUUID(doc, false, decimal.Decimal{}))
}

func TestBuiltUUIDs(t *testing.T) {
	// From Python's uuid.uuid5 over the fields of each fixture.
	assert.Equal(t, "bdf6b496-835f-5009-8065-183f2b45daef", invoicetest.Build(t, invoicetest.Invoice()).UUID())
	assert.Equal(t, "f27dc88f-fd31-5aa4-991f-0a7e8896a1a1", invoicetest.Build(t, invoicetest.For(txtype.ProfitMargin)).UUID())
	assert.Equal(t, []string{"44a43bf0-2f7c-55a8-8f5c-addeeb57025b"}, invoicetest.Build(t, invoicetest.For(txtype.Simplified)).UBL().Seller.AdditionalAccountIDs)
}

func TestConsumerVector(t *testing.T) {
	payload, err := invoice.QR{
		Number: "INVOICE-01", SellerName: "بائع", VATIN: "OM1234567891", Date: invoice.NewDate(2026, 5, 13), Time: "18:31:00", Total: d("302.34"), VAT: d("14.52"),
	}.Encode()
	require.NoError(t, err)
	q, err := invoice.DecodeQR(payload)
	require.NoError(t, err)
	assert.Equal(t, "454cb7ea-f1f7-5b69-9e0b-756f002efa52", q.SellerUUID)
	assert.Equal(t, "302.34 14.52", q.Total.String()+" "+q.VAT.String())
}

func TestProfitMarginVector(t *testing.T) {
	inv := invoicetest.Build(t, invoicetest.For(txtype.ProfitMargin).Number("INVOICE-01").IssuedAt(time.Date(2026, 5, 13, 14, 30, 0, 0, time.UTC)).
		Seller(invoicetest.Seller().Name("بائع").VATIN("OM1234567892")).
		EditLines(func(_ int, l invoice.Line) invoice.Line { return l.Price(d("1032.21")) }))
	q, ok := inv.QR()
	require.True(t, ok)
	assert.Equal(t, "9724a780-2360-502a-b6a2-201bf0f068c6", q.SellerUUID)
	payload, err := q.Encode()
	require.NoError(t, err)
	assert.Equal(t, marginPayload, payload)
	decoded, err := invoice.DecodeQR(payload)
	require.NoError(t, err)
	assert.Equal(t, q, decoded)
}

func TestOnlyConsumerAndMarginSalesHaveACode(t *testing.T) {
	for single := range txtype.All() {
		_, ok := invoicetest.Build(t, invoicetest.For(single)).QR()
		assert.Equal(t, single.HasAny(txtype.Simplified|txtype.ProfitMargin), ok, single.Names())
	}
	_, ok := invoicetest.Build(t, invoicetest.Invoice().Buyer(invoice.NewParty("A person").ID(codelists.IDCivil, "1").Address(invoicetest.Address()))).QR()
	assert.True(t, ok)
}

func TestDecodeQRRefuses(t *testing.T) {
	raw, err := base64.StdEncoding.DecodeString(marginPayload)
	require.NoError(t, err)
	q, err := invoice.DecodeQR(base64.StdEncoding.EncodeToString([]byte(strings.Replace(string(raw), "1032.210", "1032.200", 1))))
	assert.ErrorIs(t, err, invoice.ErrSellerUUID)
	assert.Equal(t, "INVOICE-01", q.Number)
	for cut := range len(raw) {
		_, err := invoice.DecodeQR(base64.StdEncoding.EncodeToString(raw[:cut]))
		assert.ErrorContains(t, err, "not an Oman invoice's QR payload")
	}
	_, err = invoice.DecodeQR("not Base64!")
	assert.ErrorContains(t, err, "not Base64")
}

func TestQRLimits(t *testing.T) {
	sale := func(number, name int) *invoice.Builder {
		return invoicetest.For(txtype.Simplified).Number(strings.Repeat("1", number)).Seller(invoicetest.Seller().Name(strings.Repeat("a", name)))
	}
	// The other fields and the ten headers take 102 bytes, and 525 bytes are 700 characters.
	q, _ := invoicetest.Build(t, sale(168, 255)).QR()
	payload, err := q.Encode()
	require.NoError(t, err)
	assert.Len(t, payload, 700)
	assert.Contains(t, refusal(t, sale(169, 255))[0].Message, "704 characters")
	assert.Contains(t, refusal(t, sale(1, 256))[0].Message, "255 bytes")
}
