package calc

import (
	"slices"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
)

// excesses lists the categories whose allowances are more than they hold. An
// excess of under a cent an allowance is rounding.
func (s *Sale) excesses(stated Stated) (all []Excess) {
	for _, id := range s.Lines.categories(stated.Parts) {
		left, allowances := stated.category(id)
		if excess := left.Amount(s.PricesIncludeVAT).Neg(); allowances > 0 && excess.GreaterThanOrEqual(roundingOf(allowances)) {
			all = append(all, Excess{id, excess})
		}
	}
	return all
}

// evenOut moves baisa within shared allowances, where rounding has put more on
// a category than it holds and another has room. It reports whether it did.
func (s *Sale) evenOut(stated Stated) (moved bool) {
	left := map[codelists.VATCategory]decimal.Decimal{}
	for _, id := range s.Lines.categories(stated.Parts) {
		amount, _ := stated.category(id)
		left[id] = amount.Amount(s.PricesIncludeVAT)
	}
	add := func(p *Part, amount decimal.Decimal) {
		p.Exact = p.Treatment.of(p.Exact.Amount(s.PricesIncludeVAT).Add(amount), s.PricesIncludeVAT)
		left[p.Treatment.Category] = left[p.Treatment.Category].Sub(amount)
	}
	for i := len(stated.Parts) - 1; i >= 0; i-- {
		from := &stated.Parts[i]
		if from.Charge || !left[from.Treatment.Category].IsNegative() {
			continue
		}
		for j := max(0, i-len(s.Lines)); j < min(len(stated.Parts), i+len(s.Lines)); j++ {
			to := &stated.Parts[j]
			amount := decimal.Min(left[from.Treatment.Category].Neg(), left[to.Treatment.Category], from.Exact.Amount(s.PricesIncludeVAT))
			if to.Source == from.Source && amount.IsPositive() {
				add(from, amount.Neg())
				add(to, amount)
				moved = true
			}
		}
	}
	return moved
}

// keepWithinLines sets the allowances so that no net amount or VAT is negative,
// and none is left where they take off everything. It reports whether they do.
func (s *Sale) keepWithinLines(stated Stated) (free bool) {
	byGross := s.PricesIncludeVAT || slices.ContainsFunc(stated.Parts, func(p Part) bool { _, kept := p.inGrossForm(); return kept })
	free = !stated.Exact().Amount(byGross).IsPositive()
	for _, id := range s.Lines.categories(stated.Parts) {
		left, _ := stated.category(id)
		switch emptied := free || !left.Amount(byGross).IsPositive(); {
		case byGross && (emptied || left.VAT.IsNegative()):
			stated.moveToVAT(id, left.VAT)
		case byGross && left.Net.IsNegative():
			stated.moveToVAT(id, left.Net.Neg())
		}
		if left, _ = stated.category(id); free || !left.Amount(byGross).IsPositive() {
			stated.absorb(id, left)
		}
	}
	return free
}

// moveToVAT turns some of the net amount of a category's allowances into VAT, or
// for a negative amount the reverse. Each stays what it was agreed to be with VAT.
func (s Stated) moveToVAT(id codelists.VATCategory, amount decimal.Decimal) {
	for i := len(s.Parts) - 1; i >= 0 && !amount.IsZero(); i-- {
		if p := &s.Parts[i]; !p.Charge && p.Treatment.Category == id {
			moved := decimal.Max(p.Exact.VAT.Neg(), decimal.Min(amount, p.Exact.Net))
			p.Exact, amount = p.Exact.Plus(Exact{moved.Neg(), moved}), amount.Sub(moved)
		}
	}
}
