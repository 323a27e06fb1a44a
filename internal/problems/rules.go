package problems

import (
	"slices"
	"strings"

	"github.com/pint-om/pintom/internal/ruleset"
	"github.com/pint-om/pintom/rules"
)

// Public returns a finding of the rules as callers get it.
func Public(f ruleset.Finding) rules.Finding {
	return rules.Finding{
		Rule: f.Rule, Severity: rules.Severity(f.Severity), Kind: rules.Kind(f.Kind),
		Path: f.Path, Line: f.Line, Message: f.Message, Found: f.Found, Expected: f.Expected,
	}
}

// AddRules takes the rules' findings on the document that was written, and
// names the caller's field in each. Advice on an official rule is a part that
// the official validator misses, and is refused like the rest. A doubt stays advice.
func (p *List) AddRules(findings []ruleset.Finding, fieldOf func(path string) (field string, derived bool)) {
	// Errors in computed amounts count only if nothing else is wrong, since they follow from whatever is.
	var given, computed rules.Findings
	for _, r := range findings {
		f := Public(r)
		var derived bool
		f.Field, derived = fieldOf(f.Path)
		if f.Severity == rules.SeverityAdvice && !f.IsDoubt() {
			f.Severity = rules.SeverityError
		}
		switch {
		case f.IsDoubt() && derived && strings.Contains(f.Field, ".VAT"): // a treatment that is taken from the lines is doubted there
		case f.IsDoubt():
			p.addDoubt(f, r.Unsure)
		case p.IsReported(f.Field):
		case derived && f.Severity == rules.SeverityWarning: // on pintom's own rounding, which is meant and which no caller can change
		case derived:
			computed = append(computed, f)
		case f.Severity == rules.SeverityWarning:
			p.Findings = append(p.Findings, f)
		default:
			given = append(given, f)
		}
	}
	p.Findings = append(p.Findings, onePerMistake(given)...)
	if p.Findings.Valid() {
		p.Findings = append(p.Findings, computed...)
	}
	p.dropUnfoundedDoubts()
}

// Doubt adds a doubt that a strict build does not refuse.
func (p *List) Doubt(rule, field, message string, v Values) {
	p.addDoubt(finding(rules.SeverityAdvice, rule, field, message, v), true)
}

func (p *List) addDoubt(f rules.Finding, unsure bool) {
	p.Findings = append(p.Findings, f)
	if !unsure {
		return
	}
	if p.unsure == nil {
		p.unsure = map[rules.Finding]bool{}
	}
	p.unsure[f] = true
}

// dropUnfoundedDoubts drops the doubts on a field that is refused, and those that
// may rest on what was put in a refused value's place.
func (p *List) dropUnfoundedDoubts() {
	guessed, wrong := len(p.refused) > 0, map[string]bool{}
	for _, f := range p.Findings.Of(rules.SeverityError) {
		wrong[f.Field] = true
		guessed = guessed || feedsAmounts(f.Field)
	}
	p.Findings = slices.DeleteFunc(p.Findings, func(f rules.Finding) bool {
		return f.IsDoubt() && (wrong[f.Field] || p.IsReported(f.Field) || guessed && ruleset.RestsOnOtherFacts(f.Rule))
	})
}

// RefuseDoubts makes errors of the doubts, but for those that a right document
// can raise too, and those that are allowed by name.
func (p *List) RefuseDoubts(allow []string) {
	var allowed []string
	for _, name := range allow {
		id, err := ruleset.DoubtID(name)
		if err != nil {
			p.RefuseValue(rules.RuleInput, "Strict", err.Error(), Values{Kind: rules.KindUnknownCode, Found: name})
		}
		allowed = append(allowed, id)
	}
	for i, f := range p.Findings {
		if f.IsDoubt() && !p.unsure[f] && !slices.Contains(allowed, f.Rule) {
			p.Findings[i].Severity = rules.SeverityError
		}
	}
}
