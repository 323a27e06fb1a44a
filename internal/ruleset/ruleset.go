// Package ruleset puts the releases of PINT OM together from their rules, and
// judges element trees by them. Package rules is its public face; the builder
// calls it on the tree that it will write.
//
// The folders below it hold the engine and the rules of each specification.
package ruleset

import (
	"time"

	"github.com/pint-om/pintom/internal/ruleset/engine"
	"github.com/pint-om/pintom/internal/ruleset/oman"
	"github.com/pint-om/pintom/internal/xml/xmltree"
)

// Finding is a rules.Finding before it has a builder's field.
type Finding = engine.Finding

// The severities.
const (
	SeverityError   = engine.SeverityError
	SeverityWarning = engine.SeverityWarning
	SeverityAdvice  = engine.SeverityAdvice
)

// Options adjusts a validation.
type Options struct {
	Now     time.Time // zero for the system clock
	Release *Release  // nil for the current release of PINT OM
}

func (o Options) release() *Release {
	if o.Release == nil {
		return Current()
	}
	return o.Release
}

// Judge checks a tree that was made from structs.
func Judge(root *xmltree.Node, options Options) []Finding {
	return options.release().Judge(root, options.Now)
}

// JudgeFile checks a file that was read. It also advises of its encoding, its
// envelope and what the structs cannot hold, and gives the findings in the
// order of the file.
func JudgeFile(file *xmltree.File, options Options) []Finding {
	return options.release().JudgeFile(file, options.Now)
}

// Problems restates faults in the XML or against the schema as findings.
func Problems(problems ...xmltree.Problem) []Finding { return engine.Problems(problems...) }

// Clipped keeps an attachment or a long text from being copied into a finding.
func Clipped(value string) string { return engine.Clipped(value) }

// IsVATIN reports whether s is OM and 10 digits, spaces aside.
func IsVATIN(s string) bool { return oman.IsVATIN(s) }
