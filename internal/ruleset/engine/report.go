package engine

import (
	"fmt"
	"strings"

	"github.com/pint-om/pintom/internal/ruleset/exact"
	"github.com/pint-om/pintom/internal/text/suggest"
	"github.com/pint-om/pintom/internal/xml/xmltree"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

// maxPerRule is how often one rule is reported on one document.
const maxPerRule = 1000

// maxValueLength is the most characters of a value that a finding holds.
const maxValueLength = 200

// full reports whether the rule in hand has been reported often enough.
func (c *Checker) full() bool { return c.raised[c.rule.id] >= maxPerRule }

// Report raises the rule in hand at an element, or at the XPath steps below it.
// The value found is the one that stands there.
func (c *Checker) Report(n Node, suffix, detail string) {
	c.Raise(n, suffix, detail, valueAt(n, suffix), "")
}

// ReportExpected is Report for a rule that knows the right value, or its limit.
func (c *Checker) ReportExpected(n Node, suffix, detail, expected string) {
	c.Raise(n, suffix, detail, valueAt(n, suffix), expected)
}

func valueAt(n Node, suffix string) string {
	if name, ok := strings.CutPrefix(suffix, "/@"); ok {
		return n.Attr(name)
	}
	if suffix != "" || n.First != nil {
		return ""
	}
	return xsdvalue.Trim(n.Text)
}

// Clipped keeps an attachment or a long text from being copied into a finding.
func Clipped(value string) string {
	count := 0
	for i := range value {
		if count == maxValueLength {
			return value[:i] + "…"
		}
		count++
	}
	return value
}

// Raise is Report with both values given: the one found and the one expected.
func (c *Checker) Raise(n Node, suffix, detail, got, expected string) {
	if c.full() {
		return
	}
	if c.raised == nil {
		c.raised = map[string]int{}
	}
	message := c.rule.text
	if detail != "" {
		message += "; " + detail
	}
	if c.raised[c.rule.id]++; c.full() {
		message += " (later findings of this rule are not listed)"
	}
	c.findings = append(c.findings, Finding{
		Rule: c.rule.id, Severity: c.rule.severity, Path: n.XPath() + suffix, Line: int(n.Line), Message: message,
		Kind: c.kindOf(n, suffix, got, expected), Found: Clipped(got), Expected: Clipped(expected), Unsure: c.unsure,
	})
}

// Fail reports an element, with its text if it has any.
func (c *Checker) Fail(n Node) { c.FailExpected(n, "") }

// FailExpected is Fail for a rule whose text names the right value.
func (c *Checker) FailExpected(n Node, expected string) {
	detail := ""
	if n.Text != "" {
		detail = Found(n.Text)
	}
	c.ReportExpected(n, "", detail, expected)
}

// Missing reports the place below n where the path has no match.
func (c *Checker) Missing(n Node, p xmltree.Path) {
	deepest, rest := p.Missing(n)
	c.Report(deepest, rest, "")
}

// Wrong reports the element at the path, or its absence.
func (c *Checker) Wrong(n Node, p xmltree.Path) { c.WrongExpected(n, p, "") }

// WrongExpected is Wrong for a rule whose text names the right value.
func (c *Checker) WrongExpected(n Node, p xmltree.Path, expected string) {
	if m := p.First(n); m != nil {
		c.FailExpected(m, expected)
	} else {
		deepest, rest := p.Missing(n)
		c.ReportExpected(deepest, rest, "", expected)
	}
}

// Differs reports that the amount at the path is not the one expected.
func (c *Checker) Differs(n Node, p xmltree.Path, want exact.Number) {
	if m := p.First(n); m != nil {
		c.ReportExpected(m, "", fmt.Sprintf("found %s, expected %s", Collapsed(m), want), want.String())
	} else {
		deepest, rest := p.Missing(n)
		c.ReportExpected(deepest, rest, "expected "+want.String(), want.String())
	}
}

// Found quotes a value for a message, shortened if it is long.
func Found(value string) string { return fmt.Sprintf("found %q", suggest.Shorten(value)) }

// HasRaised reports whether the rule with this ID has been reported so far.
func (c *Checker) HasRaised(id string) bool { return c.raised[id] > 0 }

// Under runs report with r as the rule in hand, for a rule that is in no pattern.
func (c *Checker) Under(r Rule, report func()) {
	interrupted := c.rule
	c.rule = &r
	report()
	c.rule = interrupted
}

// UnsureIf runs report, and where a right document may look the same it marks the findings as unsure.
func (c *Checker) UnsureIf(mayBeRight bool, report func()) {
	outer := c.unsure
	c.unsure = outer || mayBeRight
	report()
	c.unsure = outer
}

// Expect needs the amount at the path to be there and to equal want.
func (c *Checker) Expect(n Node, p xmltree.Path, want exact.Number) {
	if m := p.First(n); m == nil || !Value(m).Equal(want) {
		c.Differs(n, p, want)
	}
}
