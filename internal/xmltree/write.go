package xmltree

import (
	"bufio"
	"bytes"
	"encoding/xml"
	"fmt"
	"io"

	"github.com/pint-om/pintom/internal/schema"
	"github.com/pint-om/pintom/internal/xsdvalue"
)

// Write writes a document as indented UTF-8 with an XML declaration.
func Write(w io.Writer, document xml.Marshaler) error {
	out := bufio.NewWriter(w)
	_, _ = out.WriteString(xml.Header) // Flush reports a failure
	enc := xml.NewEncoder(out)
	enc.Indent("", "\t")
	if err := enc.Encode(document); err != nil {
		return err
	}
	_ = out.WriteByte('\n')
	return out.Flush()
}

// CheckText finds the text that encoding/xml would replace when writing.
func CheckText(root *Node) []Problem {
	var c checker
	check := func(n *Node, text string) {
		if at := xsdvalue.BadCharacter(text); at >= 0 {
			c.add(NotXML, n, "", fmt.Sprintf("byte %d of the text is not UTF-8, or a character that XML cannot hold", at))
		}
	}
	for n := root; n != nil; n = n.Following() {
		check(n, n.Text)
		for a := n.Attrs; a != nil; a = a.Next {
			check(n, a.Value)
		}
	}
	return c.problems
}

// XML writes the tree of a document that has only UBL's cac and cbc elements.
func (n *Node) XML() ([]byte, error) {
	var out bytes.Buffer
	err := Write(&out, n)
	return out.Bytes(), err
}

// MarshalXML writes the tree below a root.
func (n *Node) MarshalXML(enc *xml.Encoder, _ xml.StartElement) error {
	return (&tokenWriter{enc: enc, attrs: RootElement(n.Name).Attr}).element(n)
}

// A tokenWriter reuses its buffers from one element to the next.
type tokenWriter struct {
	enc   *xml.Encoder
	attrs []xml.Attr
	text  []byte
}

func (w *tokenWriter) element(n *Node) error {
	for a := n.Attrs; a != nil; a = a.Next {
		w.attrs = append(w.attrs, xml.Attr{Name: xml.Name{Local: a.Name}, Value: a.Value})
	}
	name := xml.Name{Local: n.Tag()}
	err := w.enc.EncodeToken(xml.StartElement{Name: name, Attr: w.attrs})
	if w.attrs = w.attrs[:0]; err == nil && n.First == nil {
		w.text = append(w.text[:0], n.Text...)
		err = w.enc.EncodeToken(xml.CharData(w.text))
	}
	for child := n.First; child != nil && err == nil; child = child.Next {
		err = w.element(child)
	}
	if err != nil {
		return err
	}
	return w.enc.EncodeToken(xml.EndElement{Name: name})
}

// RootElement returns the start tag of a document, with the usual prefixes declared.
func RootElement(root schema.Name) xml.StartElement {
	return xml.StartElement{Name: xml.Name{Local: root.Local()}, Attr: []xml.Attr{
		{Name: xml.Name{Local: "xmlns"}, Value: root.Space().URI()},
		{Name: xml.Name{Local: "xmlns:cac"}, Value: schema.CAC.URI()},
		{Name: xml.Name{Local: "xmlns:cbc"}, Value: schema.CBC.URI()},
	}}
}
