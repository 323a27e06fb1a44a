package invoice

import (
	"fmt"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/ruleset"
	"github.com/pint-om/pintom/internal/text/spelling"
	"github.com/pint-om/pintom/internal/text/suggest"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/txtype"
)

// Deduct nets prepayment invoices on this final invoice: it refers to each and
// takes its payable amount off. The lines should show the whole supply. Build
// refuses one of another seller, buyer or currency. If their prices add up to
// this invoice's, nothing is payable, however each was rounded.
func (b *Builder) Deduct(prepayments ...*Invoice) *Builder {
	for _, inv := range prepayments {
		if !inv.isZero() {
			b = b.AddPrepayment(Prepayment{Invoice: inv.Reference(), Amount: inv.model().totals.Payable})
		}
	}
	c := b.copy()
	c.deducted = c.deducted.add(prepayments...)
	return c
}

func checkDeducted(f *facts, deducted []*Invoice, p *problems) {
	for i, inv := range deducted {
		if objection := objectToDeducting(inv, f); objection != "" {
			p.refuse(rules.RuleInput, indexed("Deduct", i), objection)
		} else if t := &inv.model().totals; t.Prepaid.IsPositive() {
			p.findings = append(p.findings, rules.Finding{
				Rule: ruleset.DoubtDeductsPaid, Severity: rules.SeverityAdvice, Field: indexed("Deduct", i),
				Found: t.Payable.String(), Expected: t.Payable.Add(t.Prepaid).String(),
				Message: fmt.Sprintf("%s states %s as paid, so only its payable amount of %s is deducted; to deduct the whole advance of %s, give it with AddPrepayment",
					suggest.Shorten(inv.Number()), t.Prepaid, t.Payable, t.Payable.Add(t.Prepaid)),
			})
		}
	}
}

func objectToDeducting(inv *Invoice, final *facts) string {
	switch advance := &inv.model().facts; {
	case inv.isZero():
		return errNoInvoice.Error()
	case inv.isCreditNote() || !inv.Transaction().HasAny(txtype.Prepayment) && inv.TypeCode() != codelists.DocumentPrepayment:
		return inv.Number() + " is not a prepayment invoice"
	case advance.Currency != final.Currency:
		return inv.Number() + " is in " + string(advance.Currency) + ", and this invoice in " + string(final.Currency)
	case !mayBeSame(final.Seller, advance.Seller):
		return inv.Number() + " is from another seller, " + advance.Seller.Name
	case !mayBeSame(final.Buyer, advance.Buyer):
		return inv.Number() + " is to another buyer, " + advance.Buyer.Name
	}
	return ""
}

// mayBeSame compares a party, which may be missing, with one from a document.
func mayBeSame(here, there *partyFacts) bool {
	if here != nil && here.VATIN != "" && there.VATIN != "" {
		return here.VATIN == spelling.Compact(there.VATIN)
	}
	return here == nil || here.Name == spelling.Name(there.Name)
}

// recogniseAdvances tells the calculator the prices behind the amounts that Deduct took off.
func (d *draft) recogniseAdvances() {
	if d.source.deducted == nil {
		return
	}
	deducted := map[Reference]*model{}
	for _, inv := range d.source.deducted.slice() {
		deducted[inv.Reference()] = inv.model()
	}
	for i, paid := range d.facts.Prepayments {
		advance := &d.sale.Advances[i]
		if m := deducted[paid.Invoice]; m != nil && m.totals.Prepaid.IsZero() && m.totals.Payable.Equal(paid.Amount) {
			advance.Exact, advance.LineCount = m.amounts.Exact(), len(m.lines)
		}
	}
}
