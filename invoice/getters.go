package invoice

import (
	"slices"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
)

// The facts of a document as plain values, the same for every type of document,
// built or read. What a getter returns is the caller's to change.

// IssueTime returns the time of issue as the document writes it, normally hh:mm:ss in Muscat.
func (inv *Invoice) IssueTime() string { return inv.model().Facts.IssueTime }

// DueDate returns the day by which to pay, or the zero Date.
func (inv *Invoice) DueDate() Date { return inv.model().Facts.DueDate }

// TaxPointDate returns the day on which VAT became due, or the zero Date if none is stated.
func (inv *Invoice) TaxPointDate() Date { return inv.model().Facts.TaxPointDate }

// TaxPoint returns the event on which VAT becomes due, if one is stated.
func (inv *Invoice) TaxPoint() codelists.TaxPoint { return inv.model().Facts.TaxPoint }

// Period returns the days that the document covers.
func (inv *Invoice) Period() Period { return inv.model().Facts.Period }

// Currency returns the currency of the amounts.
func (inv *Invoice) Currency() codelists.Currency { return inv.model().Facts.Currency }

// ExchangeRate returns the rials for one unit of the currency: 1 on a document in OMR.
func (inv *Invoice) ExchangeRate() decimal.Decimal {
	if inv.Currency() == codelists.OMR {
		return decimal.New(1, 0)
	}
	return inv.model().Facts.ExchangeRate.Decimal
}

// PricesIncludeVAT reports whether the document says that its prices were agreed with VAT, as at a till.
func (inv *Invoice) PricesIncludeVAT() bool { return inv.model().Amounts.Till }

// Rounding returns the rounding amount, which has no value if the document states none.
func (inv *Invoice) Rounding() decimal.NullDecimal {
	m := inv.model()
	return decimal.NullDecimal{Decimal: m.Totals.Rounding, Valid: m.HasRounding}
}

// Note returns the note on the whole document.
func (inv *Invoice) Note() string { return inv.model().Facts.Note }

// References returns the order, contract and other documents referred to.
func (inv *Invoice) References() References { return inv.model().Facts.References }

// Preceding returns the earlier invoices referred to, such as the one that a note corrects.
func (inv *Invoice) Preceding() []Preceding { return slices.Clone(inv.model().Facts.Preceding) }

// Documents returns the supporting documents, with a copy of each attachment.
func (inv *Invoice) Documents() []Document {
	documents := slices.Clone(inv.model().Facts.Documents)
	for i := range documents {
		documents[i].Content = slices.Clone(documents[i].Content)
	}
	return documents
}

// Seller returns the supplier, also of a document that the buyer issued.
func (inv *Invoice) Seller() PartyDetails { return partyDetails(inv.model().Facts.Seller) }

// Buyer returns the customer.
func (inv *Invoice) Buyer() PartyDetails { return partyDetails(inv.model().Facts.Buyer) }

// Payee returns who is paid in place of the seller. It has no name if there is none.
func (inv *Invoice) Payee() PartyDetails { return partyDetails(inv.model().Facts.Payee) }

// TaxRepresentative returns the seller's tax representative. It has no name if there is none.
func (inv *Invoice) TaxRepresentative() PartyDetails {
	return partyDetails(inv.model().Facts.TaxRepresentative)
}

// ThirdParty returns who issued the document for the seller. It has no name if there is none.
func (inv *Invoice) ThirdParty() PartyDetails { return partyDetails(inv.model().Facts.ThirdParty) }

// Delivery returns when and where the supply was made.
func (inv *Invoice) Delivery() Delivery { return inv.model().Facts.Delivery }

// Customs returns the customs declaration, import date and Incoterm.
func (inv *Invoice) Customs() Customs { return inv.model().Facts.Customs }

// Payments returns the ways to pay, but for set-offs.
func (inv *Invoice) Payments() []Payment {
	payments := slices.Clone(inv.model().Facts.Payments)
	for i := range payments {
		payments[i].Remittance = slices.Clone(payments[i].Remittance)
	}
	return payments
}

// Terms returns the terms of payment, but for set-offs and retentions.
func (inv *Invoice) Terms() []Terms { return slices.Clone(inv.model().Facts.Terms) }

// SetOffs returns the amounts that are set off against the payment.
func (inv *Invoice) SetOffs() []SetOff { return slices.Clone(inv.model().Facts.SetOffs) }

// Retentions returns the amounts that are held back until later.
func (inv *Invoice) Retentions() []Retention { return slices.Clone(inv.model().Facts.Retentions) }

// Prepayments returns what was paid before this invoice. Where a document names
// more prepayment invoices than amounts, the rest are among [Invoice.Documents],
// with the type code PDR.
func (inv *Invoice) Prepayments() []Prepayment { return slices.Clone(inv.model().Facts.Prepayments) }

// Adjustments returns the allowances and charges on the whole document. One
// that falls under several VAT treatments is there once for each.
func (inv *Invoice) Adjustments() (all []AdjustmentDetails) {
	m := inv.model()
	for i, a := range m.Adjustments {
		part := &m.Amounts.Parts[i]
		if !part.IsPercentage(m.Amounts.Lines) {
			a.Percent, a.Base = decimal.NullDecimal{}, decimal.NullDecimal{}
		}
		all = append(all, adjustmentDetails(a, a.VAT, part.Exact))
	}
	return all
}

// LineCount returns the number of lines.
func (inv *Invoice) LineCount() int { return len(inv.model().Lines) }

// Line returns one line, counting from 0. It reports false if there is no such line.
func (inv *Invoice) Line(i int) (LineDetails, bool) {
	m := inv.model()
	if i < 0 || i >= len(m.Lines) {
		return LineDetails{}, false
	}
	return lineDetails(&m.Lines[i], m.Totals.Lines[i]), true
}

// Lines returns all lines.
func (inv *Invoice) Lines() []LineDetails {
	lines := make([]LineDetails, inv.LineCount())
	for i := range lines {
		lines[i], _ = inv.Line(i)
	}
	return lines
}

// Totals returns the document's amounts. It copies those of every line; in a
// loop, use [Invoice.DocumentTotals] and [Invoice.Line].
func (inv *Invoice) Totals() Totals {
	t := inv.DocumentTotals()
	t.Lines = slices.Clone(inv.model().Totals.Lines)
	return t
}

// DocumentTotals is [Invoice.Totals] without the lines, at a cost that does not grow with them.
func (inv *Invoice) DocumentTotals() Totals {
	t := inv.model().Totals
	t.Breakdown, t.Lines = slices.Clone(t.Breakdown), nil
	return t
}
