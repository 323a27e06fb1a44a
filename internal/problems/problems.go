// Package problems gathers what the stages of a build find wrong, each under the caller's field.
package problems

import (
	"slices"
	"strconv"
	"strings"

	"github.com/pint-om/pintom/internal/ruleset"
	"github.com/pint-om/pintom/rules"
)

// List gathers the findings of one build, and keeps one mistake from showing up as many.
// The zero List is empty.
type List struct {
	Findings  rules.Findings
	refused   map[string]bool // fields that are reported already
	refusals  int
	Abandoned bool
	// AmountsRefused says that a value that goes into the amounts was refused.
	AmountsRefused bool
}

// maxProblems is the most errors that a refusal lists.
const maxProblems = 1000

// Values is the Found and Expected of a finding.
type Values struct{ Found, Expected string }

// OverLimit returns the values of a count that is above its limit.
func OverLimit(count, limit int) Values { return Values{strconv.Itoa(count), strconv.Itoa(limit)} }

// Refuse reports a field, unless it is part of one that is reported already.
func (p *List) Refuse(rule, field, message string) { p.RefuseValue(rule, field, message, Values{}) }

// RefuseValue is [List.Refuse] for a problem that has a value found or expected.
func (p *List) RefuseValue(rule, field, message string, v Values) {
	if p.ShouldStop() {
		p.AmountsRefused = true // the problems that are not listed may be in amounts
		return
	}
	if p.IsReported(field) {
		return
	}
	p.MarkReported(field)
	p.refusals++
	p.AmountsRefused = p.AmountsRefused || feedsAmounts(field)
	p.Findings = append(p.Findings, errorOn(rule, field, message, v))
}

// Abandon reports a problem after which a build cannot go on. It comes first in the list.
func (p *List) Abandon(rule, field, message string, v Values) {
	p.Findings, p.Abandoned = slices.Insert(p.Findings, 0, errorOn(rule, field, message, v)), true
}

func errorOn(rule, field, message string, v Values) rules.Finding {
	return rules.Finding{Rule: rule, Severity: rules.SeverityError, Field: field, Message: message, Found: ruleset.Clipped(v.Found), Expected: v.Expected}
}

// ShouldStop reports whether a build should stop: it was abandoned, or has more problems than a refusal lists.
func (p *List) ShouldStop() bool { return p.Abandoned || p.refusals > maxProblems }

// Errors returns the errors, up to the most that a refusal lists.
func (p *List) Errors() rules.Findings { return shortened(p.Findings.Of(rules.SeverityError)) }

// shortened cuts a list of errors to maxProblems, and says so in the last.
func shortened(errors rules.Findings) rules.Findings {
	if len(errors) <= maxProblems {
		return errors
	}
	errors = slices.Clone(errors[:maxProblems])
	errors[maxProblems-1].Message += " (the list is cut here: mend these, and build again to see the rest)"
	return errors
}

// RefuseComputed reports a problem in a computed amount. It says nothing if a value that
// went into the amounts was refused, since the amount then means nothing.
func (p *List) RefuseComputed(rule, field, message string) {
	if !p.AmountsRefused {
		p.Refuse(rule, field, message)
	}
}

// Adjusted advises that a value was rounded or restated to fit the document.
func (p *List) Adjusted(field, message string) { p.Advise(rules.RuleAdjusted, field, message) }

// Advise adds a finding that does not stop the build.
func (p *List) Advise(rule, field, message string) {
	p.Findings = append(p.Findings, rules.Finding{Rule: rule, Severity: rules.SeverityAdvice, Field: field, Message: message})
}

// MarkReported keeps a field and its parts from being reported.
func (p *List) MarkReported(field string) {
	if p.refused == nil {
		p.refused = map[string]bool{}
	}
	p.refused[field] = true
}

// IsReported reports whether a field, or one that it is part of, is reported already.
func (p *List) IsReported(field string) bool {
	for len(p.refused) > 0 && field != "" {
		if p.refused[field] {
			return true
		}
		field = field[:max(0, strings.LastIndexAny(field, ".["))]
	}
	return false
}
