// Package ruleset is every PINT and Oman rule, run on an element tree. Package
// rules is its public face; the builder calls it on the tree that it will write.
package ruleset

import (
	"slices"

	"github.com/pint-om/pintom/internal/xml/xmltree"
)

// Judge checks a tree that was made from structs.
func Judge(root *xmltree.Node, options Options) []Finding {
	if problems := xmltree.Check(root); len(problems) > 0 {
		return Problems(problems...) // the rules assume the schema
	}
	c := newChecker(root, options)
	c.run()
	return c.findings
}

// JudgeFile checks a file that was read. It also advises of its encoding, its
// envelope and what the structs cannot hold, and gives the findings in the
// order of the file.
func JudgeFile(file *xmltree.File, options Options) []Finding {
	findings := Problems(file.Flaws...)
	if p := file.Garbled; p != nil {
		findings = append(findings, Finding{Rule: RuleEncoding, Severity: SeverityAdvice, Path: p.Path, Line: p.Line, Message: p.Message})
	}
	if len(file.Breaches) > 0 {
		return append(findings, Problems(file.Breaches...)...)
	}
	c := newChecker(file.Root, options)
	c.findings = findings
	c.readExtensions()
	c.run()
	c.reportSplit(file.Split)
	c.reportUnheld()
	c.reportEnvelope(file.Envelope)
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

// Problems restates faults in the XML or against the schema as findings.
func Problems(problems ...xmltree.Problem) (findings []Finding) {
	for _, p := range problems {
		findings = append(findings, Finding{Rule: string(p.Kind), Severity: SeverityError, Path: p.Path, Line: p.Line, Message: p.Message})
	}
	return findings
}
