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

func (d *draft) refuseDoubts() {
	if d.source.strict == nil {
		return
	}
	var allowed []string
	for _, name := range d.source.strict.allowed {
		id, err := ruleset.DoubtID(name)
		if err != nil {
			d.refuseValue(rules.RuleInput, "Strict", err.Error(), values{found: name})
		}
		allowed = append(allowed, id)
	}
	for i, f := range d.findings {
		if f.IsDoubt() && !slices.Contains(allowed, f.Rule) {
			d.findings[i].Severity = rules.SeverityError
		}
	}
}
