package invoice

import (
	"regexp"
	"strings"
	"sync"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/xml/bind"
	"github.com/pint-om/pintom/internal/xml/schema"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/ubl"
)

// A parser takes the facts out of its own copy of a document, and empties
// each field as it goes. What remains at the end was not carried over, and is
// reported, so that nothing is lost silently.
type parser struct {
	doc   *ubl.Document
	notes problems
}

// take returns what p points to and empties it. A nil p gives the zero value.
func take[T any](p *T) (v T) {
	if p != nil {
		v, *p = *p, v
	}
	return v
}

// takeText takes a value that is no free text, without surrounding space.
func takeText[S ~string](p *S) S { return trim(take(p)) }

func trim[S ~string](s S) S { return S(xsdvalue.Trim(string(s))) }

// parseNumber reads a number that has passed the schema check; an absent one is zero.
func parseNumber(n ubl.Number) decimal.Decimal {
	if n == "" {
		return decimal.Decimal{}
	}
	d, _ := n.Decimal()
	return d
}

func amountOf(a *ubl.Amount) decimal.Decimal {
	if a == nil {
		return decimal.Decimal{}
	}
	return parseNumber(a.Value)
}

// parseUBLDate reads a date that has passed the schema check, without any time zone.
func parseUBLDate(d ubl.Date) Date {
	t, ok := xsdvalue.Date(string(d))
	if !ok {
		return Date{}
	}
	return NewDate(t.Date())
}

func takeNumber(n *ubl.Number) decimal.NullDecimal {
	if *n == "" {
		return decimal.NullDecimal{}
	}
	return calc.Present(parseNumber(take(n)))
}

func takeAmount(a *ubl.Amount) decimal.NullDecimal {
	taken := take(a)
	return takeNumber(&taken.Value)
}

func takeDate(d *ubl.Date) Date { return parseUBLDate(take(d)) }

var position = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\[\d+\]`) })

// finish reports what is left in the document, each kind of element once.
func (x *parser) finish() rules.Findings {
	if bind.IsBlank(x.doc, schema.Named(x.doc.Kind.String())) {
		return x.notes.findings
	}
	seen := map[string]bool{}
	report := func(path string) {
		if kind := position().ReplaceAllString(path, ""); !seen[kind] {
			seen[kind] = true
			x.notes.findings = append(x.notes.findings, rules.Finding{
				Rule: rules.RuleUnused, Severity: rules.SeverityAdvice, Path: path, Message: "this is not carried over, here or wherever it repeats",
			})
		}
	}
	for n := treeOf(x.doc); n != nil; n = n.Following() {
		if strings.TrimSpace(n.Text) != "" {
			report(n.XPath())
		} else if n.Attrs != nil {
			report(n.XPath() + "/@" + n.Attrs.Name)
		}
	}
	return x.notes.findings
}
