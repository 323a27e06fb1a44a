package invoice

import (
	"fmt"
	"slices"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/ubl"
)

// checkCorrection compares a note, which is valid in itself, with the invoice it was made from.
func checkCorrection(note, original *Invoice, earlier []*Invoice, p *problems) {
	if original == nil {
		if len(earlier) > 0 {
			p.refuse(rules.RuleInput, "AfterCredits", "earlier credit notes count only on a builder from CreditFor")
		}
		return
	}
	if note.IssueDate().midnight().Before(original.IssueDate().midnight()) {
		p.refuse(rules.RuleCredit, "IssuedAt", "a note cannot be older than the invoice, which is from "+original.IssueDate().String())
	}
	if trim(note.doc.Currency) != trim(original.doc.Currency) {
		p.refuse(rules.RuleCredit, "Currency", "a note must be in the invoice's currency, "+string(original.doc.Currency))
	}
	for i, e := range earlier {
		refers := func(r ubl.BillingReference) bool {
			return trim(deref(r.Invoice).ID.Value) == original.Number() && trim(deref(r.Invoice).UUID) == original.UUID()
		}
		if e.view().Kind != ubl.CreditNote || !slices.ContainsFunc(e.doc.BillingReferences, refers) {
			p.refuse(rules.RuleCredit, indexed("AfterCredits", i), "this is not a credit note on the invoice "+original.Number())
		} else if slices.ContainsFunc(earlier[:i], func(o *Invoice) bool { return o.UUID() == e.UUID() }) {
			p.refuse(rules.RuleCredit, indexed("AfterCredits", i), "the credit note "+e.Number()+" is given twice")
		}
	}
	if note.doc.Kind == ubl.CreditNote && p.findings.Valid() {
		checkQuantities(note, original, earlier, p)
	}
	if note.doc.Kind == ubl.CreditNote && p.findings.Valid() {
		checkAmount(note, original, earlier, p)
	}
}

func checkQuantities(note, original *Invoice, earlier []*Invoice, p *problems) {
	// A line of the note's own can have the ID of one of the invoice, but not its name too.
	type key struct{ id, name string }
	keyOf := func(l *ubl.Line) key { return key{trim(l.ID), trim(l.Item.Name)} }
	left := map[key]decimal.Decimal{}
	for i := range original.doc.Lines {
		l := &original.doc.Lines[i]
		left[keyOf(l)] = left[keyOf(l)].Add(parseNumber(l.Quantity.Value))
	}
	for _, credit := range appended(earlier, note) {
		for i := range credit.doc.Lines {
			l := &credit.doc.Lines[i]
			rest, invoiced := left[keyOf(l)]
			if !invoiced {
				continue
			}
			quantity := parseNumber(l.Quantity.Value)
			if left[keyOf(l)] = rest.Sub(quantity); credit == note && quantity.GreaterThan(rest) {
				p.refuse(rules.RuleCredit, indexed("Lines", i)+".Quantity",
					fmt.Sprintf("line %s has a quantity of %s left to credit, not %s", l.ID, decimal.Max(rest, decimal.Decimal{}), quantity))
			}
		}
	}
}

func checkAmount(note, original *Invoice, earlier []*Invoice, p *problems) {
	// Each note rounds its share of an adjustment to a cent, and of a line to a baisa.
	baisas := 11 * len(original.doc.AllowanceCharges)
	left := writtenSums(original.doc).Gross
	for _, e := range earlier {
		left = left.Sub(writtenSums(e.doc).Gross)
		baisas += 11*len(original.doc.AllowanceCharges) + 4*len(e.doc.Lines)
	}
	if credit := writtenSums(note.doc).Gross; credit.Sub(left).GreaterThan(decimal.New(int64(baisas), -linePlaces)) {
		p.refuse(rules.RuleCredit, "Totals", fmt.Sprintf("the note credits %s with VAT, and the invoice has %s left to credit", credit, left))
	}
}
