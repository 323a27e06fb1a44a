package foreign

import (
	"fmt"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/internal/problems"
)

// takeAmounts takes the lines, allowances and charges, so that none is negative
// and they come to the source's net total.
func (x *importer) takeAmounts() error {
	var refused problems.List
	var kept, negative []*sourceLine
	for i := range x.Doc.Lines {
		if l := x.takeLine(i, &refused); l.net.IsNegative() {
			negative = append(negative, l)
		} else {
			kept = append(kept, l)
		}
	}
	if err := refused.Findings.Err(); err != nil {
		return err
	}
	items := newItemIndex(len(kept), func(i int) *model.Line { return &kept[i].Facts })
	negative = x.foldRecharges(negative, kept, items)
	nets := x.keepLines(kept, &refused)
	if len(kept) == 0 {
		x.keepEmptyLine(negative[0], &refused)
	}
	if err := refused.Findings.Err(); err != nil {
		return err
	}
	x.takeAdjustments(negative, items)
	first := len(x.facts.Allowances) - len(negative)
	x.keepNetTotal(first)
	x.dropUnsafeTies(nets)
	x.reportNegative(negative, first)
	return nil
}

// keepLines restates the lines that stay lines, and returns their net amounts.
func (x *importer) keepLines(kept []*sourceLine, refused *problems.List) []decimal.Decimal {
	nets := make([]decimal.Decimal, len(kept))
	for i, l := range kept {
		nets[i] = l.net
	}
	nets = calc.Apportion(nets, calc.LinePlaces) // rounding each line to the baisa must not move the sum
	for i, l := range kept {
		x.lines = append(x.lines, l.restated(nets[i], refused))
		for _, finding := range l.advice.Findings {
			finding.Field = problems.Indexed("Lines", i) + strings.TrimPrefix(finding.Field, l.field())
			x.Advice.Findings = append(x.Advice.Findings, finding)
		}
	}
	return nets
}

// keepNetTotal mends the cent that is lost where lines and allowances with more
// decimals are each rounded to two. The allowances from first on are made of lines.
func (x *importer) keepNetTotal(first int) {
	f := x.facts
	if !calc.Fits(x.net, calc.DocumentPlaces) {
		x.Advice.Adjusted("Totals", fmt.Sprintf("the source's net total of %s is rounded to the two decimals that Oman allows", x.net))
	}
	totals := model.TotalsOf(f, x.lines)
	short := totals.Shortfall(x.net)
	if short.IsZero() {
		return
	}
	for i := first; i < len(f.Allowances); i++ {
		if amount := &f.Allowances[i].Amount.Decimal; amount.GreaterThan(short) {
			*amount = amount.Sub(short)
			x.Advice.Adjusted(model.AdjustmentField(false, i)+".Amount", fmt.Sprintf("this is set to %s, so that the net total stays the source's", amount))
			return
		}
	}
	rounding, at := model.NewAllowance(calc.RemainderText), len(f.Allowances)
	if short.IsPositive() {
		rounding, at = model.NewCharge(calc.RemainderText), len(f.Charges)
	}
	rounding.Amount = calc.Present(short.Abs())
	model.AppendByKind([]model.AllowanceCharge{rounding}, &f.Allowances, &f.Charges)
	x.Advice.Adjusted(model.AdjustmentField(rounding.Charge, at), fmt.Sprintf("this rounding of %s is added, so that the net total stays the source's", short.Abs()))
}
