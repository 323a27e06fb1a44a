package invoice_test

import (
	"bytes"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"log/slog"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/rules"
)

func TestEncodersGiveBackTheSameDocument(t *testing.T) {
	type archive struct {
		ByPointer *invoice.Invoice
		ByValue   invoice.Invoice
		Invoice   []*invoice.Invoice `xml:",any"`
	}
	for name, codec := range map[string]struct {
		marshal   func(any) ([]byte, error)
		unmarshal func([]byte, any) error
	}{"XML": {xml.Marshal, xml.Unmarshal}, "JSON": {json.Marshal, json.Unmarshal}} {
		for n := range 60 {
			inv := invoicetest.Build(t, invoicetest.Generate(3, n))
			data, err := codec.marshal(inv)
			require.NoError(t, err)
			var alone invoice.Invoice
			require.NoError(t, codec.unmarshal(data, &alone), name)

			data, err = codec.marshal(archive{inv, *inv, []*invoice.Invoice{inv}})
			require.NoError(t, err)
			var held archive
			require.NoError(t, codec.unmarshal(data, &held), name)
			require.Len(t, held.Invoice, 1, name)
			for _, back := range []*invoice.Invoice{&alone, held.ByPointer, &held.ByValue, held.Invoice[0]} {
				require.Equal(t, string(xmlOf(t, inv)), string(xmlOf(t, back)), name)
			}
		}
	}
}

func TestMarshalledXMLIsADocument(t *testing.T) {
	for _, b := range []*invoice.Builder{invoicetest.Invoice(), invoicetest.CreditNote()} {
		document, err := xml.Marshal(invoicetest.Build(t, b))
		require.NoError(t, err)
		invoicetest.AssertValid(t, document)
	}
}

func TestDecodersRefuseWhatIsNoValidInvoice(t *testing.T) {
	inv := invoicetest.Build(t, invoicetest.Invoice())
	var refused *rules.Error
	assert.ErrorAs(t, xml.Unmarshal(bytes.Replace(xmlOf(t, inv), []byte(">26.25<"), []byte(">1<"), 1), new(invoice.Invoice)), &refused)
	assert.ErrorContains(t, xml.Unmarshal([]byte("<a/>"), new(invoice.Invoice)), "0 UBL documents")

	stored, err := json.Marshal(inv)
	require.NoError(t, err)
	assert.ErrorContains(t, json.Unmarshal(bytes.Replace(stored, []byte(`"payable":"26.25"`), []byte(`"payable":"1"`), 1), new(invoice.Invoice)), "cannot be edited")
	facts, err := json.Marshal(invoicetest.Invoice())
	require.NoError(t, err)
	assert.ErrorContains(t, json.Unmarshal(facts, new(invoice.Invoice)), "ReadJSON")
}

func TestPartsSurviveJSON(t *testing.T) {
	type parts struct {
		Seller  invoice.Party
		Line    invoice.Line
		VAT     invoice.VAT
		Freight invoice.Adjustment
	}
	use := func(p parts) []byte {
		return invoicetest.XML(t, header().Seller(p.Seller).AddLine(p.Line.VAT(p.VAT)).Adjust(p.Freight))
	}
	original := parts{
		invoicetest.Seller().ID(codelists.IDCommercialRegistration, "1234567"), line("3", "0.2047").Adjust(invoice.Discount().Percent(d("5"))),
		food, invoice.Charge(codelists.ChargeFreight).Amount(d("2")),
	}
	data, err := json.Marshal(original)
	require.NoError(t, err)
	var back parts
	require.NoError(t, json.Unmarshal(data, &back))
	assert.Equal(t, string(use(original)), string(use(back)))
	assert.ErrorContains(t, json.Unmarshal([]byte(`{"title":"x"}`), &back.Seller), "title")
}

func TestNoEncoderDropsAValueSilently(t *testing.T) {
	b := invoicetest.Invoice()
	for _, v := range []any{invoicetest.Seller(), invoicetest.Goods(), food, invoice.Discount(), invoice.WholeLine("1"), b, *b, invoice.Invoice{}} {
		_, err := xml.Marshal(v)
		assert.Error(t, err, "%T", v)
	}
	for _, v := range []any{invoice.WholeLine("1"), *b, invoice.Invoice{}} {
		_, err := json.Marshal(v)
		assert.Error(t, err, "%T", v)
	}
}

func TestAnInvoiceLogsWithoutPersonalData(t *testing.T) {
	inv := invoicetest.Build(t, header().AddLine(line("10", "2.5")))
	var log strings.Builder
	slog.New(slog.NewTextHandler(&log, nil)).Info("sent", "invoice", inv)
	_, attributes, _ := strings.Cut(log.String(), "msg=sent ")
	assert.Equal(t, "invoice.number=T-1 invoice.uuid="+inv.UUID()+" invoice.issueDate=2026-09-15 invoice.typeCode=380 "+
		"invoice.currency=OMR invoice.vat=1.25 invoice.payable=26.25 invoice.lines=1\n", attributes)
	assert.Equal(t, "T-1 (type 380, 2026-09-15)", fmt.Sprint(inv))
}
