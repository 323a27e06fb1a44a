// Package rules gives the official PINT OM verdict on a document, in pure Go.
//
// It runs the UBL schema's checks, the 170 rules that all PINT countries share
// and Oman's 154, and raises the same rule IDs as the official validator. Where
// that validator states a rule but fails to enforce it, the finding is advice
// and leaves the verdict alone.
package rules

import (
	"errors"
	"io"
	"slices"
	"time"

	"github.com/pint-om/pintom/internal/bind"
	"github.com/pint-om/pintom/internal/release"
	"github.com/pint-om/pintom/internal/schema"
	"github.com/pint-om/pintom/internal/xmltree"
	"github.com/pint-om/pintom/ubl"
)

// Version returns the release of PINT OM that the rules come from.
func Version() string { return release.Version }

// Options adjusts a validation. The zero Options gives the official verdict now.
type Options struct {
	// Now is the moment at which an issue date must not be in the future. The
	// zero Time means the system clock.
	Now time.Time
	// SharedOnly leaves out Oman's rules, for a PINT document from abroad.
	SharedOnly bool
}

// ValidateXML judges a file as [ubl.Read] would take it. Every fault in the
// content is a finding; the error is for a reader that fails.
func ValidateXML(r io.Reader, options Options) (Findings, error) {
	root, err := xmltree.Parse(r)
	var problem *xmltree.Problem
	if errors.As(err, &problem) {
		return findingsOf(*problem), nil
	}
	if err != nil {
		return nil, err
	}
	return judge(root, options, true), nil
}

// Validate judges a document. One that was read and has not been changed is
// judged as its file, with line numbers; any other as it would be written.
func Validate(doc *ubl.Document, options Options) Findings {
	if doc == nil {
		return Findings{{Rule: ruleRoot, Severity: SeverityError, Path: "/", Message: "the document is nil"}}
	}
	name, origin := schema.Named(doc.Kind.String()), xmltree.Origin(doc.Source)
	if origin.Built() {
		return judge(origin.Root(), options, false)
	}
	if root := origin.Root(); root != nil && root.Name == name && bind.Unchanged(doc, root) {
		return judge(root, options, true)
	}
	root := bind.Tree(doc, name)
	return append(findingsOf(xmltree.CheckText(root)...), judge(root, options, false)...)
}

func judge(root node, options Options, parsed bool) Findings {
	if problems := xmltree.Check(root); len(problems) > 0 {
		return findingsOf(problems...) // the rules assume the schema
	}
	c := newChecker(root, options)
	c.run()
	if !parsed {
		return c.findings
	}
	c.reportUnheld()
	// A document of another profile breaks many rules, for this one reason.
	rank := func(f Finding) int {
		if f.Rule == ruleCustomization {
			return 0
		}
		return f.Line
	}
	slices.SortStableFunc(c.findings, func(a, b Finding) int { return rank(a) - rank(b) })
	return c.findings
}

func findingsOf(problems ...xmltree.Problem) (findings Findings) {
	for _, p := range problems {
		findings = append(findings, Finding{Rule: string(p.Kind), Severity: SeverityError, Path: p.Path, Line: p.Line, Message: p.Message})
	}
	return findings
}
