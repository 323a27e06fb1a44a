package invoice

import (
	"fmt"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/rules"
)

// calculate has the calculator work the amounts out, and words what it objects to.
func (d *draft) calculate() {
	d.sale = d.facts.sale(d.calculateLines())
	d.totals = d.sale.Totals()
	d.checkAdjustments()
	d.checkPayable()
}

func (d *draft) calculateLines() (pools calc.Pools) {
	d.amounts = make([]calc.LineAmounts, len(d.lines))
	for i := range d.lines {
		l, a := &d.lines[i], &d.amounts[i]
		numbers := l.numbers(d.facts.PricesIncludeVAT)
		*a = numbers.Amounts()
		if a.Excess.IsPositive() {
			d.refuse("IBR-137-OM", indexed("Lines", i)+".Allowances", fmt.Sprintf("the allowances are %s more than the line; lower them", a.Excess))
		}
		pools.Add(numbers.Treatment, a.Exact)
		if d.facts.isMargin() {
			d.marginTotal = calc.Plus(d.marginTotal, calc.ValueOr(l.SaleValue, a.Gross()))
		}
	}
	return pools
}

func (d *draft) checkAdjustments() {
	written := make([]decimal.Decimal, len(d.sale.Adjustments))
	for _, p := range d.totals.Parts {
		written[p.Source] = calc.Plus(written[p.Source], p.Amount.Decimal)
	}
	for i, a := range d.sale.Adjustments {
		_, field := d.facts.adjustmentAt(i)
		category := a.Treatment.Category
		if category != "" && a.Percent.Valid && !a.Base.Valid && d.sale.Lines.Category(category).Category == "" {
			d.infer("IBR-041-OM", field+".Base", "no line has this VAT category, so give the amount that the percentage is taken of")
		}
		if a.Amount.Valid && !a.IncludesVAT && !written[i].Equal(a.Amount.Decimal) {
			d.adjusted(field+".Amount", fmt.Sprintf("%s is written as %s, since the document's amounts have two decimals",
				a.Amount.Decimal, formatFixed(written[i], calc.DocumentPlaces)))
		}
	}
	for _, e := range d.totals.Excesses {
		d.infer("IBR-137-OM", "Allowances", fmt.Sprintf("the allowances are %s more than the amounts of VAT category %s; lower them", e.Amount, e.Category))
	}
}

func (d *draft) checkPayable() {
	t, rounding := &d.totals, d.facts.Rounding.Decimal
	switch {
	case !calc.Fits(rounding, calc.DocumentPlaces):
		d.refuse("ibr-091", "Rounding", fmt.Sprintf("the payable amount has two decimals, so its rounding may have no more; found %s", rounding))
	case !t.Payable.IsNegative():
		return
	case d.sale.Prepaid.GreaterThan(t.Gross):
		d.infer("IBR-137-OM", "Prepayments", fmt.Sprintf("the prepayments of %s are more than the total of %s; credit the rest on the prepayment invoice", d.sale.Prepaid, t.Gross))
	case rounding.IsNegative():
		d.infer("IBR-137-OM", "Rounding", fmt.Sprintf("a rounding of %s makes the payable amount negative", rounding))
	default:
		d.infer(rules.RuleInput, "Totals", "the payable amount would be negative; lower the allowances or prepayments")
	}
	t.Payable = decimal.Decimal{}
}
