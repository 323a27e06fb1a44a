package ruleset

import (
	"fmt"
	"strings"
	"sync"

	"github.com/pint-om/pintom/internal/release"
	"github.com/pint-om/pintom/internal/text/suggest"
	"github.com/pint-om/pintom/internal/xml/xmltree"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
	"github.com/pint-om/pintom/txtype"
)

// maxPerRule is how often one rule is reported on one document.
const maxPerRule = 1000

// maxValueLength is the most characters of a value that a finding holds.
const maxValueLength = 200

// A checker is the state of one validation.
//
// The official rules compare some values as written and others with white
// space collapsed. The tests here do the same, case by case: Text is the
// former, and collapsed the latter.
type checker struct {
	options  Options
	root     node
	rule     *rule
	findings []Finding
	raised   map[string]int
	aborted  map[node]bool

	// Facts about the document, read once so that a rule on each of many
	// lines does not search the document again.
	selfBilling            bool
	typeCode               node
	bitmap                 string
	types                  txtype.Type // empty unless the bitmap is well formed
	currencyNode           node
	currency, taxCurrency  string
	periodStart, periodEnd func() node
	despatch               node
	sums                   *sums
	line                   lineFacts
	breakdown              breakdownFacts
	doubts                 doubtFacts
	listed                 recentCodes
	inMarginTotal          bool   // of the description in hand
	category               string // of the allowance or charge in hand
}

var (
	customizationPath = path("CustomizationID")
	typeCodePath      = path("InvoiceTypeCode|CreditNoteTypeCode")
	currencyPath      = path("DocumentCurrencyCode")
	taxCurrencyPath   = path("TaxCurrencyCode")
	periodStartPath   = path("InvoicePeriod/StartDate")
	periodEndPath     = path("InvoicePeriod/EndDate")
	despatchPath      = path("DespatchDocumentReference")
	linesPath         = path(line)
	idPath            = path("ID")
	amountPath        = path("Amount")
	taxAmountPath     = path("TaxAmount")
	netPath           = path("LineExtensionAmount")
)

func newChecker(root node, options Options) *checker {
	c := &checker{
		options:      options,
		root:         root,
		selfBilling:  strings.HasPrefix(collapsed(customizationPath.First(root)), release.AnySelfBilling),
		typeCode:     typeCodePath.First(root),
		currencyNode: currencyPath.First(root),
		taxCurrency:  collapsed(taxCurrencyPath.First(root)),
		despatch:     despatchPath.First(root),
	}
	c.periodStart = sync.OnceValue(func() node { return c.one(root, periodStartPath) })
	c.periodEnd = sync.OnceValue(func() node { return c.one(root, periodEndPath) })
	c.currency = collapsed(c.currencyNode)
	c.bitmap = xsdvalue.Collapse(c.typeCode.Attr("name"))
	if xsdvalue.AllDigits(c.bitmap) {
		c.types, _ = txtype.Parse(c.bitmap) // IBR-001-OM reports a bad one
	}
	return c
}

// full reports whether the rule in hand has been reported often enough.
func (c *checker) full() bool { return c.raised[c.rule.id] >= maxPerRule }

// report raises the rule in hand at an element, or at the XPath steps below it.
// The value found is the one that stands there.
func (c *checker) report(n node, suffix, detail string) {
	c.raise(n, suffix, detail, values{found: valueAt(n, suffix)})
}

// reportExpected is report for a rule that knows the right value, or its limit.
func (c *checker) reportExpected(n node, suffix, detail, expected string) {
	c.raise(n, suffix, detail, values{valueAt(n, suffix), expected})
}

// values is what a finding holds beside its message.
type values struct{ found, expected string }

func valueAt(n node, suffix string) string {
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

func (c *checker) raise(n node, suffix, detail string, v values) {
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
		Found: Clipped(v.found), Expected: Clipped(v.expected),
	})
}

// fail reports an element, with its text if it has any.
func (c *checker) fail(n node) { c.failExpected(n, "") }

// failExpected is fail for a rule whose text names the right value.
func (c *checker) failExpected(n node, expected string) {
	detail := ""
	if n.Text != "" {
		detail = found(n.Text)
	}
	c.reportExpected(n, "", detail, expected)
}

// missing reports the place below n where the path has no match.
func (c *checker) missing(n node, p xmltree.Path) {
	deepest, rest := p.Missing(n)
	c.report(deepest, rest, "")
}

// wrong reports the element at the path, or its absence.
func (c *checker) wrong(n node, p xmltree.Path) { c.wrongExpected(n, p, "") }

// wrongExpected is wrong for a rule whose text names the right value.
func (c *checker) wrongExpected(n node, p xmltree.Path, expected string) {
	if m := p.First(n); m != nil {
		c.failExpected(m, expected)
	} else {
		deepest, rest := p.Missing(n)
		c.reportExpected(deepest, rest, "", expected)
	}
}

// differs reports that the amount at the path is not the one expected.
func (c *checker) differs(n node, p xmltree.Path, want exact) {
	if m := p.First(n); m != nil {
		c.reportExpected(m, "", fmt.Sprintf("found %s, expected %s", collapsed(m), want), want.String())
	} else {
		deepest, rest := p.Missing(n)
		c.reportExpected(deepest, rest, "expected "+want.String(), want.String())
	}
}

// one returns the first match. The official validator stops at a second.
func (c *checker) one(n node, p xmltree.Path) node {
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
		c.abort(first, repeated, fmt.Sprintf("%s is repeated, and the official validator stops at a second %s; keep one", repeated.Tag(), second.Tag()))
	}
	return first
}

func (c *checker) abort(cause, at node, text string) {
	if c.aborted == nil {
		c.aborted = map[node]bool{}
	}
	c.aborted[cause] = true
	interrupted := c.rule
	c.rule = &rule{id: RuleAbort, severity: SeverityError, text: text}
	c.report(at, "", "")
	c.rule = interrupted
}

// sole returns the match if there is exactly one.
func sole(n node, p xmltree.Path) node {
	if first := p.First(n); first != nil && p.After(first) == nil {
		return first
	}
	return nil
}

func collapsed(n node) string { return xsdvalue.Collapse(n.Value()) }

func found(value string) string { return fmt.Sprintf("found %q", suggest.Shorten(value)) }
