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
	c.deductAdvances(s)
	c.reach(s.words().payable, s.Payable)
}

func (p *Page) totalsWithVAT(c *column, s *sale) {
	c.start(s.sumOfLines(lineGross))
	c.adjustAll(s, c.sum)
	if len(c.rows) > 1 && !c.sum.Equal(s.Payable) {
		c.reach("Total at the prices shown", c.sum)
	}
	c.deductAdvances(s)
	c.reach(s.words().payable, s.Payable)

	summary, linesShowVAT := &column{page: p}, !p.Till || !p.simplified
	net := Row{Label: LabelFor("Total before VAT")}
	if !p.Till {
		net.Parts = p.parts("Sum of lines", s.sumOfLines(lineNet), s.Exact.Net)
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
	c.add("Paid in advance", s.paidToSeller.Neg())
	if len(c.rows) > before || !c.sum.Equal(s.DueToSeller) {
		c.reach(s.words().payable, s.DueToSeller)
	}
}

// advanceVAT is the part of an import's advances that the buyer kept as VAT.
func (s *sale) advanceVAT() decimal.Decimal {
	if !s.isImport || s.Prepaid.IsZero() {
		return decimal.Zero
	}
	return s.Prepaid.Sub(s.paidToSeller)
}

// deductAdvances takes off what was paid earlier, and says how much of it the supplier of an import got.
func (c *column) deductAdvances(s *sale) {
	if s.Prepaid.IsZero() {
		return
	}
	split := column{page: c.page}
	split.step(Row{Label: LabelFor("To the supplier")}, s.advanceVAT().Sub(s.Prepaid))
	split.add("VAT on the advance", s.advanceVAT().Neg())
	c.step(Row{Label: LabelFor("Paid in advance"), Parts: split.parts()}, s.Prepaid.Neg())
}

// addVAT leads from the net amount to the total with VAT.
func (c *column) addVAT(s *sale, linesShowVAT bool) {
	vat := Row{Label: LabelFor("Total VAT")}
	if linesShowVAT {
		vat.Parts = c.page.parts("VAT on the lines", s.sumOfLines(lineVAT), s.Exact.VAT)
	}
	c.step(vat, s.Exact.VAT)
	c.reach("Total with VAT", s.Exact.Gross)
}

// parts leads from a column of the lines to its total, if that is not just its sum.
func (p *Page) parts(name string, ofLines, total decimal.Decimal) []Row {
	c := column{page: p}
	c.step(Row{Label: LabelFor(name)}, ofLines)
	c.add("Discounts and charges", total.Sub(ofLines))
	return c.parts()
}
