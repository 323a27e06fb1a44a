package page

import (
	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/invoice"
)

// A Line is one item.
type Line struct {
	ID, Name        string
	Details         []string
	ChangesPrice    bool
	Quantity, Price string
	Steps           []Row // from quantity times price to Net, or to Gross on a page with VAT
	Rate            string
	Category        Label // where there is no rate
	Net, VAT, Gross string
	GrossRounding   string // where the issuer's Gross is not Net plus VAT
}

// A priceKind says which unit price a line shows.
type priceKind int

const (
	agreedNet priceKind = iota
	agreedWithVAT
	workedBack // from the line's amount with VAT, since the document does not state it
)

func (p *Page) priceKind(l *invoice.LineDetails) priceKind {
	switch {
	case !p.WithVAT:
		return agreedNet
	case p.HideVAT && !l.Gross.Equal(l.Net.Add(l.VAT)):
		return workedBack // a sale value; the price is the seller's own business
	case l.PriceIncludesVAT:
		return agreedWithVAT
	case p.unmarkedTill, p.HideVAT && !l.VAT.IsZero():
		return workedBack
	}
	return agreedNet
}

func (p *Page) line(l *invoice.LineDetails) Line {
	symbol, known := unitSymbols[l.Unit]
	if !known {
		symbol = string(l.Unit)
	}
	out := Line{
		ID: l.ID, Name: l.Name, Details: filled(l.Description, l.Note, period(l.Period)), ChangesPrice: l.ChangesPrice,
		Quantity: join(" ", l.Quantity.String(), symbol), Net: p.money(l.Net), VAT: p.money(l.VAT), Gross: p.money(l.Gross),
	}
	if category := l.Treatment.Category; category == codelists.VATStandard || category == codelists.VATZeroRated {
		out.Rate = l.Treatment.Rate.String() + "%"
	} else {
		out.Category = LabelFor(categoryLabels[category])
	}
	if rounding := l.Gross.Sub(l.Net).Sub(l.VAT); !rounding.IsZero() && !p.HideVAT {
		out.GrossRounding = p.money(rounding)
	}
	kind, price, per := p.priceKind(l), l.Price, l.PricePer
	if kind == workedBack {
		price, per = workedBackPrice(l), one
	}
	out.Price = p.money(price)
	var extended decimal.Decimal
	if !per.IsZero() {
		extended = l.Quantity.Mul(price).DivRound(per, calc.LinePlaces)
	}
	if !per.Equal(one) {
		out.Price += " / " + per.String()
	}
	out.Steps = p.lineSteps(l, kind, extended)
	return out
}

// lineSteps leads from quantity times price to the line's amount.
func (p *Page) lineSteps(l *invoice.LineDetails, kind priceKind, extended decimal.Decimal) []Row {
	steps := column{page: p, sum: extended}
	for i := range l.Adjustments {
		steps.adjust(l.Adjustments[i:i+1], kind != agreedNet, extended)
	}
	if kind != agreedNet {
		steps.roundTo(l.Gross)
		return steps.rows
	}
	steps.roundTo(l.Net)
	if p.WithVAT {
		steps.add("VAT", l.VAT)
		steps.roundTo(l.Gross)
	}
	return steps.rows
}

// workedBackPrice is the plainest unit price that gives a line's amount with VAT.
func workedBackPrice(l *invoice.LineDetails) (price decimal.Decimal) {
	const finestPlaces = 9
	if l.Quantity.IsZero() {
		return price
	}
	extended := l.Gross.Sub(sumOfParts(l.Adjustments, true))
	for places := int32(calc.DocumentPlaces); places <= finestPlaces; places++ {
		price = extended.DivRound(l.Quantity, places)
		// The VAT of each adjustment is worked back too, and may be a baisa off.
		if calc.Near(price.Mul(l.Quantity).Round(calc.LinePlaces), extended, calc.Baisas(len(l.Adjustments))) {
			break
		}
	}
	return price
}
