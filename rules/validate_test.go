package rules_test

import (
	"bytes"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/dev/testenv"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/txtype"
	"github.com/pint-om/pintom/ubl"
)

func TestFindingsCarryPathAndLine(t *testing.T) {
	document := replace(t, plainInvoice(t), "080410100000", "080410100001")
	want := rules.Finding{
		Rule: "CL-08-OM-HS", Severity: rules.SeverityError, Found: "080410100001",
		Path: "/Invoice/cac:InvoiceLine[1]/cac:Item/cac:CommodityClassification/cbc:ItemClassificationCode",
		Line: 1 + strings.Count(strings.Split(document, "080410100001")[0], "\n"),
	}
	doc, err := ubl.Read(strings.NewReader(document))
	require.NoError(t, err)
	findings := rules.Validate(doc, rules.Options{})
	require.Len(t, findings, 1)
	assert.Contains(t, findings[0].Message, "nearest: 080410100000")
	want.Message, want.Kind, want.Expected = findings[0].Message, rules.KindUnknownCode, "080410100000"
	assert.Equal(t, want, findings[0])

	// Once changed, the structs count and not the file.
	doc.Lines[0].Item.Classifications[0].Code.Value = "080410100000"
	assert.Empty(t, rules.Validate(doc, rules.Options{}))
	doc.Seller.Party.Contact = nil
	assert.Equal(t, []string{"IBR-011-OM"}, rules.Validate(doc, rules.Options{}).Rules())
	assert.False(t, rules.Validate(nil, rules.Options{}).Valid())
	assert.False(t, rules.Validate(new(ubl.Document), rules.Options{}).Valid())
}

func TestGapsAreAdvice(t *testing.T) {
	ten := decimal.New(10, 0)
	freight, discount := invoice.Charge(codelists.ChargeFreight).Percent(ten), invoice.Discount().Percent(ten)
	onLine := func(edit func(invoice.Line) invoice.Line) *invoice.Builder {
		return invoicetest.Invoice().EditLines(func(_ int, l invoice.Line) invoice.Line { return edit(l) })
	}
	breakdownReason := func(reason string) func(*ubl.Document) {
		return func(d *ubl.Document) { d.TaxTotals[0].Subtotals[0].TaxCategory.ExemptionReasonCode = reason }
	}
	linePercent := func(d *ubl.Document) { d.Lines[0].AllowanceCharges[0].Percent = "20" }
	var documents [][]byte
	for _, c := range []struct {
		rule string
		base *invoice.Builder
		edit func(*ubl.Document)
	}{
		{"IBR-063-OM", invoicetest.Invoice().Adjust(freight), func(d *ubl.Document) { d.AllowanceCharges[0].Percent = "20" }},
		{"IBR-063-OM", onLine(func(l invoice.Line) invoice.Line { return l.Adjust(freight) }), linePercent},
		{"IBR-033-OM", onLine(func(l invoice.Line) invoice.Line { return l.Adjust(discount) }), linePercent},
		{"IBR-075-OM", onLine(func(l invoice.Line) invoice.Line { return l.PriceDiscount(decimal.New(5, -1)) }),
			func(d *ubl.Document) { d.Lines[0].Price.AllowanceCharges[0].BaseAmount.Value = "2.504" }},
		{"IBR-012-OM", invoicetest.For(txtype.Export).Delivery(invoice.Delivery{Address: invoicetest.Address()}), breakdownReason("VATZR-OM-09")},
		{"IBR-013-OM", invoicetest.For(txtype.Export), breakdownReason("VATZR-OM-12")},
		{"CL-11-OM", invoicetest.For(txtype.ProfitMargin), func(d *ubl.Document) { d.Lines[0].Item.Properties = nil }},
		{"ibr-124", invoicetest.CreditNote(), func(d *ubl.Document) { d.TaxTotals[0].TaxAmount.Value = "1.250" }},
	} {
		doc := invoicetest.Build(t, c.base).UBL()
		c.edit(doc)
		findings := rules.Validate(doc, rules.Options{})
		assert.Equal(t, []string{c.rule}, findings.Rules())
		assert.Equal(t, findings, findings.Of(rules.SeverityAdvice), c.rule)
		var out bytes.Buffer
		require.NoError(t, doc.WriteXML(&out))
		documents = append(documents, out.Bytes())
	}
	t.Run("official", func(t *testing.T) { testenv.OfficialAccepts(t, documents) })
}

func TestTheFutureIsJudgedInMuscat(t *testing.T) {
	doc := invoicetest.Build(t, invoicetest.Invoice()).UBL()
	midnight := time.Date(2026, time.September, 14, 20, 0, 0, 0, time.UTC)
	assert.Empty(t, rules.Validate(doc, rules.Options{Now: midnight}))
	assert.Equal(t, []string{"IBR-171-OM"}, rules.Validate(doc, rules.Options{Now: midnight.Add(-time.Second)}).Rules())
}

func TestSharedRulesAlone(t *testing.T) {
	for _, file := range testenv.SharedFiles(t, "foreign/jp-pint/*.xml") {
		document := testenv.ReadFile(t, file)
		findings, err := rules.ValidateXML(bytes.NewReader(document), rules.Options{SharedOnly: true})
		require.NoError(t, err)
		assert.NoError(t, findings.Err(), file)
		assert.Contains(t, validate(t, document)[0].Message, "JP PINT")
	}
}

func TestFindingsOfOneRuleAreLimited(t *testing.T) {
	doc := invoicetest.Build(t, invoicetest.Invoice()).UBL()
	doc.PaymentTerms = make([]ubl.PaymentTerms, 1500)
	for i := range doc.PaymentTerms {
		doc.PaymentTerms[i].Notes = []string{"a", "b"}
	}
	findings := rules.Validate(doc, rules.Options{})
	require.Len(t, findings, 1000)
	assert.Contains(t, findings[999].Message, "not listed")
}

func TestLookup(t *testing.T) {
	for typed, id := range map[string]string{"IBR-079": "IBR-079-OM", "ibr-079": "ibr-079", "ibr-079-om": "IBR-079-OM", "IBR-CO-10": "ibr-co-10", "cl-11": "CL-11-OM"} {
		r, ok := rules.Lookup(typed)
		assert.True(t, ok, typed)
		assert.Equal(t, id, r.ID)
	}
	_, ok := rules.Lookup("IBR-999")
	assert.False(t, ok)
}

func ExampleValidateXML() {
	document, _ := invoicetest.Invalid("IBR-011-OM")
	findings, err := rules.ValidateXML(bytes.NewReader(document), rules.Options{})
	fmt.Println(findings.Valid(), err)
	fmt.Println(findings[0].Rule, findings[0].Message)
	// Output:
	// false <nil>
	// IBR-011-OM give the seller's telephone number (IBT-042)
}
