package ruleset

import (
	"slices"
	"strings"
	"sync"

	"github.com/pint-om/pintom/internal/xml/xmltree"
)

// The IDs of pintom's own checks, for faults that have no official rule.
const (
	RuleXML      = string(xmltree.NotXML)
	RuleSchema   = string(xmltree.BreaksSchema)
	RuleLimit    = string(xmltree.OverLimit)
	RuleAbort    = "PINTOM-ABORT"
	RuleUnused   = "PINTOM-UNUSED"
	RuleInput    = "PINTOM-INPUT"
	RuleJSON     = "PINTOM-JSON"
	RuleQR       = "PINTOM-QR"
	RuleCredit   = "PINTOM-CREDIT"
	RuleAdjusted = "PINTOM-ADJUSTED"
	RuleEncoding = "PINTOM-ENCODING"
	RuleEnvelope = "PINTOM-ENVELOPE"
)

const (
	ruleRoot          = string(xmltree.NotUBL)
	ruleCustomization = "ALIGNED-IBRP-001-OM"
)

// Layer says whose rule it is.
type Layer string

// The layers.
const (
	LayerPINT   Layer = "pint"   // shared by every PINT country
	LayerOman   Layer = "oman"   // the Oman Tax Authority's
	LayerPintom Layer = "pintom" // this library's own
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

// Catalog returns the shared rules, Oman's and pintom's own, each sorted by ID.
// The caller must not change it.
func Catalog() []Rule { return catalog() }

var catalog = sync.OnceValue(func() []Rule {
	var all []Rule
	for _, p := range patterns() {
		for _, g := range p.groups {
			for _, r := range g.rules {
				known := slices.IndexFunc(all, func(k Rule) bool { return k.ID == r.id })
				switch {
				case known < 0:
					all = append(all, Rule{ID: r.id, Layer: p.layer, Severity: r.severity, Text: r.text})
				case r.severity == SeverityAdvice && p.layer == LayerOman:
					all[known].Gap = strings.TrimPrefix(all[known].Gap+"; "+r.text, "; ")
				}
			}
		}
	}
	own := func(id string, severity Severity, text string) {
		all = append(all, Rule{ID: id, Layer: LayerPintom, Severity: severity, Text: text})
	}
	own(RuleXML, SeverityError, "the file must be well-formed XML in a supported encoding, without a DTD")
	own(RuleSchema, SeverityError, "the document must follow the UBL 2.1 schema: names, order, cardinality, attributes and value forms")
	own(RuleLimit, SeverityError, "a document must stay within the limits on size, depth, lines, element count and number length; JSON facts within those on lists and values; and a zip within those on its entries")
	own(RuleAbort, SeverityError, "the official validator stops, and so rejects, where an element that it reads is repeated or a code that it compares is no number")
	own(RuleInput, SeverityError, "a value given to the builder must be one that a document can hold, and must agree with the other values")
	own(RuleJSON, SeverityError, "the JSON facts must follow their format")
	own(RuleQR, SeverityError, "a QR field holds at most 255 bytes, and the payload at most 700 characters")
	own(RuleCredit, SeverityError, "a credit note or a correction of prices must fit its invoice, and may not credit more than is left of it")
	own(RuleAdjusted, SeverityAdvice, "a value was rounded or restated to fit the document")
	own(RuleEncoding, SeverityAdvice, "the file's bytes should be in the encoding that it declares")
	own(RuleEnvelope, SeverityAdvice, "an envelope should name the sender, receiver and type of the document inside it")
	own(DoubtDeductsPaid, SeverityAdvice, "a prepayment invoice that states a paid amount leaves only the rest to deduct; give the amount of the advance yourself")
	order := []Layer{LayerPINT, LayerOman, LayerPintom}
	slices.SortFunc(all, func(a, b Rule) int {
		if a.Layer != b.Layer {
			return slices.Index(order, a.Layer) - slices.Index(order, b.Layer)
		}
		return strings.Compare(a.ID, b.ID)
	})
	return all
})
