package invoice

import (
	"fmt"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/rules"
)

// A calculation is the amounts of one draft, while they are worked out.
type calculation struct {
	*problems
	draft *draft
	calculated
}

// calculate works out the amounts of a draft that is clean, and reports those
// that no document can state. It gives each line of the draft its price with VAT, if it has one.
func calculate(d *draft, p *problems) calculated {
	c := calculation{problems: p, draft: d}
	c.sale = d.sale(c.calculateLines())
	c.totals = c.sale.Totals()
	c.checkAdjustments()
	c.checkPayable()
	c.checkSettlement()
	return c.calculated
}

// sumLines is the first half of [Calculate]: it returns the sums of the lines.
func sumLines(d *draft, p *problems) calc.Stated {
	c := calculation{problems: p, draft: d}
	return c.calculateLines()
}

func (c *calculation) calculateLines() (lines calc.Stated) {
	c.lines = make([]calc.LineAmounts, len(c.draft.lines))
	for i := range c.draft.lines {
		l, a := &c.draft.lines[i], &c.lines[i]
		numbers := l.numbers(c.draft.facts.PricesIncludeVAT)
		*a = numbers.Amounts()
		if a.Excess.IsPositive() {
			c.refuse("IBR-137-OM", indexed("Lines", i)+".Allowances", fmt.Sprintf("the allowances are %s more than the line; lower them", a.Excess))
		}
		if a.PriceRestated {
			c.adjusted(indexed("Lines", i)+".Price", fmt.Sprintf("%s has too many decimals to be stated exactly; it is shortened, and the line's amount stays the same", l.Price.Decimal))
		}
		c.stateShelfPrice(i, numbers.ShelfPrice())
		lines.Lines.Add(numbers.Treatment, a.Exact)
		lines.Till = lines.Till || l.PriceWithVAT.Price.Valid
		if c.draft.facts.isMargin() {
			c.marginTotal = calc.Plus(c.marginTotal, calc.ValueOr(l.SaleValue, a.Gross()))
		}
	}
	return lines
}

// stateShelfPrice gives a line its price with VAT. One that came with the facts must still fit the line.
func (c *calculation) stateShelfPrice(i int, agreed calc.ShelfPrice) {
	l := &c.draft.lines[i]
	if agreed.Price.Valid {
		l.PriceWithVAT = shelfPrice(agreed)
		return
	}
	if l.PriceWithVAT == (shelfPrice{}) {
		return
	}
	if l.PriceWithVAT.usable() {
		item := l.item(c.lines[i].Exact)
		if _, _, fits := item.Adjustments(); fits {
			return
		}
	}
	l.PriceWithVAT = shelfPrice{}
	c.adjusted(indexed("Lines", i)+".PriceWithVAT", "this price does not give the line's amount, and is left out")
}

func (c *calculation) checkAdjustments() {
	written := make([]decimal.Decimal, len(c.sale.Adjustments))
	for _, p := range c.totals.Parts {
		written[p.Source] = calc.Plus(written[p.Source], p.Amount.Decimal)
	}
	for i, a := range c.sale.Adjustments {
		source, field := c.draft.facts.adjustmentAt(i)
		category := a.Treatment.Category
		if category != "" && a.Percent.Valid && !a.Base.Valid && c.sale.Lines.Category(category).Category == "" {
			c.infer("IBR-041-OM", field+".Base", "no line has this VAT category, so give the amount that the percentage is taken of")
		}
		if a.Amount.Valid && !a.IncludesVAT && !source.ExcludesVAT && !written[i].Equal(a.Amount.Decimal) {
			c.adjusted(field+".Amount", fmt.Sprintf("%s is written as %s, since the document's amounts have two decimals",
				a.Amount.Decimal, calc.Format(written[i], calc.DocumentPlaces)))
		}
	}
	for _, e := range c.totals.Excesses {
		c.infer("IBR-137-OM", "Allowances", fmt.Sprintf("the allowances are %s more than the amounts of VAT category %s; lower them", e.Amount, e.Category))
	}
}

func (c *calculation) checkPayable() {
	t, rounding := &c.totals, c.draft.facts.Rounding.Decimal
	switch {
	case !calc.Fits(rounding, calc.DocumentPlaces):
		c.refuse("ibr-091", "Rounding", fmt.Sprintf("the payable amount has two decimals, so its rounding may have no more; found %s", rounding))
	case t.Settled && c.draft.advances == nil:
		c.adjusted("Prepayments", fmt.Sprintf("the prepayments of %s are for the whole price, so the rounding amount takes the %s by which the total differs", t.Prepaid, t.Rounding.Decimal.Abs()))
	case !t.Payable.IsNegative():
		return
	case t.Prepaid.GreaterThan(t.Gross):
		c.infer("IBR-137-OM", "Prepayments", fmt.Sprintf("the prepayments of %s are more than the total of %s; credit the rest on the prepayment invoice", t.Prepaid, t.Gross))
	case rounding.IsNegative():
		c.infer("IBR-137-OM", "Rounding", fmt.Sprintf("a rounding of %s makes the payable amount negative", rounding))
	default:
		c.infer(rules.RuleInput, "Totals", "the payable amount would be negative; lower the allowances or prepayments")
	}
	t.Payable = decimal.Decimal{}
}
