package main

import (
	"errors"
	"fmt"
	"io"
	"math"

	"github.com/spf13/cobra"

	"github.com/pint-om/pintom/cmd/pintom/internal/batch"
	"github.com/pint-om/pintom/cmd/pintom/internal/bulk"
	"github.com/pint-om/pintom/cmd/pintom/internal/safefile"
	"github.com/pint-om/pintom/cmd/pintom/internal/terminal"
	"github.com/pint-om/pintom/internal/ruleset"
	"github.com/pint-om/pintom/invoice"
)

func (c console) build() *cobra.Command {
	var dir string
	var strict bool
	var allow []string
	cmd := &cobra.Command{
		Use:   "build FILE.json | --out DIR PATH...",
		Short: "Print the XML document for JSON facts (- for standard input), or write many to a folder",
		Args: func(cmd *cobra.Command, args []string) error {
			if cmd.Flags().Changed("out") {
				return files(1, math.MaxInt)(cmd, args)
			}
			return files(1, 1)(cmd, args)
		},
		RunE: func(cmd *cobra.Command, args []string) error {
			build, err := buildFunction(strict, allow)
			if err != nil {
				return err
			}
			if cmd.Flags().Changed("out") {
				return c.buildAll(args, dir, build)
			}
			return c.buildOne(args[0], build)
		},
	}
	cmd.Flags().StringVar(&dir, "out", "", "write one file an invoice to this `folder`, from files, folders or zips of JSON, JSON arrays or JSON Lines")
	cmd.Flags().BoolVar(&strict, "strict", false, "also refuse facts that are valid, but surely a mistake")
	cmd.Flags().StringSliceVar(&allow, "allow", nil, "with --strict, let the doubt with this `ID` pass; repeat it, or separate IDs by commas")
	return cmd
}

type buildFunc = func(*invoice.Builder) (*invoice.Invoice, error)

func buildFunction(strict bool, allow []string) (buildFunc, error) {
	for _, name := range allow {
		if _, err := ruleset.DoubtID(name); err != nil {
			return nil, fmt.Errorf("--allow: %w", err)
		}
	}
	switch {
	case strict:
		return func(b *invoice.Builder) (*invoice.Invoice, error) { return b.Strict(allow...).Build() }, nil
	case len(allow) > 0:
		return nil, errors.New("--allow needs --strict; without it, no doubt is refused")
	}
	return (*invoice.Builder).Build, nil
}

func (c console) buildOne(name string, build buildFunc) error {
	b, err := from(c, name, func(r io.Reader) (*invoice.Builder, error) { return bulk.ReadOne(name, r) })
	if err != nil {
		return err
	}
	inv, err := build(b)
	if err != nil {
		return err
	}
	c.report(inv.Findings())
	return terminal.WriteMarkup(c.out, inv.WriteXML)
}

func (c console) buildAll(paths []string, dir string, build buildFunc) error {
	if dir == "" || dir == "-" {
		return errors.New("give --out a folder")
	}
	inputs, err := batch.Expand(paths, c.in, ".json", ".jsonl", ".ndjson")
	if err != nil {
		return err
	}
	folder, err := safefile.OpenFolder(dir, ".xml")
	if err != nil {
		return err
	}
	report := terminal.NewReport(c.out, c.err, "invoices", 0)
	var written, kept, refusals, failures int
	for r := range bulk.Build(inputs, folder, build) {
		for _, f := range r.Findings {
			report.Warn("%s: %s %s", r.Place, f.Severity, f)
		}
		switch {
		case r.Err != nil:
			failures++
			report.Warn("pintom: %v", r.Err)
		case !r.Findings.Valid():
			refusals++
		case r.File.Exists:
			kept++
			report.Print("%s: %s (already there)", r.Place, r.File.Path)
		default:
			written++
			report.Print("%s: %s", r.Place, r.File.Path)
		}
		if r.Warning != "" {
			report.Warn("%s: warning: %s", r.Place, r.Warning)
		}
		if report.Step() != nil {
			return report.Close()
		}
	}
	report.Print("%d written, %d already there, %d refused, %d not read or written", written, kept, refusals, failures)
	return finish(report, refusals, failures)
}
