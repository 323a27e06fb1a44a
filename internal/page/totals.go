package page

import (
	"cmp"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/invoice"
)

// A Breakdown is the amounts of one VAT category.
type Breakdown struct {
	Category               Label
	Reason                 string
	Taxable, VAT, VATInOMR string
}

// totals leads from the lines to the figure to pay, in the terms that the prices were agreed in.
func (p *Page) totals(s *sale) {
	c := &column{page: p}
	switch {
	case p.HideVAT:
		p.marginTotals(c, s)
	case p.WithVAT:
		p.totalsWithVAT(c, s)
	default:
		p.netTotals(c, s)
	}
	c.settle(s)
	p.Totals = c.finish()
}

func (c *column) adjustAll(s *sale, linesSum decimal.Decimal) {
	for _, parts := range s.agreedAdjustments(c.page.WithVAT) {
		c.adjust(parts, c.page.WithVAT, linesSum)
	}
}

func (p *Page) netTotals(c *column, s *sale) {
	c.start(s.sumOfLines(lineNet))
	c.adjustAll(s, c.sum)
	c.reach("Total before VAT", s.Net)
	c.addVAT(s, true)
	c.add("Paid in advance", s.Prepaid.Neg())
	c.reach(s.words().payable, s.Payable)
}

func (p *Page) totalsWithVAT(c *column, s *sale) {
	const atPricesShown = "Total at the prices shown"
	c.start(s.sumOfLines(lineGross))
	c.adjustAll(s, c.sum)
	if len(c.rows) > 1 && !c.sum.Equal(s.Payable) {
		c.reach(atPricesShown, c.sum)
	}
	shown := c.sum
	c.add("Paid in advance", s.Prepaid.Neg())
	c.reach(s.words().payable, s.Payable)

	// The document rounds its net amount and its VAT each by itself, and so its
	// total can be neither of the figures above. It has a column of its own.
	official, linesShowVAT := &column{page: p}, !p.Till
	net := Row{Label: LabelFor("Total before VAT")}
	if linesShowVAT {
		net.Parts = p.parts(s.sumOfLines(lineNet), s.Exact.Net, s.Net)
	}
	official.step(net, s.Net)
	official.addVAT(s, linesShowVAT)
	if !s.Gross.Equal(shown) && !s.Gross.Equal(s.Payable) {
		official.reach(atPricesShown, shown)
	}
	p.VATSummary = official.rows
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

// addVAT leads from the document's net amount to its total with VAT.
func (c *column) addVAT(s *sale, linesShowVAT bool) {
	vat := Row{Label: LabelFor("Total VAT")}
	if linesShowVAT {
		vat.Parts = c.page.parts(s.sumOfLines(lineVAT), s.Exact.VAT, s.VAT)
	}
	c.step(vat, s.VAT)
	if c.page.Foreign {
		c.rows = append(c.rows, c.page.vatInOMR(s))
	}
	c.reach("Total with VAT", s.Gross)
}

func (p *Page) vatInOMR(s *sale) Row {
	c := column{page: p}
	c.step(Row{Name: money(s.VAT, calc.DocumentPlaces) + " × " + asWritten(s.exchangeRate)}, s.VAT.Mul(s.exchangeRate).Round(calc.LinePlaces))
	c.roundTo(s.VATInOMR)
	return Row{Label: LabelFor("VAT in OMR"), Amount: "(" + money(s.VATInOMR, calc.LinePlaces) + " OMR)", Kind: AsideRow, Parts: c.parts()}
}

// parts leads from a column of the lines to the document's figure, if that is not just its sum.
func (p *Page) parts(ofLines, exact, stated decimal.Decimal) []Row {
	c := column{page: p}
	c.start(ofLines)
	c.add("Discounts and charges", exact.Sub(ofLines))
	c.roundTo(stated)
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

func (p *Page) breakdown(s *sale) {
	texts := map[treatment]string{}
	note := func(t invoice.Treatment) { texts[treatmentOf(t)] = cmp.Or(texts[treatmentOf(t)], t.ReasonText) }
	for i := range s.lines {
		note(s.lines[i].Treatment)
	}
	for i := range s.adjustments {
		note(s.adjustments[i].Treatment)
	}
	rounding := s.Net
	for _, b := range s.Breakdown {
		p.Breakdown = append(p.Breakdown, Breakdown{
			Category: LabelFor(categoryLabels[b.Category]), Reason: cmp.Or(texts[treatment{b.Category, b.Reason}], b.Reason),
			Taxable: p.money(b.Taxable), VAT: p.money(b.VAT), VATInOMR: money(b.VATInOMR, calc.LinePlaces),
		})
		rounding = rounding.Sub(b.Taxable)
	}
	if !rounding.IsZero() {
		p.Breakdown = append(p.Breakdown, Breakdown{Category: LabelFor("Rounding"), Taxable: p.money(rounding)})
	}
}
