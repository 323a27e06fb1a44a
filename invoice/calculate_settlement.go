package invoice

import (
	"fmt"
	"slices"

	"github.com/pint-om/pintom/rules"
)

func (c *calculation) checkSettlement() {
	f := &c.draft.facts
	saleValue := -1
	if f.isMargin() {
		saleValue = slices.IndexFunc(c.draft.lines, func(l lineFacts) bool { return l.SaleValue.Valid })
	}
	if len(f.SetOffs)+len(f.Retentions) == 0 && saleValue < 0 {
		return
	}
	for i, s := range f.SetOffs {
		if s.Name == "" {
			c.refuse(rules.RuleInput, indexed("SetOffs", i)+".Name", "say what is set off, such as \"Feed, invoice F-17\"")
		}
		if s.Amount.IsZero() {
			c.refuse(rules.RuleInput, indexed("SetOffs", i)+".Amount", "give the amount that is set off, or leave the set-off out")
		}
	}
	for i, r := range f.Retentions {
		if r.Amount.IsZero() {
			c.refuse(rules.RuleInput, indexed("Retentions", i)+".Amount", "give the amount that is held back, or leave the retention out")
		}
	}
	worked := &c.totals
	t := Totals{Net: worked.Net, Gross: worked.Gross, Prepaid: worked.Prepaid, Rounding: worked.Rounding.Decimal, Payable: worked.Payable, MarginTotal: c.marginTotal}
	setSettlement(&t, f, worked.Stated, saleValue >= 0)
	switch {
	case t.SetOff.IsPositive() && t.SetOff.GreaterThan(t.DueToSeller):
		c.infer(rules.RuleInput, "SetOffs", fmt.Sprintf("the set-offs of %s are more than the %s that is due to the seller; carry the rest to the next invoice", t.SetOff, t.DueToSeller))
	case t.Retained.IsPositive() && t.Transfer.IsNegative():
		c.infer(rules.RuleInput, "Retentions", fmt.Sprintf("the retentions of %s are more than the %s that is due to the seller; lower them", t.Retained, t.Transfer.Add(t.Retained)))
	}
	if saleValue >= 0 && !t.DueToSeller.Equal(t.Payable) {
		c.advise(rules.RuleInput, indexed("Lines", saleValue)+".SaleValue", fmt.Sprintf(
			"the XML's payable amount is %s, as the rules compute it from the prices, but by the sale values %s is due; collect Totals().DueToSeller", t.Payable, t.DueToSeller))
	}
}
