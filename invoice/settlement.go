package invoice

import (
	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/calc"
)

// SetOff is an amount that the seller owes the buyer, and that is taken off the
// payment: for feed, a commission, or cash that the seller has collected. It is
// no discount, and changes neither the taxable amount nor the VAT.
type SetOff struct {
	Name   string          `json:"name"` // what it is for
	Amount decimal.Decimal `json:"amount" clean:"money"`
}

// Retention is an amount that the buyer holds back and pays later. It changes
// neither the taxable amount nor the VAT.
type Retention struct {
	Name    string          `json:"name"` // optional: what it is for, or when it is released
	Amount  decimal.Decimal `json:"amount" clean:"money"`
	DueDate Date            `json:"dueDate"` // optional
}

// AddSetOff lowers what is transferred to the seller. With the retentions it
// may not be more than is due.
func (b *Builder) AddSetOff(s SetOff) *Builder {
	return b.add(func(a *additions) { a.setOffs = a.setOffs.add(s) })
}

// AddRetention puts off a part of what is due to the seller.
func (b *Builder) AddRetention(r Retention) *Builder {
	return b.add(func(a *additions) { a.retentions = a.retentions.add(r) })
}

// setSettlement works out who pays whom, from the document's other totals.
func setSettlement(t *Totals, f *facts, amounts calc.Stated, hasSaleValues bool) {
	s := calc.Settlement{
		Net: t.Net, Gross: t.Gross, Prepaid: t.Prepaid, Rounding: t.Rounding, Payable: t.Payable, Amounts: amounts,
		SaleValues: decimal.NullDecimal{Decimal: t.MarginTotal, Valid: hasSaleValues},
		Import:     f.Transaction.HasAny(imports), CreditNote: f.isCreditNote(),
	}
	for _, setOff := range f.SetOffs {
		s.SetOffs = append(s.SetOffs, setOff.Amount)
	}
	for _, retention := range f.Retentions {
		s.Retentions = append(s.Retentions, retention.Amount)
	}
	due := s.Due()
	t.BuyerVAT, t.DueToSeller, t.SetOff, t.Retained, t.Transfer = due.BuyerVAT, due.ToSeller, due.SetOff, due.Retained, due.Transfer
}
