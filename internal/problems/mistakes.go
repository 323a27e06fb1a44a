package problems

import (
	"slices"
	"strings"

	"github.com/pint-om/pintom/rules"
)

// One mistake often breaks several rules. This file makes one finding of them.

// vagueRules say less than any other rule that is broken on the same field.
const vagueRules = " ibr-079 ibr-sr-07 ibr-co-26 ALIGNED-IBRP-000-OM CL-03-OM-2 IBR-005-OM IBR-036-OM IBR-057-OM IBR-059-OM IBR-065-OM "

// followsFrom names, for a rule, another whose mend on another field satisfies it too.
var followsFrom = map[string]string{"ibr-co-26": "IBR-007-OM", "IBR-155-OM": "IBR-078-OM"}

// alsoBreaks ends the message of a finding that stands for further rules.
const alsoBreaks = " (this also breaks "

// Breaks reports whether the finding is of the rule, or stands for it too.
func Breaks(f rules.Finding, rule string) bool {
	at := strings.LastIndex(f.Message, alsoBreaks)
	return f.Rule == rule || at >= 0 && slices.Contains(strings.Split(strings.TrimSuffix(f.Message[at+len(alsoBreaks):], ")"), ", "), rule)
}

// CutFurtherRules splits a message before the further rules that it names, if it does.
func CutFurtherRules(message string) (own, further string) {
	if at := strings.LastIndex(message, alsoBreaks); at >= 0 {
		return message[:at], message[at:]
	}
	return message, ""
}

// onePerMistake keeps the most helpful error on each field, and names the other rules in its message.
func onePerMistake(errors rules.Findings) (kept rules.Findings) {
	mistakeOf := mistakeFields(errors)
	var fields []string
	groups := map[string]rules.Findings{}
	for _, f := range errors {
		field := mistakeOf(f)
		if groups[field] == nil {
			fields = append(fields, field)
		}
		groups[field] = append(groups[field], f)
	}
	for _, field := range fields {
		kept = append(kept, merged(groups[field], field))
	}
	return kept
}

// mistakeFields returns a function that gives the field on which an error is mended.
func mistakeFields(errors rules.Findings) func(rules.Finding) string {
	missing, fieldOfRule := map[string]bool{}, map[string]string{}
	for _, f := range errors {
		missing[f.Field] = missing[f.Field] || f.Kind == rules.KindMissing
		fieldOfRule[f.Rule] = f.Field
	}
	return func(f rules.Finding) string {
		if field, follows := fieldOfRule[followsFrom[f.Rule]]; follows {
			return field
		}
		// The parts of a missing address are not missing once more.
		if whole := f.Field[:max(0, strings.LastIndex(f.Field, "."))]; f.Kind == rules.KindMissing && missing[whole] {
			return whole
		}
		return f.Field
	}
}

func merged(group rules.Findings, field string) rules.Finding {
	best := slices.MaxFunc(group, func(a, b rules.Finding) int { return helpfulness(a, field) - helpfulness(b, field) })
	var others []string
	for _, f := range group {
		if f.Rule != best.Rule && !isVague(f) && !slices.Contains(others, f.Rule) {
			others = append(others, f.Rule)
		}
	}
	if len(others) > 0 {
		best.Message += alsoBreaks + strings.Join(others, ", ") + ")"
	}
	return best
}

func helpfulness(f rules.Finding, field string) int {
	switch {
	case f.Field != field:
		return 0
	case isVague(f):
		return 1
	case f.Kind == rules.KindUnknownCode: // it names the nearest codes
		return 4
	case strings.Contains(f.Rule, "-OM"): // Oman asks for more than the shared rule does
		return 3
	}
	return 2
}

func isVague(f rules.Finding) bool { return strings.Contains(vagueRules, " "+f.Rule+" ") }
