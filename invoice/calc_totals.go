package invoice

import (
	"fmt"
	"slices"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/rules"
)

// A calculation collects the lines and then works out the document's amounts.
type calculation struct {
	f        *facts
	problems *problems

	pools       []pool // in order of first use
	lineTotals  decimal.Decimal
	adjustments []documentAdjustment
	breakdown   []breakdown

	lineNet, allowances, charges decimal.Decimal
	net, vat, gross, vatInOMR    decimal.Decimal
	prepaid, payable             decimal.Decimal
	rounding                     decimal.NullDecimal
	exact                        Sums
}

// A pool is the lines of one VAT category and reason.
type pool struct {
	treatment vatFacts
	net, vat  decimal.Decimal
}

type breakdown struct {
	treatment    vatFacts
	taxable, vat decimal.Decimal
}

func (c *calculation) addLine(l *lineFacts, a *lineAmounts) {
	i := slices.IndexFunc(c.pools, func(p pool) bool {
		return p.treatment.Category == l.VAT.Category && p.treatment.Reason == l.VAT.Reason
	})
	if i < 0 {
		i = len(c.pools)
		c.pools = append(c.pools, pool{treatment: vatFacts{Category: l.VAT.Category, Reason: l.VAT.Reason}})
	}
	p := &c.pools[i]
	if p.net, p.vat = plus(p.net, a.net), plus(p.vat, a.vat); p.treatment.ReasonText == "" {
		p.treatment.ReasonText = l.VAT.ReasonText
	}
	if c.f.isMargin() {
		c.lineTotals = plus(c.lineTotals, valueOr(l.SaleValue, a.gross()))
	}
}

// category adds up the pools of one category. Its reason is that of the largest.
func (c *calculation) category(id codelists.VATCategory) (sum pool) {
	largest := decimal.New(-1, 0)
	for _, p := range c.pools {
		if p.treatment.Category == id {
			sum.net, sum.vat = plus(sum.net, p.net), plus(sum.vat, p.vat)
			if p.net.GreaterThan(largest) {
				largest, sum.treatment = p.net, p.treatment
			}
		}
	}
	return sum
}

// stated is the pool's amount in the caller's terms.
func (c *calculation) stated(p pool) decimal.Decimal {
	if c.f.PricesIncludeVAT {
		return plus(p.net, p.vat)
	}
	return p.net
}

func (c *calculation) finish() {
	for _, p := range c.pools {
		c.exact.Net, c.exact.VAT = plus(c.exact.Net, p.net), plus(c.exact.VAT, p.vat)
	}
	c.lineNet = c.exact.Net.Round(documentPlaces)
	c.adjust()
	for _, id := range c.categories() {
		b := c.breakdownOf(id)
		c.breakdown, c.vat = append(c.breakdown, b), plus(c.vat, b.vat)
	}
	c.net = plus(c.lineNet, c.charges).Sub(c.allowances)
	c.gross = plus(c.net, c.vat)
	c.vatInOMR = c.toOMR(c.vat, true)
	c.settle()
}

func (c *calculation) categories() []codelists.VATCategory {
	var ids []codelists.VATCategory
	note := func(t vatFacts) {
		if !slices.Contains(ids, t.Category) {
			ids = append(ids, t.Category)
		}
	}
	for _, p := range c.pools {
		note(p.treatment)
	}
	for _, a := range c.adjustments {
		note(a.treatment)
	}
	return ids
}

func (c *calculation) breakdownOf(id codelists.VATCategory) breakdown {
	lines := c.category(id)
	b := breakdown{treatment: lines.treatment}
	var adjustments decimal.Decimal
	for _, a := range c.adjustments {
		if a.treatment.Category == id {
			if adjustments = adjustments.Add(a.signed(a.amount)); b.treatment.Category == "" {
				b.treatment = vatFacts{Category: id, Reason: a.treatment.Reason, ReasonText: a.treatment.ReasonText}
			}
		}
	}
	// Rounding can leave a fully discounted category a cent below zero.
	b.taxable = decimal.Max(plus(lines.net, adjustments).Round(documentPlaces), decimal.Decimal{})
	if b.treatment.standard() {
		// The lines' own rounded VAT counts, not the taxable amount times the rate.
		b.vat = decimal.Max(plus(lines.vat, adjustments.Mul(standardRate)).Round(documentPlaces), decimal.Decimal{})
		b.vat = plus(b.vat, c.f.VATRounding.Decimal)
	}
	return b
}

func (c *calculation) toOMR(amount decimal.Decimal, isVAT bool) decimal.Decimal {
	if !c.f.ExchangeRate.Valid {
		return amount
	}
	rials := amount.Mul(c.f.ExchangeRate.Decimal).Round(documentPlaces)
	if isVAT {
		return plus(rials, c.f.OMRRounding.Decimal)
	}
	return rials
}

// settle works out the payable amount.
func (c *calculation) settle() {
	for _, p := range c.f.Prepayments {
		c.prepaid = plus(c.prepaid, p.Amount)
	}
	c.exact = c.exact.completed(c.prepaid)
	c.payable, c.rounding = c.gross.Sub(c.prepaid).Round(documentPlaces), c.f.Rounding
	if c.f.PricesIncludeVAT {
		c.rounding = present(plus(c.rounding.Decimal, c.exact.Payable.Round(documentPlaces).Sub(c.payable)))
	}
	switch {
	case !fits(c.f.Rounding.Decimal, documentPlaces):
		c.problems.refuse("ibr-091", "Rounding", fmt.Sprintf("the payable amount has two decimals, so its rounding may have no more; found %s", c.f.Rounding.Decimal))
	case !plus(c.payable, c.rounding.Decimal).IsNegative():
		c.payable = plus(c.payable, c.rounding.Decimal)
	case c.prepaid.IsPositive() && c.payable.IsNegative():
		c.problems.infer("IBR-137-OM", "Prepayments", fmt.Sprintf("the prepayments of %s are more than the total of %s; credit the rest on the prepayment invoice", c.prepaid, c.gross))
	case c.f.Rounding.Decimal.IsNegative():
		c.problems.infer("IBR-137-OM", "Rounding", fmt.Sprintf("a rounding of %s makes the payable amount negative", c.f.Rounding.Decimal))
	default:
		c.problems.infer(rules.RuleInput, "Totals", "the payable amount would be negative; lower the allowances or prepayments")
	}
}
