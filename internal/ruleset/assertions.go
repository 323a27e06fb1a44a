package ruleset

import (
	"strings"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
	"github.com/pint-om/pintom/txtype"
)

// The tests and conditions that many rules are made of.

// present needs a match for each path.
func present(texts ...string) test {
	all := paths(texts)
	return func(c *checker, n node) {
		for _, p := range all {
			if !p.Has(n) {
				c.missing(n, p)
			}
		}
	}
}

// either needs a match for one of the paths, and reports the first.
func either(texts ...string) test {
	some, first := has(texts...), path(texts[0])
	return func(c *checker, n node) {
		if !some(c, n) {
			c.missing(n, first)
		}
	}
}

// filled needs one match, with text.
func filled(text string) test {
	p := path(text)
	return func(c *checker, n node) {
		if collapsed(c.one(n, p)) == "" {
			c.wrong(n, p)
		}
	}
}

// absent allows no match for any of the paths.
func absent(texts ...string) test {
	all := paths(texts)
	return func(c *checker, n node) {
		for _, p := range all {
			if m := p.First(n); m != nil {
				c.fail(m)
			}
		}
	}
}

func atMost(limit int, texts ...string) test {
	all := paths(texts)
	return func(c *checker, n node) {
		for _, p := range all {
			m := p.First(n)
			for i := 0; i < limit && m != nil; i++ {
				m = p.After(m)
			}
			if m != nil {
				c.fail(m)
			}
		}
	}
}

// equals needs a match whose text is exactly value.
func equals(text, value string) test {
	p := path(text)
	return func(c *checker, n node) {
		if !p.Holds(n, value) {
			c.wrongExpected(n, p, value)
		}
	}
}

// otherThan needs a match whose text is not value.
func otherThan(text, value string) test {
	p, differs := path(text), hasOther(text, value)
	return func(c *checker, n node) {
		if !differs(c, n) {
			c.wrong(n, p)
		}
	}
}

func attribute(name string) test {
	return func(c *checker, n node) {
		if !n.HasAttr(name) {
			c.report(n, "/@"+name, "")
		}
	}
}

// form tests the element's own text, collapsed.
func form(ok func(string) bool) test {
	return func(c *checker, n node) {
		if !ok(collapsed(n)) {
			c.fail(n)
		}
	}
}

func when(applies condition, t test) test {
	return func(c *checker, n node) {
		if applies(c, n) {
			t(c, n)
		}
	}
}

func allOf(tests ...test) test {
	return func(c *checker, n node) {
		for _, t := range tests {
			t(c, n)
		}
	}
}

// bySchema is the test of a rule that no document can break once it has
// passed the schema check.
func bySchema(*checker, node) {}

func has(texts ...string) condition {
	all := paths(texts)
	return func(_ *checker, n node) bool {
		for _, p := range all {
			if p.Has(n) {
				return true
			}
		}
		return false
	}
}

func hasOther(text, value string) condition {
	p := path(text)
	return func(_ *checker, n node) bool {
		for m := range p.All(n) {
			if m.Text != value {
				return true
			}
		}
		return false
	}
}

func is(types txtype.Type) condition {
	return func(c *checker, _ node) bool { return c.types.HasAny(types) }
}

func not(a condition) condition { return func(c *checker, n node) bool { return !a(c, n) } }

func and(a, b condition) condition {
	return func(c *checker, n node) bool { return a(c, n) && b(c, n) }
}

func isEmpty(_ *checker, n node) bool { return n.First == nil && xsdvalue.Trim(n.Text) == "" }

// give is a rule that an element is there.
func give(id, what, text string) rule { return must(id, "give "+what, present(text)) }

// fill is a rule that an element is there and has text.
func fill(id, what, text string) rule { return must(id, "give "+what, filled(text)) }

// once is a rule that an element is not repeated.
func once(id, what string, texts ...string) rule {
	return must(id, "give "+what+" at most once", atMost(1, texts...))
}

// listed tests the element's text, or with attr an attribute, against a code list.
func listed[C codelists.Code](attr string) test {
	return func(c *checker, n node) {
		value, suffix := n.Text, ""
		if attr != "" {
			value = n.Attr(attr)
		}
		if c.listed.has(c.rule, value) || c.full() {
			return
		}
		if codelists.Valid(C(xsdvalue.Collapse(value))) {
			c.listed.add(c.rule, value)
			return
		}
		if attr != "" {
			suffix = "/@" + attr
		}
		if code, err := codelists.Parse[C](value); err != nil {
			c.report(n, suffix, err.Error())
		} else {
			c.reportExpected(n, suffix, found(value)+", write "+string(code), string(code))
		}
	}
}

// prefix returns the first n bytes of s, or all of it.
func prefix(s string, n int) string { return s[:min(len(s), n)] }

func oneOf(s, words string) bool {
	for words != "" {
		var word string
		if word, words, _ = strings.Cut(words, " "); word == s {
			return true
		}
	}
	return false
}
