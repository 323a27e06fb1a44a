package calc

import (
	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
)

// Balance is what an invoice stated, and what the credit notes so far have left
// of it. Every correction takes its amounts from here, which is why they add up.
//
// It depends only on sums over the notes, not on their order.
type Balance struct {
	lines       []lineBalance
	adjustments []adjustmentBalance
	byKey       map[adjustmentKey]int
	categories  map[codelists.VATCategory]Exact // what is left, all told
	sold        Pools
	till        bool // returns give back gross amounts in proportion, and else net amounts

	credited Exact
	payable  decimal.Decimal // the invoice's, before advances
	refunded decimal.Decimal
	rounded  int // how many amounts have had their VAT rounded by themselves
}

type lineBalance struct {
	sold      Item
	quantity  decimal.Decimal
	left      Exact
	saleValue decimal.Decimal
	returns   int
	reduced   bool
}

// open reports whether some of the line has not been returned.
func (l *lineBalance) open() bool { return l.quantity.IsPositive() || l.returns == 0 }

// An adjustmentBalance is all of the invoice's parts that have one key.
type adjustmentBalance struct {
	first      Part
	sold, left Exact
}

type adjustmentKey struct {
	charge    bool
	label     string
	treatment Treatment
}

func (p *Part) key() adjustmentKey { return adjustmentKey{p.Charge, p.Label, p.Treatment} }

// NewBalance starts from an invoice: its lines, its amounts as read back, and
// what was payable before any advances.
func NewBalance(items []Item, stated Stated, payable decimal.Decimal) *Balance {
	b := &Balance{
		lines: make([]lineBalance, len(items)), byKey: map[adjustmentKey]int{}, categories: map[codelists.VATCategory]Exact{},
		sold: stated.Lines, till: stated.Till, payable: payable, rounded: len(items) + len(stated.Parts),
	}
	for i, it := range items {
		b.lines[i] = lineBalance{sold: it, quantity: it.Quantity, left: it.Exact, saleValue: it.SaleValue.Decimal}
	}
	for _, p := range stated.Parts {
		i, known := b.byKey[p.key()]
		if !known {
			i = len(b.adjustments)
			b.byKey[p.key()], b.adjustments = i, append(b.adjustments, adjustmentBalance{first: p})
		}
		a := &b.adjustments[i]
		a.sold = a.sold.Plus(p.Exact)
		a.left = a.sold
		if !p.IsPercentage(stated.Lines) || !p.Percent.Decimal.Equal(a.first.Percent.Decimal) {
			a.first.Percent = decimal.NullDecimal{}
		}
	}
	for _, id := range stated.Lines.categories(stated.Parts) {
		b.categories[id], _ = stated.category(id)
	}
	return b
}

// Credit is a note's line that is about a line of the invoice.
type Credit struct {
	Line     int
	Returns  bool // or else it lowers the price, and uses up no quantity
	Quantity decimal.Decimal
	Exact    Exact
	Gross    decimal.Decimal // the sale value, where there is one
}

// Record counts an earlier note: those of its lines that are about the
// invoice's, its amounts as read back, and what it refunded.
func (b *Balance) Record(credits []Credit, stated Stated, lineCount int, refund decimal.Decimal) {
	for _, c := range credits {
		b.lines[c.Line].record(c)
	}
	for _, p := range stated.Parts {
		if i, shared := b.byKey[p.key()]; shared {
			b.adjustments[i].left = b.adjustments[i].left.Minus(p.Exact)
		}
	}
	for _, id := range stated.Lines.categories(stated.Parts) {
		amount, _ := stated.category(id)
		b.categories[id] = b.categories[id].Minus(amount)
	}
	b.credited, b.refunded = b.credited.Plus(stated.Exact()), b.refunded.Add(refund)
	b.rounded += lineCount + len(stated.Parts)
}

func (l *lineBalance) record(c Credit) {
	l.left, l.saleValue = l.left.Minus(c.Exact), l.saleValue.Sub(c.Gross)
	if c.Returns {
		l.quantity, l.returns = l.quantity.Sub(c.Quantity), l.returns+1
	} else {
		l.reduced = true
	}
}

// AtSoldPrice reports whether a quantity of a line comes to this net amount, but for rounding.
func (b *Balance) AtSoldPrice(line int, quantity, net decimal.Decimal) bool {
	sold := &b.lines[line].sold
	return sold.Quantity.IsZero() || Near(net, proportion(sold.Exact.Net, quantity, sold.Quantity), cent)
}

// Line returns what is left of one line.
func (b *Balance) Line(i int) (quantity decimal.Decimal, left Exact, gross decimal.Decimal) {
	l := &b.lines[i]
	left = l.left.positive()
	if l.sold.SaleValue.Valid {
		return notNegative(l.quantity), left, notNegative(l.saleValue)
	}
	return notNegative(l.quantity), left, left.Gross()
}

// Open reports whether some of a line has not been returned.
func (b *Balance) Open(line int) bool { return b.lines[line].open() }

// Left returns what is left of the whole invoice, to the baisa and as a payable amount.
func (b *Balance) Left() (left Exact, payable decimal.Decimal) {
	for _, amount := range b.categories {
		left = left.Plus(amount)
	}
	return left.positive(), notNegative(b.payable.Sub(b.refunded))
}

// sharedBy reports whether the lines of a category bear an adjustment: those
// of its own category do, or all if that has no amount.
func (b *Balance) sharedBy(a *adjustmentBalance) func(codelists.VATCategory) bool {
	own := a.first.Treatment.Category
	all := b.sold.Category(own).Net.IsZero()
	return func(id codelists.VATCategory) bool { return all || id == own }
}
