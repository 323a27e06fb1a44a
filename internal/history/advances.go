package history

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/internal/optional"
	"github.com/pint-om/pintom/internal/problems"
	"github.com/pint-om/pintom/internal/ruleset"
	"github.com/pint-om/pintom/internal/text/spelling"
	"github.com/pint-om/pintom/internal/text/suggest"
	"github.com/pint-om/pintom/invoice/values"
	"github.com/pint-om/pintom/rules"
)

// Advances is the earlier documents of a sale that its final invoice is given:
// prepayment invoices, the notes on them, and other invoices that have deducted them.
type Advances []Given

// Prepayment returns what a final invoice first states for a document that it is
// given, and whether that is a prepayment invoice. A build then allows for the other documents.
func Prepayment(m *model.Document) (values.Prepayment, bool) {
	return values.Prepayment{Invoice: m.Facts.Reference(), Amount: m.Totals.Payable}, isAdvance(m)
}

// Complete leaves the draft as it is: no default follows from an advance.
func (Advances) Complete(d model.Draft, _ *problems.List) model.Draft { return d }

// An advance is what still stands of one prepayment invoice.
type advance struct {
	reference values.Reference
	document  *model.Document // nil if it is known only from a later one that deducts it
	paid      calc.Payment
	exact     calc.Exact
	lineCount int // of the documents behind exact, or 0 if that is not known
}

// Apply makes the draft deduct what stands of each advance.
func (given Advances) Apply(d model.Draft, p *problems.List) model.Draft {
	documents := newTree(given)
	advances := given.find(documents, &d.Facts, p)
	given.check(documents, advances, &d.Facts, p)
	settle(advances, documents, d.Facts.Number)
	d.Facts.Prepayments = slices.Clone(d.Facts.Prepayments)
	d.Advances = map[values.Reference]calc.Advance{}
	for _, a := range advances {
		a.deductFrom(&d)
	}
	return d
}

// find returns the advances as they were invoiced. A progress bill states what
// was paid before it; an earlier bill that it names counts even if it was not given.
func (given Advances) find(documents *tree, final *model.Facts, p *problems.List) (advances []*advance) {
	known := map[key]*advance{}
	add := func(m *model.Document) {
		if k := keyOfDocument(m); known[k] == nil {
			known[k] = &advance{m.Facts.Reference(), m, afterAdvances(m), m.Amounts.Exact(), len(m.Lines)}
			advances = append(advances, known[k])
		}
	}
	for _, g := range given {
		if isAdvance(g.Document) {
			add(g.Document)
			for _, note := range documents.notesOn(keyOfDocument(g.Document)) {
				if !note.Facts.IsCreditNote() {
					add(note.Document)
				}
			}
		}
	}
	stated := countPrepayments(final)
	for _, g := range given {
		for _, paid := range g.Facts.Prepayments {
			k, part := keyOf(paid.Invoice), calc.Payment{Payable: paid.Amount, ToSeller: sellersPart(paid, g.Document)}
			switch {
			case !isAdvance(g.Document) || !paid.Amount.IsPositive():
			case k == keyOfDocument(g.Document) && stated[k] <= 1: // it was paid when it was issued
				known[k].paid = known[k].paid.Plus(part)
			case known[k] == nil && stated[k] == 0:
				known[k] = &advance{reference: paid.Invoice, paid: part}
				advances = append(advances, known[k])
				message := fmt.Sprintf("%s states that %s was paid earlier, by %s, so that is deducted too; give %[3]s to Deduct as well, with any notes on it",
					suggest.Shorten(g.Facts.Number), paid.Amount, suggest.Shorten(paid.Invoice.Number))
				p.Doubt(ruleset.DoubtDeductsPaid, g.Field(), message, problems.Values{Kind: rules.KindMissing, Found: paid.Invoice.Number})
			}
		}
	}
	return advances
}

// countPrepayments counts how often the facts already deduct each prepayment invoice.
func countPrepayments(f *model.Facts) map[key]int {
	count := map[key]int{}
	for _, paid := range f.Prepayments {
		count[keyOf(paid.Invoice)]++
	}
	return count
}

// check refuses the documents that are not of the final invoice's sale.
func (given Advances) check(documents *tree, advances []*advance, final *model.Facts, p *problems.List) {
	invoiced := documents.replacedBy(final)
	for _, a := range advances {
		invoiced = append(invoiced, optional.List(a.document)...)
	}
	members, seen, stated := documents.saleOf(invoiced...), map[key]bool{}, countPrepayments(final)
	for _, g := range given {
		k, f := keyOfDocument(g.Document), &g.Facts
		objection, v := "", problems.Values{Kind: rules.KindConflict, Found: f.Number}
		switch {
		case g.IsZero():
			objection, v.Kind = noDocument, rules.KindMissing
		case !members[k] && f.IsNote():
			objection = ofAnotherSale(g, "these prepayment invoices")
		case !members[k]:
			objection = f.Number + " is not a prepayment invoice, and deducts none of those that are given"
		case seen[k] && stated[k] < 2: // or else the facts are refused for deducting it twice
			objection, v.Kind = f.Number+" is given twice", rules.KindRepeated
		case f.Currency != final.Currency:
			objection = f.Number + " is in " + string(f.Currency) + ", and this invoice in " + string(final.Currency)
		case !mayBeSame(final.Seller, f.Seller):
			objection = f.Number + " is from another seller, " + f.Seller.Name
		case !mayBeSame(final.Buyer, f.Buyer):
			objection = f.Number + " is to another buyer, " + f.Buyer.Name
		}
		if seen[k] = true; objection != "" {
			p.RefuseValue(rules.RuleInput, g.Field(), objection, v)
		}
	}
}

// mayBeSame compares a party, which may be missing, with one from a document.
func mayBeSame(here, there *model.Party) bool {
	if here != nil && here.VATIN != "" && there.VATIN != "" {
		return here.VATIN == spelling.Compact(there.VATIN)
	}
	return here == nil || here.Name == spelling.Name(there.Name)
}

// settle takes off each advance its credit notes, and what other final invoices
// have deducted of it. An invoice with the number in final is this one itself.
func settle(advances []*advance, documents *tree, final string) {
	byKey, counted := map[key]*advance{}, map[key]bool{}
	for _, a := range advances {
		k := keyOf(a.reference)
		byKey[k] = a
		for _, note := range documents.notes[k] {
			if note.Facts.IsCreditNote() && !counted[keyOfDocument(note.Document)] {
				counted[keyOfDocument(note.Document)] = true
				a.paid = a.paid.Minus(afterAdvances(note.Document))
				a.exact = a.exact.Minus(note.Amounts.Exact())
				if a.lineCount > 0 {
					a.lineCount += len(note.Lines)
				}
			}
		}
		if deducted, _ := documents.deducted(k, final); deducted.Payable.IsPositive() {
			a.paid = a.paid.Minus(deducted)
			a.lineCount = 0
		}
	}
	// A progress bill's exact amount includes those of the bills that it deducts, which deduct fewer.
	inOrder := slices.Clone(advances)
	slices.SortStableFunc(inOrder, func(a, b *advance) int { return cmp.Compare(len(a.deducts()), len(b.deducts())) })
	for _, a := range inOrder {
		for _, paid := range a.deducts() {
			if earlier := byKey[keyOf(paid.Invoice)]; earlier != nil && earlier != a && earlier.lineCount > 0 && earlier.paid.Payable.Equal(paid.Amount) {
				a.exact = a.exact.Minus(earlier.exact)
			} else if earlier != a {
				a.lineCount = 0
			}
		}
	}
	// A note on a progress bill or on a debit note may refund earlier advances too.
	for _, a := range advances {
		for i := 0; i < len(advances) && a.needsAnother(); i++ {
			if other := advances[i]; other.paid.Payable.IsPositive() {
				a.merge(other)
			}
		}
	}
}

// needsAnother reports whether an advance cannot be deducted by itself: its notes refunded
// more than it asked for, or all of it but for a cent of rounding in the seller's part.
func (a *advance) needsAnother() bool {
	return a.paid.Payable.IsNegative() || a.paid.Payable.IsZero() && !a.paid.ToSeller.IsZero()
}

// merge takes over what stands of another advance. If any is then left, the other keeps that.
func (a *advance) merge(other *advance) {
	a.paid = a.paid.Plus(other.paid)
	a.exact, a.lineCount = a.exact.Plus(other.exact), min(a.lineCount, other.lineCount)
	other.paid, other.exact = calc.Payment{}, calc.Exact{}
	if a.paid.Payable.IsPositive() {
		a.paid, a.exact, other.paid, other.exact, other.lineCount = other.paid, other.exact, a.paid, a.exact, a.lineCount
	}
}

// afterAdvances is what a document itself asks for or gives back.
func afterAdvances(m *model.Document) calc.Payment {
	return calc.Payment{Payable: m.Totals.Payable, ToSeller: m.Totals.DueToSeller}
}

func (a *advance) deducts() []values.Prepayment {
	if a.document == nil {
		return nil
	}
	return a.document.Facts.Prepayments
}

// deductFrom puts what stands of the advance among a draft's prepayments, in place of what [Prepayment] gave.
func (a *advance) deductFrom(d *model.Draft) {
	f, paid := &d.Facts, values.Prepayment{Invoice: a.reference, Amount: a.paid.Payable}
	if f.Transaction.HasAny(model.Imports) || f.SellerGetsOtherAmount() && !a.paid.ToSeller.Equal(a.paid.Payable) {
		paid.PaidToSeller = calc.Present(decimal.Max(decimal.Zero, a.paid.ToSeller))
	}
	place, untouched := -1, false
	if a.document != nil {
		place = slices.IndexFunc(f.Prepayments, func(p values.Prepayment) bool {
			return p.Invoice == a.reference && p.Amount.Equal(a.document.Totals.Payable) && p.ID == "" && p.ReceivedOn.IsZero()
		})
		untouched = a.paid.Payable.Equal(a.document.Totals.Payable)
		if !f.IsCreditNote() { // which has no place for it
			paid.ReceivedOn = a.document.Facts.TaxPointDate // VAT on an advance is due when it is paid
		}
	}
	switch stands := paid.Amount.IsPositive() || untouched; {
	case place >= 0 && stands:
		f.Prepayments[place] = paid
	case place >= 0:
		f.Prepayments = slices.Delete(f.Prepayments, place, place+1)
	case stands:
		f.Prepayments = append(f.Prepayments, paid)
	}
	if a.lineCount > 0 {
		d.Advances[a.reference] = calc.Advance{Paid: paid.Amount, Exact: a.exact, LineCount: a.lineCount}
	}
}
