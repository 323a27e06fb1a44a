package xmltree

import (
	"bufio"
	"bytes"
	"encoding/xml"
	"fmt"
	"io"
	"sync"

	"github.com/pint-om/pintom/internal/xml/schema"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

// buffers spares each document a buffer of its own.
var buffers = sync.Pool{New: func() any { return bufio.NewWriter(nil) }}

// Write writes a document as indented UTF-8 with an XML declaration.
func Write(w io.Writer, document xml.Marshaler) error {
	if root, isTree := document.(*Node); isTree {
		document = indented{root}
	}
	out := buffers.Get().(*bufio.Writer)
	out.Reset(w)
	defer func() {
		out.Reset(nil) // so that the pool does not keep w
		buffers.Put(out)
	}()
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

// indented is a tree that sets its encoder's indent itself. Given the whole
// indent of each line as a prefix, the encoder writes it at once, and not tab by tab.
type indented struct{ root *Node }

func (t indented) MarshalXML(enc *xml.Encoder, _ xml.StartElement) error {
	return (&tokenWriter{enc: enc, attrs: RootElement(t.root.Name).Attr, indents: true}).element(t.root)
}

const tabs = "\t\t\t\t\t\t\t\t"

func (w *tokenWriter) indent() {
	switch {
	case !w.indents:
	case w.depth > 0 && w.depth <= len(tabs):
		w.enc.Indent(tabs[:w.depth], "")
	default:
		w.enc.Indent("", "\t")
	}
}

// A tokenWriter reuses its buffers from one element to the next.
type tokenWriter struct {
	enc   *xml.Encoder
	attrs []xml.Attr
	text  []byte

	indents bool
	depth   int
}

func (w *tokenWriter) element(n *Node) error {
	for a := n.Attrs; a != nil; a = a.Next {
		w.attrs = append(w.attrs, xml.Attr{Name: xml.Name{Local: a.Name}, Value: a.Value})
	}
	name := xml.Name{Local: n.Tag()}
	w.indent()
	err := w.enc.EncodeToken(xml.StartElement{Name: name, Attr: w.attrs})
	if w.attrs = w.attrs[:0]; err == nil && n.First == nil {
		w.text = append(w.text[:0], n.Text...)
		err = w.enc.EncodeToken(xml.CharData(w.text))
	}
	w.depth++
	for child := n.First; child != nil && err == nil; child = child.Next {
		err = w.element(child)
	}
	w.depth--
	w.indent()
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

// UsualSize is a little more than [Write] makes of a tree with ordinary text. It is zero for no tree.
func (n *Node) UsualSize() (size int) {
	const tagsAndIndent, attribute = 52, 20
	for ; n != nil; n = n.Following() {
		size += tagsAndIndent + len(n.Text)
		if n.Attrs != nil {
			size += attribute
		}
	}
	return size
}
