package engine

import (
	"strings"

	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

// The tests and conditions that many rules are made of.

// Present needs a match for each path.
func Present(texts ...string) Test {
	all := Paths(texts...)
	return func(c *Checker, n Node) {
		for _, p := range all {
			if !p.Has(n) {
				c.Missing(n, p)
			}
		}
	}
}

// Either needs a match for one of the paths, and reports the first.
func Either(texts ...string) Test {
	some, first := Has(texts...), Path(texts[0])
	return func(c *Checker, n Node) {
		if !some(c, n) {
			c.Missing(n, first)
		}
	}
}

// Filled needs one match, with text.
func Filled(text string) Test {
	p := Path(text)
	return func(c *Checker, n Node) {
		if Collapsed(c.One(n, p)) == "" {
			c.Wrong(n, p)
		}
	}
}

// Absent allows no match for any of the paths.
func Absent(texts ...string) Test {
	all := Paths(texts...)
	return func(c *Checker, n Node) {
		for _, p := range all {
			if m := p.First(n); m != nil {
				c.FailAs(KindNotAllowed, m)
			}
		}
	}
}

// AtMost allows at most limit matches for each of the paths.
func AtMost(limit int, texts ...string) Test {
	all := Paths(texts...)
	return func(c *Checker, n Node) {
		for _, p := range all {
			m := p.First(n)
			for i := 0; i < limit && m != nil; i++ {
				m = p.After(m)
			}
			if m != nil {
				c.FailAs(KindRepeated, m)
			}
		}
	}
}

// Equals needs a match whose text is exactly value.
func Equals(text, value string) Test {
	p := Path(text)
	return func(c *Checker, n Node) {
		if !p.Holds(n, value) {
			c.WrongExpected(n, p, value)
		}
	}
}

// OtherThan needs a match whose text is not value.
func OtherThan(text, value string) Test {
	p, differs := Path(text), HasOther(text, value)
	return func(c *Checker, n Node) {
		if !differs(c, n) {
			c.Wrong(n, p)
		}
	}
}

// Attribute needs the element to have the attribute.
func Attribute(name string) Test {
	return func(c *Checker, n Node) {
		if !n.HasAttr(name) {
			c.Report(n, "/@"+name, "")
		}
	}
}

// Form tests the element's own text, collapsed.
func Form(ok func(string) bool) Test {
	return func(c *Checker, n Node) {
		if !ok(Collapsed(n)) {
			c.FailAs(KindWrongForm, n)
		}
	}
}

// When runs a test only where the condition holds.
func When(applies Condition, t Test) Test {
	return func(c *Checker, n Node) {
		if applies(c, n) {
			t(c, n)
		}
	}
}

// AllOf runs every one of the tests.
func AllOf(tests ...Test) Test {
	return func(c *Checker, n Node) {
		for _, t := range tests {
			t(c, n)
		}
	}
}

// BySchema is the test of a rule that no document can break once it has
// passed the schema check.
func BySchema(*Checker, Node) {}

// Has is true where any of the paths has a match.
func Has(texts ...string) Condition {
	all := Paths(texts...)
	return func(_ *Checker, n Node) bool {
		for _, p := range all {
			if p.Has(n) {
				return true
			}
		}
		return false
	}
}

// HasOther is true where the text of some match is not value.
func HasOther(text, value string) Condition {
	p := Path(text)
	return func(_ *Checker, n Node) bool {
		for m := range p.All(n) {
			if m.Text != value {
				return true
			}
		}
		return false
	}
}

// Not is true where a is false.
func Not(a Condition) Condition { return func(c *Checker, n Node) bool { return !a(c, n) } }

// And is true where both are.
func And(a, b Condition) Condition {
	return func(c *Checker, n Node) bool { return a(c, n) && b(c, n) }
}

// IsEmpty is true of an element with neither children nor text, white space aside.
func IsEmpty(_ *Checker, n Node) bool { return n.First == nil && xsdvalue.Trim(n.Text) == "" }

// Give is a rule that an element is there.
func Give(id, what, text string) Rule { return Must(id, "give "+what, Present(text)) }

// Fill is a rule that an element is there and has text.
func Fill(id, what, text string) Rule { return Must(id, "give "+what, Filled(text)) }

// Once is a rule that an element is not repeated.
func Once(id, what string, texts ...string) Rule {
	return Must(id, "give "+what+" at most once", AtMost(1, texts...))
}

// Prefix returns the first n bytes of s, or all of it.
func Prefix(s string, n int) string { return s[:min(len(s), n)] }

// OneOf reports whether s is one of the words, which single spaces divide.
func OneOf(s, words string) bool {
	for words != "" {
		var word string
		if word, words, _ = strings.Cut(words, " "); word == s {
			return true
		}
	}
	return false
}
