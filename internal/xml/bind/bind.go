package bind

import (
	"reflect"
	"slices"

	"github.com/pint-om/pintom/internal/xml/schema"
	"github.com/pint-om/pintom/internal/xml/xmltree"
)

// Tree returns the tree that doc is written as. A field that the root has no
// place for comes last in it, where the schema check finds it. Elements
// share equal attributes, so edit only a clone.
func Tree[T any](doc *T, root schema.Name) *xmltree.Node {
	var w treeWriter
	v := reflect.ValueOf(doc).Elem()
	return w.element(nil, nil, root, v, planFor(v.Type(), root))
}

// TreeEndingIn is [Tree] for a doc whose last list is left empty, and given
// one entry at a time. An entry need not last beyond the call for the next.
func TreeEndingIn[T, E any](doc *T, root schema.Name, count int, entry func(i int) *E) *xmltree.Node {
	var w treeWriter
	v := reflect.ValueOf(doc).Elem()
	p := planFor(v.Type(), root)
	n := w.element(nil, nil, root, v, p)
	last, list := n.First, &p.children[len(p.children)-1]
	for last != nil && last.Next != nil {
		last = last.Next
	}
	for i := range count {
		last = w.element(n, last, list.name, reflect.ValueOf(entry(i)).Elem(), list.plan)
	}
	return n
}

// IsBlank reports whether doc holds no text and no attribute.
func IsBlank[T any](doc *T, root schema.Name) bool {
	v := reflect.ValueOf(doc).Elem()
	return isBlank(v, planFor(v.Type(), root))
}

func isBlank(v reflect.Value, p *plan) bool {
	switch {
	case v.Kind() == reflect.Pointer:
		return v.IsNil() || isBlank(v.Elem(), p)
	case v.Kind() == reflect.Slice:
		for i := range v.Len() {
			if !isBlank(v.Index(i), p) {
				return false
			}
		}
		return true
	case p == nil:
		return v.Len() == 0
	}
	filledAttr := func(a attrField) bool { return v.Field(a.index).Len() > 0 }
	filledChild := func(c childField) bool { return !isBlank(v.Field(c.index), c.plan) }
	return (p.text < 0 || v.Field(p.text).Len() == 0) &&
		!slices.ContainsFunc(p.attrs, filledAttr) && !slices.ContainsFunc(p.children, filledChild) && !slices.ContainsFunc(p.misplaced, filledChild)
}

type treeWriter struct {
	xmltree.Arena
	depth     int
	attrs     [16]*xmltree.Attr
	attrCount int
}

func (w *treeWriter) element(parent, previous *xmltree.Node, name schema.Name, v reflect.Value, p *plan) *xmltree.Node {
	n := w.Add(parent, previous, name)
	if p == nil {
		n.Text = v.String()
		return n
	}
	if p.text >= 0 {
		n.Text = v.Field(p.text).String()
	}
	w.attributes(n, v, p)
	if len(p.children)+len(p.misplaced) == 0 {
		return n
	}
	// Structs that point to themselves end here, as an empty element.
	if w.depth++; w.depth < xmltree.MaxDepth {
		w.fields(n, w.fields(n, nil, v, p.children), v, p.misplaced)
	}
	w.depth--
	return n
}

func (w *treeWriter) attributes(n *xmltree.Node, v reflect.Value, p *plan) {
	for i := len(p.attrs) - 1; i >= 0; i-- {
		if value := v.Field(p.attrs[i].index).String(); value != "" {
			n.Attrs = w.attribute(xmltree.Attr{Name: p.attrs[i].name, Value: value, Next: n.Attrs})
		}
	}
}

// attribute returns an equal attribute that the tree has already, if it is among the first few.
// Most lines have the same currency, unit and schemes.
func (w *treeWriter) attribute(a xmltree.Attr) *xmltree.Attr {
	for _, known := range w.attrs[:w.attrCount] {
		if known.Value == a.Value && known.Name == a.Name && known.Next == a.Next {
			return known
		}
	}
	fresh := new(xmltree.Attr)
	*fresh = a
	if w.attrCount < len(w.attrs) {
		w.attrs[w.attrCount] = fresh
		w.attrCount++
	}
	return fresh
}

func (w *treeWriter) fields(n, last *xmltree.Node, v reflect.Value, fields []childField) *xmltree.Node {
	for i := range fields {
		c := &fields[i]
		switch f := v.Field(c.index); c.kind {
		case reflect.Pointer:
			if !f.IsNil() {
				last = w.element(n, last, c.name, f.Elem(), c.plan)
			}
		case reflect.Slice:
			for j := range f.Len() {
				last = w.element(n, last, c.name, f.Index(j), c.plan)
			}
		default:
			if c.always || f.Len() > 0 {
				last = w.element(n, last, c.name, f, c.plan)
			}
		}
	}
	return last
}

// Fill sets an empty doc from a tree that has passed the schema check.
func Fill[T any](doc *T, root *xmltree.Node) {
	v := reflect.ValueOf(doc).Elem()
	fill(v, root, planFor(v.Type(), root.Name))
}

func fill(v reflect.Value, n *xmltree.Node, p *plan) {
	if p == nil {
		v.SetString(n.Text)
		return
	}
	if p.text >= 0 {
		v.Field(p.text).SetString(n.Text)
	}
	for a := n.Attrs; a != nil; a = a.Next {
		if i := p.attr(a.Name); i >= 0 {
			v.Field(i).SetString(a.Value)
		}
	}
	for child := n.First; child != nil; child = child.Next {
		c := p.child(child.Name)
		if c == nil {
			continue
		}
		f := v.Field(c.index)
		switch c.kind {
		case reflect.Pointer:
			f.Set(reflect.New(f.Type().Elem()))
			f = f.Elem()
		case reflect.Slice:
			at := f.Len()
			if at == 0 {
				f.Grow(runLength(child))
			}
			f.SetLen(at + 1)
			f = f.Index(at)
		}
		fill(f, child, c.plan)
	}
}

func runLength(n *xmltree.Node) int {
	count := 1
	for c := n.Next; c != nil && c.Name == n.Name; c = c.Next {
		count++
	}
	return count
}

// Unheld calls report for each outermost element of the tree that T has no
// field for, and for each such attribute, with the path step "/@name" as suffix.
func Unheld[T any](root *xmltree.Node, report func(n *xmltree.Node, suffix string)) {
	unheld(root, planFor(reflect.TypeFor[T](), root.Name), report)
}

func unheld(n *xmltree.Node, p *plan, report func(*xmltree.Node, string)) {
	for a := n.Attrs; a != nil; a = a.Next {
		if p.attr(a.Name) < 0 || a.Value == "" {
			report(n, "/@"+a.Name)
		}
	}
	for child := n.First; child != nil; child = child.Next {
		if c := p.child(child.Name); c == nil {
			report(child, "")
		} else {
			unheld(child, c.plan, report)
		}
	}
}

// Unchanged reports whether doc still holds just what Fill took from root.
func Unchanged[T any](doc *T, root *xmltree.Node) bool {
	v := reflect.ValueOf(doc).Elem()
	return unchanged(v, root, planFor(v.Type(), root.Name))
}

func unchanged(v reflect.Value, n *xmltree.Node, p *plan) bool {
	if p == nil {
		return v.String() == n.Text
	}
	if p.text >= 0 && v.Field(p.text).String() != n.Text {
		return false
	}
	for _, a := range p.attrs {
		if v.Field(a.index).String() != n.Attr(a.name) {
			return false
		}
	}
	for _, c := range p.misplaced {
		if !v.Field(c.index).IsZero() {
			return false
		}
	}
	child := nextHeld(n.First, p)
	for i := range p.children {
		c := &p.children[i]
		f, count := v.Field(c.index), 0
		for ; child != nil && child.Name == c.name; child, count = nextHeld(child.Next, p), count+1 {
			item := reflect.Indirect(f)
			if c.kind == reflect.Slice {
				if count == f.Len() {
					return false
				}
				item = f.Index(count)
			}
			if !item.IsValid() || !unchanged(item, child, c.plan) {
				return false
			}
		}
		if c.kind == reflect.Slice && f.Len() != count || c.kind != reflect.Slice && count == 0 && !f.IsZero() {
			return false
		}
	}
	return true
}

func nextHeld(n *xmltree.Node, p *plan) *xmltree.Node {
	for n != nil && p.child(n.Name) == nil {
		n = n.Next
	}
	return n
}
