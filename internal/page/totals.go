package page

import "github.com/shopspring/decimal"

// totals leads from the lines to the figure to pay, in the terms that the prices
// were agreed in. Every sum on the way is to the baisa.
func (p *Page) totals(s *sale) {
	c := &column{page: p}
	switch {
	case p.hideVAT:
		p.marginTotals(c, s)
	case p.withVAT:
		p.totalsWithVAT(c, s)
	default:
		p.netTotals(c, s)
	}
	c.settle(s)
	p.Totals = c.finish()
}

func (p *Page) netTotals(c *column, s *sale) {
	c.start(s.sumOfLines(lineNet))
	c.adjustAll(s, c.sum)
	c.reach("Total before VAT", s.Exact.Net)
	c.addVAT(s, true)
	c.add("Paid in advance", s.Prepaid.Neg())
	c.reach(s.words().payable, s.Payable)
}

func (p *Page) totalsWithVAT(c *column, s *sale) {
	c.start(s.sumOfLines(lineGross))
	c.adjustAll(s, c.sum)
	if len(c.rows) > 1 && !c.sum.Equal(s.Payable) {
		c.reach("Total at the prices shown", c.sum)
	}
	c.add("Paid in advance", s.Prepaid.Neg())
	c.reach(s.words().payable, s.Payable)

	summary, linesShowVAT := &column{page: p}, !p.Till || !p.simplified
	net := Row{Label: LabelFor("Total before VAT")}
	if !p.Till {
		net.Parts = p.parts(s.sumOfLines(lineNet), s.Exact.Net)
	}
	summary.step(net, s.Exact.Net)
	summary.addVAT(s, linesShowVAT)
	p.VATSummary = summary.rows
}

func (p *Page) marginTotals(c *column, s *sale) {
	c.start(s.sumOfLines(lineGross))
	c.reach("Total due", s.MarginTotal)
	before := len(c.rows)
	c.adjustAll(s, c.sum)
	c.add("Paid in advance", s.Prepaid.Neg())
	if len(c.rows) > before || !c.sum.Equal(s.DueToSeller) {
		c.reach(s.words().payable, s.DueToSeller)
	}
}

// addVAT leads from the net amount to the total with VAT.
func (c *column) addVAT(s *sale, linesShowVAT bool) {
	vat := Row{Label: LabelFor("Total VAT")}
	if linesShowVAT {
		vat.Parts = c.page.parts(s.sumOfLines(lineVAT), s.Exact.VAT)
	}
	c.step(vat, s.Exact.VAT)
	c.reach("Total with VAT", s.Exact.Gross)
}

// parts leads from a column of the lines to its total, if that is not just its sum.
func (p *Page) parts(ofLines, total decimal.Decimal) []Row {
	c := column{page: p}
	c.start(ofLines)
	c.add("Discounts and charges", total.Sub(ofLines))
	return c.parts()
}

// settlementWords is the labels that depend on which way the money goes.
type settlementWords struct{ payable, buyerVAT, dueToSeller, transfer, dueNow string }

func (s *sale) words() settlementWords {
	if s.isCreditNote {
		return settlementWords{"Amount credited", "VAT that the buyer reverses", "Due from the supplier", "Amount to refund", "To refund now"}
	}
	return settlementWords{"Amount payable", "VAT that the buyer accounts for", "Due to the supplier", "Amount to transfer", "Due now"}
}

// settle leads from the payable amount to what changes hands now.
func (c *column) settle(s *sale) {
	words := s.words()
	if !s.BuyerVAT.IsZero() {
		c.add(words.buyerVAT, s.BuyerVAT.Neg())
		c.reach(words.dueToSeller, s.DueToSeller)
	}
	for _, setOff := range s.setOffs {
		c.step(Row{Label: LabelFor("Set-off"), Note: setOff.Name}, setOff.Amount.Neg())
	}
	for _, r := range s.retentions {
		c.step(Row{Label: LabelFor("Retention, due later"), Note: r.Name, Due: r.DueDate.String()}, r.Amount.Neg())
	}
	switch {
	case len(s.retentions) > 0:
		c.reach(words.dueNow, s.Transfer)
	case len(s.setOffs) > 0:
		c.reach(words.transfer, s.Transfer)
	}
}
