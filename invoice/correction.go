package invoice

import (
	"slices"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/ubl"
)

// Portion is a part of an invoice that a credit or debit note is about.
type Portion struct {
	line     string
	quantity decimal.NullDecimal
	none     bool
}

// WholeLine is the line with that ID. Lines that had no ID set are "1", "2" and so on.
func WholeLine(id string) Portion { return Portion{line: id} }

// PartOfLine is a quantity of the line with that ID.
func PartOfLine(id string, quantity decimal.Decimal) Portion {
	return Portion{line: id, quantity: calc.Present(quantity)}
}

// NoLines is none of the invoice's lines, for a note that gets lines of its own.
func NoLines() Portion { return Portion{none: true} }

// CreditFor starts a credit note for portions of an invoice, or with none for
// all of it. It still needs its number and time of issue.
//
// The reference, parties, transaction types, currency, rate and profile carry
// over. The document's allowances and charges are shared out in proportion. A
// whole credit has exactly the invoice's totals. Build refuses to credit more
// than was invoiced; see [Builder.AfterCredits].
func CreditFor(original *Invoice, reason codelists.CorrectionReason, portions ...Portion) *Builder {
	return correction(creditNote, original, reason, portions)
}

// DebitFor starts a debit note that charges portions of an invoice once more.
// It carries over what [CreditFor] does.
func DebitFor(original *Invoice, reason codelists.CorrectionReason, portions ...Portion) *Builder {
	return correction(debitNote, original, reason, portions)
}

// AfterCredits names the earlier credit notes on the invoice given to
// [CreditFor], so that Build can refuse to credit more than is left.
func (b *Builder) AfterCredits(earlier ...*Invoice) *Builder {
	c := b.copy()
	c.credited = c.credited.add(earlier...)
	return c
}

func correction(k kind, original *Invoice, reason codelists.CorrectionReason, portions []Portion) *Builder {
	var p problems
	if original.isZero() || original.isCreditNote() {
		p.refuse(rules.RuleInput, "Original", "give the invoice to correct, as Build or Read returned it; a credit note cannot be corrected")
		return &Builder{refusal: p.findings}
	}
	f, lines, notes := original.model().rebuild()
	whole := len(portions) == 0
	if whole && k == creditNote && slices.ContainsFunc(notes, func(n rules.Finding) bool { return n.Field == "Totals" }) {
		p.refuse(rules.RuleCredit, "Original", "the invoice's totals do not follow from its lines, so a credit note cannot mirror them")
	}
	f.Kind, f.Profile, f.TypeCode = k, original.Profile(), ""
	f.Number, f.UUID, f.SellerUUID, f.IssueDate, f.IssueTime = "", "", "", Date{}, ""
	f.Note, f.DueDate, f.Terms = "", Date{}, nil
	f.Preceding = []Preceding{{original.Reference(), reason}}
	// Only references that a rule can ask for stay: no attachments.
	f.Documents = slices.DeleteFunc(slices.Clone(f.Documents), func(d Document) bool { return d.UUID == "" || d.TypeCode == ubl.ReferenceMarginTotal })
	for i, d := range f.Documents {
		f.Documents[i] = Document{ID: d.ID, UUID: d.UUID, IssueDate: d.IssueDate, TypeCode: d.TypeCode}
	}
	if k == creditNote {
		f.Payments = nil
	}
	if f.Prepayments = mergePrepayments(f.Prepayments); !whole || k == debitNote {
		f.Prepayments = nil
	}
	if !whole {
		lines = takePortions(original, f, lines, portions, &p)
	}
	return &Builder{f: f, lines: chainOf(lines), original: original, notes: notes, refusal: p.findings}
}

// mergePrepayments keeps one amount for each prepayment invoice, which is all that a credit note can hold.
func mergePrepayments(all []Prepayment) (merged []Prepayment) {
	for _, p := range all {
		if i := slices.IndexFunc(merged, func(m Prepayment) bool { return m.Invoice == p.Invoice }); i >= 0 {
			merged[i].Amount = merged[i].Amount.Add(p.Amount)
		} else {
			merged = append(merged, Prepayment{Invoice: p.Invoice, Amount: p.Amount})
		}
	}
	return merged
}
