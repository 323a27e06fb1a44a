package invoice

import (
	"fmt"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/rules"
)

// calculate has the calculator work the amounts out, and words what it objects to.
func (d *draft) calculate() {
	d.followSupplier()
	d.carryLines()
	lines := d.calculateLines()
	d.carryAdjustments(lines)
	d.calculateTotals(lines)
	d.refund(lines)
	d.checkAdjustments()
	d.checkPayable()
	d.checkSettlement()
}

func (d *draft) calculateTotals(lines calc.Stated) {
	d.sale = d.facts.sale(lines, len(d.lines))
	d.recogniseAdvances()
	d.totals = d.sale.Totals()
}

func (d *draft) calculateLines() (lines calc.Stated) {
	d.amounts = make([]calc.LineAmounts, len(d.lines))
	for i := range d.lines {
		l, a := &d.lines[i], &d.amounts[i]
		numbers := l.numbers(d.facts.PricesIncludeVAT)
		*a = numbers.Amounts()
		if a.Excess.IsPositive() {
			d.refuse("IBR-137-OM", indexed("Lines", i)+".Allowances", fmt.Sprintf("the allowances are %s more than the line; lower them", a.Excess))
		}
		if a.PriceRestated {
			d.adjusted(indexed("Lines", i)+".Price", fmt.Sprintf("%s has too many decimals to be stated exactly; it is shortened, and the line's amount stays the same", l.Price.Decimal))
		}
		d.stateShelfPrice(i, numbers.ShelfPrice())
		lines.Lines.Add(numbers.Treatment, a.Exact)
		lines.Till = lines.Till || l.PriceWithVAT.Price.Valid
		if d.facts.isMargin() {
			d.marginTotal = calc.Plus(d.marginTotal, calc.ValueOr(l.SaleValue, a.Gross()))
		}
	}
	return lines
}

// stateShelfPrice gives a line its price with VAT. One that came with the facts must still fit the line.
func (d *draft) stateShelfPrice(i int, agreed calc.ShelfPrice) {
	l := &d.lines[i]
	if agreed.Price.Valid {
		l.PriceWithVAT = shelfPrice(agreed)
		return
	}
	if l.PriceWithVAT == (shelfPrice{}) {
		return
	}
	if l.PriceWithVAT.usable() {
		item := l.item(d.amounts[i].Exact)
		if _, _, fits := item.Adjustments(); fits {
			return
		}
	}
	l.PriceWithVAT = shelfPrice{}
	if l.Carried == nil {
		d.adjusted(indexed("Lines", i)+".PriceWithVAT", "this price does not give the line's amount, and is left out")
	}
}

func (d *draft) checkAdjustments() {
	written := make([]decimal.Decimal, len(d.sale.Adjustments))
	for _, p := range d.totals.Parts {
		written[p.Source] = calc.Plus(written[p.Source], p.Amount.Decimal)
	}
	for i, a := range d.sale.Adjustments {
		source, field := d.facts.adjustmentAt(i)
		category := a.Treatment.Category
		if category != "" && a.Percent.Valid && !a.Base.Valid && d.sale.Lines.Category(category).Category == "" {
			d.infer("IBR-041-OM", field+".Base", "no line has this VAT category, so give the amount that the percentage is taken of")
		}
		if a.Amount.Valid && !a.IncludesVAT && !source.ExcludesVAT && !written[i].Equal(a.Amount.Decimal) {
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
	case t.Settled && d.source.deducted == nil:
		d.adjusted("Prepayments", fmt.Sprintf("the prepayments of %s are for the whole price, so the rounding amount takes the %s by which the total differs", t.Prepaid, t.Rounding.Decimal.Abs()))
	case !t.Payable.IsNegative():
		return
	case d.note != nil && t.Prepaid.IsPositive():
		d.infer(rules.RuleCredit, "Portions", fmt.Sprintf("less is left of the invoice than its advances of %s, so it cannot be cancelled whole; credit its goods with Remainder", t.Prepaid))
	case t.Prepaid.GreaterThan(t.Gross):
		d.infer("IBR-137-OM", "Prepayments", fmt.Sprintf("the prepayments of %s are more than the total of %s; credit the rest on the prepayment invoice", t.Prepaid, t.Gross))
	case rounding.IsNegative():
		d.infer("IBR-137-OM", "Rounding", fmt.Sprintf("a rounding of %s makes the payable amount negative", rounding))
	default:
		d.infer(rules.RuleInput, "Totals", "the payable amount would be negative; lower the allowances or prepayments")
	}
	t.Payable = decimal.Decimal{}
}
