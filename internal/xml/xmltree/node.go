// Package xmltree is a UBL document as a plain tree of elements. It is the
// form in which documents are parsed, checked against the schema and shown to
// the rules, since a tree can hold what typed structs cannot: elements that
// are repeated, out of order or outside the model.
package xmltree

import (
	"strconv"
	"strings"

	"github.com/pint-om/pintom/internal/xml/schema"
)

// Node is an element.
type Node struct {
	Text                string
	Attrs               *Attr
	Parent, First, Next *Node
	Line                int32 // zero unless the node was parsed
	Index               int32 // position among the neighbours of the same name, from 0
	// children has the bit of each name that a child has, so that most searches for an absent one end at once.
	children uint32
	Name     schema.Name
	space    schema.Space // of an element that UBL does not know
}

// Attr is one of a list of attributes. On an element that UBL does not know,
// the one with an empty Name holds the element's name as written.
type Attr struct {
	Name, Value string
	Next        *Attr
}

func bitOf(name schema.Name) uint32 { return 1 << (name % 32) }

func (n *Node) adopt(child *Node) {
	child.Parent = n
	n.children |= bitOf(child.Name)
}

// Lookup returns an attribute's value and whether it is there.
func (n *Node) Lookup(name string) (string, bool) {
	if n != nil {
		for a := n.Attrs; a != nil; a = a.Next {
			if a.Name == name {
				return a.Value, true
			}
		}
	}
	return "", false
}

// Attr returns an attribute's value, or "" if it or the node is absent.
func (n *Node) Attr(name string) string {
	value, _ := n.Lookup(name)
	return value
}

// HasAttr reports whether the node has an attribute.
func (n *Node) HasAttr(name string) bool {
	_, ok := n.Lookup(name)
	return ok
}

// Value returns the node's text, or "" if the node is absent.
func (n *Node) Value() string {
	if n == nil {
		return ""
	}
	return n.Text
}

// Tag returns the element's name with its usual prefix.
func (n *Node) Tag() string {
	if n.Name == 0 {
		return n.Attr("")
	}
	return n.Name.String()
}

// Space returns the element's namespace, also if UBL does not know the element.
func (n *Node) Space() schema.Space {
	if n.Name == 0 {
		return n.space
	}
	return n.Name.Space()
}

// Local returns the element's name without a prefix.
func (n *Node) Local() string {
	tag := n.Tag()
	return tag[strings.IndexByte(tag, ':')+1:]
}

// Following returns the next element in document order, or nil.
func (n *Node) Following() *Node {
	if n.First != nil {
		return n.First
	}
	for ; n != nil; n = n.Parent {
		if n.Next != nil {
			return n.Next
		}
	}
	return nil
}

// Within reports whether an ancestor has the name.
func (n *Node) Within(name schema.Name) bool {
	for p := n.Parent; p != nil; p = p.Parent {
		if p.Name == name {
			return true
		}
	}
	return false
}

// XPath returns the node's place. Lines always carry their position, other
// elements only where they repeat.
func (n *Node) XPath() string {
	path := "/" + n.Tag()
	repeats := n.Index > 0 || n.Next != nil && n.Next.Name == n.Name && n.Name != 0
	if repeats || n.Parent != nil && n.Parent.Parent == nil && strings.HasSuffix(path, "Line") {
		path += "[" + strconv.Itoa(int(n.Index)+1) + "]"
	}
	if n.Parent == nil {
		return path
	}
	return n.Parent.XPath() + path
}

// Arena allocates nodes and attributes in blocks. The zero Arena is ready.
type Arena struct {
	nodes []Node
	attrs []Attr
}

// Add makes a node, and links it under parent after previous, which is the
// parent's last child or nil.
func (a *Arena) Add(parent, previous *Node, name schema.Name) *Node {
	if len(a.nodes) == 0 {
		a.nodes = make([]Node, 63)
	}
	n := &a.nodes[0]
	a.nodes = a.nodes[1:]
	n.Name = name
	if parent != nil {
		parent.adopt(n)
	}
	switch {
	case previous != nil:
		previous.Next = n
		if previous.Name == name && name != 0 {
			n.Index = previous.Index + 1
		}
	case parent != nil:
		parent.First = n
	}
	return n
}

// AddAttr appends an attribute to n.
func (a *Arena) AddAttr(n *Node, name, value string) {
	if len(a.attrs) == 0 {
		a.attrs = make([]Attr, 50)
	}
	attr := &a.attrs[0]
	a.attrs = a.attrs[1:]
	attr.Name, attr.Value = name, value
	link := &n.Attrs
	for *link != nil {
		link = &(*link).Next
	}
	*link = attr
}
