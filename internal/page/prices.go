package page

import (
	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/invoice"
)

const finestPricePlaces = 9

// A priceKind says which unit price a line shows.
type priceKind int

const (
	agreedNet priceKind = iota
	agreedWithVAT
	workedBack // from the line's amount with VAT, since the document does not state it
)

func (p *Page) priceKind(l *invoice.LineDetails) priceKind {
	switch {
	case !p.withVAT:
		return agreedNet
	case p.hideVAT && !l.Gross.Equal(l.Net.Add(l.VAT)):
		return workedBack // a sale value; the price is the seller's own business
	case l.PriceIncludesVAT:
		return agreedWithVAT
	case p.unmarkedTill, p.hideVAT && !l.VAT.IsZero():
		return workedBack
	}
	return agreedNet
}

func (p *Page) price(price, per decimal.Decimal) string {
	if per.Equal(one) {
		return p.money(price)
	}
	return p.money(price) + " / " + per.String()
}

// extend is quantity times the price of per units, to the baisa.
func extend(quantity, price, per decimal.Decimal) decimal.Decimal {
	if per.IsZero() {
		return decimal.Zero
	}
	return quantity.Mul(price).DivRound(per, calc.LinePlaces)
}

// workedBackPrice is the plainest unit price that gives a line's amount with VAT.
func workedBackPrice(l *invoice.LineDetails) (price decimal.Decimal) {
	if l.Quantity.IsZero() {
		return price
	}
	amount := l.Gross.Sub(sumOfParts(l.Adjustments, true))
	for places := int32(calc.DocumentPlaces); places <= finestPricePlaces; places++ {
		price = amount.DivRound(l.Quantity, places)
		// The VAT of each adjustment is worked back too, and may be a baisa off.
		if calc.Near(extend(l.Quantity, price, one), amount, calc.Baisas(len(l.Adjustments))) {
			break
		}
	}
	return price
}

// priceWithoutVAT takes the VAT out of a line's price. The result has as many
// decimals as it needs to give the line's net amount, before discounts and charges.
func priceWithoutVAT(l *invoice.LineDetails) (price decimal.Decimal) {
	if !l.PriceIncludesVAT || l.Treatment.Rate.IsZero() {
		return l.Price
	}
	amount, withVAT := l.Net.Sub(sumOfParts(l.Adjustments, false)), one.Add(l.Treatment.Rate.Shift(-2))
	for places := int32(calc.LinePlaces); places <= finestPricePlaces; places++ {
		price = l.Price.DivRound(withVAT, places)
		if l.Quantity.IsZero() || extend(l.Quantity, price, l.PricePer).Equal(amount) {
			break
		}
		// The net amount comes from a rounded total, and so can need the neighbouring price.
		price = amount.Mul(l.PricePer).DivRound(l.Quantity, places)
		if extend(l.Quantity, price, l.PricePer).Equal(amount) {
			break
		}
	}
	return price
}
