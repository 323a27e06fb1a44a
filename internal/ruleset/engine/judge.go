package engine

import (
	"slices"
	"time"

	"github.com/pint-om/pintom/internal/xml/xmltree"
)

// Judge checks a tree that was made from structs. The zero time means the system clock.
func (r *Release) Judge(root *xmltree.Node, now time.Time) []Finding {
	if problems := xmltree.Check(root); len(problems) > 0 {
		return Problems(problems...) // the rules assume the schema
	}
	c := newChecker(root, r, now)
	c.run()
	return c.findings
}

// JudgeFile checks a file that was read. It also advises of its encoding and
// its envelope, and gives the findings in the order of the file.
func (r *Release) JudgeFile(file *xmltree.File, now time.Time) []Finding {
	findings := Problems(file.Flaws...)
	if p := file.Garbled; p != nil {
		findings = append(findings, Finding{Rule: RuleEncoding, Severity: SeverityAdvice, Kind: KindWrongForm, Path: p.Path, Line: p.Line, Message: p.Message})
	}
	if len(file.Breaches) > 0 {
		return append(findings, Problems(file.Breaches...)...)
	}
	c := newChecker(file.Root, r, now)
	c.findings = findings
	c.noteSplit(file.Split)
	c.run()
	c.reportSplit(file.Split)
	for _, p := range r.patterns() {
		if p.OnFile != nil {
			p.OnFile(c, file.Root)
		}
	}
	c.reportEnvelope(file.Envelope)
	rank := func(f Finding) int {
		if f.Rule == r.ProfileRule {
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
		findings = append(findings, Finding{Rule: string(p.Kind), Severity: SeverityError, Kind: KindOfProblem(p.Kind, p.Message), Path: p.Path, Line: p.Line, Message: p.Message})
	}
	return findings
}
