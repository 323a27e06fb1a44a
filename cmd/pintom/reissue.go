package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/invoice"
)

const reissueExamples = `  pintom credit sale.xml --number CN-1 --reason vat > cn-1.xml
  pintom reissue sale.xml cn-1.xml --number INV-2 --vat standard > inv-2.xml
  pintom reissue sale.xml cn-1.xml --number INV-2 --vat 2=VATZR-OM-01 > inv-2.xml`

const treatmentChoices = "standard, out-of-scope, or the code of a reason for zero-rating or exemption, such as VATZR-OM-01"

func (c console) reissue() *cobra.Command {
	var f issueFlags
	var treatments []string
	cmd := &cobra.Command{
		Use:     "reissue INVOICE.xml CREDIT.xml --number NUMBER --vat [ID=]TREATMENT",
		Short:   "Print an invoice that charges again, with the right VAT, what a credit note gave back",
		Example: reissueExamples,
		Args:    files(2, 2),
		RunE: func(_ *cobra.Command, args []string) error {
			if f.number == "" || len(treatments) == 0 {
				return errors.New("give the new invoice's --number, and the right --vat: " + treatmentChoices)
			}
			documents, err := c.readAll(args)
			if err != nil {
				return err
			}
			original, credit := documents[0], documents[1]
			edit, err := vatEdit(credit.Lines(), treatments)
			if err != nil {
				return fmt.Errorf("--vat: %w", err)
			}
			return c.issue(invoice.Reissue(original, credit).EditLines(edit), &f)
		},
	}
	cmd.Flags().SortFlags = false
	f.register(cmd, "invoice")
	cmd.Flags().StringArrayVar(&treatments, "vat", nil, "the right VAT of one line or of all, as `[ID=]TREATMENT`: "+treatmentChoices)
	return cmd
}

// vatEdit returns the edit that gives the credited lines the treatments of the --vat flags.
// A line's own treatment comes before the one for all lines. A line with neither keeps its VAT.
func vatEdit(lines []invoice.LineDetails, flags []string) (func(int, invoice.Line) invoice.Line, error) {
	const allLines = -1
	treatments := map[int]invoice.VAT{}
	for _, text := range flags {
		place := allLines
		if typed, rest, has := cutLast(text); has {
			id := lineID(lines, typed)
			if place = slices.IndexFunc(lines, func(l invoice.LineDetails) bool { return l.ID == id }); place < 0 {
				return nil, fmt.Errorf("the credit note has no line with the ID %q", typed)
			}
			text = rest
		}
		vat, err := parseTreatment(text)
		if err != nil {
			return nil, err
		}
		if _, twice := treatments[place]; twice {
			return nil, errors.New("give at most one treatment for each line, and one for all lines")
		}
		treatments[place] = vat
	}
	return func(i int, l invoice.Line) invoice.Line {
		for _, place := range [...]int{i, allLines} {
			if vat, given := treatments[place]; given {
				return l.VAT(vat)
			}
		}
		return l
	}, nil
}

func parseTreatment(text string) (invoice.VAT, error) {
	switch strings.ToLower(strings.TrimSpace(text)) {
	case "standard":
		return invoice.StandardRated(), nil
	case "out-of-scope":
		return invoice.OutOfScope(), nil
	}
	if reason, err := codelists.Parse[codelists.ZeroRating](text); err == nil {
		return invoice.ZeroRated(reason), nil
	}
	if reason, err := codelists.Parse[codelists.Exemption](text); err == nil {
		return invoice.Exempt(reason), nil
	}
	return invoice.VAT{}, fmt.Errorf("%q is no VAT treatment; give %s (pintom codes lists the reasons)", text, treatmentChoices)
}
