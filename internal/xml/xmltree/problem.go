package xmltree

import "fmt"

// ProblemKind is the ID of the rule under which a problem is reported.
type ProblemKind string

// The kinds of problem.
const (
	NotXML       ProblemKind = "PINTOM-XML"
	NotUBL       ProblemKind = "BTOM-PRE-001"
	OverLimit    ProblemKind = "PINTOM-LIMIT"
	BreaksSchema ProblemKind = "PINTOM-SCHEMA"
)

// Problem is a fault in a file's content, as opposed to a failure to read it.
type Problem struct {
	Kind    ProblemKind
	Path    string
	Line    int
	Message string
}

func (p *Problem) Error() string { return p.Message }

func fileProblem(kind ProblemKind, message string) *Problem {
	return &Problem{Kind: kind, Path: "/", Line: 1, Message: message}
}

// maxProblems keeps a file that is wrong throughout from filling memory.
const maxProblems = 1000

// A problemList holds up to maxProblems. If there are more, the last says so.
type problemList struct {
	problems []Problem
	cut      bool
}

func (l *problemList) append(p *Problem) {
	switch {
	case len(l.problems) < maxProblems:
		l.problems = append(l.problems, *p)
	case !l.cut:
		l.cut = true
		l.problems[maxProblems-1].Message += fmt.Sprintf(" (the list is cut here, at %d: later problems are not listed)", maxProblems)
	}
}

// add lists a problem at an element, or at the path step below it that suffix gives.
func (l *problemList) add(kind ProblemKind, n *Node, suffix, message string) {
	if !l.cut {
		l.append(&Problem{kind, n.XPath() + suffix, int(n.Line), message})
	}
}
