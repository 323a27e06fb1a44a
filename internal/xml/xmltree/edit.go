package xmltree

import (
	"slices"

	"github.com/pint-om/pintom/internal/xml/schema"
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
		c.adopt(*link)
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
	child.Next, *link = *link, child
	n.adopt(child)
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
