package engine

// Kind is rules.Kind.
type Kind string

// The kinds of finding.
const (
	KindMissing     Kind = "missing"
	KindUnknownCode Kind = "unknown-code"
	KindWrongForm   Kind = "wrong-form"
	KindOutOfRange  Kind = "out-of-range"
	KindNotAllowed  Kind = "not-allowed"
	KindRepeated    Kind = "repeated"
	KindConflict    Kind = "conflict"
	KindAdjusted    Kind = "adjusted"
	KindUnusual     Kind = "unusual"
)

// As states the kind of the rule's findings on a value that is there. Few rules
// need it, since tests such as [Form], [Absent] and [Release.Listed] know their kind.
func (r Rule) As(kind Kind) Rule {
	r.kind = kind
	return r
}

// ReportAs gives a kind to what report raises, in a test that knows what it has found.
func (c *Checker) ReportAs(kind Kind, report func()) {
	outer := c.kind
	c.kind = kind
	report()
	c.kind = outer
}

// FailAs is [Checker.Fail] with a kind.
func (c *Checker) FailAs(kind Kind, n Node) { c.ReportAs(kind, func() { c.Fail(n) }) }

// kindOf decides the kind of a finding at an element, or at the XPath steps below
// it. The rule's word comes before the test's, and without either the values decide.
func (c *Checker) kindOf(n Node, suffix, got, expected string) Kind {
	isAbsent := got == "" && (suffix != "" || IsEmpty(c, n))
	switch {
	case c.rule.kind == KindAdjusted: // also an empty element is left out
		return KindAdjusted
	case isAbsent && c.kind != KindNotAllowed && c.kind != KindRepeated:
		return KindMissing
	case c.rule.kind != "":
		return c.rule.kind
	case c.kind != "":
		return c.kind
	case expected != "":
		return KindConflict
	}
	return KindNotAllowed
}
