package main

import (
	"errors"
	"fmt"
	"iter"
	"strings"

	"github.com/pint-om/pintom/cmd/pintom/internal/batch"
	"github.com/pint-om/pintom/cmd/pintom/internal/safefile"
	"github.com/pint-om/pintom/cmd/pintom/internal/terminal"
	"github.com/pint-om/pintom/rules"
)

// A filedPrintout has its place in the output folder.
type filedPrintout struct {
	printout
	source string
	file   safefile.Claim
}

// renderInto renders and writes on all cores, and yields the results in the order of the inputs.
func (r renderer) renderInto(folder *safefile.Folder, inputs []batch.Input) iter.Seq[filedPrintout] {
	// Names are given in input order, so that they do not depend on which job ends first.
	named := func(yield func(filedPrintout) bool) {
		for i, p := range batch.Map(len(inputs), func(i int) printout { return r.render(inputs[i]) }) {
			filed := filedPrintout{printout: p, source: inputs[i].Name}
			if p.err == nil {
				filed.file = folder.Claim(p.number, p.content)
			}
			if !yield(filed) {
				return
			}
		}
	}
	return batch.Stream(named, func(p filedPrintout) int { return len(p.content) }, func(p filedPrintout) filedPrintout {
		if p.err == nil && !p.file.Exists {
			p.err = safefile.Create(p.file.Path, p.content)
		}
		p.content = nil
		return p
	})
}

func (c console) renderAll(r renderer, paths []string, dir string) error {
	if dir == "" || dir == "-" {
		return errors.New("give --out a folder")
	}
	inputs, err := batch.Expand(paths, c.in, ".xml")
	if err != nil {
		return err
	}
	folder, err := safefile.OpenFolder(dir, "."+r.format)
	if err != nil {
		return err
	}
	report := terminal.NewReport(c.out, c.err, "files", len(inputs))
	var written, kept, refusals, failures int
	for p := range r.renderInto(folder, inputs) {
		for _, warning := range p.warnings {
			report.Warn("%s: %s", p.source, warning)
		}
		var invalid *rules.Error
		switch {
		case errors.As(p.err, &invalid):
			refusals++
			for _, f := range invalid.Findings {
				report.Warn("%s: %s %s", p.source, f.Severity, f)
			}
		case isMissingCharacter(p.err):
			refusals++
			report.Warn("%s: %v", p.source, p.err)
		case p.err != nil:
			failures++
			report.Warn("pintom: %v", withName(p.source, p.err))
		case p.file.Exists:
			kept++
			report.Print("%s: %s (already there)", p.source, p.file.Path)
		default:
			written++
			report.Print("%s: %s", p.source, p.file.Path)
			if p.file.Displaced {
				report.Warn("%s: warning: another file has this number's name, so this is %s", p.source, p.file.Path)
			}
		}
		if report.Step() != nil {
			return report.Close()
		}
	}
	report.Print("%d written, %d already there, %d refused, %d not read or written", written, kept, refusals, failures)
	return finish(report, refusals, failures)
}

// withName names the input in an error, unless the error does so already.
func withName(name string, err error) error {
	if strings.Contains(err.Error(), name) {
		return err
	}
	return fmt.Errorf("%s: %w", name, err)
}
