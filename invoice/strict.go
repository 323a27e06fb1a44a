package invoice

import (
	"slices"

	"github.com/pint-om/pintom/internal/ruleset"
	"github.com/pint-om/pintom/rules"
)

type strictness struct{ allowed []string }

// Strict makes Build refuse on any doubt: a fact that is valid, but almost
// surely a mistake. The doubts with the IDs in allow stay advice; an
// ID may leave out its prefix, PINTOM-DOUBT-. Calls add up.
func (b *Builder) Strict(allow ...string) *Builder {
	c := b.copy()
	c.strict = &strictness{slices.Concat(deref(c.strict).allowed, allow)}
	return c
}

// refuseDoubts makes errors of the doubts, but for those that are allowed by name.
func (p *problems) refuseDoubts(allow []string) {
	var allowed []string
	for _, name := range allow {
		id, err := ruleset.DoubtID(name)
		if err != nil {
			p.refuseValue(rules.RuleInput, "Strict", err.Error(), values{found: name})
		}
		allowed = append(allowed, id)
	}
	for i, f := range p.findings {
		if f.IsDoubt() && !slices.Contains(allowed, f.Rule) {
			p.findings[i].Severity = rules.SeverityError
		}
	}
}
