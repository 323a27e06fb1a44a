// Command pintom validates, builds, prints and sums Oman e-invoices (Peppol PINT OM).
//
// Its exit status is 0 on success, 1 if a document is invalid or refused, and
// 2 if it could not run.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/pint-om/pintom/cmd/pintom/internal/batch"
	"github.com/pint-om/pintom/cmd/pintom/internal/terminal"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/rules"
)

// A status ends the program with that exit status. Its reasons are printed already.
type status int

const (
	refused     status = 1
	couldNotRun status = 2
)

func (s status) Error() string { return fmt.Sprintf("exit status %d", int(s)) }

// console is the three standard streams.
type console struct {
	in       io.Reader
	out, err io.Writer
}

func main() { os.Exit(console{os.Stdin, os.Stdout, os.Stderr}.run(os.Args[1:])) }

func (c console) run(args []string) int {
	root := &cobra.Command{
		Use:           "pintom",
		Short:         "Validate, build, print and sum Oman e-invoices (Peppol PINT OM " + rules.Version() + ")",
		Version:       versionText(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.AddCommand(c.validate(), c.rules(), c.codes(), c.build(), c.json(), c.credit(), c.reissue(), c.qr(), c.render(), c.summary(), c.sample())
	root.SetArgs(args)
	root.SetOut(c.out)
	root.SetErr(c.err)

	var exit status
	var refusal *rules.Error
	switch err := root.Execute(); {
	case err == nil:
	case errors.As(err, &exit):
	case errors.As(err, &refusal):
		c.report(refusal.Findings)
		exit = refused
	case strings.HasPrefix(err.Error(), "unknown command"): // cobra quotes the name, and adds lines of suggestions
		for _, line := range strings.Split("pintom: "+strings.TrimSpace(err.Error()), "\n") {
			c.warn("%s", strings.ReplaceAll(line, "\t", "  "))
		}
		exit = couldNotRun
	default:
		c.warn("pintom: %v", err)
		exit = couldNotRun
	}
	return int(exit)
}

// warn prints a line to standard error, with the control characters of its arguments escaped.
func (c console) warn(format string, args ...any) { terminal.Warn(c.err, format, args...) }

// finish closes the report of a run over many things, and gives the exit status.
func finish(report *terminal.Report, refusals, failures int) error {
	switch err := report.Close(); {
	case err != nil:
		return err
	case failures > 0:
		return couldNotRun
	case refusals > 0:
		return refused
	}
	return nil
}

func (c console) report(findings rules.Findings) {
	for _, f := range findings {
		c.warn("%s %s", f.Severity, f)
	}
}

// files checks the number of arguments, and shows the usage line if it is wrong.
func files(least, most int) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) < least || len(args) > most {
			return fmt.Errorf("usage: %s", cmd.UseLine())
		}
		return nil
	}
}

// from reads a file, or standard input for -.
func from[T any](c console, name string, read func(io.Reader) (T, error)) (T, error) {
	return batch.Read(batch.File(name, c.in), read)
}

// onInvoice makes a command that works on one valid document.
func (c console) onInvoice(use, short string, run func(*invoice.Invoice) error) *cobra.Command {
	return &cobra.Command{Use: use, Short: short, Args: files(1, 1), RunE: func(_ *cobra.Command, args []string) error {
		inv, err := c.readInvoice(args[0])
		if err != nil {
			return err
		}
		return run(inv)
	}}
}
