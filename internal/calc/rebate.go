package calc

import (
	"slices"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
)

// A holding is what a rebate can be taken from in one category.
type holding struct {
	category codelists.VATCategory
	lines    []int // those that are not returned
	inLines  decimal.Decimal
	sum      Exact // with the allowances and charges
	// left is the sum, or less if notes have credited lines of their own.
	left decimal.Decimal
}

func (n *Note) holdings(includesVAT bool) (all []holding) {
	b := n.balance
	of := func(t Treatment) *holding {
		i := slices.IndexFunc(all, func(h holding) bool { return h.category == t.Category })
		if i < 0 {
			i, all = len(all), append(all, holding{category: t.Category})
		}
		return &all[i]
	}
	for i := range b.lines {
		if l := &b.lines[i]; l.open() {
			h, left := of(l.sold.Treatment), l.left.positive()
			h.lines, h.inLines, h.sum = append(h.lines, i), h.inLines.Add(left.Amount(includesVAT)), h.sum.Plus(left)
		}
	}
	shares := n.goodsShares()
	for i, a := range b.adjustments {
		h, left := of(a.first.Treatment), a.left.Minus(n.shares[i]).Minus(shares[i]).positive()
		h.sum = h.sum.adjusted(left, a.first.Charge)
	}
	for i := range all {
		h := &all[i]
		h.sum = h.sum.positive()
		h.left = decimal.Min(h.sum.Amount(includesVAT), b.categories[h.category].positive().Amount(includesVAT))
	}
	return all
}

// Rebatable is what is left of the sale: the goods that were not returned, at
// their present prices, with their allowances and charges.
func (n *Note) Rebatable(includesVAT bool) (sum decimal.Decimal) {
	for _, h := range n.holdings(includesVAT) {
		sum = sum.Add(h.left)
	}
	return sum
}

// PercentOfRebatable is a percentage of [Note.Rebatable], to the baisa.
func (n *Note) PercentOfRebatable(percent decimal.Decimal, includesVAT bool) decimal.Decimal {
	return percentOf(n.Rebatable(includesVAT), percent).Round(LinePlaces)
}

// OnInvoice adds a change of the whole invoice's amount, which must have
// something left. It is shared among the categories and then their lines, so
// that each line knows what is left of it. The result has each line's share.
func (n *Note) OnInvoice(amount decimal.Decimal, includesVAT bool) map[int]Item {
	holdings := n.holdings(includesVAT)
	weights := make([]decimal.Decimal, len(holdings))
	for i, h := range holdings {
		weights[i] = h.left
	}
	n.chosen, n.withVAT = true, n.withVAT || includesVAT
	items := map[int]Item{}
	for i, part := range share(amount, weights) {
		h := holdings[i]
		switch {
		case part.IsZero():
		case part.Equal(h.sum.Amount(includesVAT)) && !n.debit:
			n.rebateAdjustments(h.category, decimal.NullDecimal{}, includesVAT)
			n.rebateLines(h.lines, h.inLines, includesVAT, items)
		case part.GreaterThan(h.inLines) && (!n.debit || h.inLines.IsZero()):
			n.rebateAdjustments(h.category, Present(part.Sub(h.inLines)), includesVAT)
			n.rebateLines(h.lines, h.inLines, includesVAT, items)
		default:
			n.rebateLines(h.lines, part, includesVAT, items)
		}
	}
	return items
}

func (n *Note) rebateLines(lines []int, amount decimal.Decimal, includesVAT bool, items map[int]Item) {
	if amount.IsZero() {
		return
	}
	var sum Exact
	for i, part := range n.shareRebate(lines, amount, includesVAT) {
		if !part.IsZero() {
			items[lines[i]] = n.change(lines[i], one, part, includesVAT, sum)
			sum = sum.Plus(items[lines[i]].Exact)
		}
	}
}

// shareRebate divides a rebate by what was paid for each line. Where that would
// take more than a line has, as when its share of a charge is large, it goes by the lines' own amounts.
func (n *Note) shareRebate(lines []int, amount decimal.Decimal, includesVAT bool) []decimal.Decimal {
	paidFor := n.balance.PaidFor(includesVAT)
	paid, left := make([]decimal.Decimal, len(lines)), make([]decimal.Decimal, len(lines))
	for i, line := range lines {
		paid[i], left[i] = notNegative(paidFor(line)), n.balance.lines[line].left.positive().Amount(includesVAT)
	}
	if sumOf(paid).IsZero() {
		return share(amount, left)
	}
	parts := share(amount, paid)
	for i := range parts {
		if !n.debit && parts[i].GreaterThan(left[i]) {
			return share(amount, left)
		}
	}
	return parts
}

// rebateAdjustments takes an amount from the charges of a category, or with no
// amount all that is left of its allowances and charges.
func (n *Note) rebateAdjustments(id codelists.VATCategory, amount decimal.NullDecimal, includesVAT bool) {
	for i, a := range n.balance.adjustments {
		t, left := a.first.Treatment, a.left.Minus(n.shares[i]).positive()
		switch {
		case t.Category != id:
		case !amount.Valid:
			n.shares[i] = n.shares[i].Plus(left)
		case a.first.Charge && amount.Decimal.IsPositive():
			part := t.partOfAdjustment(left, amount.Decimal, includesVAT)
			if n.debit {
				part = t.of(amount.Decimal, includesVAT)
			}
			n.shares[i], amount.Decimal = n.shares[i].Plus(part), amount.Decimal.Sub(part.Amount(includesVAT))
		}
	}
}
