package invoice

import (
	"fmt"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/rules"
)

// lineAmounts is a line's amounts as the document states them: without VAT.
type lineAmounts struct {
	quantity            decimal.Decimal
	price               decimal.Decimal // after the discount
	per, discount       decimal.NullDecimal
	allowances, charges []adjustmentAmounts
	net, vat            decimal.Decimal
}

type adjustmentAmounts struct {
	amount decimal.Decimal
	base   decimal.NullDecimal
}

func (a *lineAmounts) gross() decimal.Decimal { return plus(a.net, a.vat) }

// extended is quantity times price.
func (a *lineAmounts) extended(price decimal.Decimal) decimal.Decimal {
	if a.per.Valid {
		return a.quantity.Mul(price).DivRound(a.per.Decimal, linePlaces)
	}
	return product(a.quantity, price, linePlaces)
}

// adjusted adds the charges to an amount and takes the allowances off.
func (a *lineAmounts) adjusted(amount decimal.Decimal) decimal.Decimal {
	for _, c := range a.charges {
		amount = amount.Add(c.amount)
	}
	for _, c := range a.allowances {
		amount = amount.Sub(c.amount)
	}
	return amount
}

// calculateLine works on a cleaned line. It passes each problem to refuse with
// the field of the line that it is about.
func calculateLine(l *lineFacts, includesVAT bool, refuse func(rule, field, message string)) lineAmounts {
	a := lineAmounts{quantity: valueOr(l.Quantity, one), price: l.Price.Decimal, per: l.PricePer, discount: l.PriceDiscount}
	if a.per.Valid && a.per.Decimal.IsZero() {
		refuse("ibr-087", "PricePer", "the number of units that the price is for must be above zero")
		a.per = decimal.NullDecimal{}
	}
	if a.discount.Decimal.GreaterThan(a.price) {
		refuse("ibr-027", "PriceDiscount", fmt.Sprintf("the discount of %s is more than the price of %s; lower it", a.discount.Decimal, a.price))
		a.discount = decimal.NullDecimal{}
	} else if a.discount.Valid {
		a.price = a.price.Sub(a.discount.Decimal)
	}
	extended := a.extended(a.price)
	a.allowances = lineAdjustments(false, l.Allowances, extended, refuse)
	a.charges = lineAdjustments(true, l.Charges, extended, refuse)
	if a.net = plus(a.adjusted(extended), l.NetRounding.Decimal); a.net.IsNegative() {
		refuse("IBR-137-OM", "Allowances", fmt.Sprintf("the allowances are %s more than the line; lower them", a.net.Neg()))
		a.net = decimal.Decimal{}
	}
	switch {
	case !l.VAT.standard():
	case includesVAT:
		a.takeOutVAT()
	default:
		a.vat = product(a.net, standardRate, linePlaces)
	}
	a.vat = plus(a.vat, l.VATRounding.Decimal)
	for !fits(a.price, linePlaces) || !fits(a.discount.Decimal, linePlaces) {
		a.price, a.discount.Decimal, a.per = a.price.Shift(3), a.discount.Decimal.Shift(3), present(valueOr(a.per, one).Shift(3))
	}
	return a
}

func lineAdjustments(charge bool, all []adjustmentFacts, extended decimal.Decimal, refuse func(rule, field, message string)) []adjustmentAmounts {
	var amounts []adjustmentAmounts
	for i, f := range all {
		a := adjustmentAmounts{f.Amount.Decimal, f.Base}
		if f.Percent.Valid {
			a.base = present(valueOr(f.Base, extended))
			a.amount = valueOr(f.Amount, percentOf(a.base.Decimal, f.Percent.Decimal).Round(linePlaces))
		} else if f.unsized() {
			refuse(map[bool]string{false: "ibr-041", true: "ibr-043"}[charge], adjustmentField(charge, i)+".Amount", "give an amount or a percentage")
		}
		if f.VAT != (vatFacts{}) {
			refuse(rules.RuleInput, adjustmentField(charge, i)+".VAT", "a line's allowance or charge follows the line's VAT; set VAT on the line only")
		}
		amounts = append(amounts, a)
	}
	return amounts
}

// takeOutVAT restates amounts that include VAT. The line's total stays what the till charged.
func (a *lineAmounts) takeOutVAT() {
	gross := a.net
	a.net = withoutVAT(gross)
	a.vat = gross.Sub(a.net)
	for _, list := range [...][]adjustmentAmounts{a.allowances, a.charges} {
		for i := range list {
			list[i].amount, list[i].base.Decimal = withoutVAT(list[i].amount), withoutVAT(list[i].base.Decimal)
		}
	}
	// What quantity times price must come to. Rounded charges can leave it a baisa below zero.
	extended := decimal.Max(a.net.Sub(a.adjusted(decimal.Decimal{})), decimal.Decimal{})
	discount := a.discount.Decimal
	a.price, a.discount.Decimal = withoutVAT(a.price), withoutVAT(discount)
	if !a.extended(a.price).Equal(extended) && !a.quantity.IsZero() {
		a.discount.Decimal = withoutVAT(a.extended(discount))
		a.price, a.per = extended, present(a.quantity)
	}
}

// computed is the net amount before any issuer's rounding, and may be negative.
func (a *lineAmounts) computed() decimal.Decimal { return a.adjusted(a.extended(a.price)) }

// pinTo sets a line's roundings so that it comes to these amounts.
func (l *lineFacts) pinTo(net, vat decimal.Decimal) {
	l.NetRounding, l.VATRounding = decimal.NullDecimal{}, decimal.NullDecimal{}
	own := calculateLine(l, false, ignore)
	l.NetRounding = unlessZero(net.Sub(own.computed()))
	l.VATRounding = unlessZero(vat.Sub(calculateLine(l, false, ignore).vat))
}

// repriceTo makes a line come to a net amount, if it can, by stating the price
// for its whole quantity. It changes the line's adjustments in place.
func (l *lineFacts) repriceTo(net decimal.Decimal) bool {
	own := calculateLine(l, false, ignore)
	extended := net.Sub(own.adjusted(decimal.Decimal{}))
	switch {
	case own.computed().Equal(net):
		return true
	case own.quantity.IsZero() || extended.IsNegative():
		return false
	}
	// A percentage keeps the base that it had.
	for j := range l.Allowances {
		l.Allowances[j].Base = own.allowances[j].base
	}
	for j := range l.Charges {
		l.Charges[j].Base = own.charges[j].base
	}
	l.PriceDiscount.Decimal = own.extended(own.discount.Decimal)
	l.Price, l.PricePer = present(extended.Add(l.PriceDiscount.Decimal)), l.Quantity
	return true
}

// ignore is for a trial calculation; Build reports the problems.
func ignore(_, _, _ string) {}
