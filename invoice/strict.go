package invoice

import (
	"fmt"
	"slices"

	"github.com/pint-om/pintom/internal/suggest"
	"github.com/pint-om/pintom/rules"
)

type strictness struct{ allowed []string }

// Strict makes Build refuse on any doubt: a fact that is valid, but almost
// surely a mistake. The doubts with the IDs in allow stay advice.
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
	for _, id := range d.source.strict.allowed {
		rule, known := rules.Lookup(id)
		if !known || !rule.IsDoubt() {
			d.refuse(rules.RuleInput, "Strict", fmt.Sprintf("%q is not the ID of a doubt; rules.All and `pintom rules` list them", suggest.Shorten(id)))
		}
		allowed = append(allowed, rule.ID)
	}
	for i, f := range d.findings {
		if f.IsDoubt() && !slices.Contains(allowed, f.Rule) {
			d.findings[i].Severity = rules.SeverityError
		}
	}
}
