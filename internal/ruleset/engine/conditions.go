package engine

import (
	"slices"
	"strings"

	"github.com/pint-om/pintom/internal/xml/schema"
)

// Or is true where either condition is.
func Or(a, b Condition) Condition { return func(c *Checker, n Node) bool { return a(c, n) || b(c, n) } }

// HasOneOf is true where the text of some match, as written, is one of the words.
func HasOneOf(text, words string) Condition { return Below(text).Where(TextIs(words)).Exists }

// TextIs is true of an element whose text, as written, is one of the words.
func TextIs(words string) Condition {
	return func(_ *Checker, n Node) bool { return OneOf(n.Text, words) }
}

// CodeIs is true of an element whose collapsed text is one of the words.
func CodeIs(words string) Condition {
	return func(_ *Checker, n Node) bool { return OneOf(Collapsed(n), words) }
}

// OfParent is true of an element whose parent meets the condition.
func OfParent(a Condition) Condition { return func(c *Checker, n Node) bool { return a(c, n.Parent) } }

// OnParent runs a test on the element's parent.
func OnParent(t Test) Test { return func(c *Checker, n Node) { t(c, n.Parent) } }

// InCreditNote is true of every element of a credit note.
func InCreditNote(c *Checker, _ Node) bool { return c.Root.Name.Space() == schema.CreditNote }

// Refuse is the test of a rule that every element of its group breaks.
func Refuse(c *Checker, n Node) { c.FailAs(KindNotAllowed, n) }

// Each runs a test on every match of the path.
func Each(text string, t Test) Test {
	p := Path(text)
	return func(c *Checker, n Node) {
		for m := range p.All(n) {
			t(c, m)
		}
	}
}

// Needs reports the element at the path, or its absence, unless the condition holds.
func Needs(text string, met Condition) Test {
	p := Path(text)
	return func(c *Checker, n Node) {
		if !met(c, n) {
			c.Wrong(n, p)
		}
	}
}

// StartsWith needs the collapsed text at the path to start with one of the prefixes.
func StartsWith(text string, prefixes ...string) Test {
	return FormAt(text, func(s string) bool {
		return slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(s, prefix) })
	})
}

// FormAt tests the collapsed text at the path. An absent element counts as empty.
func FormAt(text string, ok func(string) bool) Test {
	p := Path(text)
	return func(c *Checker, n Node) {
		if !ok(Collapsed(p.First(n))) {
			c.ReportAs(KindWrongForm, func() { c.Wrong(n, p) })
		}
	}
}
