package rules

import (
	"slices"
	"strings"

	"github.com/pint-om/pintom/internal/ruleset"
)

// The IDs of pintom's own checks, for faults that have no official rule.
const (
	RuleXML       = ruleset.RuleXML
	RuleSchema    = ruleset.RuleSchema
	RuleLimit     = ruleset.RuleLimit
	RuleAbort     = ruleset.RuleAbort
	RuleUnused    = ruleset.RuleUnused
	RuleInput     = ruleset.RuleInput
	RuleJSON      = ruleset.RuleJSON
	RuleQR        = ruleset.RuleQR
	RuleCredit    = ruleset.RuleCredit
	RuleAdjusted  = ruleset.RuleAdjusted
	RuleEncoding  = ruleset.RuleEncoding
	RuleEnvelope  = ruleset.RuleEnvelope
	RuleBasicFood = ruleset.RuleBasicFood
	RuleRelease   = ruleset.RuleRelease
)

// Layer says whose rule it is.
type Layer string

// The layers.
const (
	LayerPINT   = Layer(ruleset.LayerPINT)   // shared by every PINT country
	LayerOman   = Layer(ruleset.LayerOman)   // the Oman Tax Authority's
	LayerPintom = Layer(ruleset.LayerPintom) // this library's own
)

// Rule describes one rule.
type Rule struct {
	ID       string
	Layer    Layer
	Severity Severity
	Text     string // what the rule asks for
	// Gap is the part of the rule that the official validator does not
	// enforce, if any. The builder refuses it; a validation gives advice.
	Gap string
}

// IsDoubt reports whether the rule is about facts that are valid, but likely
// a mistake.
func (r Rule) IsDoubt() bool { return ruleset.IsDoubt(r.ID) }

// All returns the shared rules, Oman's and pintom's own, each sorted by ID.
func All() []Rule {
	all := make([]Rule, len(ruleset.Catalog()))
	for i, r := range ruleset.Catalog() {
		all[i] = Rule{ID: r.ID, Layer: Layer(r.Layer), Severity: Severity(r.Severity), Text: r.Text, Gap: r.Gap}
	}
	return all
}

// Lookup finds a rule. Case is ignored unless it tells two rules apart, and
// the -OM of an Oman rule may be left out: IBR-079 is IBR-079-OM, while
// ibr-079 is the shared rule.
func Lookup(id string) (Rule, bool) {
	id = strings.TrimSpace(id)
	all := All()
	for _, same := range []func(Rule) bool{
		func(r Rule) bool { return r.ID == id || r.ID == id+"-OM" },
		func(r Rule) bool { return strings.EqualFold(r.ID, id) },
		func(r Rule) bool { return strings.EqualFold(r.ID, id+"-OM") },
	} {
		if i := slices.IndexFunc(all, same); i >= 0 {
			return all[i], true
		}
	}
	return Rule{}, false
}
