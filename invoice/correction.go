package invoice

import (
	"fmt"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/suggest"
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
	return Portion{line: id, quantity: given(quantity)}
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
	c.credited = with(c.credited, earlier...)
	return c
}

func correction(k kind, original *Invoice, reason codelists.CorrectionReason, portions []Portion) *Builder {
	var p problems
	if original.isZero() || original.doc.Kind == ubl.CreditNote {
		p.refuse(rules.RuleInput, "Original", "give the invoice to correct, as Build or Read returned it; a credit note cannot be corrected")
		return &Builder{refusal: p.findings}
	}
	f, lines, notes := original.extract()
	whole := len(portions) == 0
	if whole && k == creditNote && slices.ContainsFunc(notes, func(n rules.Finding) bool { return n.Field == "Totals" }) {
		p.refuse(rules.RuleCredit, "Original", "the invoice's totals do not follow from its lines, so a credit note cannot mirror them")
	}
	f.Kind, f.Profile, f.TypeCode = k, original.Profile(), ""
	f.Number, f.UUID, f.SellerUUID, f.IssueDate, f.IssueTime = "", "", "", Date{}, ""
	f.Note, f.DueDate, f.Terms = "", Date{}, nil
	f.Preceding = []preceding{{original.Reference(), reason}}
	// Only references that a rule can ask for stay: no attachments.
	f.Documents = slices.DeleteFunc(f.Documents, func(d Document) bool { return d.UUID == "" || d.TypeCode == ubl.ReferenceMarginTotal })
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
	return &Builder{f: f, lines: listOf(lines), original: original, notes: notes, refusal: p.findings}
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

// takePortions returns the chosen lines, and scales the document's amounts to them.
func takePortions(original *Invoice, f *facts, lines []lineFacts, portions []Portion, p *problems) []lineFacts {
	totals := original.Totals()
	till := paidAtTill(original.doc, totals)
	byID := map[string][]int{}
	for i := range lines {
		byID[lines[i].ID] = append(byID[lines[i].ID], i)
	}
	var chosen []lineFacts
	for i, portion := range portions {
		field, matches := indexed("Portions", i), byID[strings.TrimSpace(portion.line)]
		switch q := portion.quantity; {
		case portion.none:
		case len(matches) != 1:
			p.refuse(rules.RuleCredit, field, fmt.Sprintf("the invoice has %d lines with the ID %q; its IDs run from %q to %q",
				len(matches), suggest.Shorten(portion.line), lines[0].ID, lines[len(lines)-1].ID))
		case q.Valid && (!q.Decimal.IsPositive() || !inRange(q.Decimal)):
			p.refuse(rules.RuleCredit, field, "the quantity must be above zero, and within the range of a number")
		default:
			chosen = append(chosen, partOf(lines[matches[0]], totals.Lines[matches[0]], q, till))
		}
	}
	all, part := trial(&facts{}, lines), trial(&facts{}, chosen)
	f.Allowances, f.Charges = shareAdjustments(f.Allowances, all, part), shareAdjustments(f.Charges, all, part)
	f.Rounding, f.VATRounding, f.OMRRounding = decimal.NullDecimal{}, decimal.NullDecimal{}, decimal.NullDecimal{}
	if till && len(chosen) > 0 {
		c := trial(f, chosen)
		f.Rounding = given(decimal.Max(c.exact.Gross.Round(documentPlaces), decimal.Decimal{}).Sub(c.gross))
	}
	return chosen
}

// paidAtTill reports whether the invoice's rounding brings the payable amount
// to the sum of its lines with VAT, as it does where prices include VAT. A
// refund is then what the customer paid for the goods, to the baisa.
func paidAtTill(d *ubl.Document, t Totals) bool {
	slack := decimal.New(int64(5+11*len(d.AllowanceCharges)), -linePlaces)
	return d.MonetaryTotal.PayableRoundingAmount != nil && t.Payable.Sub(writtenSums(d).Payable).Abs().LessThanOrEqual(slack)
}

func partOf(l lineFacts, whole LineTotals, quantity decimal.NullDecimal, till bool) lineFacts {
	if !quantity.Valid || quantity.Decimal.Equal(whole.Quantity) {
		return l
	}
	l = Line{l}.Quantity(quantity.Decimal, l.Unit).f
	if whole.Quantity.IsZero() {
		l.Allowances, l.Charges, l.SaleValue = nil, nil, decimal.NullDecimal{}
		return l
	}
	scale := func(amount decimal.Decimal) decimal.Decimal {
		return amount.Mul(quantity.Decimal).DivRound(whole.Quantity, finePlaces)
	}
	l.Allowances, l.Charges = scaled(l.Allowances, scale), scaled(l.Charges, scale)
	l.SaleValue.Decimal = scale(l.SaleValue.Decimal).Round(linePlaces)
	if till && l.VAT.standard() && quantity.Decimal.LessThan(whole.Quantity) {
		gross := scale(whole.Net.Add(whole.VAT)).Round(linePlaces)
		l.aim(withoutVAT(gross), gross.Sub(withoutVAT(gross)))
	}
	return l
}

// scaled rounds down, so that a full discount never exceeds its part of the line.
func scaled(list []adjustmentFacts, scale func(decimal.Decimal) decimal.Decimal) []adjustmentFacts {
	list = slices.Clone(list)
	for i := range list {
		a := &list[i]
		a.Amount.Decimal, a.Base.Decimal = scale(a.Amount.Decimal).RoundFloor(linePlaces), scale(a.Base.Decimal).RoundFloor(linePlaces)
		if a.Percent.Valid {
			a.Amount = decimal.NullDecimal{}
		}
	}
	return list
}

// shareAdjustments gives each adjustment the share that the chosen lines have
// of its VAT category, or of all lines if none is in that category.
func shareAdjustments(list []adjustmentFacts, all, part *calculation) (shared []adjustmentFacts) {
	for _, a := range list {
		of, taken := all.category(a.VAT.Category).net, part.category(a.VAT.Category).net
		if of.IsZero() {
			of, taken = all.exact.Net, part.exact.Net
		}
		switch {
		case taken.IsZero() || of.IsZero():
			continue
		case !taken.Equal(of):
			a = scaled([]adjustmentFacts{a}, func(d decimal.Decimal) decimal.Decimal { return d.Mul(taken).DivRound(of, finePlaces) })[0]
			a.Amount.Decimal = a.Amount.Decimal.Round(documentPlaces)
		}
		shared = append(shared, a)
	}
	return shared
}
