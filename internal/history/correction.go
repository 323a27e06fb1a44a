package history

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/internal/pricing"
	"github.com/pint-om/pintom/internal/problems"
	"github.com/pint-om/pintom/rules"
)

// A Correction is the stage of a build that gives a credit or debit note
// the amounts that follow from its sale.
type Correction struct {
	Sale    *Sale
	Earlier []*model.Document // the credit notes so far
}

// Complete checks the note against its invoice, and gives the note's own
// lines their defaults from it.
func (s Correction) Complete(d model.Draft, p *problems.List) model.Draft {
	c, f := s.Sale, &d.Facts
	if f.IssueDate.Before(c.original.Facts.IssueDate) {
		p.Refuse(rules.RuleCredit, "IssuedAt", "a note cannot be older than the invoice, which is from "+c.original.Facts.IssueDate.String())
	}
	if cmp.Or(f.Currency, codelists.OMR) != c.original.Facts.Currency {
		p.Refuse(rules.RuleCredit, "Currency", "a note must be in the invoice's currency, "+string(c.original.Facts.Currency))
	}
	d.StandardRate = cmp.Or(c.original.Amounts.Lines.Category(codelists.VATStandard).Rate, d.StandardRate)
	ids := model.NewLineIDs(slices.Concat(c.Lines, d.Lines))
	used := map[int]bool{}
	for i := range d.Lines {
		l := &d.Lines[i]
		if l.Carried != nil && l.Carried.Invoice != c.Facts {
			l.Carried, l.Corrects = nil, model.LineLink{} // taken from the note on another invoice
		}
		switch {
		case c.Has(l.Corrects) && used[l.Corrects.Line] && l.ID == c.Lines[l.Corrects.Line-1].ID, l.ID == "":
			l.ID = ids.Assign(0, "")
		case !c.Has(l.Corrects) && c.places[l.ID] != nil:
			l.Corrects = model.LineLink{Kind: model.LinkNone}
		}
		used[l.Corrects.Line] = true
		if l.VAT == (model.VAT{}) {
			l.VAT = c.treatmentOfSale(f, problems.Indexed("Lines", i)+".VAT", p)
		}
	}
	return d
}

// Apply gives the note its lines' amounts, its share of the invoice's allowances
// and charges, and its payable amount. It refuses more than is left of the invoice.
func (s Correction) Apply(d model.Draft, p *problems.List) model.Draft {
	n := newNote(s.Sale, s.Sale.BalanceAfter(s.Earlier, p), !d.Facts.IsCreditNote(), p)
	if s.Sale.SharesStated && !n.debit {
		n.amounts = n.balance.CreditAsStated()
	}
	n.mirrors = len(s.Earlier) == 0 && n.mirrorsSale(&d)
	n.carryLines(&d)
	lines, sound := trialSums(&d)
	n.carryAdjustments(&d, lines)
	n.refund(&d, lines, sound && !p.AmountsRefused)
	return d
}

// trialSums returns the sums that the calculation will come to for the lines, and whether it will accept them.
func trialSums(d *model.Draft) (sums calc.Stated, sound bool) {
	var objections problems.List
	trial := *d
	trial.Lines = slices.Clone(d.Lines)
	sums, _ = pricing.SumLines(&trial, &objections)
	for i := range d.Lines {
		if d.Lines[i].Carried != nil { // its price with VAT was not the caller's, so one that does not fit needs no advice
			d.Lines[i].PriceWithVAT = trial.Lines[i].PriceWithVAT
		}
	}
	return sums, !objections.AmountsRefused
}

// treatmentOfSale is the VAT of a note's line that sets none.
func (c *Sale) treatmentOfSale(f *model.Facts, field string, p *problems.List) model.VAT {
	sold := c.original.Amounts.Lines
	switch {
	case len(sold) == 1:
		only := c.Lines[0].VAT
		return model.VAT{Category: only.Category, Reason: only.Reason, ReasonText: only.ReasonText}
	case f.IsMargin():
	case sold.Category(codelists.VATStandard).Category == "":
		p.Refuse(rules.RuleCredit, field, "the invoice has several VAT treatments, and none at the standard rate; give this line's")
	default:
		p.Advise(rules.RuleInput, field, "the invoice has several VAT treatments, and this line sets none; it is standard-rated")
	}
	return model.VAT{}
}

// carryLines gives the lines that stem from portions their amounts.
func (n *note) carryLines(d *model.Draft) {
	lines := make([]model.Line, 0, len(d.Lines))
	for i := range d.Lines {
		l := d.Lines[i]
		if l.Carried == nil {
			n.count(&l, i, d.Facts.PricesIncludeVAT)
		} else if !n.carry(&l, i, d.Facts.PricesIncludeVAT) {
			continue
		}
		if n.debit && l.Corrects.Kind != model.LinkPrice {
			l.Corrects = model.LineLink{}
		}
		lines = append(lines, l)
	}
	if len(lines) == 0 {
		// A rebate can fall on charges alone, and a document needs a line.
		lines = d.Lines[:1]
		n.setItem(&lines[0], calc.Item{Line: calc.Line{Quantity: decimal.New(1, 0)}})
		if len(n.rebates) == 0 {
			n.Refuse(rules.RuleCredit, "Portions", "the earlier credit notes have returned all goods of the invoice")
		}
	}
	d.Lines = lines
}

// mirrorsSale reports whether the note is for every line of an untouched invoice, and adds nothing.
func (n *note) mirrorsSale(d *model.Draft) bool {
	if len(d.Lines) != len(n.Lines) || len(d.Facts.Allowances)+len(d.Facts.Charges) > 0 || !n.totalsFollow() {
		return false
	}
	taken := map[int]bool{}
	for i := range d.Lines {
		l := &d.Lines[i]
		if from := l.Carried; from != nil && !from.Portion.ChangesPrice() && l.Quantity.Decimal.Equal(n.Lines[from.Line].Quantity.Decimal) {
			taken[from.Line] = true
		}
	}
	return len(taken) == len(n.Lines)
}

// carryAdjustments adds the note's share of the invoice's allowances and charges to the caller's own.
func (n *note) carryAdjustments(d *model.Draft, lines calc.Stated) {
	switch f := &d.Facts; {
	case n.mirrors:
		f.PricesIncludeVAT = false // nothing is left for it to apply to
		f.Allowances, f.Charges, f.VATRounding = n.Facts.Allowances, n.Facts.Charges, n.Facts.VATRounding
		if f.ExchangeRate.Decimal.Equal(n.Facts.ExchangeRate.Decimal) {
			f.OMRRounding = n.Facts.OMRRounding
		}
	default:
		own := f.Sale(lines, len(d.Lines))
		for _, part := range n.amounts.Parts(&own) {
			model.AppendByKind([]model.AllowanceCharge{n.Adjustment(part)}, &f.Allowances, &f.Charges)
		}
	}
}

// Adjustment returns the facts of a part that a note gets from its invoice.
func (c *Sale) Adjustment(part calc.Part) model.AllowanceCharge {
	var a model.AllowanceCharge
	switch {
	case part.Source >= 0:
		a = c.original.Adjustments[part.Source]
	case part.Source == calc.CreditedEarlier:
		a = model.NewAllowance(calc.CreditedEarlierText)
	case part.Charge:
		a = model.NewCharge(calc.RemainderText)
	default:
		a = model.NewAllowance(calc.RemainderText)
	}
	a.SetSize(part.Size)
	a.VAT.Category, a.VAT.Rate, a.VAT.Reason = part.Treatment.Category, part.Treatment.Rate, part.Treatment.Reason
	a.ExcludesVAT = true
	return a
}

// refund sets the note's payable amount, and refuses more than is left of the invoice.
func (n *note) refund(d *model.Draft, lines calc.Stated, sound bool) {
	f, sale := &d.Facts, d.Sale(lines)
	totals := sale.Totals()
	if !f.Rounding.Valid {
		f.Rounding = n.Facts.Rounding
		if !n.mirrors {
			f.Rounding = calc.UnlessZero(sale.RoundingFor(&totals, n.amounts.Payable(&totals)))
		}
		f.Rounding.Valid = f.Rounding.Valid || len(f.Prepayments) > 0 && totals.Settled
		sale = d.Sale(lines)
		totals = sale.Totals()
	}
	if !sound {
		return
	}
	if !n.debit && (!n.mirrors || f.Rounding != n.Facts.Rounding) && !n.Findings.Has(rules.RuleCredit) {
		n.refuseOverdraft(&totals)
	}
	if totals.Payable.IsNegative() && totals.Prepaid.IsPositive() {
		n.MarkReported("Prepayments") // so that the calculation does not report it again
		n.Refuse(rules.RuleCredit, "Portions", fmt.Sprintf("less is left of the invoice than its advances of %s, so it cannot be cancelled whole; credit its goods with Remainder", totals.Prepaid))
	}
}

// refuseOverdraft refuses a credit note that gives back more than is left of the invoice.
func (n *note) refuseOverdraft(totals *calc.Totals) {
	over, overdrawn := n.amounts.Overdraft(totals)
	_, payable := n.balance.Left()
	switch refund := totals.Gross.Add(totals.Rounding.Decimal); {
	case overdrawn && over.Category == "":
		n.RefuseValue(rules.RuleCredit, "Totals", fmt.Sprintf("the note credits %s with VAT, and the invoice has %s left to credit", over.Asked, over.Left),
			above(over.Asked, over.Left))
	case len(n.overdrawn.Findings) > 0:
		n.Findings = append(n.Findings, n.overdrawn.Findings...)
	case overdrawn && over.VAT:
		n.RefuseValue(rules.RuleCredit, "Totals", fmt.Sprintf("the note gives back VAT of %s, and the invoice has VAT of %s left; give each line the VAT treatment that it was sold with", over.Asked, over.Left),
			above(over.Asked, over.Left))
	case overdrawn:
		n.RefuseValue(rules.RuleCredit, "Totals", fmt.Sprintf("the note credits %s of VAT category %s, and after its allowances the invoice has %s of that left", over.Asked, over.Category, over.Left),
			above(over.Asked, over.Left))
	case refund.GreaterThan(payable):
		n.RefuseValue(rules.RuleCredit, "Rounding", fmt.Sprintf("with this rounding the note refunds %s, and the invoice has %s left to refund", refund, payable),
			above(refund, payable))
	}
}
