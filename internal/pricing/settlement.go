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
	f := c.withSettlementInTerms()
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
	c.Transfer = t.Transfer
	setOffs, retentions := fieldOrTerms("SetOffs", len(c.draft.Facts.SetOffs)), fieldOrTerms("Retentions", len(c.draft.Facts.Retentions))
	switch {
	case t.SetOff.IsPositive() && t.SetOff.GreaterThan(t.DueToSeller):
		c.RefuseComputedValue(rules.RuleInput, setOffs, fmt.Sprintf("the set-offs of %s are more than the %s that is due to the seller; carry the rest to the next invoice", t.SetOff, t.DueToSeller),
			above(t.SetOff, t.DueToSeller))
	case t.Retained.IsPositive() && t.Transfer.IsNegative():
		c.RefuseComputedValue(rules.RuleInput, retentions, fmt.Sprintf("the retentions of %s are more than the %s that is due to the seller; lower them", t.Retained, t.Transfer.Add(t.Retained)),
			above(t.Retained, t.Transfer.Add(t.Retained)))
	}
	if saleValue >= 0 && !t.DueToSeller.Equal(t.Payable) {
		c.Advise(rules.RuleInput, problems.Indexed("Lines", saleValue)+".SaleValue", fmt.Sprintf(
			"the XML's payable amount is %s, as the rules compute it from the prices, but by the sale values %s is due; collect Totals().DueToSeller", t.Payable, t.DueToSeller))
	}
}

// withSettlementInTerms returns the facts as the document will be read. Terms
// that have the form of a set-off or a retention count as one, with advice.
func (c *calculation) withSettlementInTerms() *model.Facts {
	f := &c.draft.Facts
	if !slices.ContainsFunc(f.Terms, func(t values.Terms) bool { return t.Amount.Valid }) {
		return f
	}
	read := *f
	read.SetOffs, read.Retentions = slices.Clone(f.SetOffs), slices.Clone(f.Retentions)
	read.SettlementFromTerms()
	if len(read.SetOffs) > len(f.SetOffs) {
		c.Advise(rules.RuleInput, "Terms", "terms with an amount under payment means 97 are a set-off, and lower what is transferred; AddSetOff says that plainly")
	}
	if len(read.Retentions) > len(f.Retentions) {
		c.Advise(rules.RuleInput, "Terms", `terms with an amount and the note "Retention" are a retention, and lower what is transferred; AddRetention says that plainly`)
	}
	return &read
}

// fieldOrTerms names the list that is at fault: this one if the caller gave it entries, and else the terms.
func fieldOrTerms(list string, entries int) string {
	if entries == 0 {
		return "Terms"
	}
	return list
}
