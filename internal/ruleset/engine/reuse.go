package engine

import "iter"

// The ways in which one specification takes over the rules of another.

// Replacing returns the rule set with another rule in the place of the one with this ID.
func (set RuleSet) Replacing(id string, declare func(*Release) Rule) RuleSet {
	return func(r *Release) []Pattern {
		patterns := set(r)
		for rule := range rulesOf(patterns) {
			if rule.id == id {
				*rule = declare(r)
			}
		}
		return patterns
	}
}

// ByID returns the rules that the set declares for a release.
func (set RuleSet) ByID(r *Release) map[string]Rule {
	byID := map[string]Rule{}
	for rule := range rulesOf(set(r)) {
		byID[rule.id] = *rule
	}
	return byID
}

func rulesOf(patterns []Pattern) iter.Seq[*Rule] {
	return func(yield func(*Rule) bool) {
		for _, p := range patterns {
			for _, g := range p.Groups {
				for i := range g.rules {
					if !yield(&g.rules[i]) {
						return
					}
				}
			}
		}
	}
}

// Renamed returns the rule under another ID, with its message reworded.
func (r Rule) Renamed(id string, reword func(string) string) Rule {
	r.id, r.text = id, reword(r.text)
	return r
}

// AsWarning returns the rule as one of which the official validator only warns.
func (r Rule) AsWarning() Rule {
	r.severity = SeverityWarning
	return r
}

// The notes that end the message of a rule that is listed, but never raised.
const (
	UncheckedNote = " (the official validator does not check this)"
	BySchemaNote  = " (the UBL schema already sees to this)"
)

// Unchecked is a rule that a specification states, but that its validator never raises.
func Unchecked(id, text string) Rule { return Must(id, text+UncheckedNote, BySchema) }

// Implied is a rule that no document can break once it has passed the schema check.
func Implied(id, text string) Rule { return Must(id, text+BySchemaNote, BySchema) }
