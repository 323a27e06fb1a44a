package foreign

import (
	"cmp"
	"fmt"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/internal/problems"
)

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

// keepEmptyLine gives a document a line, where only its charges keep it above zero.
func (x *importer) keepEmptyLine(first *sourceLine, refused *problems.List) {
	empty := &sourceLine{StatedLine: model.StatedLine{Facts: first.Facts}, place: first.place}
	empty.Facts.SetNumbers(calc.Line{Quantity: first.Facts.Quantity.Decimal.Abs()})
	empty.advice.Adjusted(empty.field(), "all lines are negative and a document needs one, so the first also stays, at no price")
	x.keepLines([]*sourceLine{empty}, refused)
}
