package rules_test

import (
	"bytes"
	"encoding/base64"
	"encoding/xml"
	"errors"
	"io"
	"regexp"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/ubl"
)

func replace(t testing.TB, text string, pairs ...string) string {
	t.Helper()
	for i := 0; i < len(pairs); i += 2 {
		require.Contains(t, text, pairs[i])
		text = strings.Replace(text, pairs[i], pairs[i+1], 1)
	}
	return text
}

func plainInvoice(t testing.TB) string { return string(invoicetest.XML(t, invoicetest.Invoice())) }

func TestFilesAsTheyArrive(t *testing.T) {
	content := bytes.Repeat([]byte("day,hours\n"), 20)
	clean := string(invoicetest.XML(t, invoicetest.Invoice().Note("تمر خلاص").AddDocument(invoice.Document{ID: "A", Filename: "a.csv", MIMEType: "text/csv", Content: content})))
	encode := func(e encoding.Encoding, name string) string {
		text, err := e.NewEncoder().String(replace(t, clean, "UTF-8", name))
		require.NoError(t, err)
		return text
	}
	body, encoded := strings.TrimPrefix(clean, xml.Header), base64.StdEncoding.EncodeToString(content)
	for name, variant := range map[string]string{
		"byte-order mark": "\uFEFF" + clean,
		"no declaration":  body,
		"UTF-16LE":        encode(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "UTF-16"),
		"UTF-16BE":        encode(unicode.UTF16(unicode.BigEndian, unicode.UseBOM), "UTF-16"),
		"UTF-16, no mark": encode(unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), "UTF-16LE"),
		"windows-1256":    encode(charmap.Windows1256, "windows-1256"),
		"ISO-8859-6":      encode(charmap.ISO8859_6, "iso-8859-6"),
		"XML 1.1":         replace(t, clean, `version="1.0"`, `version="1.1"`),
		"CRLF":            strings.ReplaceAll(clean, "\n", "\r\n"),
		"prefixes":        strings.NewReplacer("cac:", "a:", "xmlns:cac", "xmlns:a", "cbc:", "cac:", "xmlns:cbc", "xmlns:cac", "Invoice xmlns=", "n:Invoice xmlns:n=", "/Invoice>", "/n:Invoice>").Replace(clean),
		"comments":        replace(t, clean, "<Invoice", "<!-- a --><?style x?><Invoice", "Fresh", "Fre<!-- b -->sh") + "<!-- c -->",
		"CDATA":           replace(t, clean, "Fresh dates", "<![CDATA[Fresh]]>&#32;dates"),
		"wrapped Base64":  replace(t, clean, encoded, regexp.MustCompile(".{1,76}").ReplaceAllString(encoded, "\n\t\t$0")),
		"schema location": replace(t, clean, "<Invoice ", `<Invoice xmlns:s="http://www.w3.org/2001/XMLSchema-instance" s:schemaLocation="a b" `),
		"envelope": `<StandardBusinessDocument xmlns="http://www.unece.org/cefact/namespaces/StandardBusinessDocumentHeader">` +
			`<StandardBusinessDocumentHeader><HeaderVersion>1.0</HeaderVersion></StandardBusinessDocumentHeader>` + body + `</StandardBusinessDocument>`,
	} {
		assert.Empty(t, validate(t, []byte(variant)), name)
		inv, err := invoice.Read(iotest.OneByteReader(strings.NewReader(variant)))
		require.NoError(t, err, name)
		facts, _ := inv.Facts()
		assert.Equal(t, clean, string(invoicetest.XML(t, facts)), name)
	}
}

func TestOtherFilesAreNamed(t *testing.T) {
	clean := plainInvoice(t)
	for _, c := range []struct{ file, rule, says string }{
		{"", rules.RuleXML, "empty"},
		{"%PDF-1.7\n", rules.RuleXML, "a PDF file"},
		{`{"version": 1}`, rules.RuleXML, "JSON"},
		{"PK\x03\x04", rules.RuleXML, "ZIP"},
		{clean[:len(clean)/2], rules.RuleXML, "truncated"},
		{strings.TrimSuffix(clean, "</Invoice>\n"), rules.RuleXML, "truncated"},
		{`<r:CrossIndustryInvoice xmlns:r="urn:un:unece:uncefact:data:standard:CrossIndustryInvoice:100"/>`, "BTOM-PRE-001", "CII invoice"},
		{`<Order xmlns="urn:oasis:names:specification:ubl:schema:xsd:Order-2"/>`, "BTOM-PRE-001", "UBL Order"},
		{`<Invoice/>`, "BTOM-PRE-001", "namespace"},
		{"<!DOCTYPE html><html></html>", "BTOM-PRE-001", "HTML"},
		{replace(t, clean, "@om-1", "@jp-1"), "ALIGNED-IBRP-001-OM", "JP PINT"},
		{replace(t, clean, "<Invoice", `<!DOCTYPE Invoice [<!ENTITY x SYSTEM "secret.txt">]><Invoice`), rules.RuleXML, "DTD"},
		{replace(t, clean, "Fresh", "&x;"), rules.RuleXML, "entity"},
		{replace(t, clean, "Fresh", "Nuts & fresh"), rules.RuleXML, "&amp;"},
		{replace(t, clean, "Fresh", "\xca\xe3\xd1"), rules.RuleXML, "declare its encoding"},
		{replace(t, clean, "UTF-8", "UTF-16"), rules.RuleXML, "not written in it"},
		{replace(t, clean, "UTF-8", "UTF-7"), rules.RuleXML, "not supported"},
		{"\n" + clean, rules.RuleXML, "very first"},
		{clean + strings.TrimPrefix(clean, xml.Header), rules.RuleXML, "more than one document"},
		{clean + "x", rules.RuleXML, "outside the root"},
		{replace(t, clean, "</cbc:ID>", "</cbc:Id>"), rules.RuleXML, "<cbc:ID> is closed by </cbc:Id>"},
		{replace(t, clean, `unitCode="KGM"`, `unitCode="KGM" unitCode="GRM"`), rules.RuleXML, "twice"},
		{replace(t, clean, "xmlns:cac=", "xmlns:x="), rules.RuleXML, "not declared"},
		{replace(t, clean, "<cbc:UUID>", "<cbc:Uuid/><cbc:UUID>"), rules.RuleSchema, "nearest name that it allows is cbc:UUID"},
		{replace(t, clean, "<cbc:ID>", "<cbc:Note>x</cbc:Note><cbc:ID>"), rules.RuleSchema, "must come before cbc:Note"},
		{replace(t, clean, ">10<", ">1"+strings.Repeat("0", 100)+"<"), rules.RuleLimit, "longer than 100"},
		{replace(t, clean, "<cbc:ID>", strings.Repeat("<a>", 1000)), rules.RuleLimit, "100 deep"},
	} {
		findings := validate(t, []byte(c.file))
		require.NotEmpty(t, findings, c.says)
		assert.Equal(t, c.rule, findings[0].Rule, c.says)
		assert.Contains(t, findings[0].Message, c.says)
		assert.False(t, findings.Valid())
	}
}

// endless is a file of known size that must not be read.
type endless struct{ io.Reader }

func (endless) Len() int { return 1 << 30 }

func TestSizeLimitAndReadFailures(t *testing.T) {
	failure := errors.New("disk on fire")
	findings, err := rules.ValidateXML(endless{iotest.ErrReader(failure)}, rules.Options{})
	require.NoError(t, err)
	assert.Equal(t, []string{rules.RuleLimit}, findings.Rules())

	_, err = rules.ValidateXML(io.MultiReader(strings.NewReader(plainInvoice(t)[:900]), iotest.ErrReader(failure)), rules.Options{})
	assert.ErrorIs(t, err, failure)
}

func TestUnusedElementsAreAdvice(t *testing.T) {
	document := replace(t, plainInvoice(t),
		"<cbc:CustomizationID>", `<e:UBLExtensions xmlns:e="urn:oasis:names:specification:ubl:schema:xsd:CommonExtensionComponents-2"><e:UBLExtension>`+
			`<e:ExtensionContent><x xmlns="urn:example">1</x></e:ExtensionContent></e:UBLExtension></e:UBLExtensions><cbc:CustomizationID>`,
		"<cac:AccountingSupplierParty>", "<cac:Signature><cbc:ID>1</cbc:ID></cac:Signature><cac:AccountingSupplierParty>",
		"<cbc:Name>", `<cbc:Name languageID="en">`,
		"</cac:AccountingCustomerParty>", "</cac:AccountingCustomerParty><cac:PayeeParty><cac:PartyName><cbc:Name>P</cbc:Name></cac:PartyName>"+
			"<cac:Contact><cbc:Name>C</cbc:Name></cac:Contact></cac:PayeeParty>")
	findings := validate(t, []byte(document))
	assert.Equal(t, findings, findings.Of(rules.SeverityAdvice))
	var paths []string
	for _, f := range findings {
		paths = append(paths, f.Path)
	}
	assert.Equal(t, []string{
		"/Invoice/ext:UBLExtensions", "/Invoice/cac:Signature", "/Invoice/cac:PayeeParty/cac:Contact", "/Invoice/cac:InvoiceLine[1]/cac:Item/cbc:Name/@languageID",
	}, paths)
}

func FuzzValidateXML(f *testing.F) {
	for n := range 8 {
		f.Add(invoicetest.XML(f, invoicetest.Generate(3, n*41)))
	}
	for _, c := range fileCases(f) {
		f.Add([]byte(c.file))
	}
	f.Add([]byte("\xff\xfe<\x00a\x00/\x00>\x00"))
	f.Fuzz(func(t *testing.T, document []byte) {
		findings := validate(t, document)
		doc, err := ubl.Read(bytes.NewReader(document))
		if err != nil {
			require.True(t, !findings.Valid() || findings.Has(rules.RuleEncoding))
			return
		}
		require.Equal(t, findings, rules.Validate(doc, rules.Options{}))
		var written bytes.Buffer
		require.NoError(t, doc.WriteXML(&written))
		_, err = ubl.Read(&written)
		require.NoError(t, err)
		_, _ = invoice.FromForeign(doc) // must not panic
		if inv, err := invoice.Read(bytes.NewReader(document)); err == nil {
			facts, _ := inv.Facts()
			_, _ = facts.Build()
		}
	})
}
