package main

import (
	"errors"
	"fmt"
	"strings"

	"github.com/shopspring/decimal"
	"github.com/spf13/cobra"

	"github.com/pint-om/pintom/internal/text/numbertext"
	"github.com/pint-om/pintom/internal/text/spelling"
	"github.com/pint-om/pintom/invoice"
)

// portionFlags say what a note is for. With none it is for the whole invoice.
type portionFlags struct {
	lines, perUnit, amounts, percents []string
	remainder, withVAT, withoutVAT    bool
}

func (f *portionFlags) register(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringArrayVar(&f.lines, "line", nil, "the goods of a line, as `ID[=QUANTITY]`")
	flags.BoolVar(&f.remainder, "remainder", false, "all goods that the earlier notes have not returned")
	flags.StringArrayVar(&f.perUnit, "per-unit", nil, "a change of a line's unit price, as `ID=AMOUNT`")
	flags.StringArrayVar(&f.amounts, "amount", nil, "a change of a line's price or of the whole invoice's, as `[ID=]AMOUNT`")
	flags.StringArrayVar(&f.percents, "percent", nil, "a change of the whole invoice's price by a `percentage` of what is left")
	flags.BoolVar(&f.withVAT, "with-vat", false, "the amounts include VAT (the default where the invoice's prices did)")
	flags.BoolVar(&f.withoutVAT, "without-vat", false, "VAT comes on top of the amounts")
	cmd.MarkFlagsMutuallyExclusive("with-vat", "without-vat")
}

func (f *portionFlags) portions(original *invoice.Invoice) ([]invoice.Portion, error) {
	var portions []invoice.Portion
	var faults []error
	lines := original.Lines()
	number := func(flag, text string) decimal.Decimal {
		d, err := numbertext.Parse(text)
		if err != nil {
			faults = append(faults, fmt.Errorf("--%s: %w", flag, err))
		}
		return d
	}
	for _, text := range f.lines {
		if id, quantity, has := cutLast(text); has {
			portions = append(portions, invoice.PartOfLine(lineID(lines, id), number("line", quantity)))
		} else {
			portions = append(portions, invoice.WholeLine(lineID(lines, text)))
		}
	}
	if f.remainder {
		portions = append(portions, invoice.Remainder())
	}
	for _, text := range f.perUnit {
		id, amount, has := cutLast(text)
		if !has {
			return nil, fmt.Errorf("--per-unit: give the line too, such as 1=%s", text)
		}
		portions = append(portions, f.withVATFlag(invoice.PerUnit(lineID(lines, id), number("per-unit", amount))))
	}
	for _, text := range f.amounts {
		if id, amount, has := cutLast(text); has {
			portions = append(portions, f.withVATFlag(invoice.AmountOnLine(lineID(lines, id), number("amount", amount))))
		} else {
			portions = append(portions, f.withVATFlag(invoice.AmountOnInvoice(number("amount", text))))
		}
	}
	for _, text := range f.percents {
		portions = append(portions, f.withVATFlag(invoice.PercentOfInvoice(number("percent", withoutPercentSign(text)))))
	}
	return portions, errors.Join(faults...)
}

// withVATFlag applies --with-vat or --without-vat to a portion.
func (f *portionFlags) withVATFlag(p invoice.Portion) invoice.Portion {
	switch {
	case f.withVAT:
		return p.WithVAT()
	case f.withoutVAT:
		return p.WithoutVAT()
	}
	return p
}

// cutLast splits ID=NUMBER. The ID may have equals signs of its own.
func cutLast(text string) (id, number string, found bool) {
	at := strings.LastIndex(text, "=")
	if at < 0 {
		return "", "", false
	}
	return text[:at], text[at+1:], true
}

// withoutPercentSign removes a Western or Arabic percent sign, which right-to-left text may have at either end.
func withoutPercentSign(text string) string { return strings.Trim(spelling.Digits(text), "%٪") }

// lineID returns the ID of the one line that was meant, though it was typed in
// another letter case or in other digits. Any other ID is returned as typed.
func lineID(lines []invoice.LineDetails, typed string) string {
	var alike []string
	for _, line := range lines {
		if spelling.Code(line.ID) == spelling.Code(typed) {
			alike = append(alike, line.ID)
		}
	}
	if len(alike) == 1 {
		return alike[0]
	}
	return typed
}
