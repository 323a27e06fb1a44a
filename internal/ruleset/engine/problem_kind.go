package engine

import (
	"strings"

	"github.com/pint-om/pintom/internal/xml/xmltree"
)

// KindOfProblem returns the kind of a fault in the XML or against the schema.
func KindOfProblem(rule xmltree.ProblemKind, message string) Kind {
	wording, _, _ := strings.Cut(message, `"`) // what follows is the file's own text
	says := func(words string) bool { return strings.Contains(wording, words) }
	switch {
	case rule == xmltree.OverLimit:
		return KindOutOfRange
	case rule != xmltree.BreaksSchema:
		return KindWrongForm
	case says(" must contain "), says(" must have "):
		return KindMissing
	case says(" only once "):
		return KindRepeated
	case says(" is not allowed "), says(" may not have "):
		return KindNotAllowed
	}
	return KindWrongForm
}
