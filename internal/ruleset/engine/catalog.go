package engine

import (
	"cmp"
	"slices"
	"strings"

	"github.com/pint-om/pintom/internal/xml/xmltree"
)

// The IDs of pintom's own checks of a file, for faults that have no official rule.
const (
	RuleXML      = string(xmltree.NotXML)
	RuleSchema   = string(xmltree.BreaksSchema)
	RuleLimit    = string(xmltree.OverLimit)
	RuleAbort    = "PINTOM-ABORT"
	RuleEncoding = "PINTOM-ENCODING"
	RuleEnvelope = "PINTOM-ENVELOPE"
)

// Layer says whose rule it is.
type Layer string

// The layers.
const (
	LayerPINT   Layer = "pint"   // shared by every PINT country
	LayerOman   Layer = "oman"   // the Oman Tax Authority's
	LayerPintom Layer = "pintom" // this library's own
)

// A Description is what a list of rules says of one.
type Description struct {
	ID       string
	Layer    Layer
	Severity Severity
	Text     string // what the rule asks for
	// Gap is the part of the rule that the official validator does not
	// enforce, if any. The builder refuses it; a validation gives advice.
	Gap string
}

// Catalog returns the release's rules and pintom's own checks of a file, by
// layer and then by ID. The caller must not change it.
func (r *Release) Catalog() []Description { return r.catalog() }

func describe(patterns []Pattern) []Description {
	var all []Description
	place := map[string]int{}
	for _, p := range patterns {
		for _, g := range p.Groups {
			for _, r := range g.rules {
				i, known := place[r.id]
				switch {
				case !known:
					place[r.id] = len(all)
					all = append(all, Description{ID: r.id, Layer: p.Layer, Severity: r.severity, Text: r.text})
				case r.severity == SeverityAdvice && p.Layer != LayerPintom:
					all[i].Gap = strings.TrimPrefix(all[i].Gap+"; "+r.text, "; ")
				}
			}
		}
	}
	return Sorted(append(all,
		Own(RuleXML, SeverityError, "the file must be well-formed XML in a supported encoding, without a DTD"),
		Own(RuleSchema, SeverityError, "the document must follow the UBL 2.1 schema: names, order, cardinality, attributes and value forms"),
		Own(RuleLimit, SeverityError, "a document must stay within the limits on size, depth, lines, element count and number length; JSON facts within those on lists and values; and a zip within those on its entries"),
		Own(RuleAbort, SeverityError, "the official validator stops, and so rejects, where an element that it reads is repeated or a code that it compares is no number"),
		Own(RuleEncoding, SeverityAdvice, "the file's bytes should be in the encoding that it declares"),
		Own(RuleEnvelope, SeverityAdvice, "an envelope should name the sender, receiver and type of the document inside it"),
	))
}

// Own describes one of pintom's own checks that is in no pattern.
func Own(id string, severity Severity, text string) Description {
	return Description{ID: id, Layer: LayerPintom, Severity: severity, Text: text}
}

// Sorted sorts the rules in place and returns them: the shared rules, then a
// country's, then pintom's own, and each of those by ID.
func Sorted(all []Description) []Description {
	rank := map[Layer]int{LayerPINT: -1, LayerPintom: 1}
	slices.SortFunc(all, func(a, b Description) int {
		return cmp.Or(rank[a.Layer]-rank[b.Layer], strings.Compare(a.ID, b.ID))
	})
	return all
}
