package engine

import (
	"fmt"
	"strings"
	"time"

	"github.com/pint-om/pintom/internal/release"
	"github.com/pint-om/pintom/internal/xml/xmltree"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

// A Checker is the state of one validation.
//
// The official rules compare some values as written and others with white
// space collapsed. The tests here do the same, case by case: Text is the
// former, and Collapsed the latter.
type Checker struct {
	Release *Release
	Root    Node
	Now     time.Time // zero for the system clock

	// What the rules of every specification ask about the document, read once.
	SelfBilling           bool
	TypeCode              Node
	CurrencyNode          Node
	Currency, TaxCurrency string // collapsed

	rule     *Rule
	kind     Kind // see ReportAs
	unsure   bool // see UnsureIf
	findings []Finding
	raised   map[string]int
	aborted  map[Node]bool
	divided  map[Node]bool // see IsDivided
	listed   recentCodes
	facts    []any  // see Remember
	room     [4]any // spares facts an allocation
}

func newChecker(root Node, r *Release, now time.Time) *Checker {
	c := &Checker{
		Release:      r,
		Now:          now,
		Root:         root,
		SelfBilling:  strings.HasPrefix(Collapsed(CustomizationPath.First(root)), release.AnySelfBilling),
		TypeCode:     TypeCodePath.First(root),
		CurrencyNode: CurrencyPath.First(root),
		TaxCurrency:  Collapsed(TaxCurrencyPath.First(root)),
	}
	c.Currency = Collapsed(c.CurrencyNode)
	c.facts = c.room[:0]
	return c
}

// Remember returns what read makes of the document, and calls it only once in
// a validation for each type T. A rule on each of many lines then does not
// search the document again.
func Remember[T any](c *Checker, read func(*Checker) *T) *T {
	for _, kept := range c.facts {
		if facts, ok := kept.(*T); ok {
			return facts
		}
	}
	facts := read(c)
	c.facts = append(c.facts, facts)
	return facts
}

// One returns the first match. The official validator stops at a second.
func (c *Checker) One(n Node, p xmltree.Path) Node {
	first := p.First(n)
	if first == nil || c.aborted[first] {
		return first
	}
	if second := p.After(first); second != nil {
		// Name the element that repeats, which may be an ancestor of the value.
		repeated := second
		for other := first; other.Parent != repeated.Parent; other = other.Parent {
			repeated = repeated.Parent
		}
		c.Abort(first, repeated, fmt.Sprintf("%s is repeated, and the official validator stops at a second %s; keep one", repeated.Tag(), second.Tag()))
	}
	return first
}

// Abort reports at an element that the official validator stops because of cause, which is that element or lies in it.
func (c *Checker) Abort(cause, at Node, text string) {
	if c.aborted == nil {
		c.aborted = map[Node]bool{}
	}
	c.aborted[cause] = true
	kind := KindWrongForm
	if cause != at { // the cause is the first of two
		kind = KindRepeated
	}
	c.Under(Rule{id: RuleAbort, severity: SeverityError, text: text, kind: kind}, func() { c.Report(at, "", "") })
}

// Sole returns the match if there is exactly one.
func Sole(n Node, p xmltree.Path) Node {
	if first := p.First(n); first != nil && p.After(first) == nil {
		return first
	}
	return nil
}

// Collapsed returns an element's text as XPath's normalize-space does, or "" if it is absent.
func Collapsed(n Node) string { return xsdvalue.Collapse(n.Value()) }

// InDocumentCurrency reports whether an amount's currency is exactly the invoice currency as written.
func (c *Checker) InDocumentCurrency(amount Node) bool {
	return c.CurrencyNode != nil && amount.Attr("currencyID") == c.CurrencyNode.Text
}
