package history

import (
	"slices"
	"strings"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/internal/problems"
	"github.com/pint-om/pintom/invoice/values"
	"github.com/pint-om/pintom/rules"
)

// Balance returns the invoice's amounts, before any note.
func (c *Sale) Balance() *calc.Balance {
	m := c.original
	items := make([]calc.Item, len(c.Lines))
	for i := range items {
		items[i] = c.Lines[i].Item(model.ExactOf(m.Totals.Lines[i]))
	}
	amounts := m.Amounts
	amounts.Till = c.basis != model.PricesWithoutVAT
	return calc.NewBalance(items, amounts, m.PayableBeforeAdvances())
}

// BalanceAfter returns what the earlier notes have left of the invoice, and refuses those
// that are not about it.
func (c *Sale) BalanceAfter(earlier []*model.Document, p *problems.List) *calc.Balance {
	balance, seen := c.Balance(), make(map[string]bool, len(earlier))
	for i, m := range earlier {
		at := slices.IndexFunc(m.Facts.Preceding, func(r values.Preceding) bool {
			return r.Number == c.original.Facts.Number && strings.EqualFold(r.UUID, c.original.Facts.UUID)
		})
		refuse := func(message string) { p.Refuse(rules.RuleCredit, problems.Indexed("AfterCredits", i), message) }
		switch {
		case at >= 0 && m.Facts.TypeCode == codelists.DocumentDebitNote:
			refuse(m.Facts.Number + " is a debit note, which is credited like an invoice of its own; leave it out")
		case at < 0 || !m.Facts.IsCreditNote():
			refuse("this is not a credit note on the invoice " + c.original.Facts.Number)
		case m.Facts.Currency != c.original.Facts.Currency:
			refuse("the credit note " + m.Facts.Number + " is in " + string(m.Facts.Currency) + ", and the invoice in " + string(c.original.Facts.Currency))
		case seen[m.Facts.UUID]:
			refuse("the credit note " + m.Facts.Number + " is given twice")
		default:
			balance.Record(c.creditsOf(m, m.Facts.Preceding[at].Reason, balance), m.Amounts, len(m.Lines), m.PayableBeforeAdvances())
		}
		seen[m.Facts.UUID] = true
	}
	return balance
}

// creditsOf returns the lines of an earlier note that are about lines of the invoice.
func (c *Sale) creditsOf(note *model.Document, reason codelists.CorrectionReason, balance *calc.Balance) (credits []calc.Credit) {
	for i, t := range note.Totals.Lines {
		link := note.Lines[i].Facts.Corrects
		if link.Kind == "" {
			link = c.guessLink(note.Lines[i].Facts.Name, t, reason, balance)
		}
		if c.Has(link) {
			credits = append(credits, calc.Credit{Line: link.Line - 1, Returns: link.Kind == model.LinkReturn, Quantity: t.Quantity, Exact: model.ExactOf(t), Gross: t.Gross})
		}
	}
	return credits
}

// Has reports whether a link leads to a line of the invoice.
func (c *Sale) Has(link model.LineLink) bool {
	return link.Kind != model.LinkNone && link.Line >= 1 && link.Line <= len(c.Lines)
}

// guessLink places a line that does not say what it corrects, as on another
// issuer's note. With the ID and name of one of the invoice it is about that:
// a return, unless it has another price and the note's reason is not about goods.
func (c *Sale) guessLink(name string, t values.LineTotals, reason codelists.CorrectionReason, balance *calc.Balance) model.LineLink {
	line := -1
	for _, place := range c.places[t.ID] {
		if c.Lines[place].Name == name && (line < 0 || !balance.Open(line)) {
			line = place
		}
	}
	switch {
	case line < 0:
		return model.LineLink{}
	case reason == codelists.CorrectionReturn, reason == codelists.CorrectionQuantity, balance.AtSoldPrice(line, t.Quantity, t.Net):
		return model.LineLink{Kind: model.LinkReturn, Line: line + 1}
	}
	return model.LineLink{Kind: model.LinkPrice, Line: line + 1}
}

// LeftToCredit returns what the earlier credit notes have left of an invoice.
func LeftToCredit(inv *model.Document, earlier []*model.Document) (values.Creditable, error) {
	var p problems.List
	if inv.IsZero() || inv.Facts.IsCreditNote() {
		p.Refuse(rules.RuleInput, "Original", GiveOriginal)
		return values.Creditable{}, p.Findings.Err()
	}
	c := NewSale(inv, "")
	balance := c.BalanceAfter(earlier, &p)
	if err := p.Findings.Err(); err != nil {
		return values.Creditable{}, err
	}
	exact, payable := balance.Left()
	left := values.Creditable{Lines: make([]values.LineTotals, len(c.Lines)), Net: exact.Net, VAT: exact.VAT, Gross: exact.Gross(), Payable: payable}
	for i := range left.Lines {
		quantity, amounts, gross := balance.Line(i)
		left.Lines[i] = values.LineTotals{ID: c.Lines[i].ID, Quantity: quantity, Net: amounts.Net, VAT: amounts.VAT, Gross: gross}
	}
	return left, nil
}
