package foreign

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/internal/optional"
	"github.com/pint-om/pintom/internal/problems"
	"github.com/pint-om/pintom/internal/rebuild"
	"github.com/pint-om/pintom/internal/ublmap"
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

// dropUnsafeTies unties an allowance from its line if following that line's VAT could
// leave a VAT treatment with a negative total.
func (x *importer) dropUnsafeTies(nets []decimal.Decimal) {
	allowances := make([]decimal.Decimal, len(x.facts.Allowances))
	for i := range allowances {
		allowances[i] = x.facts.Allowances[i].Size().Worked()
	}
	x.ties = calc.SafeTies(x.ties, nets, allowances)
}

// reportNegative says what became of the negative lines, whose allowances start at first.
func (x *importer) reportNegative(negative []*sourceLine, first int) {
	treatments := map[int]string{}
	for _, t := range x.ties {
		treatments[t.Allowance] = "follows the VAT treatment of " + problems.Indexed("Lines", t.Line)
	}
	for i, l := range negative {
		x.Advice.Adjusted(model.AdjustmentField(false, first+i), fmt.Sprintf(
			"Oman allows no negative line, so the source's %s becomes an allowance of %s that %s; it keeps the line's name, but not its quantity, price or other details",
			l.label(), l.net.Neg(), cmp.Or(treatments[first+i], "is shared among the VAT treatments of all lines")))
	}
}

// foldRecharges takes a credit note's pair of lines that give goods back and
// charge them again for one change of price. It returns the other negative lines.
func (x *importer) foldRecharges(negative, kept []*sourceLine, items itemIndex) (others []*sourceLine) {
	x.repriced = map[int]bool{}
	for _, l := range negative {
		places := items.find(&l.Facts)
		if x.recharges == nil || len(places) != 1 || !x.recharges(&l.Facts) {
			others = append(others, l)
			continue
		}
		into := kept[places[0]]
		if rest := into.net.Add(l.net); !rest.IsNegative() && into.Facts.Quantity.Decimal.Equal(l.Facts.Quantity.Decimal.Abs()) {
			into.net, into.Adjustments, x.repriced[places[0]] = rest, append(into.Adjustments, l.asAllowance(l.net)), true
			into.advice.Adjusted(into.field(), fmt.Sprintf("the source's %s charges these goods again for %s, which becomes an allowance of this line", l.label(), l.net.Neg()))
		} else {
			others = append(others, l)
		}
	}
	return others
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

// keepEmptyLine gives a document a line, where only its charges keep it above zero.
func (x *importer) keepEmptyLine(first *sourceLine, refused *problems.List) {
	empty := &sourceLine{StatedLine: model.StatedLine{Facts: first.Facts}, place: first.place}
	empty.Facts.SetNumbers(calc.Line{Quantity: first.Facts.Quantity.Decimal.Abs()})
	empty.advice.Adjusted(empty.field(), "all lines are negative and a document needs one, so the first also stays, at no price")
	x.keepLines([]*sourceLine{empty}, refused)
}

// takeAdjustments takes the document's allowances and charges, and then makes allowances of
// the negative lines. With no treatment of their own, they follow whatever the caller gives the lines.
func (x *importer) takeAdjustments(negative []*sourceLine, items itemIndex) {
	var adjustments []model.AllowanceCharge
	count := map[bool]int{}
	for i := range x.Doc.AllowanceCharges {
		source := &x.Doc.AllowanceCharges[i]
		optional.Take(optional.First(source.TaxCategories))
		var advice problems.List
		a := x.positive(ublmap.TakeAdjustment(source), "", &advice)
		for _, finding := range advice.Findings {
			x.Advice.Adjusted(model.AdjustmentField(a.Charge, count[a.Charge]), finding.Message)
		}
		adjustments = append(adjustments, a)
		count[a.Charge]++
	}
	for i, l := range negative {
		adjustments = append(adjustments, l.asAllowance(l.net))
		if places := items.find(&l.Facts); len(places) > 0 {
			x.ties = append(x.ties, calc.Tie{Allowance: count[false] + i, Line: places[0]})
		}
	}
	rebuild.Adjustments(x.facts, adjustments, nil, &x.Advice)
	model.EachAdjustment(x.facts.Allowances, x.facts.Charges, func(a *model.Adjustment, charge bool, i int) {
		restateAdjustment(a, charge, calc.DocumentPlaces, model.AdjustmentField(charge, i), &x.Advice)
	})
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
