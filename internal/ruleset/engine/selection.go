package engine

import (
	"iter"

	"github.com/pint-om/pintom/internal/xml/xmltree"
)

// A Selection is the elements at a path that meet a condition. It serves where
// an official rule filters or searches in a way that a path alone cannot.
type Selection struct {
	path     xmltree.Path
	anywhere bool
	only     Condition
}

// Below selects the matches of a path below the element in hand.
func Below(text string) Selection { return Selection{path: Path(text)} }

// Anywhere selects the matches of a path at any depth of the document, as
// XPath's // does. Each use walks the whole document, so a rule on one of many
// elements must take the result from [Remember].
func Anywhere(text string) Selection { return Selection{path: Path(text), anywhere: true} }

// Where narrows the selection to the elements that also meet a condition.
func (s Selection) Where(only Condition) Selection {
	if s.only != nil {
		only = And(s.only, only)
	}
	s.only = only
	return s
}

// First returns the first selected element, or nil.
func (s Selection) First(c *Checker, n Node) Node {
	if s.anywhere {
		return s.search(c, c.Root)
	}
	return s.filter(c, s.path.First(n))
}

// after returns the selected element that follows m, or nil.
func (s Selection) after(c *Checker, m Node) Node {
	if s.anywhere {
		return s.search(c, m.Following())
	}
	return s.filter(c, s.path.After(m))
}

func (s Selection) filter(c *Checker, m Node) Node {
	for m != nil && s.only != nil && !s.only(c, m) {
		m = s.path.After(m)
	}
	return m
}

func (s Selection) search(c *Checker, m Node) Node {
	name, other := s.path.Leaf()
	for ; m != nil; m = m.Following() {
		if (m.Name == name || m.Name == other) && s.path.Ends(m) && (s.only == nil || s.only(c, m)) {
			return m
		}
	}
	return nil
}

// All yields every selected element.
func (s Selection) All(c *Checker, n Node) iter.Seq[Node] {
	return func(yield func(Node) bool) {
		for m := s.First(c, n); m != nil && yield(m); {
			m = s.after(c, m)
		}
	}
}

// Exists is the [Condition] that something is selected.
func (s Selection) Exists(c *Checker, n Node) bool { return s.First(c, n) != nil }

// Present is the [Test] that something is selected.
func (s Selection) Present(c *Checker, n Node) {
	switch {
	case s.Exists(c, n):
	case s.path.Has(n):
		c.Fail(s.path.First(n))
	default:
		c.Missing(n, s.path)
	}
}

// Absent is the [Test] that nothing is selected.
func (s Selection) Absent(c *Checker, n Node) {
	for m := range s.All(c, n) {
		c.FailAs(KindNotAllowed, m)
	}
}

// AtMostOne is the [Test] that no second element is selected.
func (s Selection) AtMostOne(c *Checker, n Node) {
	if first := s.First(c, n); first != nil {
		if second := s.after(c, first); second != nil {
			c.FailAs(KindRepeated, second)
		}
	}
}

// ExactlyOne is the [Test] that one element is selected, and no more.
func (s Selection) ExactlyOne(c *Checker, n Node) {
	s.Present(c, n)
	s.AtMostOne(c, n)
}
