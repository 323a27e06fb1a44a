package problems

import (
	"slices"
	"strings"

	"github.com/pint-om/pintom/internal/ruleset"
	"github.com/pint-om/pintom/rules"
)

// echoes is the rules that only repeat another rule's finding on the same
// field. An empty cause is any.
var echoes = map[string]string{
	"ibr-079": "", "ibr-027": "ibr-026", "ibr-sr-07": "ibr-055", "ibr-044": "ibr-038",
	"IBR-005-OM": "IBR-004-OM", "IBR-065-OM": "", "IBR-059-OM": "IBR-172-OM",
	"ALIGNED-IBRP-000-OM": "", "CL-03-OM-2": "IBR-043-OM", "IBR-036-OM": "IBR-037-OM", "IBR-057-OM": "IBR-072-OM",
	"ibr-co-26": "",
}

// AddRules takes the rules' findings on the document that was written, and
// names the caller's field in each. Advice on an official rule is a part that
// the official validator misses, and is refused like the rest. A doubt stays advice.
func (p *List) AddRules(findings []ruleset.Finding, fieldOf func(path string) (field string, derived bool)) {
	type key struct{ field, rule string }
	raised, count := map[key]bool{}, map[string]int{}
	// Errors in computed amounts count only if nothing else is wrong, since they follow from whatever is.
	var fresh, computed rules.Findings
	for _, r := range findings {
		f := rules.Finding{Rule: r.Rule, Severity: rules.Severity(r.Severity), Kind: rules.Kind(r.Kind), Path: r.Path, Message: r.Message, Found: r.Found, Expected: r.Expected}
		var derived bool
		f.Field, derived = fieldOf(f.Path)
		if f.IsDoubt() {
			if !derived || !strings.Contains(f.Field, ".VAT") { // a treatment that is taken from the lines is doubted there
				p.Findings = append(p.Findings, f)
			}
			continue
		}
		if f.Severity == rules.SeverityAdvice {
			f.Severity = rules.SeverityError
		}
		switch k := (key{f.Field, f.Rule}); {
		case p.IsReported(f.Field) || raised[k]:
		case derived && f.Severity == rules.SeverityError:
			computed = append(computed, f)
		default:
			raised[k], count[f.Field], fresh = true, count[f.Field]+1, append(fresh, f)
		}
	}
	for _, f := range fresh {
		cause, echo := echoes[f.Rule]
		if !echo || cause == "" && count[f.Field] == 1 || cause != "" && !raised[key{f.Field, cause}] {
			p.Findings = append(p.Findings, f)
		}
	}
	if p.Findings.Valid() {
		p.Findings = append(p.Findings, computed...)
	}
	p.dropUnfoundedDoubts()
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

// RefuseDoubts makes errors of the doubts, but for those that are allowed by name.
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
		if f.IsDoubt() && !slices.Contains(allowed, f.Rule) {
			p.Findings[i].Severity = rules.SeverityError
		}
	}
}
