package calc

import (
	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
)

// Note is a credit or debit note that is being worked out. It uses its balance up.
type Note struct {
	balance *Balance
	debit   bool // charges in addition, and so has no limit and uses nothing up

	moved   map[codelists.VATCategory]decimal.Decimal // the amounts of the goods that it is for
	shares  []Exact                                   // of the invoice's adjustments
	linked  map[codelists.VATCategory]bool            // has lines about the invoice's
	chosen  bool                                      // the caller chose an amount, which may not be cut
	withVAT bool                                      // an amount was given with VAT
}

// Credit starts a credit note.
func (b *Balance) Credit() *Note {
	return &Note{
		balance: b, moved: map[codelists.VATCategory]decimal.Decimal{}, linked: map[codelists.VATCategory]bool{},
		shares: make([]Exact, len(b.adjustments)),
	}
}

// Debit starts a debit note.
func (b *Balance) Debit() *Note {
	n := b.Credit()
	n.debit = true
	return n
}

// Goods adds a quantity of a line. On a credit note it may not be more than is left.
func (n *Note) Goods(line int, quantity decimal.Decimal) Item {
	l, till := &n.balance.lines[line], n.balance.till
	it := l.sold
	it.Line = it.scaledTo(quantity)
	switch untouched := l.returns == 0 && !l.reduced; {
	case quantity.Equal(l.sold.Quantity) && (untouched || n.debit):
	case n.debit:
		it = it.comingTo(it.Treatment.of(l.atSoldPrice(quantity, till), till))
		it.SaleValue.Decimal = proportion(l.sold.SaleValue.Decimal, quantity, l.sold.Quantity)
	default:
		it = l.part(it, till)
	}
	n.Add(Credit{Line: line, Returns: true, Quantity: quantity, Exact: it.Exact, Gross: it.SaleValue.Decimal})
	return it
}

// atSoldPrice is what a quantity of the line comes to by itself.
func (l *lineBalance) atSoldPrice(quantity decimal.Decimal, till bool) decimal.Decimal {
	if till && !l.sold.Quantity.IsZero() {
		return proportion(l.sold.Exact.Gross(), quantity, l.sold.Quantity)
	}
	scaled := l.sold.scaledTo(quantity)
	return l.sold.Treatment.onNet(notNegative(scaled.Computed())).Amount(till)
}

// part gives a returned quantity its amounts.
func (l *lineBalance) part(it Item, till bool) Item {
	amount, asSold := l.refund(it.Quantity, till)
	want := it.Treatment.partAtRate(l.left.positive(), amount, till)
	saleValue := decimal.NullDecimal{Decimal: proportion(notNegative(l.saleValue), it.Quantity, l.quantity), Valid: it.SaleValue.Valid}
	if asSold {
		it = it.comingTo(want)
	} else {
		it = plainItem(it.Treatment, it.Quantity, want, it.Shelf.Price.Valid)
	}
	it.SaleValue = saleValue
	return it
}

// refund is what a returned quantity gives back, and whether that is at the price that it was sold for.
func (l *lineBalance) refund(quantity decimal.Decimal, till bool) (amount decimal.Decimal, asSold bool) {
	left, sold := l.left.positive().Amount(till), l.sold.Exact.Amount(till)
	if l.sold.Quantity.IsZero() {
		return left, false
	}
	alone := l.atSoldPrice(quantity, till)
	// The running total of all returns, less what the earlier ones stated.
	returned := l.sold.Quantity.Sub(l.quantity).Add(quantity)
	running := proportion(sold, returned, l.sold.Quantity).Sub(sold.Sub(left))
	last := quantity.Equal(l.quantity)
	rounding := Baisas(2 + l.returns + len(l.sold.Allowances) + len(l.sold.Charges)).Add(l.sold.NetRounding.Abs())
	switch {
	case l.reduced || !Near(running, alone, rounding):
		// A lower price is shared by the units that are left. What an earlier note kept back stays back.
		if amount = proportion(left, quantity, l.quantity); amount.GreaterThan(alone.Add(rounding)) {
			return alone, true
		}
		return amount, false
	case !last && Near(running, alone, baisa) && running.LessThan(left) && !till:
		return alone, true
	}
	return notNegative(running), true
}

// Add counts a line about one of the invoice's, whose amounts are known.
func (n *Note) Add(c Credit) {
	l := &n.balance.lines[c.Line]
	category := l.sold.Treatment.Category
	n.linked[category] = true
	if c.Returns {
		n.moved[category] = n.moved[category].Add(c.Exact.Amount(n.balance.till))
	}
	if !n.debit {
		l.record(c)
	}
}

// Chosen says that the note has an amount of the caller's own choosing. Such a
// note is refused rather than cut if the invoice has too little left.
func (n *Note) Chosen() { n.chosen = true }

// PerUnit adds a change of a line's price, on the quantity that has not been returned.
func (n *Note) PerUnit(line int, amount decimal.Decimal, includesVAT bool) Item {
	quantity := notNegative(n.balance.lines[line].quantity)
	it := n.change(line, quantity, quantity.Mul(amount).Round(LinePlaces), includesVAT, Exact{})
	if includesVAT {
		it.Shelf = ShelfPrice{Price: Present(amount)}
	} else {
		it.Price, it.Per = amount, decimal.NullDecimal{}
		it.Line = it.PinnedTo(it.Exact)
	}
	return it
}

// OnLine adds a change of a line's amount.
func (n *Note) OnLine(line int, amount decimal.Decimal, includesVAT bool) Item {
	return n.change(line, one, amount, includesVAT, Exact{})
}

// change adds a change of price. It prefers the VAT that keeps it and the
// changes before it together at the rate.
func (n *Note) change(line int, quantity, amount decimal.Decimal, includesVAT bool, before Exact) Item {
	l := &n.balance.lines[line]
	t := l.sold.Treatment
	preferred := t.of(before.Amount(includesVAT).Add(amount), includesVAT).VAT.Sub(before.VAT)
	left := l.left.positive()
	if n.debit {
		left = t.onNet(amount.Add(one)).Plus(t.of(amount, includesVAT)) // ample
	}
	it := plainItem(t, quantity, t.partOf(left, amount, includesVAT, preferred), includesVAT)
	n.chosen, n.withVAT = true, n.withVAT || includesVAT
	n.Add(Credit{Line: line, Exact: it.Exact})
	return it
}
