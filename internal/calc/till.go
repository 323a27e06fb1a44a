package calc

import (
	"iter"

	"github.com/shopspring/decimal"
)

// TillSigns is what a document shows of how its prices were agreed, where it does
// not say. A till charges the sum of its prices with VAT, so its document always
// has a rounding amount that leads from the total to that sum.
type TillSigns struct {
	Amounts    Stated
	Gross      decimal.Decimal // the total with VAT, as stated
	Rounding   decimal.NullDecimal
	Simplified bool
	Note       bool // a credit or debit note, whose rounding has other causes
}

// SuggestTill reports whether the prices of these lines seem to have included VAT.
func (s TillSigns) SuggestTill(lines iter.Seq[Line]) bool {
	if !s.Rounding.Valid || !ComesToExact(s.Gross.Add(s.Rounding.Decimal), s.Amounts.Exact().Gross(), len(s.Amounts.Parts)) {
		return false
	}
	workedBack, round := false, true
	for l := range lines {
		workedBack = workedBack || l.Per.Valid && l.Per.Decimal.Equal(l.Quantity)
		round = round && !l.Per.Valid && l.Price.Mod(Baisas(5)).IsZero()
	}
	if !s.Simplified && !workedBack {
		return false
	}
	// Round prices without VAT suggest that the total was rounded for cash instead.
	return s.Rounding.Decimal.IsZero() || !s.Note && !round
}

// ComesToExact reports whether a payable amount is the exact gross one, but for
// the rounding of the total and of that many adjustments to two decimals.
func ComesToExact(payable, exactGross decimal.Decimal, adjustments int) bool {
	return Near(payable, exactGross, Baisas(5+11*adjustments))
}
