package invoice

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/rules"
)

// A correctionStage is the stage of a build that gives a credit or debit note
// the amounts that follow from its sale.
type correctionStage struct {
	sale    *correction
	earlier []*model // the credit notes so far
}

// Complete checks the note against its invoice, and gives the note's own
// lines their defaults from it.
func (s correctionStage) Complete(d draft, p *problems) draft {
	c, f := s.sale, &d.facts
	if f.IssueDate.Before(c.original.facts.IssueDate) {
		p.refuse(rules.RuleCredit, "IssuedAt", "a note cannot be older than the invoice, which is from "+c.original.facts.IssueDate.String())
	}
	if cmp.Or(f.Currency, codelists.OMR) != c.original.facts.Currency {
		p.refuse(rules.RuleCredit, "Currency", "a note must be in the invoice's currency, "+string(c.original.facts.Currency))
	}
	ids := newLineIDs(slices.Concat(c.lines, d.lines))
	used := map[int]bool{}
	for i := range d.lines {
		l := &d.lines[i]
		if l.Carried != nil && l.Carried.from != c.facts {
			l.Carried, l.Corrects = nil, lineLink{} // taken from the note on another invoice
		}
		switch {
		case c.has(l.Corrects) && used[l.Corrects.Line] && l.ID == c.lines[l.Corrects.Line-1].ID, l.ID == "":
			l.ID = ids.assign(0, "")
		case !c.has(l.Corrects) && c.places[l.ID] != nil:
			l.Corrects = lineLink{Kind: linkNone}
		}
		used[l.Corrects.Line] = true
		if l.VAT == (vatFacts{}) {
			l.VAT = c.treatmentOfSale(f, indexed("Lines", i)+".VAT", p)
		}
	}
	return d
}

// Apply gives the note its lines' amounts, its share of the invoice's allowances
// and charges, and its payable amount. It refuses more than is left of the invoice.
func (s correctionStage) Apply(d draft, p *problems) draft {
	n := newNote(s.sale, s.sale.balanceAfter(s.earlier, p), !d.facts.isCreditNote(), p)
	if s.sale.sharesStated && !n.debit {
		n.amounts = n.balance.CreditAsStated()
	}
	n.mirrors = len(s.earlier) == 0 && n.mirrorsSale(&d)
	n.carryLines(&d)
	lines, sound := trialSums(&d)
	n.carryAdjustments(&d, lines)
	n.refund(&d, lines, sound && !p.amountsUnsound)
	return d
}

// trialSums returns the sums that the calculation will come to for the lines, and whether it will accept them.
func trialSums(d *draft) (sums calc.Stated, sound bool) {
	var objections problems
	trial := *d
	trial.lines = slices.Clone(d.lines)
	sums = sumLines(&trial, &objections)
	for i := range d.lines {
		if d.lines[i].Carried != nil { // its price with VAT was not the caller's, so one that does not fit needs no advice
			d.lines[i].PriceWithVAT = trial.lines[i].PriceWithVAT
		}
	}
	return sums, !objections.amountsUnsound
}

// treatmentOfSale is the VAT of a note's line that sets none.
func (c *correction) treatmentOfSale(f *facts, field string, p *problems) vatFacts {
	sold := c.original.amounts.Lines
	switch {
	case len(sold) == 1:
		only := c.lines[0].VAT
		return vatFacts{Category: only.Category, Reason: only.Reason, ReasonText: only.ReasonText}
	case f.isMargin():
	case sold.Category(codelists.VATStandard).Category == "":
		p.refuse(rules.RuleCredit, field, "the invoice has several VAT treatments, and none at the standard rate; give this line's")
	default:
		p.advise(rules.RuleInput, field, "the invoice has several VAT treatments, and this line sets none; it is standard-rated")
	}
	return vatFacts{}
}

// carryLines gives the lines that stem from portions their amounts.
func (n *note) carryLines(d *draft) {
	lines := make([]lineFacts, 0, len(d.lines))
	for i := range d.lines {
		l := d.lines[i]
		if l.Carried == nil {
			n.count(&l, i, d.facts.PricesIncludeVAT)
		} else if !n.carry(&l, i, d.facts.PricesIncludeVAT) {
			continue
		}
		if n.debit && l.Corrects.Kind != linkPrice {
			l.Corrects = lineLink{}
		}
		lines = append(lines, l)
	}
	if len(lines) == 0 {
		// A rebate can fall on charges alone, and a document needs a line.
		lines = d.lines[:1]
		n.setItem(&lines[0], calc.Item{Line: calc.Line{Quantity: decimal.New(1, 0)}})
		if len(n.rebates) == 0 {
			n.refuse(rules.RuleCredit, "Portions", "the earlier credit notes have returned all goods of the invoice")
		}
	}
	d.lines = lines
}

// mirrorsSale reports whether the note is for every line of an untouched invoice, and adds nothing.
func (n *note) mirrorsSale(d *draft) bool {
	if len(d.lines) != len(n.lines) || len(d.facts.Allowances)+len(d.facts.Charges) > 0 || !n.totalsFollow() {
		return false
	}
	taken := map[int]bool{}
	for i := range d.lines {
		l := &d.lines[i]
		if from := l.Carried; from != nil && !from.portion.changesPrice() && l.Quantity.Decimal.Equal(n.lines[from.line].Quantity.Decimal) {
			taken[from.line] = true
		}
	}
	return len(taken) == len(n.lines)
}

// carryAdjustments adds the note's share of the invoice's allowances and charges to the caller's own.
func (n *note) carryAdjustments(d *draft, lines calc.Stated) {
	switch f := &d.facts; {
	case n.mirrors:
		f.PricesIncludeVAT = false // nothing is left for it to apply to
		f.Allowances, f.Charges, f.VATRounding = n.facts.Allowances, n.facts.Charges, n.facts.VATRounding
		if f.ExchangeRate.Decimal.Equal(n.facts.ExchangeRate.Decimal) {
			f.OMRRounding = n.facts.OMRRounding
		}
	default:
		own := f.sale(lines, len(d.lines))
		for _, part := range n.amounts.Parts(&own) {
			fileByKind([]allowanceCharge{n.adjustment(part)}, &f.Allowances, &f.Charges)
		}
	}
}

// adjustment returns the facts of a part that a note gets from its invoice.
func (c *correction) adjustment(part calc.Part) allowanceCharge {
	var a allowanceCharge
	switch {
	case part.Source >= 0:
		a = c.original.adjustments[part.Source]
	case part.Source == calc.CreditedEarlier:
		a = newAllowance(calc.CreditedEarlierText)
	case part.Charge:
		a = newCharge(calc.RemainderText)
	default:
		a = newAllowance(calc.RemainderText)
	}
	a.setSize(part.Size)
	a.VAT.Category, a.VAT.Reason, a.ExcludesVAT = part.Treatment.Category, part.Treatment.Reason, true
	return a
}

// refund sets the note's payable amount, and refuses more than is left of the invoice.
func (n *note) refund(d *draft, lines calc.Stated, sound bool) {
	f, sale := &d.facts, d.sale(lines)
	totals := sale.Totals()
	if !f.Rounding.Valid {
		f.Rounding = n.facts.Rounding
		if !n.mirrors {
			f.Rounding = calc.UnlessZero(sale.RoundingFor(&totals, n.amounts.Payable(&totals)))
		}
		f.Rounding.Valid = f.Rounding.Valid || len(f.Prepayments) > 0 && totals.Settled
		sale = d.sale(lines)
		totals = sale.Totals()
	}
	if !sound {
		return
	}
	if !n.debit && (!n.mirrors || f.Rounding != n.facts.Rounding) && !n.findings.Has(rules.RuleCredit) {
		n.refuseOverdraft(&totals)
	}
	if totals.Payable.IsNegative() && totals.Prepaid.IsPositive() {
		n.cover("Prepayments") // so that the calculation does not report it again
		n.refuse(rules.RuleCredit, "Portions", fmt.Sprintf("less is left of the invoice than its advances of %s, so it cannot be cancelled whole; credit its goods with Remainder", totals.Prepaid))
	}
}

// refuseOverdraft refuses a credit note that gives back more than is left of the invoice.
func (n *note) refuseOverdraft(totals *calc.Totals) {
	over, overdrawn := n.amounts.Overdraft(totals)
	_, payable := n.balance.Left()
	switch refund := totals.Gross.Add(totals.Rounding.Decimal); {
	case overdrawn && over.Category == "":
		n.refuseValue(rules.RuleCredit, "Totals", fmt.Sprintf("the note credits %s with VAT, and the invoice has %s left to credit", over.Asked, over.Left),
			above(over.Asked, over.Left))
	case len(n.overdrawn.findings) > 0:
		n.findings = append(n.findings, n.overdrawn.findings...)
	case overdrawn && over.VAT:
		n.refuseValue(rules.RuleCredit, "Totals", fmt.Sprintf("the note gives back VAT of %s, and the invoice has VAT of %s left; give each line the VAT treatment that it was sold with", over.Asked, over.Left),
			above(over.Asked, over.Left))
	case overdrawn:
		n.refuseValue(rules.RuleCredit, "Totals", fmt.Sprintf("the note credits %s of VAT category %s, and after its allowances the invoice has %s of that left", over.Asked, over.Category, over.Left),
			above(over.Asked, over.Left))
	case refund.GreaterThan(payable):
		n.refuseValue(rules.RuleCredit, "Rounding", fmt.Sprintf("with this rounding the note refunds %s, and the invoice has %s left to refund", refund, payable),
			above(refund, payable))
	}
}
