package xmltree_test

import (
	"encoding/xml"
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/pint-om/pintom/internal/xml/xmltree"
)

const (
	ubl      = "urn:oasis:names:specification:ubl:schema:xsd:"
	rootTag  = `<Invoice xmlns="` + ubl + `Invoice-2" xmlns:cac="` + ubl + `CommonAggregateComponents-2" xmlns:cbc="` + ubl + `CommonBasicComponents-2">`
	required = `<cbc:IssueDate>2026-09-15</cbc:IssueDate><cac:AccountingSupplierParty/><cac:AccountingCustomerParty/>` +
		`<cac:LegalMonetaryTotal><cbc:PayableAmount currencyID="OMR">1</cbc:PayableAmount></cac:LegalMonetaryTotal>` +
		`<cac:InvoiceLine><cbc:ID>1</cbc:ID><cbc:LineExtensionAmount currencyID="OMR">1</cbc:LineExtensionAmount><cac:Item/></cac:InvoiceLine>`
)

// document is the least that the schema takes, given its start up to and including cbc:ID.
func document(start string) string { return rootTag + start + required + "</Invoice>" }

func withText(text string) string { return document("<cbc:ID>" + text + "</cbc:ID>") }

func withAttributes(attributes string) string {
	return document("<cbc:ID " + attributes + ">1</cbc:ID>")
}

func declared(label, text string) string {
	return `<?xml version="1.0" encoding="` + label + `"?>` + withText(text)
}

// read gives the same whether the bytes come at once or one by one.
func read(t *testing.T, file string) (*xmltree.File, error) {
	t.Helper()
	whole, err := xmltree.Read(strings.NewReader(file))
	slow, slowErr := xmltree.Read(iotest.OneByteReader(strings.NewReader(file)))
	require.Equal(t, err, slowErr, file)
	if err == nil {
		require.Equal(t, whole.Flaws, slow.Flaws, file)
		require.Equal(t, whole.Root.First.Text, slow.Root.First.Text, file)
	}
	return whole, err
}

func mustRead(t *testing.T, file string) *xmltree.File {
	t.Helper()
	f, err := read(t, file)
	require.NoError(t, err, "%q", file)
	return f
}

func encoded(t *testing.T, e encoding.Encoding, file string) string {
	data, err := e.NewEncoder().String(file)
	require.NoError(t, err)
	return data
}

var (
	marked16   = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	unmarked16 = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	plain      = withText("1")
)

func TestWellFormedFilesGiveTheirText(t *testing.T) {
	const version11 = `<?xml version = '1.1' ?>`
	for file, want := range map[string]string{
		"<?xml\tversion='1.0'\r\nstandalone = 'no' ?>" + plain:                       "1",
		"<?xml" + strings.Repeat(" ", 9000) + `version="1.0"?>` + plain:              "1",
		`<?xml-stylesheet encoding="none"?><?a?><!---->` + plain + "<?b c?>\n":       "1",
		withText("a\r\nb\rc&#13;"):                                                   "a\nb\nc\r",
		withText("<![CDATA[&#xD800;\uFFFD]]]]><![CDATA[>]]>&#xFFFD;"):                "&#xD800;\uFFFD]]>\uFFFD",
		withText(" a<!-- b --> <?c?>d "):                                             " a d ",
		withAttributes(`xmlns:xml="http://www.w3.org/XML/1998/namespace"`):           "1",
		withAttributes(`xmlns:عربي="u"`):                                             "1",
		version11 + withText("a\u0085b\u2028<![CDATA[&#1;]]>"):                       "a\nb\n&#1;",
		version11 + withAttributes(`xmlns:a=""`):                                     "1",
		encoded(t, marked16, declared("utf-16", "تمر")):                              "تمر",
		encoded(t, unmarked16, declared("UTF-16BE", "🌴")):                            "🌴",
		encoded(t, utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM), withText("تمر")):   "تمر",
		encoded(t, charmap.CodePage1140, declared("IBM01140", "€")):                  "€",
		"\uFEFF" + declared("windows-1256", "1"):                                     "1",
		declared("GBK", "\xc2\xa5"):                                                  "楼", // also ¥ in UTF-8
		withText(strings.Repeat("QUJD", 5000) + "&amp;" + strings.Repeat("a", 5000)): strings.Repeat("QUJD", 5000) + "&" + strings.Repeat("a", 5000),
	} {
		f := mustRead(t, file)
		assert.Equal(t, want, f.Root.First.Text, "%q", file)
		assert.Empty(t, f.Flaws, "%q", file)
		assert.Empty(t, f.Breaches, "%q", file)
		assert.Nil(t, f.Garbled, "%q", file)
	}
}

func TestFlawsAreNamedAndLeaveTheFileReadable(t *testing.T) {
	const xsi = `xmlns:i="http://www.w3.org/2001/XMLSchema-instance" `
	for file, says := range map[string]string{
		`<?xml encoding="UTF-8"?>` + plain:                               `must start with version="1.0"`,
		`<?xml version="1.2"?>` + plain:                                  `has the version "1.2"`,
		`<?xml version=1.0?>` + plain:                                    "needs quotes",
		`<?XML version="1.0"?>` + plain:                                  "lower case",
		`<?xml version="1.0"encoding="UTF-8"?>` + plain:                  "needs a space before encoding",
		`<?xml version="1.0" standalone="no" encoding="UTF-8"?>` + plain: "in that order",
		`<?xml version="1.0" standalone="true"?>` + plain:                "yes or no",
		declared("", "1"):                                                "names no encoding",
		declared("utf8", "1"):                                            `write encoding="UTF-8"`,
		declared("cp1256", "1"):                                          `write encoding="windows-1256"`,
		declared("ISO-8859-16", "1"):                                     "does not take the encoding",
		declared("ascii", "é"):                                           `write encoding="UTF-8"`,
		"\uFEFF" + declared("UTF-16", "1"):                               "not written in it",
		encoded(t, marked16, declared("UTF-8", "1")):                     `write encoding="UTF-16"`,
		encoded(t, marked16, declared("UTF-16BE", "1")):                  `write encoding="UTF-16"`,
		encoded(t, unmarked16, plain):                                    "needs a byte-order mark",
		encoded(t, utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), plain): "UTF-32",
		`<?xml version="1.1"?>` + withText("\u0080"):                     "only as references",
		"<!-- \xe9 -->" + plain:                                          "a comment holds the byte 0xE9",
		plain + "<?a \x01?>":                                             "U+0001",
		"<?a:b?>" + plain:                                                "may not hold a colon",
		`<?a"b"?>` + plain:                                               "needs a space after its name",
		plain + "&#32;":                                                  "outside the root",
		plain + "<![CDATA[]]>":                                           "outside the root",
		withAttributes(`schemeID="a"schemeName='b'`):                     "needs a space before the attribute schemeName",
		withAttributes(`xmlns:a=""`):                                     "empty namespace",
		withAttributes(`xmlns:xml="u"`):                                  "only to each other",
		withAttributes(`xmlns:xmlns="u"`):                                "may not be declared",
		withAttributes(`xmlns:1="u"`):                                    "no valid name",
		withAttributes("xmlns:\u0660='u'"):                               "no valid name",
		withAttributes(xsi + `i:other="1"`):                              "xsi:other on cbc:ID is no attribute",
		withAttributes(xsi + `i:schemaLocation="a %"`):                   "list of URIs",
		withAttributes(xsi + `i:type="cbc:NameType"`):                    "own type, IDType",
		withAttributes(xsi + `i:type="q:IDType"`):                        "not declared",
		document("\u00a0<cbc:ID>1</cbc:ID>"):                             `"\u00a0"`,
		withAttributes(xsi + strings.Replace(xsi, ":i", ":j", 1) + `i:schemaLocation="" j:schemaLocation=""`): "under two prefixes",
	} {
		f := mustRead(t, file)
		require.Len(t, f.Flaws, 1, "%q", file)
		assert.Contains(t, f.Flaws[0].Message, says)
		assert.Nil(t, f.Unreadable(), "%q", file)
	}
}

func TestFaultsThatEndTheReading(t *testing.T) {
	for file, says := range map[string]string{
		withText("Smith & Sons"):                           "write it as &amp;",
		withText("R&D; EOF"):                               "&amp;",
		withText("&EOF "):                                  "&amp;",
		withAttributes(`schemeURI="?a=1&b=2"`):             "write it as &amp;",
		withText("1 < 2"):                                  "write it as &lt;",
		withText("&#xZ;"):                                  "no character reference",
		withText("&#55356;&#57140;"):                       "write &#x1F334;",
		withAttributes(`schemeID="&#xDC00;"`):              "half a UTF-16 pair",
		withText(strings.Repeat("a", 9000) + "&#xD800;"):   "half a UTF-16 pair",
		withText("&#xD800;" + strings.Repeat("a", 9000)):   "half a UTF-16 pair",
		withText("]]>"):                                    "]]>",
		withText("\x01"):                                   "U+0001",
		withText("\xe9"):                                   "not valid UTF-8",
		withAttributes(`a:b="1"`):                          "prefix of a:b is not declared",
		document("<cbc:ID>1</cbc:ID>< cbc:UUID/>"):         "bare <",
		`<?xml version="1.0">` + plain:                     "must end with ?>",
		`<?xml version="1.0"`:                              "truncated",
		` <?xml version="1.1" encoding="GBK"?>` + plain:    "very first",
		"\uFEFF\uFEFF" + plain:                             "second byte-order mark",
		plain + "\u00a0":                                   "outside the root",
		declared("UTF-7", "1"):                             "not supported",
		declared("IBM037", "1"):                            "not written in it",
		encoded(t, charmap.CodePage037, declared("x", "")): "EBCDIC",
		encoded(t, marked16, plain) + "\n":                 "middle of a character",
		encoded(t, marked16, plain) + "\x00\xdc\n\x00":     "not valid in its encoding",
	} {
		_, err := read(t, file)
		var problem *xmltree.Problem
		require.ErrorAs(t, err, &problem, "%q", file)
		assert.Equal(t, xmltree.NotXML, problem.Kind)
		assert.Contains(t, problem.Message, says)
	}
}

func TestAttributesAreNormalised(t *testing.T) {
	for written, want := range map[string]string{
		"a\nb\tc\r\nd\re":        "a b c d e",
		"&#10;\n&#9;&#13;\r\n a": "\n \t\r  a",
		"ت&amp;\n'=&#x1F334;":    "ت& '=🌴",
	} {
		f := mustRead(t, withAttributes(`schemeName = '"' schemeID="`+written+`"`))
		assert.Equal(t, want, f.Root.First.Attr("schemeID"))
	}
}

func TestLostTextIsNeverHandedOn(t *testing.T) {
	file := declared("windows-1252", "\n\na\x81")
	f := mustRead(t, file)
	assert.Equal(t, 3, f.Garbled.Line)
	assert.Same(t, f.Garbled, f.Unreadable())
	_, err := xmltree.Parse(strings.NewReader(file))
	assert.ErrorContains(t, err, "not valid in its encoding")
}

func TestLinesAreCountedWithAnyLineEnd(t *testing.T) {
	for _, end := range []string{"\n", "\r\n", "\r"} {
		f, err := xmltree.Read(strings.NewReader(strings.ReplaceAll("<?xml version='1.0'?>\n"+document("\n\n\t<cbc:ID>1</cbc:ID>\n"), "\n", end)))
		require.NoError(t, err)
		assert.Equal(t, []int32{2, 4, 5}, []int32{f.Root.Line, f.Root.First.Line, f.Root.First.Next.Line}, "%q", end)
	}
	// Lines are not lost where white space crosses the end of the buffer.
	f := mustRead(t, document(strings.Repeat("\r\n ", 5000)+"<cbc:ID>1</cbc:ID>"))
	assert.EqualValues(t, 5001, f.Root.First.Line)
}

func TestACutListSaysSo(t *testing.T) {
	for count, cut := range map[int]bool{1000: false, 1001: true, 3000: true} {
		f := mustRead(t, document("<cbc:ID>1</cbc:ID>"+strings.Repeat("<cbc:Odd/><?a:b?>", count)))
		for _, list := range [][]xmltree.Problem{f.Flaws, f.Breaches} {
			require.Len(t, list, 1000)
			assert.Equal(t, cut, strings.Contains(list[999].Message, "later problems are not listed"), count)
		}
	}
}

func TestReadElementTakesPrefixesFromFurtherOut(t *testing.T) {
	inner := withAttributes(`i:type="outer:IDType"`)
	dec := xml.NewDecoder(strings.NewReader(fmt.Sprintf(`<all xmlns:outer="%sCommonBasicComponents-2" xmlns:i="http://www.w3.org/2001/XMLSchema-instance">%s`, ubl, inner)))
	_, _ = dec.Token()
	start, err := dec.Token()
	require.NoError(t, err)
	f, err := xmltree.ReadElement(dec, start.(xml.StartElement))
	require.NoError(t, err)
	assert.Empty(t, append(f.Flaws, f.Breaches...))
	assert.Equal(t, "1", f.Root.First.Text)
}

func TestAFailingReaderIsNoFaultOfTheFile(t *testing.T) {
	for _, start := range []string{"", "<?xml ver", plain[:50], declared("GBK", "1"), encoded(t, marked16, plain), plain} {
		_, err := xmltree.Read(io.MultiReader(strings.NewReader(start), iotest.ErrReader(io.ErrClosedPipe)))
		assert.ErrorIs(t, err, io.ErrClosedPipe, start)
	}
}
