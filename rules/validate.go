// Package rules gives the official PINT OM verdict on a document, in pure Go.
//
// It runs the UBL schema's checks, the 170 rules that all PINT countries share
// and Oman's 154, and raises the same rule IDs as the official validator. Where
// that validator states a rule but fails to enforce it, the finding is advice
// and leaves the verdict alone.
package rules

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"time"

	"github.com/pint-om/pintom/internal/bind"
	"github.com/pint-om/pintom/internal/release"
	"github.com/pint-om/pintom/internal/schema"
	"github.com/pint-om/pintom/internal/xmltree"
	"github.com/pint-om/pintom/internal/xsdvalue"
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
		return Findings{problemFinding(*problem)}, nil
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
	name := schema.Named(doc.Kind.String())
	if root := xmltree.Origin(doc.Source).Root(); root != nil && root.Name == name && bind.Unchanged(doc, root) {
		return judge(root, options, true)
	}
	root := bind.Tree(doc, name)
	return append(unwritable(root), judge(root, options, false)...)
}

func judge(root node, options Options, parsed bool) Findings {
	var findings Findings
	for _, p := range xmltree.Check(root) {
		findings = append(findings, problemFinding(p))
	}
	if len(findings) > 0 {
		return findings // the rules assume the schema
	}
	c := newChecker(root, options)
	c.run()
	if !parsed {
		return c.findings
	}
	c.rule = &rule{id: RuleUnused, severity: SeverityAdvice, text: "PINT OM does not use this, and pintom does not keep it"}
	bind.Unheld[ubl.Document](root, func(n node, attr string) {
		if attr != "" {
			attr = "/@" + attr
		}
		c.report(n, attr, "")
	})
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

func problemFinding(p xmltree.Problem) Finding {
	return Finding{Rule: string(p.Kind), Severity: SeverityError, Path: p.Path, Line: p.Line, Message: p.Message}
}

// unwritable finds the text that encoding/xml would replace.
func unwritable(root node) Findings {
	var findings Findings
	check := func(n node, text string) {
		if at := xsdvalue.BadCharacter(text); at >= 0 {
			findings = append(findings, Finding{
				Rule: RuleXML, Severity: SeverityError, Path: n.XPath(),
				Message: fmt.Sprintf("byte %d of the text is not UTF-8, or a character that XML cannot hold", at),
			})
		}
	}
	for n := root; n != nil; n = n.Following() {
		check(n, n.Text)
		for a := n.Attrs; a != nil; a = a.Next {
			check(n, a.Value)
		}
	}
	return findings
}
