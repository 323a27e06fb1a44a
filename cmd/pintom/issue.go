package main

import (
	"errors"
	"fmt"
	"time"

	"github.com/spf13/cobra"

	"github.com/pint-om/pintom/cmd/pintom/internal/terminal"
	"github.com/pint-om/pintom/internal/text/datetext"
	"github.com/pint-om/pintom/invoice"
)

// issueFlags give a document that follows from others the facts that are its own.
type issueFlags struct{ number, issued, note string }

func (f *issueFlags) register(cmd *cobra.Command, document string) {
	flags := cmd.Flags()
	flags.StringVar(&f.number, "number", "", "the "+document+"'s `number`")
	flags.StringVar(&f.issued, "issued", "", "the `time` of issue in Muscat, such as 2026-09-20T10:30 (default now)")
	flags.StringVar(&f.note, "note", "", "a `text` for the "+document)
}

// issue builds a document and prints its XML. Any advice goes to standard error.
func (c console) issue(b *invoice.Builder, f *issueFlags) error {
	issued, err := timeOfIssue(f.issued)
	if err != nil {
		return fmt.Errorf("--issued: %w", err)
	}
	if f.note != "" {
		b = b.Note(f.note)
	}
	inv, err := b.Number(f.number).IssuedAt(issued).Build()
	if err != nil {
		return err
	}
	c.report(inv.Findings())
	return terminal.WriteMarkup(c.out, inv.WriteXML)
}

func timeOfIssue(text string) (time.Time, error) {
	if text == "" {
		return time.Now(), nil
	}
	date, err := datetext.Parse(text)
	if err == nil && date.Moment.IsZero() {
		err = errors.New("give the time of day too, such as 2026-09-20T10:30")
	}
	return date.Moment, err
}
