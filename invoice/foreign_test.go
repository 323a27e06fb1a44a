package invoice_test

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/dev/testenv"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/ubl"
)

// asImport adds the facts that only the importer knows.
func asImport(b *invoice.Builder) *invoice.Builder {
	return b.ImportOfGoods().Number("IMP-1").IssuedAt(invoicetest.Now()).ExchangeRate(d("0.2981")).
		Buyer(invoicetest.Buyer().ID(codelists.IDImporter, "IMP-204518")).
		Customs(invoice.Customs{Declaration: "DEC-1", ImportDate: invoice.NewDate(2026, 9, 1), Incoterm: codelists.IncotermFOB}).
		EditSeller(func(p invoice.Party) invoice.Party {
			return p.Phone("+81 3 0000 0000").CompleteAddress(invoice.Address{Line1: "1", Line2: "2", Line3: "3", City: "City", PostalCode: "100"})
		}).
		EditLines(func(_ int, l invoice.Line) invoice.Line {
			return l.HSCode("940310100000").Origin(codelists.CountryJapan)
		})
}

func TestImportsFromForeignExamples(t *testing.T) {
	var documents [][]byte
	for _, file := range testenv.SharedFiles(t, "foreign/*/*.xml") {
		source, err := ubl.Read(bytes.NewReader(testenv.ReadFile(t, file)))
		require.NoError(t, err, file)
		b, err := invoice.FromForeign(source)
		if source.Kind == ubl.CreditNote || d(string(source.MonetaryTotal.TaxExclusiveAmount.Value)).IsNegative() {
			assert.ErrorContains(t, err, "CreditFromForeign", file)
			continue
		}
		if !assert.NoError(t, err, file) {
			continue
		}
		inv, err := asImport(b).Build()
		if !assert.NoError(t, err, file) {
			continue
		}
		totals, doc := inv.Totals(), inv.UBL()
		assert.Equal(t, d(string(source.MonetaryTotal.TaxExclusiveAmount.Value)).String(), totals.Net.String(), file)
		assert.True(t, totals.Net.Mul(d("0.05")).Sub(totals.VAT).Abs().LessThanOrEqual(d("0.01")), file)
		assert.Equal(t, source.Currency, totals.Currency, file)
		assert.Equal(t, codelists.DocumentSelfBilledInvoice, inv.TypeCode(), file)
		assert.Equal(t, "997770000098", doc.Seller.Party.EndpointID.Value, file)
		assert.Equal(t, source.ID, doc.BillingReferences[0].Invoice.ID.Value, file)
		positive := slices.DeleteFunc(source.Lines, func(l ubl.Line) bool { return d(string(l.LineExtensionAmount.Value)).IsNegative() })
		assert.Len(t, doc.Lines, len(positive), file)
		documents = append(documents, xmlOf(t, inv))
	}
	assert.Len(t, documents, 32)
	t.Run("official", func(t *testing.T) { testenv.OfficialAccepts(t, documents) })
}

func supplierInvoice(t *testing.T, replacements ...string) *ubl.Document {
	text := strings.NewReplacer(replacements...).Replace(string(testenv.ReadFile(t, "../examples/foreignimport/supplier.xml")))
	source, err := ubl.Read(strings.NewReader(text))
	require.NoError(t, err)
	return source
}

func TestImportNamesWhatIsMissing(t *testing.T) {
	b, err := invoice.FromForeign(supplierInvoice(t))
	require.NoError(t, err)
	assert.Contains(t, where(refusal(t, b)), "PINTOM-INPUT Transaction")
	assert.ElementsMatch(t, []string{
		"ibr-002 Number", "ibr-003 IssuedAt", "ibr-007 Buyer", "IBR-004-OM ExchangeRate", "IBR-010-OM Seller.Address.Line3",
		"IBR-085-OM Customs.Declaration", "IBR-085-OM Customs.ImportDate", "IBR-085-OM Customs.Incoterm",
		"IBR-079-OM Lines[0].HSCode", "IBR-084-OM Lines[0].Origin",
	}, where(refusal(t, b.ImportOfGoods())))

	inv := invoicetest.Build(t, asImport(b).ExchangeRate(d("0.00256")))
	assert.Equal(t, []string{"PINTOM-ADJUSTED Charges[0]"}, where(inv.Findings()))
	assert.Equal(t, ubl.Identifier{Value: "T9000000000017", SchemeName: "TIN"}, inv.UBL().Seller.Party.Identifications[0].ID)
}

func TestImportKeepsASupplierRounding(t *testing.T) {
	// 25 x 40000.03 is 1000000.75, which the supplier cut to whole yen.
	b, err := invoice.FromForeign(supplierInvoice(t, ">40000<", ">40000.03<"))
	require.NoError(t, err)
	assert.Equal(t, "1052000", invoicetest.Build(t, asImport(b)).Totals().Net.String())
}

func TestImportRefusesBrokenSums(t *testing.T) {
	for _, replacements := range [][]string{{">40000<", ">41000<"}, {">52000</cbc:Amount", ">53000</cbc:Amount"}, {">1052000</cbc:Payable", ">1</cbc:Payable"}} {
		_, err := invoice.FromForeign(supplierInvoice(t, replacements...))
		assert.ErrorContains(t, err, "the source's sums are broken", replacements)
	}
}
