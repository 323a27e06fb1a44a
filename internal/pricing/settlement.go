package pricing

import (
	"fmt"
	"slices"

	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/internal/problems"
	"github.com/pint-om/pintom/invoice/values"
	"github.com/pint-om/pintom/rules"
)

func (c *calculation) checkSettlement() {
	f := &c.draft.Facts
	saleValue := -1
	if f.IsMargin() {
		saleValue = slices.IndexFunc(c.draft.Lines, func(l model.Line) bool { return l.SaleValue.Valid })
	}
	if len(f.SetOffs)+len(f.Retentions) == 0 && saleValue < 0 {
		return
	}
	for i, s := range f.SetOffs {
		if s.Name == "" {
			c.Refuse(rules.RuleInput, problems.Indexed("SetOffs", i)+".Name", "say what is set off, such as \"Feed, invoice F-17\"")
		}
		if s.Amount.IsZero() {
			c.Refuse(rules.RuleInput, problems.Indexed("SetOffs", i)+".Amount", "give the amount that is set off, or leave the set-off out")
		}
	}
	for i, r := range f.Retentions {
		if r.Amount.IsZero() {
			c.Refuse(rules.RuleInput, problems.Indexed("Retentions", i)+".Amount", "give the amount that is held back, or leave the retention out")
		}
	}
	worked := &c.Totals
	t := values.Totals{Net: worked.Net, Gross: worked.Gross, Prepaid: worked.Prepaid, Rounding: worked.Rounding.Decimal, Payable: worked.Payable, MarginTotal: c.MarginTotal}
	model.SetSettlement(&t, f, worked.Stated, saleValue >= 0)
	switch {
	case t.SetOff.IsPositive() && t.SetOff.GreaterThan(t.DueToSeller):
		c.RefuseComputed(rules.RuleInput, "SetOffs", fmt.Sprintf("the set-offs of %s are more than the %s that is due to the seller; carry the rest to the next invoice", t.SetOff, t.DueToSeller))
	case t.Retained.IsPositive() && t.Transfer.IsNegative():
		c.RefuseComputed(rules.RuleInput, "Retentions", fmt.Sprintf("the retentions of %s are more than the %s that is due to the seller; lower them", t.Retained, t.Transfer.Add(t.Retained)))
	}
	if saleValue >= 0 && !t.DueToSeller.Equal(t.Payable) {
		c.Advise(rules.RuleInput, problems.Indexed("Lines", saleValue)+".SaleValue", fmt.Sprintf(
			"the XML's payable amount is %s, as the rules compute it from the prices, but by the sale values %s is due; collect Totals().DueToSeller", t.Payable, t.DueToSeller))
	}
}
