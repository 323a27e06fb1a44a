package xmltree_test

import (
	"fmt"
	"io"
	"math/rand/v2"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/internal/dev/testenv"
	"github.com/pint-om/pintom/internal/xml/schema"
	"github.com/pint-om/pintom/internal/xml/xmltree"
)

// outcome spells all that reading a document gives.
func outcome(r io.Reader) string {
	file, err := xmltree.Read(r)
	if err != nil {
		return fmt.Sprintf("%#v", err)
	}
	var out strings.Builder
	fmt.Fprintln(&out, file.Flaws, file.Breaches, file.Garbled, len(file.Split))
	for n := file.Root; n != nil; n = n.Following() {
		fmt.Fprintf(&out, "%d %s %q", n.Line, n.XPath(), n.Text)
		for a := n.Attrs; a != nil; a = a.Next {
			fmt.Fprintf(&out, " %s=%q", a.Name, a.Value)
		}
	}
	return out.String()
}

// A reader that gives one byte at a time leaves every token to encoding/xml.
func TestPlainTokensReadAsTheDecoderReadsThem(t *testing.T) {
	const body = `<cbc:ID schemeID="a b" schemeName="عمان">INV-1</cbc:ID>
<cbc:Note>two
lines, 日本語</cbc:Note><cbc:Note/><cac:Delivery>
	<cbc:Quantity unitCode="KGM">1.5</cbc:Quantity></cac:Delivery>
</Invoice>`
	head := `<Invoice xmlns="` + schema.Invoice.URI() + `" xmlns:cac="` + schema.CAC.URI() + `" xmlns:cbc="` + schema.CBC.URI() + `">` +
		strings.Repeat("<!-- beyond what is looked at for the encoding -->", 30)
	pieces := strings.Split("<|>|/|:|\"|'|=| |\n|\t|\r\n|&|&amp;|&#10;|]]>|\x00|\x7f|\xff|\xe6|\uFFFE|\uFFFD|é|-|1|x|<!-- -->|<![CDATA[<]]>|<cbc:Note/>|</cbc:ID>|"+
		` schemeID="c"| xmlns:cbc="urn:other"| xmlns=""|<:ID>|<x:ID>|<Invoice>`, "|")
	r := rand.New(rand.NewPCG(1, 2))
	for range testenv.Count(t, "PINTOM_MUTATIONS", 3000) {
		text := body
		for range r.IntN(3) {
			at := r.IntN(len(text))
			text = text[:at] + pieces[r.IntN(len(pieces))] + text[at+r.IntN(2):]
		}
		require.Equal(t, outcome(iotest.OneByteReader(strings.NewReader(head+text))), outcome(strings.NewReader(head+text)), "%q", text)
	}
}
