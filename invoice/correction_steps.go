package invoice

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/rules"
)

// The steps of Build that only a note from CreditFor or DebitFor takes.

// followSale checks the note against its invoice, and gives the note's own
// lines their defaults from it.
func (d *draft) followSale() {
	c, f := d.source.correction, &d.facts
	if c == nil {
		if d.source.credited != nil {
			d.refuse(rules.RuleInput, "AfterCredits", "earlier credit notes count only on a builder from CreditFor")
		}
		return
	}
	if before(f.IssueDate, c.original.IssueDate()) {
		d.refuse(rules.RuleCredit, "IssuedAt", "a note cannot be older than the invoice, which is from "+c.original.IssueDate().String())
	}
	if cmp.Or(f.Currency, codelists.OMR) != c.original.Currency() {
		d.refuse(rules.RuleCredit, "Currency", "a note must be in the invoice's currency, "+string(c.original.Currency()))
	}
	d.note = newNote(c, c.balanceAfter(d.source.credited.slice(), &d.problems), !f.isCreditNote(), &d.problems)
	ids := newLineIDs(slices.Concat(c.lines, d.lines))
	used := map[int]bool{}
	for i := range d.lines {
		l := &d.lines[i]
		if l.Carried != nil && l.Carried.from != c {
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
			l.VAT = d.treatmentOfSale(indexed("Lines", i) + ".VAT")
		}
	}
}

// treatmentOfSale is the VAT of a note's line that sets none.
func (d *draft) treatmentOfSale(field string) vatFacts {
	sold := d.note.original.model().amounts.Lines
	switch {
	case len(sold) == 1:
		only := d.note.lines[0].VAT
		return vatFacts{Category: only.Category, Reason: only.Reason, ReasonText: only.ReasonText}
	case d.facts.isMargin():
	case sold.Category(codelists.VATStandard).Category == "":
		d.refuse(rules.RuleCredit, field, "the invoice has several VAT treatments, and none at the standard rate; give this line's")
	default:
		d.advise(rules.RuleInput, field, "the invoice has several VAT treatments, and this line sets none; it is standard-rated")
	}
	return vatFacts{}
}

// carryLines gives the lines that stem from portions their amounts.
func (d *draft) carryLines() {
	n := d.note
	if n == nil {
		return
	}
	n.mirrors = d.mirrorsSale()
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
		n.setItem(&lines[0], calc.Item{Line: calc.Line{Quantity: one}})
		if len(n.rebates) == 0 {
			d.refuse(rules.RuleCredit, "Portions", "the earlier credit notes have returned all goods of the invoice")
		}
	}
	d.lines = lines
}

// mirrorsSale reports whether the note is for every line of an untouched invoice, and adds nothing.
func (d *draft) mirrorsSale() bool {
	n := d.note
	if d.source.credited != nil || len(d.lines) != len(n.lines) || len(d.facts.Allowances)+len(d.facts.Charges) > 0 || !n.totalsFollow() {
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
func (d *draft) carryAdjustments(lines calc.Stated) {
	n, f := d.note, &d.facts
	switch {
	case n == nil:
	case n.mirrors:
		f.PricesIncludeVAT = false // nothing is left for it to apply to
		f.Allowances, f.Charges, f.VATRounding = n.facts.Allowances, n.facts.Charges, n.facts.VATRounding
		if f.ExchangeRate.Decimal.Equal(n.facts.ExchangeRate.Decimal) {
			f.OMRRounding = n.facts.OMRRounding
		}
	default:
		own := f.sale(lines, len(d.lines))
		for _, part := range n.amounts.Parts(&own) {
			fileByKind([]Adjustment{n.adjustment(part)}, &f.Allowances, &f.Charges)
		}
	}
}

func (n *note) adjustment(part calc.Part) Adjustment {
	var a Adjustment
	switch {
	case part.Source >= 0:
		a = n.original.model().adjustments[part.Source]
	case part.Source == calc.CreditedEarlier:
		a = Allowance("").ReasonText(calc.CreditedEarlierText)
	case part.Charge:
		a = Charge(codelists.ChargeOther).ReasonText(calc.RemainderText)
	default:
		a = Allowance("").ReasonText(calc.RemainderText)
	}
	a.f.setSize(part.Size)
	a.f.VAT.Category, a.f.VAT.Reason, a.f.ExcludesVAT = part.Treatment.Category, part.Treatment.Reason, true
	return a
}

// refund sets the note's payable amount, and refuses more than is left of the invoice.
func (d *draft) refund(lines calc.Stated) {
	n, f := d.note, &d.facts
	if n == nil {
		return
	}
	if !f.Rounding.Valid {
		f.Rounding = n.facts.Rounding
		if !n.mirrors {
			f.Rounding = calc.UnlessZero(d.sale.RoundingFor(&d.totals, n.amounts.Payable(&d.totals)))
		}
		f.Rounding.Valid = f.Rounding.Valid || len(f.Prepayments) > 0 && d.totals.Settled
		d.calculateTotals(lines)
	}
	if n.debit || n.mirrors && f.Rounding == n.facts.Rounding || d.amountsUnsound || d.findings.Has(rules.RuleCredit) {
		return
	}
	over, overdrawn := n.amounts.Overdraft(&d.totals)
	_, payable := n.balance.Left()
	switch refund := d.totals.Gross.Add(d.totals.Rounding.Decimal); {
	case overdrawn && over.Category == "":
		d.refuseValue(rules.RuleCredit, "Totals", fmt.Sprintf("the note credits %s with VAT, and the invoice has %s left to credit", over.Asked, over.Left),
			above(over.Asked, over.Left))
	case len(n.overdrawn.findings) > 0:
		d.findings = append(d.findings, n.overdrawn.findings...)
	case overdrawn && over.VAT:
		d.refuseValue(rules.RuleCredit, "Totals", fmt.Sprintf("the note gives back VAT of %s, and the invoice has VAT of %s left; give each line the VAT treatment that it was sold with", over.Asked, over.Left),
			above(over.Asked, over.Left))
	case overdrawn:
		d.refuseValue(rules.RuleCredit, "Totals", fmt.Sprintf("the note credits %s of VAT category %s, and after its allowances the invoice has %s of that left", over.Asked, over.Category, over.Left),
			above(over.Asked, over.Left))
	case refund.GreaterThan(payable):
		d.refuseValue(rules.RuleCredit, "Rounding", fmt.Sprintf("with this rounding the note refunds %s, and the invoice has %s left to refund", refund, payable),
			above(refund, payable))
	}
}
