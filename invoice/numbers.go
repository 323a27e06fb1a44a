package invoice

import (
	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/calc"
)

// This file hands facts to the calculator, and takes its numbers back.

var one = decimal.New(1, 0)

func (v vatFacts) treatment() calc.Treatment {
	return calc.Treatment{Category: v.Category, Reason: v.Reason}
}

func (f *adjustmentFacts) size() calc.Size {
	return calc.Size{Amount: f.Amount, Percent: f.Percent, Base: f.Base}
}

func (f *adjustmentFacts) setSize(s calc.Size) {
	f.Amount, f.Percent, f.Base = s.Amount, s.Percent, s.Base
}

func sizesOf(list []adjustmentFacts) (sizes []calc.Size) {
	for i := range list {
		sizes = append(sizes, list[i].size())
	}
	return sizes
}

func resized(list []adjustmentFacts, sizes []calc.Size) (changed []adjustmentFacts) {
	for i, s := range sizes {
		changed = append(changed, list[i])
		changed[i].setSize(s)
	}
	return changed
}

func (l *lineFacts) numbers(includesVAT bool) calc.Line {
	return calc.Line{
		Treatment: l.VAT.treatment(), IncludesVAT: includesVAT && !l.ExcludesVAT,
		Quantity: calc.ValueOr(l.Quantity, one), Price: l.Price.Decimal, Per: l.PricePer, Discount: l.PriceDiscount,
		Allowances: sizesOf(l.Allowances), Charges: sizesOf(l.Charges),
		NetRounding: l.NetRounding.Decimal, VATRounding: l.VATRounding.Decimal,
	}
}

func (l *lineFacts) setNumbers(n calc.Line) {
	l.Quantity, l.Price, l.PricePer, l.PriceDiscount = calc.Present(n.Quantity), calc.Present(n.Price), n.Per, n.Discount
	l.Allowances, l.Charges = resized(l.Allowances, n.Allowances), resized(l.Charges, n.Charges)
	l.NetRounding, l.VATRounding = calc.UnlessZero(n.NetRounding), calc.UnlessZero(n.VATRounding)
}

// label tells adjustments of different reasons apart.
func (f *adjustmentFacts) label() string { return f.Reason + " " + f.ReasonText }

func (l *lineFacts) item(amounts calc.Exact) calc.Item {
	return calc.Item{Line: l.numbers(false), Exact: amounts, Shelf: calc.ShelfPrice(l.PriceWithVAT), SaleValue: l.SaleValue}
}

func (s *statedLine) item(amounts calc.Exact) calc.Item {
	l := s.facts
	fileByKind(s.adjustments, &l.Allowances, &l.Charges)
	return l.item(amounts)
}

// sale is the document's numbers. Its adjustments are the allowances and then the charges.
func (f *facts) sale(lines calc.Stated, lineCount int) calc.Sale {
	s := calc.Sale{
		Lines: lines.Lines, LineCount: lineCount, Till: lines.Till, PricesIncludeVAT: f.PricesIncludeVAT, Rate: f.ExchangeRate,
		Rounding: f.Rounding, VATRounding: f.VATRounding.Decimal, OMRRounding: f.OMRRounding.Decimal,
	}
	s.Adjustments, s.Advances = make([]calc.Adjustment, 0, len(f.Allowances)+len(f.Charges)), make([]calc.Advance, 0, len(f.Prepayments))
	eachAdjustment(f.Allowances, f.Charges, func(a *adjustmentFacts, charge bool, _ int) {
		s.Adjustments = append(s.Adjustments, calc.Adjustment{
			Size: a.size(), Charge: charge, IncludesVAT: f.PricesIncludeVAT && !a.ExcludesVAT, Label: a.label(), Treatment: a.VAT.treatment(),
		})
	})
	for _, p := range f.Prepayments {
		s.Advances = append(s.Advances, calc.Advance{Paid: p.Amount})
	}
	return s
}

// adjustmentAt returns one of the adjustments of [facts.sale], and its field.
func (f *facts) adjustmentAt(i int) (*adjustmentFacts, string) {
	if i < len(f.Allowances) {
		return &f.Allowances[i], adjustmentField(false, i)
	}
	i -= len(f.Allowances)
	return &f.Charges[i], adjustmentField(true, i)
}

// totalsOf calculates facts that were taken from a document, and so need no cleaning.
func totalsOf(f *facts, lines []lineFacts) calc.Totals {
	var pools calc.Pools
	for i := range lines {
		numbers := lines[i].numbers(false)
		pools.Add(numbers.Treatment, numbers.Amounts().Exact)
	}
	sale := f.sale(calc.Stated{Lines: pools}, len(lines))
	return sale.Totals()
}
