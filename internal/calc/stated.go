package calc

import "github.com/shopspring/decimal"

// Stated is the lines and the adjustments of a document, as it states them.
type Stated struct {
	Lines Pools
	Parts []Part
}

// Exact adds up what the document shows, without its rounding to two decimals.
func (s Stated) Exact() Exact {
	sum := s.Lines.sum()
	for _, p := range s.Parts {
		sum = sum.adjusted(p.Treatment.onNet(p.Amount.Decimal), p.Charge)
	}
	return sum
}

// Breakdown works out the taxable amount of each category. A document states
// its breakdown in only one currency, and a simplified one may leave categories out.
func (s Stated) Breakdown(rate decimal.NullDecimal) (all []Breakdown) {
	sale := Sale{Lines: s.Lines, Rate: rate}
	for _, id := range s.Lines.categories(s.Parts) {
		if id != "" {
			all = append(all, sale.breakdown(id, s.Parts))
		}
	}
	return all
}
