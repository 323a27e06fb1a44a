package xmltree_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/internal/xml/xmltree"
)

func TestSchemaBreachesMakeAFileUnreadable(t *testing.T) {
	const id = "<cbc:ID>1</cbc:ID>"
	for _, c := range []struct{ file, path, says string }{
		{document(""), "/Invoice/cbc:ID", "must contain cbc:ID"},
		{document(id + id), "/Invoice/cbc:ID[2]", "only once"},
		{document("<cbc:UUID/>" + id), "/Invoice/cbc:ID", "must come before cbc:UUID"},
		{document(id + "<cac:UUID/>"), "/Invoice/cac:UUID", "nearest name that it allows is cbc:UUID"},
		{document(id + "text"), "/Invoice", `has the text "text"`},
		{withText(id), "/Invoice/cbc:ID/cbc:ID", "only text"},
		{withAttributes(`xml:lang="ar"`), "/Invoice/cbc:ID/@xml:lang", "may not have the attribute xml:lang"},
		{document(id + "<cbc:CopyIndicator>yes</cbc:CopyIndicator>"), "/Invoice/cbc:CopyIndicator", "true or false"},
		{strings.Replace(plain, ` currencyID="OMR"`, "", 1), "/Invoice/cac:LegalMonetaryTotal/cbc:PayableAmount/@currencyID", "must have the attribute"},
	} {
		f := mustRead(t, c.file)
		require.Len(t, f.Breaches, 1, c.says)
		assert.Equal(t, c.path, f.Breaches[0].Path)
		assert.Contains(t, f.Breaches[0].Message, c.says)
		assert.Equal(t, &f.Breaches[0], f.Unreadable())
	}
}

func extended(content string) string {
	return document(`<e:UBLExtensions xmlns:e="` + ubl + `CommonExtensionComponents-2" xmlns:x="urn:example" xmlns:ds="http://www.w3.org/2000/09/xmldsig#"` +
		` xmlns:xades="http://uri.etsi.org/01903/v1.3.2#" xmlns:i="http://www.w3.org/2001/XMLSchema-instance" xmlns:xs="http://www.w3.org/2001/XMLSchema">` +
		"<e:UBLExtension><e:ExtensionContent>" + content + "</e:ExtensionContent></e:UBLExtension></e:UBLExtensions><cbc:ID>1</cbc:ID>")
}

const signature = `<UBLDocumentSignatures xmlns="` + ubl + `CommonSignatureComponents-2"><SignatureInformation xmlns="` + ubl + `SignatureAggregateComponents-2">
<cbc:ID>1</cbc:ID>
<ds:Signature Id="s">
 <ds:SignedInfo>
  <ds:CanonicalizationMethod Algorithm="urn:a"/><ds:SignatureMethod Algorithm="urn:b"/>
  <ds:Reference URI=""><ds:DigestMethod Algorithm="urn:c"/><ds:DigestValue>QQ==</ds:DigestValue></ds:Reference>
 </ds:SignedInfo>
 <ds:SignatureValue>QUI=</ds:SignatureValue>
 <ds:KeyInfo><ds:KeyName>k</ds:KeyName><x:key/><ds:X509Data><ds:X509Certificate>QUJD</ds:X509Certificate></ds:X509Data></ds:KeyInfo>
 <ds:Object><xades:QualifyingProperties Target="#s"><xades:SignedProperties Id="p"><xades:SignedSignatureProperties>
  <xades:SigningTime>2026-09-15T06:30:00Z</xades:SigningTime>
 </xades:SignedSignatureProperties></xades:SignedProperties></xades:QualifyingProperties></ds:Object>
</ds:Signature></SignatureInformation></UBLDocumentSignatures>`

func TestExtensionsThatTheSchemaTakes(t *testing.T) {
	for _, content := range []string{
		signature,
		`<x:a b="1" xml:lang="ar" i:other="1" i:nil="true">text<c xmlns=""/><cbc:Odd/></x:a>`,
		"<cbc:AwardDate>2026-09-15</cbc:AwardDate>",
		"<ds:X509Certificate>declared only inside ds:X509Data</ds:X509Certificate>",
		`<x:a i:type="xs:int"> 5 </x:a>`,
		`<x:a i:type="cbc:AmountType" currencyID="OMR">5</x:a>`,
	} {
		f := mustRead(t, extended(content))
		assert.Empty(t, append(f.Flaws, f.Breaches...), content)
	}
}

func TestBreachesInAnExtensionLeaveAFileReadable(t *testing.T) {
	signed := func(old, replacement string) string { return strings.Replace(signature, old, replacement, 1) }
	for content, says := range map[string]string{
		"":                 "exactly one element",
		"<x:a/><x:a/>":     "exactly one element",
		"<e:Odd/>":         "another namespace",
		`<a xmlns=""/>`:    "has no namespace",
		"text<x:a/>":       "only elements",
		`<x:a i:nil="x"/>`: "xs:boolean",
		"<x:a><cbc:AwardDate>soon</cbc:AwardDate></x:a>":                  "a real date",
		`<x:a i:type="xs:int">5.5</x:a>`:                                  "xs:int",
		`<x:a i:type="x:Own"/>`:                                           "does not know",
		`<x:a i:type="cac:PartyType"><x:b/></x:a>`:                        "not allowed",
		signed("QUJD", "QUJ"):                                             "xs:base64Binary",
		signed(`Id="p"`, `Id="s"`):                                        "used twice",
		signed(`Id="p"`, `Id="1"`):                                        "xs:ID",
		signed(`Id="p"`, `id="p"`):                                        "may not have the attribute id",
		signed(` Target="#s"`, ""):                                        "must have the attribute Target",
		signed("T06:30:00Z", ""):                                          "xs:dateTime",
		signed("<ds:SignedInfo>", "<ds:SignedInfo>text"):                  "only elements",
		signed("<ds:SignatureValue>QUI=</ds:SignatureValue>", ""):         "needs ds:SignatureValue in the place of ds:KeyInfo",
		signed("<ds:DigestValue>QQ==</ds:DigestValue>", ""):               "must contain ds:DigestValue",
		signed("<x:key/>", "<ds:Odd/>"):                                   "not allowed at this place",
		signed(`"urn:a"/>`, `"urn:a"><x:a/></ds:CanonicalizationMethod>`): "only elements that the UBL schema declares",
	} {
		f := mustRead(t, extended(content))
		require.Len(t, f.Breaches, 1, content)
		assert.Contains(t, f.Breaches[0].Message, says)
		assert.Nil(t, f.Unreadable(), content)
	}
}

func TestPaths(t *testing.T) {
	root := mustRead(t, strings.Replace(plain, "<cac:Item/>", `<cac:Item><cbc:Name>a</cbc:Name></cac:Item></cac:InvoiceLine>`+
		`<cac:InvoiceLine><cbc:ID schemeID="x">2</cbc:ID><cac:Item><cbc:Name>b</cbc:Name></cac:Item>`, 1)).Root
	for path, want := range map[string]string{
		"InvoiceLine/Item/Name":                "ab",
		"CreditNoteLine|InvoiceLine/ID":        "12",
		"InvoiceLine/ID[@schemeID]":            "2",
		"InvoiceLine/ID[@schemeID=y]":          "",
		"InvoiceLine[Item/Name=a]/ID":          "1",
		"InvoiceLine[ID[@schemeID]]/Item/Name": "b",
	} {
		var got string
		for n := range xmltree.NewPath(path).All(root) {
			got += n.Text
			assert.True(t, xmltree.NewPath(path).Ends(n))
		}
		assert.Equal(t, want, got, path)
	}
	deepest, rest := xmltree.NewPath("InvoiceLine/Price/PriceAmount").Missing(root)
	assert.Equal(t, "/Invoice/cac:InvoiceLine[1]/cac:Price/cbc:PriceAmount", deepest.XPath()+rest)
}

func TestWrittenTextReadsBack(t *testing.T) {
	const awkward = " <a> & \"b\"\t'c'\r\n]]> تمر "
	root := mustRead(t, plain).Root
	root.First.Text = awkward
	root.First.SetAttr("schemeName", awkward)
	written, err := root.XML()
	require.NoError(t, err)
	id := mustRead(t, string(written)).Root.First
	assert.Equal(t, awkward, id.Text)
	assert.Equal(t, awkward, id.Attr("schemeName"))

	root.First.Text = "\x00"
	assert.Len(t, xmltree.CheckText(root), 1)
}
