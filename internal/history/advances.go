package history

import (
	"fmt"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/internal/problems"
	"github.com/pint-om/pintom/internal/ruleset"
	"github.com/pint-om/pintom/internal/text/spelling"
	"github.com/pint-om/pintom/internal/text/suggest"
	"github.com/pint-om/pintom/invoice/values"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/txtype"
)

// Advances is the prepayment invoices that a final invoice deducts.
type Advances []*model.Document

// Complete leaves the draft as it is: no default follows from an advance.
func (Advances) Complete(d model.Draft, _ *problems.List) model.Draft { return d }

func checkDeducted(f *model.Facts, deducted []*model.Document, p *problems.List) {
	for i, inv := range deducted {
		if objection := objectToDeducting(inv, f); objection != "" {
			p.Refuse(rules.RuleInput, problems.Indexed("Deduct", i), objection)
		} else if t := &inv.Totals; t.Prepaid.IsPositive() {
			p.Findings = append(p.Findings, rules.Finding{
				Rule: ruleset.DoubtDeductsPaid, Severity: rules.SeverityAdvice, Field: problems.Indexed("Deduct", i),
				Found: t.Payable.String(), Expected: t.Payable.Add(t.Prepaid).String(),
				Message: fmt.Sprintf("%s states %s as paid, so only its payable amount of %s is deducted; to deduct the whole advance of %s, give it with AddPrepayment",
					suggest.Shorten(inv.Facts.Number), t.Prepaid, t.Payable, t.Payable.Add(t.Prepaid)),
			})
		}
	}
}

func objectToDeducting(inv *model.Document, final *model.Facts) string {
	switch advance := &inv.Facts; {
	case inv.IsZero():
		return "the invoice is nil or zero; get one from Build or Read"
	case inv.Facts.IsCreditNote() || !inv.Facts.Transaction.HasAny(txtype.Prepayment) && inv.Facts.TypeCode != codelists.DocumentPrepayment:
		return inv.Facts.Number + " is not a prepayment invoice"
	case advance.Currency != final.Currency:
		return inv.Facts.Number + " is in " + string(advance.Currency) + ", and this invoice in " + string(final.Currency)
	case !mayBeSame(final.Seller, advance.Seller):
		return inv.Facts.Number + " is from another seller, " + advance.Seller.Name
	case !mayBeSame(final.Buyer, advance.Buyer):
		return inv.Facts.Number + " is to another buyer, " + advance.Buyer.Name
	}
	return ""
}

// mayBeSame compares a party, which may be missing, with one from a document.
func mayBeSame(here, there *model.Party) bool {
	if here != nil && here.VATIN != "" && there.VATIN != "" {
		return here.VATIN == spelling.Compact(there.VATIN)
	}
	return here == nil || here.Name == spelling.Name(there.Name)
}

// Apply tells the draft the exact amounts behind the prepayments that were deducted.
func (a Advances) Apply(d model.Draft, p *problems.List) model.Draft {
	checkDeducted(&d.Facts, a, p)
	d.Advances = map[values.Reference]calc.Advance{}
	for _, m := range a {
		if m.Totals.Prepaid.IsZero() {
			d.Advances[m.Facts.Reference()] = calc.Advance{Paid: m.Totals.Payable, Exact: m.Amounts.Exact(), LineCount: len(m.Lines)}
		}
	}
	return d
}
