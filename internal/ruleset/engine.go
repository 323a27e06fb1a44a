package ruleset

import (
	"slices"
	"strings"
	"sync"

	"github.com/pint-om/pintom/internal/xml/xmltree"
)

type node = *xmltree.Node

// A test looks at one element and reports to the checker what is wrong with it.
type test func(c *checker, n node)

// A condition says whether a test or a group applies to an element.
type condition func(c *checker, n node) bool

type rule struct {
	id       string
	severity Severity
	text     string
	test     test
}

// A group is the rules for one kind of element.
type group struct {
	on      []xmltree.Path // none means every element
	only    condition
	prepare test // reads what several of the rules need
	rules   []rule
}

// In a pattern, as in Schematron, only the first group that matches an element
// runs on it. The official verdicts depend on that: an empty date, say, is not
// also an empty element.
type pattern struct {
	layer  Layer
	groups []group
}

var patterns = sync.OnceValue(func() []pattern {
	return []pattern{
		{LayerPINT, slices.Concat(
			nationalIDs(), sharedDocument(), sharedParties(), sharedPayment(), sharedAllowances(),
			sharedTotals(), sharedLines(), sharedValues(),
		)},
		{LayerPINT, sharedCodes()},
		{LayerOman, slices.Concat(
			[]group{on("Invoice|CreditNote").check(slices.Concat(
				omanHeader(), omanTransactionType(), omanPartyFacts(), omanScenarios(), omanCurrency(), omanCategories(),
			)...)},
			omanTaxSchemes(), omanBreakdown(), omanAllowances(), omanLines(), omanValues(),
		)},
		{LayerOman, omanSigns()},
		{LayerOman, omanCodes()},
		{LayerOman, gaps()},
		{LayerPintom, unused()},
		{LayerPintom, doubts()},
	}
})

func (c *checker) run() {
	byName := index()
	for n := c.root; n != nil; n = n.Following() {
		done := -1
		for _, e := range byName[n.Name].below(n.Parent) {
			if e.pattern == done || c.options.SharedOnly && !e.shared {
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

func (c *checker) apply(g *group, n node) {
	if g.prepare != nil {
		g.prepare(c, n)
	}
	for i := range g.rules {
		c.rule = &g.rules[i]
		c.rule.test(c, n)
	}
}

// path compiles an xmltree.Path, with short names for the two parties.
func path(text string) xmltree.Path {
	if rest, ok := strings.CutPrefix(text, "Seller/"); ok {
		text = seller + "/" + rest
	} else if rest, ok := strings.CutPrefix(text, "Buyer/"); ok {
		text = buyer + "/" + rest
	}
	return xmltree.NewPath(text)
}

func paths(texts []string) []xmltree.Path {
	var compiled []xmltree.Path
	for _, text := range texts {
		compiled = append(compiled, path(text))
	}
	return compiled
}

const (
	seller = "AccountingSupplierParty/Party"
	buyer  = "AccountingCustomerParty/Party"
	root   = "Invoice|CreditNote"
	line   = "InvoiceLine|CreditNoteLine"
)

// on starts a group for the elements at the end of any of the paths.
func on(contexts ...string) group { return group{on: paths(contexts)} }

func (g group) where(only condition) group { g.only = only; return g }

func (g group) after(prepare test) group { g.prepare = prepare; return g }

func (g group) check(rules ...rule) group { g.rules = rules; return g }

func must(id, text string, t test) rule { return rule{id, SeverityError, text, t} }

func should(id, text string, t test) rule { return rule{id, SeverityWarning, text, t} }

func advise(id, text string, t test) rule { return rule{id, SeverityAdvice, text, t} }
