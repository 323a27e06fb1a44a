package xmltree

import (
	"iter"
	"slices"
	"strings"

	"github.com/pint-om/pintom/internal/xml/schema"
)

// Path selects descendants of a node in a tree that is in schema order.
type Path []step

type step struct {
	name, other schema.Name
	filtered    bool
	// A filter compares value with an attribute or with the text at a path.
	attr  string
	where Path
	value string
}

// NewPath compiles a small subset of XPath, written without prefixes:
//
//	Item/Name
//	InvoicedQuantity|CreditedQuantity
//	EndpointID[@schemeID]
//	PartyTaxScheme[TaxScheme/ID=VAT]/CompanyID
//	Reference[ID[@schemeName=MP]]/ID[@schemeName=MP]
//
// It panics on a name that UBL lacks: paths come from the program's own tables.
func NewPath(text string) Path {
	var p Path
	depth, start := 0, 0
	for i, c := range text + "/" {
		switch {
		case c == '[':
			depth++
		case c == ']':
			depth--
		case c == '/' && depth == 0:
			p = append(p, newStep(text[start:i]))
			start = i + 1
		}
	}
	return p
}

// Undefined is the path step for any element that UBL does not define.
const Undefined = "?"

func newStep(text string) step {
	if text == Undefined {
		return step{}
	}
	names, filter, filtered := strings.Cut(text, "[")
	name, other, either := strings.Cut(names, "|")
	s := step{name: schema.Named(name), filtered: filtered}
	if s.other = s.name; either {
		s.other = schema.Named(other)
	}
	if !filtered {
		return s
	}
	filter = filter[:len(filter)-1]
	if !strings.HasSuffix(filter, "]") {
		filter, s.value, _ = strings.Cut(filter, "=")
	}
	if attr, ok := strings.CutPrefix(filter, "@"); ok {
		s.attr = attr
	} else {
		s.where = NewPath(filter)
	}
	return s
}

func (s *step) passes(n *Node) bool { return !s.filtered || s.filter(n) }

func (s *step) filter(n *Node) bool {
	switch {
	case s.attr != "" && s.value == "":
		return n.HasAttr(s.attr)
	case s.attr != "":
		return n.Attr(s.attr) == s.value
	case s.value == "":
		return s.where.First(n) != nil
	}
	return s.where.Holds(n, s.value)
}

// First returns the first match below n, or nil.
func (p Path) First(n *Node) *Node {
	name, other := p[0].name, p[0].other
	if n == nil || n.children&(bitOf(name)|bitOf(other)) == 0 {
		return nil
	}
	for c := n.First; c != nil; c = c.Next {
		if c.Name != name && c.Name != other {
			continue
		}
		if len(p) == 1 && !p[0].filtered { // most paths, which are spared a call
			return c
		}
		return p.from(c)
	}
	return nil
}

// from searches c and its neighbours of the same name, which the schema keeps together.
func (p Path) from(c *Node) *Node {
	for name := c.Name; c != nil && c.Name == name; c = c.Next {
		if !p[0].passes(c) {
			continue
		}
		if len(p) == 1 {
			return c
		}
		if found := p[1:].First(c); found != nil {
			return found
		}
	}
	return nil
}

// After returns the match that follows an earlier one, or nil.
func (p Path) After(match *Node) *Node {
	for i := len(p) - 1; i >= 0 && match != nil; i, match = i-1, match.Parent {
		if next := match.Next; next != nil && next.Name == match.Name {
			if found := p[i:].from(next); found != nil {
				return found
			}
		}
	}
	return nil
}

// All yields every match below n.
func (p Path) All(n *Node) iter.Seq[*Node] {
	return func(yield func(*Node) bool) {
		for m := p.First(n); m != nil && yield(m); {
			m = p.After(m)
		}
	}
}

// Has reports whether anything below n matches.
func (p Path) Has(n *Node) bool { return p.First(n) != nil }

// Holds reports whether the text of some match is exactly value.
func (p Path) Holds(n *Node, value string) bool {
	for m := p.First(n); m != nil; m = p.After(m) {
		if m.Text == value {
			return true
		}
	}
	return false
}

// Missing says where a path that has no match ends: the deepest element that
// is there, and the XPath steps from it to the absent one.
func (p Path) Missing(n *Node) (deepest *Node, rest string) {
	for ; len(p) > 1 && p[:1].Has(n); p = p[1:] {
		n = p[:1].First(n)
	}
	for _, s := range p {
		name := s.name
		if n.Name.Space() == schema.CreditNote || n.Within(schema.Named("CreditNote")) {
			name = s.other
		}
		rest += "/" + name.String()
	}
	return n, rest
}

// Leaf returns the one or two names that the path's matches can have.
func (p Path) Leaf() (name, other schema.Name) { return p[len(p)-1].name, p[len(p)-1].other }

// Ends reports whether n is a match of the path below any node.
func (p Path) Ends(n *Node) bool {
	for i := len(p) - 1; i >= 0; i, n = i-1, n.Parent {
		if n == nil || n.Name != p[i].name && n.Name != p[i].other || !p[i].passes(n) {
			return false
		}
	}
	return true
}

// Filters reports whether a step has a filter.
func (p Path) Filters() bool {
	return slices.ContainsFunc(p, func(s step) bool { return s.filtered })
}
