package invoice

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/calc"
)

// takeAmounts takes the lines, allowances and charges, so that none is negative
// and they come to the source's net total.
func (x *foreign) takeAmounts() error {
	var refused problems
	var kept, negative []*foreignLine
	for i := range x.doc.Lines {
		if l := x.takeLine(i, &refused); l.net.IsNegative() {
			negative = append(negative, l)
		} else {
			kept = append(kept, l)
		}
	}
	if err := refused.findings.Err(); err != nil {
		return err
	}
	items := newItemIndex(len(kept), func(i int) *lineFacts { return &kept[i].facts })
	negative = x.foldRecharges(negative, kept, items)
	nets := x.keepLines(kept, &refused)
	if len(kept) == 0 {
		x.keepEmptyLine(negative[0], &refused)
	}
	if err := refused.findings.Err(); err != nil {
		return err
	}
	x.takeAdjustments(negative, items)
	first := len(x.facts.Allowances) - len(negative)
	x.keepNetTotal(first)
	x.settleTies(nets)
	x.reportNegative(negative, first)
	return nil
}

// settleTies keeps the ties that any treatments of the lines can bear.
func (x *foreign) settleTies(nets []decimal.Decimal) {
	allowances := make([]decimal.Decimal, len(x.facts.Allowances))
	for i := range allowances {
		allowances[i] = x.facts.Allowances[i].size().Worked()
	}
	x.ties = calc.BearableTies(x.ties, nets, allowances)
}

// reportNegative says what became of the negative lines, whose allowances start at first.
func (x *foreign) reportNegative(negative []*foreignLine, first int) {
	treatments := map[int]string{}
	for _, t := range x.ties {
		treatments[t.Allowance] = "follows the VAT treatment of " + indexed("Lines", t.Line)
	}
	for i, l := range negative {
		x.notes.adjusted(adjustmentField(false, first+i), fmt.Sprintf(
			"Oman allows no negative line, so the source's %s becomes an allowance of %s that %s; it keeps the line's name, but not its quantity, price or other details",
			l.label(), l.net.Neg(), cmp.Or(treatments[first+i], "is shared among the VAT treatments of all lines")))
	}
}

// foldRecharges takes a credit note's pair of lines that give goods back and
// charge them again for one change of price. It returns the other negative lines.
func (x *foreign) foldRecharges(negative, kept []*foreignLine, items itemIndex) (others []*foreignLine) {
	x.repriced = map[int]bool{}
	for _, l := range negative {
		places := items.find(&l.facts)
		if x.recharges == nil || len(places) != 1 || !x.recharges(&l.facts) {
			others = append(others, l)
			continue
		}
		into := kept[places[0]]
		if rest := into.net.Add(l.net); !rest.IsNegative() && into.facts.Quantity.Decimal.Equal(l.facts.Quantity.Decimal.Abs()) {
			into.net, into.adjustments, x.repriced[places[0]] = rest, append(into.adjustments, l.asAllowance(l.net)), true
			into.notes.adjusted(into.field(), fmt.Sprintf("the source's %s charges these goods again for %s, which becomes an allowance of this line", l.label(), l.net.Neg()))
		} else {
			others = append(others, l)
		}
	}
	return others
}

// keepLines restates the lines that stay lines, and returns their net amounts.
func (x *foreign) keepLines(kept []*foreignLine, refused *problems) []decimal.Decimal {
	nets := make([]decimal.Decimal, len(kept))
	for i, l := range kept {
		nets[i] = l.net
	}
	nets = calc.Apportion(nets, calc.LinePlaces) // rounding each line to the baisa must not move the sum
	for i, l := range kept {
		x.lines = append(x.lines, l.restated(nets[i], refused))
		for _, note := range l.notes.findings {
			note.Field = indexed("Lines", i) + strings.TrimPrefix(note.Field, l.field())
			x.notes.findings = append(x.notes.findings, note)
		}
	}
	return nets
}

// keepEmptyLine gives a document a line, where only its charges keep it above zero.
func (x *foreign) keepEmptyLine(first *foreignLine, refused *problems) {
	empty := &foreignLine{statedLine: statedLine{facts: first.facts}, place: first.place}
	empty.facts.setNumbers(calc.Line{Quantity: first.facts.Quantity.Decimal.Abs()})
	empty.notes.adjusted(empty.field(), "all lines are negative and a document needs one, so the first also stays, at no price")
	x.keepLines([]*foreignLine{empty}, refused)
}

// takeAdjustments takes the document's allowances and charges, and then makes allowances of
// the negative lines. With no treatment of their own, they follow whatever the caller gives the lines.
func (x *foreign) takeAdjustments(negative []*foreignLine, items itemIndex) {
	var adjustments []allowanceCharge
	count := map[bool]int{}
	for i := range x.doc.AllowanceCharges {
		source := &x.doc.AllowanceCharges[i]
		take(firstOrNil(source.TaxCategories))
		var notes problems
		a := x.positive(takeAdjustment(source), "", &notes)
		for _, note := range notes.findings {
			x.notes.adjusted(adjustmentField(a.Charge, count[a.Charge]), note.Message)
		}
		adjustments = append(adjustments, a)
		count[a.Charge]++
	}
	for i, l := range negative {
		adjustments = append(adjustments, l.asAllowance(l.net))
		if places := items.find(&l.facts); len(places) > 0 {
			x.ties = append(x.ties, calc.Tie{Allowance: count[false] + i, Line: places[0]})
		}
	}
	fileAdjustments(x.facts, adjustments, nil, &x.notes)
	eachAdjustment(x.facts.Allowances, x.facts.Charges, func(a *adjustmentFacts, charge bool, i int) {
		restateAdjustment(a, charge, calc.DocumentPlaces, adjustmentField(charge, i), &x.notes)
	})
}

// keepNetTotal mends the cent that is lost where lines and allowances with more
// decimals are each rounded to two. The allowances from first on are made of lines.
func (x *foreign) keepNetTotal(first int) {
	f := x.facts
	if !calc.Fits(x.net, calc.DocumentPlaces) {
		x.notes.adjusted("Totals", fmt.Sprintf("the source's net total of %s is rounded to the two decimals that Oman allows", x.net))
	}
	totals := totalsOf(f, x.lines)
	short := totals.Shortfall(x.net)
	if short.IsZero() {
		return
	}
	for i := first; i < len(f.Allowances); i++ {
		if amount := &f.Allowances[i].Amount.Decimal; amount.GreaterThan(short) {
			*amount = amount.Sub(short)
			x.notes.adjusted(adjustmentField(false, i)+".Amount", fmt.Sprintf("this is set to %s, so that the net total stays the source's", amount))
			return
		}
	}
	rounding, at := newAllowance(calc.RemainderText), len(f.Allowances)
	if short.IsPositive() {
		rounding, at = newCharge(calc.RemainderText), len(f.Charges)
	}
	rounding.Amount = calc.Present(short.Abs())
	fileByKind([]allowanceCharge{rounding}, &f.Allowances, &f.Charges)
	x.notes.adjusted(adjustmentField(rounding.Charge, at), fmt.Sprintf("this rounding of %s is added, so that the net total stays the source's", short.Abs()))
}
