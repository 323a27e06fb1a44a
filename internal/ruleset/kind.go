package ruleset

import (
	"slices"
	"strings"

	"github.com/pint-om/pintom/internal/ruleset/engine"
	"github.com/pint-om/pintom/internal/xml/xmltree"
)

// KindOf returns a finding's kind. For a check outside the engine that stated
// none, the kind follows from the rule and the values.
func KindOf(f Finding) engine.Kind {
	switch {
	case f.Kind != "":
		return f.Kind
	case slices.Contains([]string{RuleXML, RuleSchema, RuleLimit, string(xmltree.NotUBL)}, f.Rule):
		return engine.KindOfProblem(xmltree.ProblemKind(f.Rule), f.Message)
	case f.Rule == RuleJSON:
		return engine.KindWrongForm
	case f.Rule == RuleAdjusted, f.Rule == RuleUnused:
		return engine.KindAdjusted
	case f.Severity != SeverityError, IsDoubt(f.Rule):
		return engine.KindUnusual
	case f.Rule == RuleQR, f.Rule == RuleCredit && f.Expected != "":
		return engine.KindOutOfRange
	case f.Found == "" && asksForValue(f.Message):
		return engine.KindMissing
	case f.Found != "" && f.Expected == "" && f.Rule != RuleCredit:
		return engine.KindNotAllowed
	}
	return engine.KindConflict
}

// asksForValue reports whether a message opens as all messages on a missing value do.
func asksForValue(message string) bool {
	verb, _, _ := strings.Cut(message, " ")
	return verb == "give" || verb == "say" || verb == "add"
}

// SuggestedCode returns the code that was most likely meant, given an error of codelists.Parse, or "".
func SuggestedCode(err error) string { return engine.SuggestedCode(err) }
