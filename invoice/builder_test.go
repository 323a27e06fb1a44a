package invoice_test

import (
	"bytes"
	"encoding/xml"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/txtype"
)

func TestHarmlessSpellings(t *testing.T) {
	sloppy := header().Number(" INV-2026-0001\n").Currency("omr").
		Seller(invoicetest.Seller().VATIN(" om١١٠٠٠٠٣٥٥٤")).
		AddLine(invoice.Goods(" Fresh dates ", "0804.10.10.00.00").ISIC("٠١٢٢٠١").Quantity(d("10.00"), "kgm").Price(d("2.5")))
	assert.Equal(t, string(invoicetest.XML(t, invoicetest.Invoice())), string(invoicetest.XML(t, sloppy)))
}

func TestTextSurvives(t *testing.T) {
	const text = "  سطر أول ١٢٣\r\n<b>&amp; ]]> \"second\"\tline \uFFFD 🌴\n"
	inv := invoicetest.Build(t, header().Note(text).AddLine(invoicetest.Goods().Description(text)))
	doc := read(t, xmlOf(t, inv)).UBL()
	assert.Equal(t, []string{text}, doc.Notes)
	assert.Equal(t, []string{text}, doc.Lines[0].Item.Descriptions)

	marshalled, err := xml.Marshal(inv.UBL())
	require.NoError(t, err)
	assert.Equal(t, doc, read(t, marshalled).UBL())
}

func TestTemplatesDoNotLeak(t *testing.T) {
	// Three appends leave spare capacity, which two users of a template would share.
	seller := invoicetest.Seller().ID("CR", "1").ID("TIN", "2").ID("OTHID", "3")
	template := header().AddLine(line("1", "1")).AddTerms(invoice.Terms{Note: "a"}).AddTerms(invoice.Terms{Note: "b"}).AddTerms(invoice.Terms{Note: "c"})
	before := invoicetest.XML(t, template)
	variant := func(mark string) *invoice.Builder {
		return template.Seller(seller.ID("CID", mark)).AddTerms(invoice.Terms{Note: mark}).AddLine(line("1", "1").Name(mark))
	}
	first, second := variant("FIRST"), variant("SECOND")
	assert.NotContains(t, string(invoicetest.XML(t, first)), "SECOND")
	assert.NotContains(t, string(invoicetest.XML(t, second)), "FIRST")
	assert.Equal(t, before, invoicetest.XML(t, template))
}

func TestInputsAndOutputsAreNotShared(t *testing.T) {
	content, remittance, lines := []byte("a,b"), []invoice.Remittance{{Text: "R1"}}, []invoice.Line{line("1", "0.115")}
	b := header().PricesIncludeVAT().AddLine(lines...).AddPayment(invoice.Payment{Means: "30", Remittance: remittance}).
		AddDocument(invoice.Document{ID: "A", Filename: "a.csv", MIMEType: "text/csv", Content: content})
	inv := invoicetest.Build(t, b)
	before, findings, totals := xmlOf(t, inv), where(inv.Findings()), summary(inv.Totals())

	content[0], remittance[0].Text, lines[0] = 'x', "changed", line("9", "9")
	inv.UBL().Lines[0].Item.Name = "changed"
	inv.Findings()[0].Rule = "changed"
	inv.Totals().Lines[0].ID = "changed"
	assert.Equal(t, before, xmlOf(t, inv))
	assert.Equal(t, before, invoicetest.XML(t, b))
	assert.Equal(t, findings, where(inv.Findings()))
	assert.Equal(t, totals, summary(inv.Totals()))
}

func TestEndpoints(t *testing.T) {
	of := invoicetest.For
	for _, c := range []struct {
		b             *invoice.Builder
		seller, buyer string
	}{
		{of(txtype.FullTax), "OM1100003554", "OM1100007821"},
		{header().Buyer(invoicetest.Buyer().OffNetwork()).AddLine(invoicetest.Goods()), "OM1100003554", "997770000095"},
		{of(txtype.Simplified).Buyer(invoice.Party{}), "OM1100003554", "997770000099"},
		{of(txtype.ProfitMargin), "OM1100003554", "997770000099"},
		{of(txtype.Export), "OM1100003554", "997770000097"},
		{of(txtype.Simplified | txtype.DeemedSupply), "OM1100003554", "997770000099"},
		{of(txtype.DeemedSupply).Buyer(invoicetest.Buyer().VATIN("").ID("CID", "1")), "OM1100003554", "997770000099"},
		{of(txtype.DeemedSupply).Buyer(invoicetest.Buyer().OffNetwork()), "OM1100003554", "997770000096"},
		{of(txtype.Simplified | txtype.DeemedSupply).Buyer(invoice.NewParty("Shop").ID("CR", "1").Address(invoicetest.Address())), "OM1100003554", "997770000096"},
		{of(txtype.ImportOfGoods), "997770000098", "OM1100007821"},
		{of(txtype.ProfitMarginSelfInvoice), "997770000095", "OM1100007821"},
	} {
		doc := invoicetest.Build(t, c.b).UBL()
		seller, buyer := doc.Seller.Party.EndpointID, doc.Buyer.Party.EndpointID
		assert.Equal(t, []string{"0248", c.seller, "0248", c.buyer}, []string{seller.SchemeID, seller.Value, buyer.SchemeID, buyer.Value})
	}
}

func TestTypeCodeAndProfile(t *testing.T) {
	of := invoicetest.For
	for want, b := range map[string]*invoice.Builder{
		"389 selfBilling": of(txtype.SelfBilled | txtype.Prepayment),
		"380 billing":     of(txtype.ImportOfGoods).Profile(invoice.Billing),
		"261 selfBilling": of(txtype.ImportOfServices).CreditNote().Corrects(invoicetest.Preceding(), codelists.CorrectionValue),
		"388 billing":     of(txtype.FullTax).TypeCode("388"),
		"396 billing":     of(txtype.FullTax).TypeCode("396"),
	} {
		inv := invoicetest.Build(t, b)
		assert.Equal(t, want, string(inv.TypeCode())+" "+string(inv.Profile()))
	}
}

func TestIssueTimeIsMuscatTime(t *testing.T) {
	doc := invoicetest.Build(t, invoicetest.Invoice().IssuedAt(time.Date(2026, time.August, 31, 21, 5, 0, 0, time.UTC))).UBL()
	assert.Equal(t, "2026-09-01 01:05:00", string(doc.IssueDate)+" "+string(doc.IssueTime))
}

func TestLineIDs(t *testing.T) {
	l := invoicetest.Goods()
	var ids []string
	for _, total := range invoicetest.Build(t, header().AddLine(l, l.ID(" 1 "), l, l.ID("A"))).Totals().Lines {
		ids = append(ids, total.ID)
	}
	assert.Equal(t, []string{"2", "1", "3", "A"}, ids)
}

func TestACreditNoteKeepsDueDateAndProject(t *testing.T) {
	inv := invoicetest.Build(t, invoicetest.CreditNote().DueDate(invoice.NewDate(2026, 10, 1)).References(invoice.References{Project: "P-9"}))
	facts, _ := inv.Facts()
	data, err := facts.MarshalJSON()
	require.NoError(t, err)
	assert.True(t, bytes.Contains(data, []byte(`"dueDate":"2026-10-01"`)) && bytes.Contains(data, []byte(`"project":"P-9"`)), string(data))
}

func TestAMinorPartySaysWhatItLeavesOut(t *testing.T) {
	findings := invoicetest.Build(t, invoicetest.Invoice().TaxRepresentative(invoicetest.Seller())).Findings()
	require.Equal(t, []string{"PINTOM-UNUSED TaxRepresentative"}, where(findings))
	assert.Contains(t, findings[0].Message, "Phone")
}
