package main

import (
	"errors"
	"fmt"
	"strings"

	"github.com/shopspring/decimal"
	"github.com/spf13/cobra"

	"github.com/pint-om/pintom/internal/text/spelling"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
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

func (f *portionFlags) portions() ([]invoice.Portion, error) {
	var portions []invoice.Portion
	var faults []error
	number := func(flag, text string) decimal.Decimal {
		d, ok := xsdvalue.Decimal(spelling.Digits(text))
		if !ok {
			faults = append(faults, fmt.Errorf("--%s: %q is not a number; write it like 1234.5", flag, text))
		}
		return d
	}
	for _, text := range f.lines {
		if id, quantity, has := cutLast(text); has {
			portions = append(portions, invoice.PartOfLine(id, number("line", quantity)))
		} else {
			portions = append(portions, invoice.WholeLine(text))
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
		portions = append(portions, f.inItsTerms(invoice.PerUnit(id, number("per-unit", amount))))
	}
	for _, text := range f.amounts {
		if id, amount, has := cutLast(text); has {
			portions = append(portions, f.inItsTerms(invoice.AmountOnLine(id, number("amount", amount))))
		} else {
			portions = append(portions, f.inItsTerms(invoice.AmountOnInvoice(number("amount", text))))
		}
	}
	for _, text := range f.percents {
		portions = append(portions, f.inItsTerms(invoice.PercentOfInvoice(number("percent", strings.TrimSuffix(text, "%")))))
	}
	return portions, errors.Join(faults...)
}

func (f *portionFlags) inItsTerms(p invoice.Portion) invoice.Portion {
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
