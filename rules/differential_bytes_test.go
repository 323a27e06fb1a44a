package rules_test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/pint-om/pintom/internal/dev/testenv"
	"github.com/pint-om/pintom/internal/xml/schema"
	"github.com/pint-om/pintom/internal/xml/xmltree"
)

// TestAgreesWithOfficialOnByteEdits edits how the official examples are
// written, below the level of elements and values. No edit makes a DTD, so the
// official validator is never led to fetch anything.
func TestAgreesWithOfficialOnByteEdits(t *testing.T) {
	testenv.NeedOfficial(t)
	m := newMutator(t, uint64(testenv.Count(t, "PINTOM_SEED", 1)))
	var documents [][]byte
	var edits []string
	for len(documents) < testenv.Count(t, "PINTOM_MUTATIONS", 1000) {
		written, err := pick(m, m.bases).XML()
		require.NoError(t, err)
		text, done := string(written), []string{}
		for range 1 + m.IntN(4)/3 {
			var edit string
			text, edit = m.editBytes(t, text)
			done = append(done, edit)
		}
		// A validator may pick the profile by a search of the bytes, which an edit could mislead.
		if strings.Contains(text, "selfbilling") {
			continue
		}
		if m.IntN(8) == 0 {
			var edit string
			text, edit = m.widen(text)
			done = append(done, edit)
		}
		documents, edits = append(documents, []byte(text)), append(edits, strings.Join(done, "; "))
	}
	compareWithOfficial(t, documents, edits)
}

var (
	snippets = strings.Split("<!-- a -->|<!-- - - -->|<!-- -- -->|<!--\x01-->|<!--\xe9-->|<?a b?>|<?a?>|<?a=b?>|<?xml?>|<![CDATA[]]>|<![CDATA[ ]]>|<![CDATA[<&]]>|"+
		"]]>|]]|&|&amp;|&nbsp;|&#32;|&#10;|&#13;|&#9;|&#x0;|&#1;|&#xD800;|&#xFFFD;|&#xFFFE;|&#x1F334;|&#x110000;|<|>|\"|'|=|/|:|-|?| |\t|\n|\r|\r\n|"+
		"\x00|\x0c|\x7f|\x80|\xc3|\xff|\xed\xa0\x80|\u0085|\u00a0|\u2028|\ufeff|\ufffd|\uffff|é|تمر|🌴", "|")
	attributes = strings.Split(`xmlns:a="u"|xmlns:a=""|xmlns=""|xmlns:xml="u"|xmlns:xmlns="u"|xmlns:1="u"|xmlns:a="http://www.w3.org/2000/xmlns/"|`+
		`xmlns:xml="http://www.w3.org/XML/1998/namespace"|xml:lang="ar"|xml:space="preserve"|a:b="c"|:a="b"|a:="b"|languageID="en"|schemeURI="a:"|schemeURI="urn:a b"|`+
		`i:nil="false"|i:other="1"|i:schemaLocation="urn:a a.xsd"|i:schemaLocation="%"|i:noNamespaceSchemaLocation="a.xsd"|i:type="cbc:IDType"|i:type="cac:PartyType"`, "|")
	declarations = strings.Split(`|<?xml version="1.0"?>|<?xml version='1.1' ?>|<?xml version="1.1" encoding="UTF-8"?>|<?xml version="1.2"?>|<?xml encoding="UTF-8"?>|`+
		`<?xml version="1.0"encoding="UTF-8"?>|<?xml version = "1.0" standalone = 'yes'?>|<?xml version="1.0" standalone="true"?>|<?XML version="1.0"?>|`+
		`<?xml version="1.0" standalone="no" encoding="UTF-8"?>|<?xml version=1.0?>| <?xml version="1.0"?>|<?xml-stylesheet href="a.xsl"?>`, "|")
	labels = strings.Fields("utf-8 utf8 UTF-16 UTF-16LE UTF-16BE UTF-32 US-ASCII ascii latin1 latin-1 ISO-8859-1 ISO8859-1 ISO-8859-6 ISO-8859-16 arabic " +
		"windows-1252 windows-1256 cp1256 GBK gb2312 Big5 Shift_JIS SJIS EUC-KR ISO-2022-JP KOI8-R KOI8-U IBM850 IBM864 IBM037 TIS-620 ANSI")
	extensionContents = strings.Split(`<x:a>1</x:a>|<x:a/>|<x:a b="1" x:b="2">1<x:c>2</x:c></x:a>|<a xmlns="">1</a>|1<x:a>1</x:a>|<x:ABinaryObject>1</x:ABinaryObject>|`+
		`<x:ABinaryObject mimeCode="a" filename="b"/>|<cbc:ATime>1</cbc:ATime>|<ds:KeyName>a</ds:KeyName>|<ds:DigestValue>QQ</ds:DigestValue>|`+
		`<ds:KeyInfo Id="a"><ds:X509Data><ds:X509Certificate>QQ==</ds:X509Certificate></ds:X509Data></ds:KeyInfo>`, "|")

	// places are where a snippet is most likely to be well-formed, or nearly so.
	places = []*regexp.Regexp{regexp.MustCompile(`>`), regexp.MustCompile(`[^<>\s]</`), regexp.MustCompile(`"`), regexp.MustCompile(`(?s).`), regexp.MustCompile(`\?>|\n$`)}
	// startTags matches up to the end of an element's name.
	startTags   = regexp.MustCompile(`<\w[\w:]*`)
	declaration = regexp.MustCompile(`^<\?xml.*?\?>`)
)

// place returns the offsets after the first byte of some match, and after its last.
func (m *mutator) place(text string, pattern *regexp.Regexp) (afterFirst, end int) {
	matches := pattern.FindAllStringIndex(text, -1)
	if matches == nil {
		return len(text), len(text)
	}
	match := pick(m, matches)
	return match[0] + 1, match[1]
}

func (m *mutator) editBytes(t *testing.T, text string) (edited, edit string) {
	splice := func(from, to int, with string) (string, string) {
		return text[:from] + with + text[to:], fmt.Sprintf("%q for %q after %q", with, text[from:to], text[max(0, from-30):from])
	}
	switch kind := m.IntN(12); {
	case kind < 5:
		afterFirst, end := m.place(text, pick(m, places))
		at := pick(m, []int{afterFirst, end})
		return splice(at, at, pick(m, snippets))
	case kind == 5:
		at := m.IntN(len(text))
		return splice(at, at+1, "")
	case kind < 8:
		_, at := m.place(text, startTags)
		attribute := pick(m, attributes)
		if strings.HasPrefix(attribute, "i:") {
			attribute += pick(m, []string{" ", " ", " ", ""}) + `xmlns:i="http://www.w3.org/2001/XMLSchema-instance"`
		}
		return splice(at, at, " "+attribute)
	case kind == 8:
		return splice(0, len(declaration.FindString(text)), pick(m, []string{"", "", "\uFEFF"})+pick(m, declarations))
	case kind == 9:
		return splice(0, len(declaration.FindString(text)), pick(m, []string{"", "", "\uFEFF"})+`<?xml version="1.0" encoding="`+pick(m, labels)+`"?>`)
	}
	at := max(0, strings.Index(text, "<cbc:CustomizationID"))
	content := m.extensionContent(t)
	return text[:at] + extension(content) + text[at:], fmt.Sprintf("extension %q", content)
}

func (m *mutator) extensionContent(t *testing.T) string {
	name := schema.Name(m.IntN(schema.Count))
	if m.IntN(2) == 0 || name.Space() != schema.CAC && name.Space() != schema.CBC {
		return pick(m, extensionContents)
	}
	element := m.invent(name, 1)
	if m.IntN(2) == 0 {
		element = pick(m, m.children[pick(m, m.bases).Name]).Clone()
	}
	// A known difference: ibr-cl-01 judges a type code by the root, also in an extension.
	if xmltree.NewPath("InvoiceTypeCode|CreditNoteTypeCode").Ends(element) {
		return pick(m, extensionContents)
	}
	wrapper := pick(m, m.bases).Clone()
	wrapper.First = element
	written, err := wrapper.XML()
	require.NoError(t, err)
	_, inner, _ := strings.Cut(string(written), "\">\n")
	return inner[:strings.LastIndex(inner, "</")]
}

// widen writes text as UTF-16 or UTF-32, mostly under a label that suits.
func (m *mutator) widen(text string) (edited, edit string) {
	wide := pick(m, []encoding.Encoding{
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM),
	})
	label := pick(m, []string{"UTF-16", "UTF-16", "UTF-16LE", "ISO-10646-UCS-4", "UTF-8"})
	edited, _ = wide.NewEncoder().String(strings.Replace(text, "UTF-8", label, 1)) // it replaces bad bytes, and never fails
	return edited, fmt.Sprintf("in %v as %s", wide, label)
}
