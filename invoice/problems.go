package invoice

import (
	"slices"
	"strconv"
	"strings"

	"github.com/pint-om/pintom/internal/ruleset"
	"github.com/pint-om/pintom/rules"
)

// problems gathers the findings of one build, and keeps one mistake from
// showing up as many.
type problems struct {
	findings  rules.Findings
	refused   map[string]bool // fields that are reported already
	refusals  int
	abandoned bool
	// amountsUnsound says that a value that goes into the amounts was refused.
	amountsUnsound bool
}

func indexed(list string, i int) string { return list + "[" + strconv.Itoa(i) + "]" }

// maxProblems is the most errors that a refusal lists.
const maxProblems = 1000

// values is the Found and Expected of a finding.
type values struct{ found, expected string }

func overLimit(count, limit int) values { return values{strconv.Itoa(count), strconv.Itoa(limit)} }

// refuse reports a field, unless it is part of one that is reported already.
func (p *problems) refuse(rule, field, message string) { p.refuseValue(rule, field, message, values{}) }

// refuseValue is refuse for a problem that has a value found or expected.
func (p *problems) refuseValue(rule, field, message string, v values) {
	if p.hopeless() {
		p.amountsUnsound = true // for all that is known
		return
	}
	if p.covers(field) {
		return
	}
	p.cover(field)
	p.refusals++
	p.amountsUnsound = p.amountsUnsound || feedsAmounts(field)
	p.findings = append(p.findings, errorOn(rule, field, message, v))
}

// abandon reports a problem after which a build cannot go on. It comes first in the list.
func (p *problems) abandon(rule, field, message string, v values) {
	p.findings, p.abandoned = slices.Insert(p.findings, 0, errorOn(rule, field, message, v)), true
}

func errorOn(rule, field, message string, v values) rules.Finding {
	return rules.Finding{Rule: rule, Severity: rules.SeverityError, Field: field, Message: message, Found: ruleset.Clipped(v.found), Expected: v.expected}
}

// hopeless reports whether a build should stop: it was abandoned, or has more problems than a refusal lists.
func (p *problems) hopeless() bool { return p.abandoned || p.refusals > maxProblems }

// errors returns the errors, up to the most that a refusal lists.
func (p *problems) errors() rules.Findings { return shortened(p.findings.Of(rules.SeverityError)) }

// shortened cuts a list of errors to maxProblems, and says so in the last.
func shortened(errors rules.Findings) rules.Findings {
	if len(errors) <= maxProblems {
		return errors
	}
	errors = slices.Clone(errors[:maxProblems])
	errors[maxProblems-1].Message += " (the list is cut here: mend these, and build again to see the rest)"
	return errors
}

// infer reports a problem that rests on computed amounts, unless a value that
// went into them was refused.
func (p *problems) infer(rule, field, message string) {
	if !p.amountsUnsound {
		p.refuse(rule, field, message)
	}
}

func feedsAmounts(field string) bool {
	last := field[strings.LastIndex(field, ".")+1:]
	return slices.Contains([]string{"Lines", "Quantity", "Price", "PricePer", "Amount", "Percent", "Base", "Allowances", "Category"}, last)
}

func (p *problems) adjusted(field, message string) { p.advise(rules.RuleAdjusted, field, message) }

func (p *problems) advise(rule, field, message string) {
	p.findings = append(p.findings, rules.Finding{Rule: rule, Severity: rules.SeverityAdvice, Field: field, Message: message})
}

// cover keeps a field and its parts from being reported.
func (p *problems) cover(field string) {
	if p.refused == nil {
		p.refused = map[string]bool{}
	}
	p.refused[field] = true
}

func (p *problems) covers(field string) bool {
	for len(p.refused) > 0 && field != "" {
		if p.refused[field] {
			return true
		}
		field = field[:max(0, strings.LastIndexAny(field, ".["))]
	}
	return false
}

// echoes is the rules that only repeat another rule's finding on the same
// field. An empty cause is any.
var echoes = map[string]string{
	"ibr-079": "", "ibr-027": "ibr-026", "ibr-sr-07": "ibr-055", "ibr-044": "ibr-038",
	"IBR-005-OM": "IBR-004-OM", "IBR-065-OM": "", "IBR-059-OM": "IBR-172-OM",
	"ALIGNED-IBRP-000-OM": "", "CL-03-OM-2": "IBR-043-OM", "IBR-036-OM": "IBR-037-OM", "IBR-057-OM": "IBR-072-OM",
	"ibr-co-26": "",
}

// addRules takes the rules' findings on the document that was written, and
// names the caller's field in each. Advice on an official rule is a part that
// the official validator misses, and is refused like the rest. A doubt stays advice.
func (p *problems) addRules(findings []ruleset.Finding, fieldOf func(path string) (field string, derived bool)) {
	type key struct{ field, rule string }
	raised, count := map[key]bool{}, map[string]int{}
	// Errors in computed amounts count only if nothing else is wrong, since they follow from whatever is.
	var fresh, computed rules.Findings
	for _, r := range findings {
		f := rules.Finding{Rule: r.Rule, Severity: rules.Severity(r.Severity), Path: r.Path, Message: r.Message, Found: r.Found, Expected: r.Expected}
		var derived bool
		f.Field, derived = fieldOf(f.Path)
		if f.IsDoubt() {
			if !derived || !strings.Contains(f.Field, ".VAT") { // a treatment that is taken from the lines is doubted there
				p.findings = append(p.findings, f)
			}
			continue
		}
		if f.Severity == rules.SeverityAdvice {
			f.Severity = rules.SeverityError
		}
		switch k := (key{f.Field, f.Rule}); {
		case p.covers(f.Field) || raised[k]:
		case derived && f.Severity == rules.SeverityError:
			computed = append(computed, f)
		default:
			raised[k], count[f.Field], fresh = true, count[f.Field]+1, append(fresh, f)
		}
	}
	for _, f := range fresh {
		cause, echo := echoes[f.Rule]
		if !echo || cause == "" && count[f.Field] == 1 || cause != "" && !raised[key{f.Field, cause}] {
			p.findings = append(p.findings, f)
		}
	}
	if p.findings.Valid() {
		p.findings = append(p.findings, computed...)
	}
	p.dropUnfoundedDoubts()
}

// dropUnfoundedDoubts drops the doubts on a field that is refused, and those that
// may rest on what was put in a refused value's place.
func (p *problems) dropUnfoundedDoubts() {
	guessed, wrong := len(p.refused) > 0, map[string]bool{}
	for _, f := range p.findings.Of(rules.SeverityError) {
		wrong[f.Field] = true
		guessed = guessed || feedsAmounts(f.Field)
	}
	p.findings = slices.DeleteFunc(p.findings, func(f rules.Finding) bool {
		return f.IsDoubt() && (wrong[f.Field] || p.covers(f.Field) || guessed && ruleset.RestsOnOtherFacts(f.Rule))
	})
}
