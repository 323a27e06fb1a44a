package countries

import (
	"fmt"
	"strings"
	"sync"

	"github.com/pint-om/pintom/internal/ruleset"
	"github.com/pint-om/pintom/internal/ruleset/japan"
	"github.com/pint-om/pintom/internal/ruleset/singapore"
	"github.com/pint-om/pintom/internal/ruleset/uae"
	"github.com/pint-om/pintom/internal/text/suggest"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
	"github.com/pint-om/pintom/rules"
)

// Spec names a specification. The zero Spec is the same as [Auto].
type Spec string

// The specifications. Each is at the one release that [Spec.Title] names.
const (
	Oman               Spec = "pint-om"     // billing and self-billing, as in package rules
	Japan              Spec = "pint-jp"     // the qualified invoice
	JapanSelfBilling   Spec = "pint-jp-sb"  // issued by the buyer
	JapanNonRegistered Spec = "pint-jp-ntr" // of a seller that is not registered for consumption tax
	Singapore          Spec = "pint-sg"     // PINT SG
	SingaporeBIS       Spec = "sg-bis3"     // Singapore BIS Billing 3, which came before PINT SG
	UAE                Spec = "pint-ae"     // billing and self-billing

	// Auto chooses by each document's specification identifier, its cbc:CustomizationID.
	Auto Spec = "auto"
)

// RuleSpec is the ID of the error on a document for which [Auto] finds no specification.
const RuleSpec = "PINTOM-SPEC"

var releases = map[Spec]func() *ruleset.Release{
	Oman:               ruleset.Current,
	Japan:              sync.OnceValue(japan.Billing),
	JapanSelfBilling:   sync.OnceValue(japan.SelfBilling),
	JapanNonRegistered: sync.OnceValue(japan.NonRegistered),
	Singapore:          sync.OnceValue(singapore.PINT),
	SingaporeBIS:       sync.OnceValue(singapore.BIS),
	UAE:                sync.OnceValue(uae.PINT),
}

// Specs returns the specifications, Oman's first. [Auto] is not among them.
func Specs() []Spec {
	return []Spec{Oman, Japan, JapanSelfBilling, JapanNonRegistered, Singapore, SingaporeBIS, UAE}
}

// ParseSpec returns the specification with this name, or [Auto]. The name may
// be in any letter case, and may lack "pint-".
func ParseSpec(name string) (Spec, error) {
	plain := strings.ToLower(strings.TrimSpace(name))
	var names []string
	for _, s := range append(Specs(), Auto) {
		if string(s) == plain || string(s) == "pint-"+plain {
			return s, nil
		}
		names = append(names, string(s))
	}
	return "", fmt.Errorf("there is no specification %q; use one of %s", suggest.Shorten(name), strings.Join(names, ", "))
}

// Detect returns the specification that a specification identifier belongs to, and whether there is one.
func Detect(customizationID string) (Spec, bool) {
	id := xsdvalue.Collapse(customizationID)
	starts := func(prefix string) bool { return prefix != "" && strings.HasPrefix(id, prefix) }
	for _, s := range Specs() {
		r := releases[s]()
		if starts(r.Billing.Customization) || starts(r.SelfBilling.Customization) || s == Japan && starts(japan.LegacyCustomization) {
			return s, true
		}
	}
	return "", false
}

// Title returns the specification's name and release, such as "JP PINT 1.1.3".
// It is empty for [Auto] and for an unknown name.
func (s Spec) Title() string {
	if release, ok := releases[s]; ok {
		return release().String()
	}
	return ""
}

// Rules returns the specification's rules and pintom's own checks of a file.
// A rule's layer is "pint", "en16931" or "peppol" if several countries share
// it, and else "oman", "japan", "singapore", "uae" or "pintom". For [Auto] the
// only rule is [RuleSpec], and an unknown name has none.
func (s Spec) Rules() []rules.Rule {
	release, ok := releases[s]
	switch {
	case s == Auto || s == "":
		return []rules.Rule{{ID: RuleSpec, Layer: rules.LayerPintom, Severity: rules.SeverityError, Text: knownSpec}}
	case s == Oman:
		return rules.All()
	case !ok:
		return nil
	}
	var all []rules.Rule
	for _, r := range release().Catalog() {
		all = append(all, rules.Rule{ID: r.ID, Layer: rules.Layer(r.Layer), Severity: rules.Severity(r.Severity), Text: r.Text})
	}
	return all
}
