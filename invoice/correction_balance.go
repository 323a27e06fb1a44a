package invoice

import (
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/txtype"
)

// Creditable is what is left to credit on an invoice.
type Creditable struct {
	// Lines has each line of the invoice, before the document's allowances and charges.
	Lines []LineTotals
	// Net, VAT and Gross are of the whole invoice, to the baisa.
	Net, VAT, Gross decimal.Decimal
	// Payable is what further credit notes can refund, advances and cash rounding included.
	Payable decimal.Decimal
}

func (c *correction) balance() *calc.Balance {
	m := c.original
	items := make([]calc.Item, len(c.lines))
	for i := range items {
		items[i] = c.lines[i].item(exactOf(m.totals.Lines[i]))
	}
	amounts := m.amounts
	amounts.Till = amounts.Till || m.looksLikeTill()
	return calc.NewBalance(items, amounts, m.payableBeforeAdvances())
}

func (m *model) payableBeforeAdvances() decimal.Decimal { return m.totals.Gross.Add(m.totals.Rounding) }

// looksLikeTill reports whether the prices seem to have included VAT, on an
// invoice that does not say so: its rounding brings the payable amount to the
// sum of its lines, and it is simplified or has a price that was worked back.
func (m *model) looksLikeTill() bool {
	if m.amounts.Till || !m.hasRounding || !calc.ComesToExact(m.payableBeforeAdvances(), m.totals.Exact.Gross, len(m.adjustments)) {
		return false
	}
	return m.facts.Transaction.HasAny(txtype.Simplified) || slices.ContainsFunc(m.lines, func(l statedLine) bool {
		return l.facts.PricePer.Valid && l.facts.PricePer.Decimal.Equal(l.facts.Quantity.Decimal)
	})
}

func (c *correction) balanceAfter(earlier []*model, p *problems) *calc.Balance {
	balance, seen := c.balance(), make(map[string]bool, len(earlier))
	for i, m := range earlier {
		at := slices.IndexFunc(m.facts.Preceding, func(r Preceding) bool {
			return r.Number == c.original.facts.Number && strings.EqualFold(r.UUID, c.original.facts.UUID)
		})
		refuse := func(message string) { p.refuse(rules.RuleCredit, indexed("AfterCredits", i), message) }
		switch {
		case at >= 0 && m.facts.TypeCode == codelists.DocumentDebitNote:
			refuse(m.facts.Number + " is a debit note, which is credited like an invoice of its own; leave it out")
		case at < 0 || !m.facts.isCreditNote():
			refuse("this is not a credit note on the invoice " + c.original.facts.Number)
		case m.facts.Currency != c.original.facts.Currency:
			refuse("the credit note " + m.facts.Number + " is in " + string(m.facts.Currency) + ", and the invoice in " + string(c.original.facts.Currency))
		case seen[m.facts.UUID]:
			refuse("the credit note " + m.facts.Number + " is given twice")
		default:
			balance.Record(c.creditsOf(m, m.facts.Preceding[at].Reason, balance), m.amounts, len(m.lines), m.payableBeforeAdvances())
		}
		seen[m.facts.UUID] = true
	}
	return balance
}

// creditsOf returns the lines of an earlier note that are about lines of the invoice.
func (c *correction) creditsOf(note *model, reason codelists.CorrectionReason, balance *calc.Balance) (credits []calc.Credit) {
	for i, t := range note.totals.Lines {
		link := note.lines[i].facts.Corrects
		if link.Kind == "" {
			link = c.guessLink(note.lines[i].facts.Name, t, reason, balance)
		}
		if c.has(link) {
			credits = append(credits, calc.Credit{Line: link.Line - 1, Returns: link.Kind == linkReturn, Quantity: t.Quantity, Exact: exactOf(t), Gross: t.Gross})
		}
	}
	return credits
}

func (c *correction) has(link lineLink) bool {
	return link.Kind != linkNone && link.Line >= 1 && link.Line <= len(c.lines)
}

// guessLink places a line that does not say what it corrects, as on another
// issuer's note. With the ID and name of one of the invoice it is about that:
// a return, unless it has another price and the note's reason is not about goods.
func (c *correction) guessLink(name string, t LineTotals, reason codelists.CorrectionReason, balance *calc.Balance) lineLink {
	line := -1
	for _, place := range c.places[t.ID] {
		if c.lines[place].Name == name && (line < 0 || !balance.Open(line)) {
			line = place
		}
	}
	switch {
	case line < 0:
		return lineLink{}
	case reason == codelists.CorrectionReturn, reason == codelists.CorrectionQuantity, balance.AtSoldPrice(line, t.Quantity, t.Net):
		return lineLink{linkReturn, line + 1}
	}
	return lineLink{linkPrice, line + 1}
}

// leftToCredit returns what the earlier credit notes have left of an invoice.
func leftToCredit(inv *model, earlier []*model) (Creditable, error) {
	var p problems
	if inv.isZero() || inv.facts.isCreditNote() {
		p.refuse(rules.RuleInput, "Original", giveOriginal)
		return Creditable{}, p.findings.Err()
	}
	c := newCorrection(inv, "")
	balance := c.balanceAfter(earlier, &p)
	if err := p.findings.Err(); err != nil {
		return Creditable{}, err
	}
	exact, payable := balance.Left()
	left := Creditable{Lines: make([]LineTotals, len(c.lines)), Net: exact.Net, VAT: exact.VAT, Gross: exact.Gross(), Payable: payable}
	for i := range left.Lines {
		quantity, amounts, gross := balance.Line(i)
		left.Lines[i] = LineTotals{c.lines[i].ID, quantity, amounts.Net, amounts.VAT, gross}
	}
	return left, nil
}
