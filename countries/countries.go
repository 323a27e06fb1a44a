// Package countries gives the official verdict on invoices and credit notes
// from Japan, Singapore and the UAE, and from Oman, in pure Go. It raises the
// same rule IDs as each country's official validator.
//
// It only validates: pintom builds invoices for Oman alone. A program that
// does not import this package does not link the other countries' rules.
package countries

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/pint-om/pintom/internal/problems"
	"github.com/pint-om/pintom/internal/ruleset"
	"github.com/pint-om/pintom/internal/ruleset/engine"
	"github.com/pint-om/pintom/internal/xml/xmltree"
	"github.com/pint-om/pintom/rules"
)

// Options adjusts a validation. The zero Options chooses the specification by the document.
type Options struct {
	// Spec is the specification to judge by, whatever the document says it follows.
	Spec Spec
	// Now is the moment at which an Omani issue date must not be in the future.
	// The zero Time means the system clock.
	Now time.Time
}

// Verdict is what a specification says of one document.
type Verdict struct {
	// Spec is the specification that was used. It is empty if one was to be
	// chosen and none could be, and then the findings say why.
	Spec     Spec
	Findings rules.Findings
}

// Valid reports whether a specification accepts the document: there is no error among the findings.
func (v Verdict) Valid() bool { return v.Spec != "" && v.Findings.Valid() }

// ValidateXML judges a file: its encoding, its XML, any envelope and the
// document. Every fault in the content is a finding; the error is for a reader
// that fails, or an unknown Options.Spec.
func ValidateXML(r io.Reader, options Options) (Verdict, error) {
	spec, err := ParseSpec(string(cmp.Or(options.Spec, Auto)))
	if err != nil {
		return Verdict{}, err
	}
	if spec == Auto {
		spec = ""
	}
	file, err := xmltree.Read(r)
	var problem *xmltree.Problem
	if errors.As(err, &problem) {
		return Verdict{spec, findingsOf(ruleset.Problems(*problem))}, nil
	}
	if err != nil {
		return Verdict{}, err
	}
	if spec == "" {
		var known bool
		if spec, known = Detect(engine.CustomizationPath.First(file.Root).Value()); !known {
			return Verdict{Findings: findingsOf(unknownSpec(file.Root))}, nil
		}
	}
	return Verdict{spec, findingsOf(releases[spec]().JudgeFile(file, options.Now))}, nil
}

const knownSpec = "the specification identifier (IBT-024) must be that of a specification from Oman, Japan, Singapore or the UAE"

func unknownSpec(root *xmltree.Node) []ruleset.Finding {
	f := ruleset.Finding{Rule: RuleSpec, Severity: ruleset.SeverityError, Kind: engine.KindMissing, Path: root.XPath() + "/cbc:CustomizationID", Line: int(root.Line), Message: knownSpec}
	if id := engine.CustomizationPath.First(root); id != nil {
		f.Kind, f.Line, f.Found = engine.KindUnknownCode, int(id.Line), ruleset.Clipped(engine.Collapsed(id))
		f.Message += fmt.Sprintf("; found %q", f.Found)
	}
	return []ruleset.Finding{f}
}

func findingsOf(raised []ruleset.Finding) (findings rules.Findings) {
	for _, f := range raised {
		findings = append(findings, problems.Public(f))
	}
	return findings
}
