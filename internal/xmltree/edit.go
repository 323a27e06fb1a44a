package xmltree

import (
	"bytes"
	"encoding/xml"
	"slices"

	"github.com/pint-om/pintom/internal/schema"
)

// Editing serves the making of documents that break a rule on purpose. It
// does not keep Line or Index: write the tree and parse it again.

// Clone returns a deep copy of n with no parent.
func (n *Node) Clone() *Node {
	c := &Node{Name: n.Name, Text: n.Text}
	for a := n.Attrs; a != nil; a = a.Next {
		c.SetAttr(a.Name, a.Value)
	}
	link := &c.First
	for child := n.First; child != nil; child = child.Next {
		*link = child.Clone()
		(*link).Parent = c
		link = &(*link).Next
	}
	return c
}

// Insert adds a child at its place in schema order, after its namesakes.
func (n *Node) Insert(child *Node) {
	place := func(c *Node) int {
		return slices.IndexFunc(n.Name.Children(), func(p schema.Child) bool { return p.Name == c.Name })
	}
	link := &n.First
	for *link != nil && place(*link) <= place(child) {
		link = &(*link).Next
	}
	child.Parent, child.Next, *link = n, *link, child
}

// Remove takes n out of its parent.
func (n *Node) Remove() {
	link := &n.Parent.First
	for *link != n {
		link = &(*link).Next
	}
	*link = n.Next
}

// SetAttr sets an attribute.
func (n *Node) SetAttr(name, value string) { *n.attrLink(name) = &Attr{name, value, n.after(name)} }

// RemoveAttr removes an attribute.
func (n *Node) RemoveAttr(name string) { *n.attrLink(name) = n.after(name) }

func (n *Node) attrLink(name string) **Attr {
	link := &n.Attrs
	for *link != nil && (*link).Name != name {
		link = &(*link).Next
	}
	return link
}

func (n *Node) after(name string) *Attr {
	if a := *n.attrLink(name); a != nil {
		return a.Next
	}
	return nil
}

// Make returns the first match below n, and adds the elements that are missing.
func (p Path) Make(n *Node) *Node {
	if len(p) == 0 {
		return n
	}
	if match := p.First(n); match != nil {
		return match
	}
	child := &Node{Name: p[len(p)-1].name}
	p[:len(p)-1].Make(n).Insert(child)
	return child
}

// XML writes the tree of a document that has only UBL's cac and cbc elements.
func (n *Node) XML() ([]byte, error) {
	var out bytes.Buffer
	out.WriteString(xml.Header)
	enc := xml.NewEncoder(&out)
	enc.Indent("", "\t")
	if err := n.encode(enc, RootElement(n.Name).Attr); err != nil {
		return nil, err
	}
	err := enc.Close()
	return append(out.Bytes(), '\n'), err
}

func (n *Node) encode(enc *xml.Encoder, attrs []xml.Attr) error {
	for a := n.Attrs; a != nil; a = a.Next {
		attrs = append(attrs, xml.Attr{Name: xml.Name{Local: a.Name}, Value: a.Value})
	}
	start := xml.StartElement{Name: xml.Name{Local: n.Tag()}, Attr: attrs}
	if n.First == nil {
		return enc.EncodeElement(n.Text, start)
	}
	if err := enc.EncodeToken(start); err != nil {
		return err
	}
	for child := n.First; child != nil; child = child.Next {
		if err := child.encode(enc, nil); err != nil {
			return err
		}
	}
	return enc.EncodeToken(start.End())
}

// RootElement returns the start tag of a document, with the usual prefixes declared.
func RootElement(root schema.Name) xml.StartElement {
	return xml.StartElement{Name: xml.Name{Local: root.Local()}, Attr: []xml.Attr{
		{Name: xml.Name{Local: "xmlns"}, Value: root.Space().URI()},
		{Name: xml.Name{Local: "xmlns:cac"}, Value: schema.CAC.URI()},
		{Name: xml.Name{Local: "xmlns:cbc"}, Value: schema.CBC.URI()},
	}}
}
