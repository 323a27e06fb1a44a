package ruleset

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/pint-om/pintom/internal/ruleset/engine"
	"github.com/pint-om/pintom/internal/xml/xmltree"
)

// A History is releases of one specification, the newest first. It has at least one.
type History []*Release

// Supported returns the releases of PINT OM whose documents still open: the
// current one, and then the earlier ones.
func Supported() History { return supported() }

var supported = sync.OnceValue(func() History { return History{Current()} })

// Current returns the newest release.
func (h History) Current() *Release { return h[0] }

// JudgeFile checks a stored file by the current release, or else by the newest
// earlier one that accepts it, and then the first finding is advice that says
// so. If none accepts it, the findings are the current release's. It also
// returns the release that the findings come from.
func (h History) JudgeFile(file *xmltree.File, now time.Time) ([]Finding, *Release) {
	return h.judge(func(r *Release) []Finding { return r.JudgeFile(file, now) })
}

// Judge is [History.JudgeFile] for a tree that was made from structs.
func (h History) Judge(root *xmltree.Node, now time.Time) ([]Finding, *Release) {
	return h.judge(func(r *Release) []Finding { return r.Judge(root, now) })
}

func (h History) judge(by func(*Release) []Finding) ([]Finding, *Release) {
	current := h.Current()
	findings := by(current)
	broken := brokenRules(findings)
	if len(broken) == 0 {
		return findings, current
	}
	for _, earlier := range h[1:] {
		if then := by(earlier); len(brokenRules(then)) == 0 {
			return slices.Insert(then, 0, earlierRelease(earlier, current, broken)), earlier
		}
	}
	return findings, current
}

// brokenRules returns the IDs of the errors, sorted and each once.
func brokenRules(findings []Finding) (ids []string) {
	for _, f := range findings {
		if f.Severity == SeverityError {
			ids = append(ids, f.Rule)
		}
	}
	slices.Sort(ids)
	return slices.Compact(ids)
}

func earlierRelease(earlier, current *Release, broken []string) Finding {
	return Finding{
		Rule: RuleRelease, Severity: SeverityAdvice, Kind: engine.KindUnusual, Path: "/", Found: earlier.Version, Expected: current.Version,
		Message: fmt.Sprintf("the document is valid under the earlier release %s; under the current one, %s, it breaks %s",
			earlier, current.Version, strings.Join(broken, ", ")),
	}
}
