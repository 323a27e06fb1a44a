package calc

import (
	"slices"

	"github.com/shopspring/decimal"
)

// This file shares a document's allowances and charges among its lines. A line's
// share is fixed when it is charged, and comes back with its goods, unit by unit.

// An adjustmentBalance is all parts of the invoice and its debit notes that have one key.
type adjustmentBalance struct {
	first    Part // its Source counts the parts of those documents, in their order
	left     Exact
	bearings []bearing
}

type adjustmentKey struct {
	charge    bool
	label     string
	treatment Treatment
}

func (p *Part) key() adjustmentKey { return adjustmentKey{p.Charge, p.Label, p.Treatment} }

// A bearing is an amount of an allowance or charge, and the lines that bear it.
type bearing struct {
	amount   Exact
	document int
	lines    Pools // of that document
}

// A class is the lines of one document that have one treatment.
type class struct {
	document  int
	treatment Treatment
}

// weights is, for each class, what some goods were charged at.
type weights map[class]decimal.Decimal

// add counts a quantity of a line.
func (w weights) add(l *lineBalance, quantity decimal.Decimal) {
	for _, lot := range l.lots {
		c := class{lot.document, l.sold.Treatment}
		w[c] = Plus(w[c], l.partOfLot(lot, quantity))
	}
}

func (l *lineBalance) partOfLot(lot lot, quantity decimal.Decimal) decimal.Decimal {
	if l.chargedQuantity.IsZero() || quantity.Equal(l.chargedQuantity) {
		return lot.amount
	}
	return lot.amount.Mul(quantity).DivRound(l.chargedQuantity, finePlaces)
}

// chargePart counts one allowance or charge of the newest document in b.charging.
func (b *Balance) chargePart(p Part, stated Stated) {
	i, known := b.byKey[p.key()]
	if !known {
		i = len(b.adjustments)
		b.byKey[p.key()], b.adjustments = i, append(b.adjustments, adjustmentBalance{first: p})
		b.adjustments[i].first.Source = b.parts
	}
	b.parts++
	a := &b.adjustments[i]
	a.left = a.left.Plus(p.Exact)
	if !p.IsPercentage(stated.Lines) || !p.Percent.Decimal.Equal(a.first.Percent.Decimal) {
		a.first.Percent = decimal.NullDecimal{}
	}
	document := len(b.charging) - 1
	if stated.Lines.sum().IsZero() {
		document = 0 // a debit note for a charge alone adds to the invoice's
	}
	a.bearings = append(a.bearings, bearing{p.Exact, document, bearersOf(p, b.charging[document])})
}

// bearersOf returns the lines that bear a part: those of its treatment if they
// can, or else those of its category, or all if that has no amount.
func bearersOf(p Part, lines Pools) Pools {
	own := lines.of(p.Treatment)
	switch {
	case own.Net.IsPositive() && (p.Charge || p.Exact.Net.LessThanOrEqual(own.Net.Add(cent))):
		return Pools{{p.Treatment, own}}
	case lines.Category(p.Treatment.Category).Net.IsPositive():
		return slices.DeleteFunc(slices.Clone(lines), func(pool Pool) bool { return pool.Category != p.Treatment.Category })
	}
	return lines
}

// shareOf returns the unrounded share that some goods have of the adjustment, and whether they bear it at all.
func (b *Balance) shareOf(a *adjustmentBalance, goods weights, includesVAT bool) (share decimal.Decimal, bears bool) {
	for _, on := range a.bearings {
		var weight decimal.Decimal
		for _, pool := range on.lines {
			amount, among := goods[class{on.document, pool.Treatment}]
			weight, bears = Plus(weight, amount), bears || among
		}
		if all := on.lines.sum().Amount(b.till); !all.IsZero() && !weight.IsZero() {
			share = Plus(share, on.amount.Amount(includesVAT).Mul(weight).DivRound(all, finePlaces))
		}
	}
	return share, bears
}

// staying returns the goods that have not been returned.
func (b *Balance) staying() weights {
	goods := weights{}
	for i := range b.lines {
		if l := &b.lines[i]; l.open() {
			goods.add(l, l.quantity)
		}
	}
	return goods
}

// goodsShares is the share that the note's goods have of each of the balance's adjustments.
func (n *Note) goodsShares() []Exact {
	b := n.balance
	shares := make([]Exact, len(b.adjustments))
	if len(n.moved) == 0 || len(shares) == 0 {
		return shares
	}
	staying := b.staying()
	for i := range b.adjustments {
		a := &b.adjustments[i]
		own, concerned := b.shareOf(a, n.moved, b.till)
		others, othersRemain := b.shareOf(a, staying, b.till)
		t, left := a.first.Treatment, a.left.Minus(n.shares[i]).positive()
		switch {
		case !concerned:
		case n.debit:
			shares[i] = t.of(own.Round(LinePlaces), b.till)
		case !othersRemain:
			shares[i] = left
		case own.IsPositive():
			// A part of what is left evens out the rounding of earlier notes. A share that they did not take is not these goods'.
			amount := proportion(left.Amount(b.till), own, own.Add(others))
			if amount.GreaterThan(own.Add(Baisas(2))) {
				amount = own.Round(LinePlaces)
			}
			shares[i] = t.partOfAdjustment(left, amount, b.till)
		}
	}
	return shares
}

// retaxedShares returns the shares of goods that a debit note charges with another
// treatment than they had. An allowance or charge that followed their old one follows the new.
func (n *Note) retaxedShares() (parts []Part) {
	b := n.balance
	for _, r := range n.retaxed {
		for i := range b.adjustments {
			p := b.adjustments[i].first
			share, _ := b.shareOf(&b.adjustments[i], r.goods, b.till)
			if p.Treatment.Category == r.from.Category {
				p.Treatment = r.to
			}
			if p.Exact = p.Treatment.of(share.Round(LinePlaces), b.till); !p.Exact.IsZero() {
				parts = append(parts, p)
			}
		}
	}
	return parts
}

// PaidFor returns a function that says what the goods left of a line cost the
// buyer: their amount, with their share of the allowances and charges. That is
// negative if price cuts have given back more.
func (b *Balance) PaidFor(includesVAT bool) func(line int) decimal.Decimal {
	factors := weights{} // what each class gains for one unit of its amount
	factorOf := func(c class) decimal.Decimal {
		if _, known := factors[c]; !known {
			factors[c] = zero
			for i := range b.adjustments {
				share, _ := b.shareOf(&b.adjustments[i], weights{c: one}, includesVAT)
				if !b.adjustments[i].first.Charge {
					share = share.Neg()
				}
				factors[c] = factors[c].Add(share)
			}
		}
		return factors[c]
	}
	return func(line int) decimal.Decimal {
		l := &b.lines[line]
		paid := l.left.positive().Amount(includesVAT)
		for _, lot := range l.lots {
			if factor := factorOf(class{lot.document, l.sold.Treatment}); !factor.IsZero() {
				paid = paid.Add(factor.Mul(l.partOfLot(lot, notNegative(l.quantity))))
			}
		}
		return paid
	}
}
