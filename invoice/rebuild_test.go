package invoice_test

import (
	"bytes"
	"encoding/json"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/internal/dev/testenv"
	"github.com/pint-om/pintom/internal/xml/xmltree"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/txtype"
)

// throughJSON does what `pintom json | pintom build` does before building.
func throughJSON(t *testing.T, inv *invoice.Invoice) (*invoice.Builder, rules.Findings) {
	t.Helper()
	b, notes := inv.Facts()
	data, err := json.Marshal(b)
	require.NoError(t, err)
	b, err = invoice.ReadJSON(bytes.NewReader(data))
	require.NoError(t, err)
	return b, notes
}

// terms lists each value of a document with its path, numbers in one spelling.
func terms(t *testing.T, document []byte) (all []string) {
	root, err := xmltree.Parse(bytes.NewReader(document))
	require.NoError(t, err)
	for n := root; n != nil; n = n.Following() {
		path := ""
		for p := n; p != root; p = p.Parent {
			path = "/" + p.Name.Local() + path
		}
		text := strings.TrimSpace(n.Text)
		if number, ok := xsdvalue.Decimal(text); ok && (n.Name.Content().IsNumber() || n.Name.Local() == "DocumentDescription") {
			text = number.String()
		}
		if n.First == nil {
			all = append(all, path+"="+text)
		}
		for a := n.Attrs; a != nil; a = a.Next {
			all = append(all, path+"/@"+a.Name+"="+strings.ToLower(a.Value))
		}
	}
	return all
}

func TestOfficialExamplesRebuildFromJSON(t *testing.T) {
	// Computed amounts that the builder states otherwise: sums of nothing, a
	// line's VAT given twice, and line totals that an example rounds to cents.
	computed := []string{"/LegalMonetaryTotal/AllowanceTotalAmount", "/LegalMonetaryTotal/ChargeTotalAmount", "/InvoiceLine/TaxTotal/", "/InvoiceLine/ItemPriceExtension/Amount="}
	var rebuilt [][]byte
	var refused []string
	for _, file := range testenv.SharedFiles(t, "pint-om/examples/*/*.xml") {
		source := testenv.ReadFile(t, file)
		original := read(t, source)
		b, notes := throughJSON(t, original)
		if original.Transaction().HasAny(txtype.ProfitMargin | txtype.ProfitMarginSelfInvoice) {
			assert.Equal(t, []string{"CL-11-OM"}, refusal(t, b).Rules(), file)
			refused = append(refused, filepath.Base(file))
			continue
		}
		assert.Empty(t, notes, file)
		inv, err := b.Build()
		require.NoError(t, err, file)
		assert.Equal(t, summary(original.Totals()), summary(inv.Totals()), file)
		document := xmlOf(t, inv)
		have := terms(t, document)
		for _, term := range terms(t, source) {
			if i := slices.Index(have, term); i >= 0 {
				have = slices.Delete(have, i, i+1)
			} else if !slices.ContainsFunc(computed, func(prefix string) bool { return strings.HasPrefix(term, prefix) }) {
				t.Errorf("%s lost %s", filepath.Base(file), term)
			}
		}
		rebuilt = append(rebuilt, document)
	}
	assert.Len(t, rebuilt, 45)
	assert.Len(t, refused, 4)
	t.Run("official", func(t *testing.T) { testenv.OfficialAccepts(t, rebuilt) })
}

func TestGeneratedInvoicesRebuildFromTheirFacts(t *testing.T) {
	t.Parallel()
	for n := range testenv.Count(t, "PINTOM_SAMPLES", 600) {
		original := invoicetest.Build(t, invoicetest.Generate(2, n))
		stored := read(t, xmlOf(t, original))
		b, notes := throughJSON(t, stored)
		require.Empty(t, notes, n)
		rebuilt, err := b.Build()
		require.NoError(t, err, n)
		require.Equal(t, summary(original.Totals()), summary(rebuilt.Totals()), n)
		require.Equal(t, original.UUID(), rebuilt.UUID(), n)
	}
}

func TestFactsNameWhatTheyLeaveOut(t *testing.T) {
	document := strings.NewReplacer(
		"<cbc:UUID>", "<cbc:CopyIndicator>true</cbc:CopyIndicator><cbc:UUID>",
		"<cbc:CompanyID>OM1100007821", `<cbc:CompanyID schemeAgencyName="OTA">OM1100007821`,
	).Replace(string(invoicetest.XML(t, invoicetest.Invoice())))
	_, notes := read(t, []byte(document)).Facts()
	require.Len(t, notes, 2)
	assert.Equal(t, "/Invoice/cbc:CopyIndicator", notes[0].Path)
	assert.Equal(t, "/Invoice/cac:AccountingCustomerParty/cac:Party/cac:PartyTaxScheme/cbc:CompanyID/@schemeAgencyName", notes[1].Path)
}
