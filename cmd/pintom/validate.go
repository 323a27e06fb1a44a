package main

import (
	"fmt"
	"io"
	"math"
	"time"

	"github.com/spf13/cobra"

	"github.com/pint-om/pintom/cmd/pintom/internal/batch"
	"github.com/pint-om/pintom/cmd/pintom/internal/terminal"
	"github.com/pint-om/pintom/rules"
)

type verdict struct {
	File     string         `json:"file"`
	Valid    bool           `json:"valid"`
	Findings rules.Findings `json:"findings"`
	err      error
}

func (c console) validate() *cobra.Command {
	var format string
	var options rules.Options
	cmd := &cobra.Command{
		Use:   "validate PATH...",
		Short: "Give the official verdict on files, folders or zips of .xml files, or - for standard input",
		Args:  files(1, math.MaxInt),
		RunE: func(_ *cobra.Command, paths []string) error {
			if format != "text" && format != "json" {
				return fmt.Errorf("--format must be text or json, not %q", format)
			}
			inputs, err := batch.Expand(paths, c.in, ".xml")
			if err != nil {
				return err
			}
			options.Now = time.Now()
			return c.validateAll(inputs, options, format == "json")
		},
	}
	cmd.Flags().StringVar(&format, "format", "text", "text for people, or json with one line a file")
	cmd.Flags().BoolVar(&options.SharedOnly, "shared-only", false, "check a PINT document from abroad: leave out Oman's rules")
	return cmd
}

func (c console) validateAll(inputs []batch.Input, options rules.Options, asJSON bool) error {
	judge := func(i int) verdict {
		findings, err := batch.Read(inputs[i], func(r io.Reader) (rules.Findings, error) { return rules.ValidateXML(r, options) })
		return verdict{File: inputs[i].Name, Valid: findings.Valid(), Findings: append(rules.Findings{}, findings...), err: err}
	}
	report := terminal.NewReport(c.out, c.err, "files", len(inputs))
	var invalid, unread int
	for _, v := range batch.Map(len(inputs), judge) {
		switch {
		case v.err != nil:
			unread++
			report.Warn("pintom: %v", v.err)
		case asJSON:
			report.PrintJSON(v)
		default:
			v.print(report)
		}
		if v.err == nil && !v.Valid {
			invalid++
		}
		if report.Step() != nil {
			return report.Close()
		}
	}
	if len(inputs) > 1 && !asJSON {
		report.Print("%d files: %d valid, %d invalid, %d not read", len(inputs), len(inputs)-invalid-unread, invalid, unread)
	}
	return finish(report, invalid, unread)
}

func (v verdict) print(report *terminal.Report) {
	if v.Valid {
		report.Print("%s: valid", v.File)
	} else {
		report.Print("%s: invalid", v.File)
	}
	for _, f := range v.Findings {
		report.Print("  line %d: %s %s: %s", f.Line, f.Severity, f.Rule, f.Message)
		report.Print("    at %s", f.Path)
	}
}
