package invoice

import (
	"fmt"
	"slices"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/rules"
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
	if note.Currency() != original.Currency() {
		p.refuse(rules.RuleCredit, "Currency", "a note must be in the invoice's currency, "+string(original.Currency()))
	}
	for i, e := range earlier {
		refers := func(r Preceding) bool {
			return r.Number == original.Number() && r.UUID == original.UUID()
		}
		if !e.isCreditNote() || !slices.ContainsFunc(e.model().facts.Preceding, refers) {
			p.refuse(rules.RuleCredit, indexed("AfterCredits", i), "this is not a credit note on the invoice "+original.Number())
		} else if slices.ContainsFunc(earlier[:i], func(o *Invoice) bool { return o.UUID() == e.UUID() }) {
			p.refuse(rules.RuleCredit, indexed("AfterCredits", i), "the credit note "+e.Number()+" is given twice")
		}
	}
	if note.isCreditNote() && p.findings.Valid() {
		checkQuantities(note, original, earlier, p)
	}
	if note.isCreditNote() && p.findings.Valid() {
		checkAmount(note, original, earlier, p)
	}
}

func checkQuantities(note, original *Invoice, earlier []*Invoice, p *problems) {
	// A line of the note's own can have the ID of one of the invoice, but not its name too.
	type key struct{ id, name string }
	keyOf := func(l *lineFacts) key { return key{l.ID, l.Name} }
	left := map[key]decimal.Decimal{}
	for i := range original.model().lines {
		l := &original.model().lines[i].facts
		left[keyOf(l)] = left[keyOf(l)].Add(l.Quantity.Decimal)
	}
	for _, credit := range append(earlier, note) {
		for i := range credit.model().lines {
			l := &credit.model().lines[i].facts
			rest, invoiced := left[keyOf(l)]
			if !invoiced {
				continue
			}
			quantity := l.Quantity.Decimal
			if left[keyOf(l)] = rest.Sub(quantity); credit == note && quantity.GreaterThan(rest) {
				p.refuse(rules.RuleCredit, indexed("Lines", i)+".Quantity",
					fmt.Sprintf("line %s has a quantity of %s left to credit, not %s", l.ID, decimal.Max(rest, decimal.Decimal{}), quantity))
			}
		}
	}
}

func checkAmount(note, original *Invoice, earlier []*Invoice, p *problems) {
	// Each note rounds its share of an adjustment to a cent, and of a line to a baisa.
	baisas := 11 * len(original.model().adjustments)
	left := original.model().amounts.Exact().Gross()
	for _, e := range earlier {
		left = left.Sub(e.model().amounts.Exact().Gross())
		baisas += 11*len(original.model().adjustments) + 4*len(e.model().lines)
	}
	if credit := note.model().amounts.Exact().Gross(); credit.Sub(left).GreaterThan(decimal.New(int64(baisas), -calc.LinePlaces)) {
		p.refuse(rules.RuleCredit, "Totals", fmt.Sprintf("the note credits %s with VAT, and the invoice has %s left to credit", credit, left))
	}
}
