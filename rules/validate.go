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
	"time"

	"github.com/pint-om/pintom/internal/release"
	"github.com/pint-om/pintom/internal/ruleset"
	"github.com/pint-om/pintom/internal/xml/bind"
	"github.com/pint-om/pintom/internal/xml/schema"
	"github.com/pint-om/pintom/internal/xml/xmltree"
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

func (o Options) internal() ruleset.Options {
	if o.SharedOnly {
		return ruleset.Options{Now: o.Now, Release: ruleset.SharedOnly()}
	}
	return ruleset.Options{Now: o.Now}
}

// ValidateXML judges a file: its encoding, its XML, any envelope and the
// document. Every fault in the content is a finding; the error is for a reader that fails.
func ValidateXML(r io.Reader, options Options) (Findings, error) {
	file, err := xmltree.Read(r)
	var problem *xmltree.Problem
	if errors.As(err, &problem) {
		return findingsOf(ruleset.Problems(*problem)), nil
	}
	if err != nil {
		return nil, err
	}
	return findingsOf(ruleset.JudgeFile(file, options.internal())), nil
}

// Validate judges a document. One that was read and has not been changed is
// judged as its file, with line numbers; any other as it would be written.
func Validate(doc *ubl.Document, options Options) Findings {
	if doc == nil {
		return Findings{{Rule: string(xmltree.NotUBL), Severity: SeverityError, Kind: KindMissing, Path: "/", Message: "the document is nil"}}
	}
	name, file := schema.Named(doc.Kind.String()), xmltree.Origin(doc.Source).File()
	if file != nil && file.Root.Name == name && bind.Unchanged(doc, file.Root) {
		return findingsOf(ruleset.JudgeFile(file, options.internal()))
	}
	root := bind.Tree(doc, name)
	return findingsOf(append(ruleset.Problems(xmltree.CheckText(root)...), ruleset.Judge(root, options.internal())...))
}
