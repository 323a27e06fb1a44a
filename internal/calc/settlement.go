package calc

import "github.com/shopspring/decimal"

// Settlement is what decides who pays whom.
type Settlement struct {
	Net, Gross, Prepaid, Rounding, Payable decimal.Decimal // as the document states them
	Amounts                                Stated
	SaleValues                             decimal.NullDecimal // paid for the lines of a profit-margin sale, if not their amounts
	SetOffs, Retentions                    []decimal.Decimal
	Import                                 bool // the buyer accounts for the VAT
	CreditNote                             bool
}

// Due is each party's amount.
type Due struct{ BuyerVAT, ToSeller, SetOff, Retained, Transfer decimal.Decimal }

// Due works out each party's amount.
func (s *Settlement) Due() Due {
	due := Due{BuyerVAT: s.buyerVAT(), SetOff: sumOf(s.SetOffs), Retained: sumOf(s.Retentions)}
	due.ToSeller = minus(s.Payable, due.BuyerVAT)
	if s.SaleValues.Valid {
		due.ToSeller = due.ToSeller.Add(s.SaleValues.Decimal).Sub(s.Amounts.Lines.sum().Gross())
	}
	due.Transfer = minus(minus(due.ToSeller, due.SetOff), due.Retained)
	return due
}

func (s *Settlement) buyerVAT() decimal.Decimal {
	if !s.Import || s.Gross.Equal(s.Net) || s.Gross.IsZero() || s.Payable.IsZero() {
		return zero
	}
	// An advance is stated with its VAT, of which the seller got none.
	sellers := s.Net.Sub(s.Prepaid.Mul(s.Net).DivRound(s.Gross, DocumentPlaces))
	// A credit note's rounding only makes the VAT of several notes add up, unless it is more than that.
	if !s.CreditNote || !Near(s.Payable, s.Amounts.Exact().Gross().Sub(s.Prepaid), cent) {
		sellers = sellers.Add(s.Rounding)
	}
	return notNegative(s.Payable.Sub(notNegative(sellers)))
}
