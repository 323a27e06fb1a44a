package invoice

import (
	"fmt"
	"slices"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/rules"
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
func (t *Totals) setSettlement(f *facts, amounts calc.Stated, hasSaleValues bool) {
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

func (d *draft) checkSettlement() {
	f := &d.facts
	saleValue := -1
	if f.isMargin() {
		saleValue = slices.IndexFunc(d.lines, func(l lineFacts) bool { return l.SaleValue.Valid })
	}
	if len(f.SetOffs)+len(f.Retentions) == 0 && saleValue < 0 {
		return
	}
	for i, s := range f.SetOffs {
		if s.Name == "" {
			d.refuse(rules.RuleInput, indexed("SetOffs", i)+".Name", "say what is set off, such as \"Feed, invoice F-17\"")
		}
		if s.Amount.IsZero() {
			d.refuse(rules.RuleInput, indexed("SetOffs", i)+".Amount", "give the amount that is set off, or leave the set-off out")
		}
	}
	for i, r := range f.Retentions {
		if r.Amount.IsZero() {
			d.refuse(rules.RuleInput, indexed("Retentions", i)+".Amount", "give the amount that is held back, or leave the retention out")
		}
	}
	worked := &d.totals
	t := Totals{Net: worked.Net, Gross: worked.Gross, Prepaid: worked.Prepaid, Rounding: worked.Rounding.Decimal, Payable: worked.Payable, MarginTotal: d.marginTotal}
	t.setSettlement(f, worked.Stated, saleValue >= 0)
	switch {
	case t.SetOff.IsPositive() && t.SetOff.GreaterThan(t.DueToSeller):
		d.infer(rules.RuleInput, "SetOffs", fmt.Sprintf("the set-offs of %s are more than the %s that is due to the seller; carry the rest to the next invoice", t.SetOff, t.DueToSeller))
	case t.Retained.IsPositive() && t.Transfer.IsNegative():
		d.infer(rules.RuleInput, "Retentions", fmt.Sprintf("the retentions of %s are more than the %s that is due to the seller; lower them", t.Retained, t.Transfer.Add(t.Retained)))
	}
	if saleValue >= 0 && !t.DueToSeller.Equal(t.Payable) {
		d.advise(rules.RuleInput, indexed("Lines", saleValue)+".SaleValue", fmt.Sprintf(
			"the XML's payable amount is %s, as the rules compute it from the prices, but by the sale values %s is due; collect Totals().DueToSeller", t.Payable, t.DueToSeller))
	}
}
