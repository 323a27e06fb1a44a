package invoice

import (
	"time"

	"github.com/pint-om/pintom/internal/problems"
	"github.com/pint-om/pintom/internal/ruleset"
	"github.com/pint-om/pintom/internal/xml/xmltree"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/ubl"
)

// releases is the releases of PINT OM that a builder or an invoice goes by. The
// zero value is the supported ones; only tests use others.
type releases struct{ history ruleset.History }

func (r releases) all() ruleset.History {
	if r.history == nil {
		return ruleset.Supported()
	}
	return r.history
}

// current is the release by which documents are built.
func (r releases) current() *ruleset.Release { return r.all().Current() }

// judgeStored checks a document that was just read. If only an earlier release
// accepts it, the first finding is advice that says so.
func (r releases) judgeStored(doc *ubl.Document) (findings rules.Findings) {
	raised, _ := r.all().JudgeFile(xmltree.Origin(doc.Source).File(), time.Time{})
	for _, f := range raised {
		findings = append(findings, problems.Public(f))
	}
	return findings
}
