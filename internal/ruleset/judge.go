// Package ruleset is every PINT and Oman rule, run on an element tree. Package
// rules is its public face; the builder calls it on the tree that it will write.
package ruleset

import (
	"slices"

	"github.com/pint-om/pintom/internal/xmltree"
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

// JudgeFile checks a tree that was parsed. It also advises of what the structs
// cannot hold, and gives the findings in the order of the file.
func JudgeFile(root *xmltree.Node, options Options) []Finding {
	if problems := xmltree.Check(root); len(problems) > 0 {
		return Problems(problems...)
	}
	c := newChecker(root, options)
	c.run()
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

// Problems restates faults in the XML or against the schema as findings.
func Problems(problems ...xmltree.Problem) (findings []Finding) {
	for _, p := range problems {
		findings = append(findings, Finding{Rule: string(p.Kind), Severity: SeverityError, Path: p.Path, Line: p.Line, Message: p.Message})
	}
	return findings
}
