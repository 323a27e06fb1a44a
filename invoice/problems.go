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
	findings rules.Findings
	refused  map[string]bool // fields that are reported already
	// amountsUnsound says that a value that goes into the amounts was refused.
	amountsUnsound bool
}

func indexed(list string, i int) string { return list + "[" + strconv.Itoa(i) + "]" }

// refuse reports a field, unless it is part of one that is reported already.
func (p *problems) refuse(rule, field, message string) {
	if p.covers(field) {
		return
	}
	if p.refused == nil {
		p.refused = map[string]bool{}
	}
	p.refused[field] = true
	p.amountsUnsound = p.amountsUnsound || feedsAmounts(field)
	p.findings = append(p.findings, rules.Finding{Rule: rule, Severity: rules.SeverityError, Field: field, Message: message})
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
			p.findings = append(p.findings, f)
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
}
