package rules_test

import (
	"encoding/xml"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/internal/dev/testenv"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/ubl"
)

func extension(content string) string {
	return `<e:UBLExtensions xmlns:e="urn:oasis:names:specification:ubl:schema:xsd:CommonExtensionComponents-2" xmlns:x="urn:example"` +
		` xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><e:UBLExtension><e:ExtensionContent>` + content +
		`</e:ExtensionContent></e:UBLExtension></e:UBLExtensions>`
}

type fileCase struct {
	name, file string
	errors     string // the IDs, sorted
	advice     bool   // on the encoding
	item       string // the item's name as ubl.Read gives it, or "" if it refuses the file
}

// fileCases has one file for each way in which the verdict, the advice and ubl.Read go together.
func fileCases(t testing.TB) []fileCase {
	const fresh, xsi = "Fresh dates", `<Invoice xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" `
	clean := plainInvoice(t)
	edit := func(pairs ...string) string { return replace(t, clean, pairs...) }
	extended := func(content string) string {
		return edit("<cbc:CustomizationID>", extension(content)+"<cbc:CustomizationID>")
	}
	line := regexp.MustCompile(`(?s)<cac:InvoiceLine>.*</cac:InvoiceLine>`).FindString(clean)
	return []fileCase{
		{"surrogate references", edit(fresh, "&#xD83C;&#xDF34;"), rules.RuleXML, false, ""},
		{"Latin-1 in a comment", edit("<Invoice", "<!-- caf\xe9 --><Invoice"), rules.RuleXML, false, fresh},
		{"attributes without a space", edit(`" xmlns:cac`, `"xmlns:cac`), rules.RuleXML, false, fresh},
		{"no version", edit(`version="1.0" `, ""), rules.RuleXML, false, fresh},
		{"line end in an attribute", edit(`name="1`, "name=\"\n1"), "", false, fresh},
		{"unknown xsi attribute", edit("<Invoice ", xsi+`xsi:version="2" `), rules.RuleSchema, false, fresh},
		{"own xsi:type", edit("<Invoice ", xsi+`xsi:type="InvoiceType" `), "", false, fresh},
		{"no-break space between elements", edit("<cbc:ID>", "\u00a0<cbc:ID>"), rules.RuleSchema, false, fresh},
		{"comment in a date", edit("2026-09-15", "2026-<!-- x -->09-15"), rules.RuleAbort, false, fresh},
		{"comment beside a date", edit("2026-09-15", "<!-- x -->2026-09-15<!-- y -->"), "", false, fresh},

		{"label utf8", edit("UTF-8", "utf8", fresh, "تمر"), rules.RuleXML, false, "تمر"},
		{"label cp1256", edit("UTF-8", "cp1256", fresh, "\xca\xe3\xd1"), rules.RuleXML, false, "تمر"},
		{"Arabic labelled ASCII", edit("UTF-8", "US-ASCII", fresh, "تمر"), rules.RuleXML, false, "تمر"},
		{"GBK", edit("UTF-8", "GBK", fresh, "\xd2\xac\xd4\xe6"), "", false, "椰枣"},
		{"UTF-8 labelled windows-1256", edit("UTF-8", "windows-1256", fresh, "تمر"), "", true, "طھظ…ط±"},
		{"the same with a mark", "\uFEFF" + edit("UTF-8", "windows-1256", fresh, "تمر"), "", true, "تمر"},
		{"UTF-8 that is no ISO-8859-6", edit("UTF-8", "ISO-8859-6", fresh, "تمر"), "", true, "تمر"},
		{"a byte that ISO-8859-6 lacks", edit("UTF-8", "ISO-8859-6", fresh, "a\xa1"), "", true, ""},
		{"half a character of EUC-JP", edit("UTF-8", "EUC-JP", fresh, "a\xb0"), rules.RuleXML, false, ""},
		{"UTF-8 that ends in half of one", edit("UTF-8", "GB18030", fresh, "枣"), rules.RuleXML, false, "枣"},
		{"control character of XML 1.1", edit(`"1.0"`, `"1.1"`, fresh, "a&#1;"), "", true, ""},

		{"binary object in an extension", extended("<x:SealBinaryObject>QQ==</x:SealBinaryObject>"), "ibr-074 ibr-075", false, fresh},
		{"complete but empty one", extended(`<x:SealBinaryObject mimeCode="image/png" filename="a.png"/>`), "", false, fresh},
		{"time in an extension", extended("<cbc:LunchTime>noon</cbc:LunchTime>"), "ibr-119", false, fresh},
		{"line in an extension", extended(line), "ibr-co-10", false, fresh},
		{"invoiced object in an extension", extended("<cac:AdditionalDocumentReference><cbc:ID>1</cbc:ID><cbc:DocumentTypeCode>130</cbc:DocumentTypeCode>" +
			"<cbc:DocumentDescription>Meter</cbc:DocumentDescription></cac:AdditionalDocumentReference>"), "ibr-072", false, fresh},
		{"bad signature", extended("<ds:DigestValue>?</ds:DigestValue>"), rules.RuleSchema, false, fresh},
	}
}

func TestEveryWayInGivesOneVerdict(t *testing.T) {
	for _, c := range fileCases(t) {
		t.Run(c.name, func(t *testing.T) {
			findings := validate(t, []byte(c.file))
			assert.Equal(t, c.errors, strings.Join(findings.Of(rules.SeverityError).Rules(), " "))
			assert.Equal(t, c.advice, findings.Has(rules.RuleEncoding))

			doc, err := ubl.Read(strings.NewReader(c.file))
			inv, invoiceErr := invoice.Read(strings.NewReader(c.file))
			if c.item == "" {
				assert.Error(t, err)
				assert.Error(t, invoiceErr)
				return
			}
			require.NoError(t, err)
			assert.Equal(t, c.item, doc.Lines[0].Item.Name)
			assert.Equal(t, findings, rules.Validate(doc, rules.Options{}))
			assert.Equal(t, findings.Err(), invoiceErr)
			assert.Equal(t, c.advice, inv.Findings().Has(rules.RuleEncoding))

			// Writing the structs out mends the file.
			var mended strings.Builder
			require.NoError(t, doc.WriteXML(&mended))
			assert.Empty(t, validate(t, []byte(mended.String())))
		})
	}
}

func TestFileCasesHaveTheOfficialVerdict(t *testing.T) {
	cases := fileCases(t)
	var documents [][]byte
	for _, c := range cases {
		documents = append(documents, []byte(c.file))
	}
	for i, want := range testenv.Official(t, documents) {
		assert.Equal(t, want.Valid, cases[i].errors == "", cases[i].name)
	}
}

func envelope(document []byte, header string) []byte {
	return []byte(`<h:StandardBusinessDocument xmlns:h="http://www.unece.org/cefact/namespaces/StandardBusinessDocumentHeader">` +
		"<h:StandardBusinessDocumentHeader>" + header + "</h:StandardBusinessDocumentHeader>" +
		strings.TrimPrefix(string(document), xml.Header) + "</h:StandardBusinessDocument>")
}

func headerFor(doc *ubl.Document, sender, receiver *ubl.Identifier) string {
	return fmt.Sprintf(`<h:Sender><h:Identifier>%s:%s</h:Identifier></h:Sender><h:Receiver><h:Identifier>%s:%s</h:Identifier></h:Receiver>
<h:DocumentIdentification><h:Standard>%[5]s</h:Standard><h:Type>Invoice</h:Type></h:DocumentIdentification><h:BusinessScope>
<h:Scope><h:Type>DOCUMENTID</h:Type><h:InstanceIdentifier>%[5]s::Invoice##%s::2.1</h:InstanceIdentifier></h:Scope>
<h:Scope><h:Type>PROCESSID</h:Type><h:InstanceIdentifier>%s</h:InstanceIdentifier></h:Scope></h:BusinessScope>`,
		sender.SchemeID, sender.Value, receiver.SchemeID, receiver.Value,
		"urn:oasis:names:specification:ubl:schema:xsd:Invoice-2", doc.CustomizationID, doc.ProfileID)
}

func TestEnvelopeThatDisagreesIsAdvice(t *testing.T) {
	document, doc := []byte(plainInvoice(t)), invoicetest.Build(t, invoicetest.Invoice()).UBL()
	seller, buyer := doc.Seller.Party.EndpointID, doc.Buyer.Party.EndpointID
	header := headerFor(doc, seller, buyer)
	assert.Empty(t, validate(t, envelope(document, header)))
	assert.Empty(t, validate(t, envelope(document, replace(t, header, buyer.Value, strings.ToLower(buyer.Value)))))

	for _, c := range []struct{ right, wrong, says string }{
		{seller.Value, "OM1100000077", "its sender"},
		{buyer.Value, "OM1100000077", "its receiver"},
		{"0248:" + buyer.Value, "0088:" + buyer.Value, "its receiver"},
		{"Invoice-2<", "CreditNote-2<", "its standard"},
		{">Invoice<", ">CreditNote<", "its type"},
		{"@om-1", "@ae-1", "its document type identifier"},
		{"bis:billing", "bis:selfbilling", "its process"},
	} {
		inv, err := invoice.Read(strings.NewReader(string(envelope(document, replace(t, header, c.right, c.wrong)))))
		require.NoError(t, err, c.says)
		findings := inv.Findings()
		require.Len(t, findings, 1, c.says)
		assert.Equal(t, rules.RuleEnvelope, findings[0].Rule)
		assert.Contains(t, findings[0].Message, c.says)
		assert.Contains(t, findings[0].Expected, strings.Trim(c.right, "<>"))
	}
}

func TestBuyerSendsASelfBilledEnvelope(t *testing.T) {
	b := invoicetest.SelfBilledInvoice()
	document, doc := invoicetest.XML(t, b), invoicetest.Build(t, b).UBL()
	seller, buyer := doc.Seller.Party.EndpointID, doc.Buyer.Party.EndpointID
	assert.Empty(t, validate(t, envelope(document, headerFor(doc, buyer, seller))))
	assert.Len(t, validate(t, envelope(document, headerFor(doc, seller, buyer))), 2)
}
