// Package engine runs the rules of a specification on an element tree, as a
// Schematron validator would. It holds no rules itself.
//
// A [Release] has identifiers, code lists, a VAT rate and rules. The packages
// that declare rules import this one with a dot, so that a rule reads as a row
// of a table:
//
//	Must("IBR-061-OM", "an out-of-scope breakdown may not have a rate", When(outOfScope, Absent("TaxCategory/Percent")))
package engine

import "github.com/pint-om/pintom/internal/xml/xmltree"

// Node is an element of the document. Most functions take nil for an absent one.
type Node = *xmltree.Node

// A Test looks at one element and reports to the checker what is wrong with it.
type Test func(c *Checker, n Node)

// A Condition says whether a test or a group applies to an element.
type Condition func(c *Checker, n Node) bool

// Rule is an ID, a message and a test. [Must], [Should] and [Advise] make one.
type Rule struct {
	id       string
	severity Severity
	text     string
	kind     Kind // see As
	Test     Test
}

// A Group is the rules for one kind of element.
type Group struct {
	on      []xmltree.Path // none means every element
	only    Condition
	prepare Test // reads what several of the rules need
	rules   []Rule
}

// A Pattern is groups of which, as in Schematron, only the first that matches an
// element runs on it. The official verdicts depend on that: an empty date, say,
// is not also an empty element.
type Pattern struct {
	Layer  Layer
	Groups []Group
	// Undivided is the elements that the official rules read with text(), which
	// gives a value in pieces where a comment divides it. The validator stops there.
	Undivided []xmltree.Path
	// OnFile, if set, runs once on a document that was read from a file.
	OnFile Test
}

func (c *Checker) run() {
	byName := c.Release.index()
	for n := c.Root; n != nil; n = n.Following() {
		done := -1
		for _, e := range byName[n.Name].below(n.Parent) {
			if e.pattern == done {
				continue
			}
			g := e.group
			if !e.plain && !e.path.Ends(n) || g.only != nil && !g.only(c, n) {
				continue
			}
			done = e.pattern
			c.apply(g, n)
		}
	}
}

func (c *Checker) apply(g *Group, n Node) {
	if g.prepare != nil {
		g.prepare(c, n)
	}
	for i := range g.rules {
		c.rule = &g.rules[i]
		c.rule.Test(c, n)
	}
}

// On starts a group for the elements at the end of any of the paths.
func On(contexts ...string) Group { return Group{on: Paths(contexts...)} }

// Where narrows the group to the elements that meet a condition.
func (g Group) Where(only Condition) Group { g.only = only; return g }

// After has prepare run on an element before the group's rules do.
func (g Group) After(prepare Test) Group { g.prepare = prepare; return g }

// Check gives the group its rules.
func (g Group) Check(rules ...Rule) Group { g.rules = rules; return g }

// Must is a rule that makes a document invalid.
func Must(id, text string, t Test) Rule { return Rule{id, SeverityError, text, "", t} }

// Should is a rule of which the official validator only warns.
func Should(id, text string, t Test) Rule { return Rule{id, SeverityWarning, text, "", t} }

// Advise is a rule of which the official validator says nothing.
func Advise(id, text string, t Test) Rule { return Rule{id, SeverityAdvice, text, "", t} }
