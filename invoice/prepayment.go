package invoice

import (
	"fmt"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/ruleset"
	"github.com/pint-om/pintom/internal/text/spelling"
	"github.com/pint-om/pintom/internal/text/suggest"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/txtype"
)

// advances is the prepayment invoices that a final invoice deducts.
type advances []*model

// Complete leaves the draft as it is: no default follows from an advance.
func (advances) Complete(d draft, _ *problems) draft { return d }

func checkDeducted(f *facts, deducted []*model, p *problems) {
	for i, inv := range deducted {
		if objection := objectToDeducting(inv, f); objection != "" {
			p.refuse(rules.RuleInput, indexed("Deduct", i), objection)
		} else if t := &inv.totals; t.Prepaid.IsPositive() {
			p.findings = append(p.findings, rules.Finding{
				Rule: ruleset.DoubtDeductsPaid, Severity: rules.SeverityAdvice, Field: indexed("Deduct", i),
				Found: t.Payable.String(), Expected: t.Payable.Add(t.Prepaid).String(),
				Message: fmt.Sprintf("%s states %s as paid, so only its payable amount of %s is deducted; to deduct the whole advance of %s, give it with AddPrepayment",
					suggest.Shorten(inv.facts.Number), t.Prepaid, t.Payable, t.Payable.Add(t.Prepaid)),
			})
		}
	}
}

func objectToDeducting(inv *model, final *facts) string {
	switch advance := &inv.facts; {
	case inv.isZero():
		return "the invoice is nil or zero; get one from Build or Read"
	case inv.facts.isCreditNote() || !inv.facts.Transaction.HasAny(txtype.Prepayment) && inv.facts.TypeCode != codelists.DocumentPrepayment:
		return inv.facts.Number + " is not a prepayment invoice"
	case advance.Currency != final.Currency:
		return inv.facts.Number + " is in " + string(advance.Currency) + ", and this invoice in " + string(final.Currency)
	case !mayBeSame(final.Seller, advance.Seller):
		return inv.facts.Number + " is from another seller, " + advance.Seller.Name
	case !mayBeSame(final.Buyer, advance.Buyer):
		return inv.facts.Number + " is to another buyer, " + advance.Buyer.Name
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

// Apply tells the draft the exact amounts behind the prepayments that were deducted.
func (a advances) Apply(d draft, p *problems) draft {
	checkDeducted(&d.facts, a, p)
	d.advances = map[Reference]calc.Advance{}
	for _, m := range a {
		if m.totals.Prepaid.IsZero() {
			d.advances[m.facts.reference()] = calc.Advance{Paid: m.totals.Payable, Exact: m.amounts.Exact(), LineCount: len(m.lines)}
		}
	}
	return d
}
