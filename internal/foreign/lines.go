package foreign

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/internal/optional"
	"github.com/pint-om/pintom/internal/problems"
	"github.com/pint-om/pintom/internal/rebuild"
	"github.com/pint-om/pintom/internal/text/suggest"
	"github.com/pint-om/pintom/internal/ublmap"
	"github.com/pint-om/pintom/ubl"
)

// A sourceLine is one line of the source. Its quantity and net amount may be
// negative; its price, allowances and charges are not.
type sourceLine struct {
	model.StatedLine
	place  int // in the source
	net    decimal.Decimal
	advice problems.List // under the field of that place
}

func (l *sourceLine) field() string { return problems.Indexed("Lines", l.place) }

func (l *sourceLine) label() string { return "line " + suggest.Shorten(l.Facts.ID) }

func (l *sourceLine) numbers() calc.Line { return l.Item(calc.Exact{}).Line }

func (l *sourceLine) roundsToNet() bool {
	numbers := l.numbers()
	return numbers.RoundsTo(l.net)
}

func (l *sourceLine) refuse(p *problems.List) {
	numbers := l.numbers()
	p.Refuse("IBR-071-OM", "Source."+l.field(),
		fmt.Sprintf("%s%s states %s, and its quantity, price, allowances and charges come to %s", brokenSums, l.label(), l.net, numbers.Computed()))
}

// takeLine reads a line, and refuses one whose numbers do not give its net amount.
func (x *importer) takeLine(i int, refused *problems.List) *sourceLine {
	source := &x.Doc.Lines[i]
	item := optional.OrBlank(source.Item)
	source.Notes, item.Descriptions = joined(source.Notes), joined(item.Descriptions)
	item.TaxCategories, source.PriceExtension = nil, nil

	own := &ublmap.Parser{Doc: x.Doc}
	if dropOddPriceDiscount(optional.OrBlank(source.Price)) {
		own.Advice.Adjusted(problems.Indexed("Lines", i)+".Price", "Oman has no place for a surcharge on a price, or a discount on a negative one; only the net price is stated")
	}
	l := &sourceLine{StatedLine: own.Line(i), place: i, net: x.signed(ublmap.TakeAmount(source.LineExtensionAmount).Decimal)}
	l.advice = own.Advice
	for j := range l.Adjustments {
		l.Adjustments[j] = x.positive(l.Adjustments[j], l.field(), &l.advice)
	}
	f := &l.Facts
	f.Quantity.Decimal = x.signed(f.Quantity.Decimal)
	l.completeNumbers()
	if f.Price.Decimal.IsNegative() {
		f.Price.Decimal, f.Quantity.Decimal = f.Price.Decimal.Neg(), f.Quantity.Decimal.Neg()
	}
	if !l.roundsToNet() {
		x.reconcile(l, refused)
	}
	return l
}

// reconcile deals with a line whose numbers do not give its net amount. Peppol
// demands that they do. EN 16931 alone does not, and there the net amount counts.
func (x *importer) reconcile(l *sourceLine, refused *problems.List) {
	stated, turned := l.numbers(), *l
	turned.Facts.Quantity.Decimal = l.Facts.Quantity.Decimal.Neg()
	switch {
	case turned.roundsToNet(): // some suppliers give a return its sign in the net amount alone
		*l = turned
	case strings.Contains(x.source.CustomizationID, "peppol"):
		l.refuse(refused)
		return
	default:
		l.Facts.Quantity.Decimal = l.Facts.Quantity.Decimal.Abs()
	}
	x.Advice.Adjusted("Source."+l.field(), fmt.Sprintf(
		"%s states %s, and its quantity, price, allowances and charges come to %s; the stated amount counts, as it does in the source's totals", l.label(), x.signed(l.net), x.signed(stated.Computed())))
}

func (x *importer) signed(d decimal.Decimal) decimal.Decimal {
	if x.negative {
		return d.Neg()
	}
	return d
}

func dropOddPriceDiscount(price *ubl.Price) bool {
	a := optional.First(price.AllowanceCharges)
	odd := a != nil && (a.ChargeIndicator.Bool() || ublmap.AmountOf(&a.Amount).IsNegative() || ublmap.AmountOf(&price.PriceAmount).IsNegative())
	if odd {
		price.AllowanceCharges = nil
	}
	return odd
}

// completeNumbers gives a line the numbers that older formats may leave out,
// with no more decimals than a builder takes.
func (l *sourceLine) completeNumbers() {
	f := &l.Facts
	if f.PricePer.Valid && !f.PricePer.Decimal.IsPositive() {
		l.advice.Adjusted(l.field()+".PricePer", fmt.Sprintf("a price cannot be for %s units; it is taken to be for one", optional.Take(&f.PricePer).Decimal))
	}
	if !f.Quantity.Valid {
		f.Quantity = calc.Present(decimal.New(1, 0))
		l.advice.Adjusted(l.field()+".Quantity", "the source has no quantity; it is set to 1")
	}
	if !f.Price.Valid {
		priced, _ := l.numbers().RepricedTo(l.net.Abs()) // if no price does, the line is refused for its sum
		f.Price, f.PricePer = calc.Present(priced.Price), priced.Per
		l.advice.Adjusted(l.field()+".Price", "the source has no price; it is worked out from the line's amount")
	}
	for _, d := range []*decimal.Decimal{&f.Quantity.Decimal, &f.Price.Decimal, &f.PriceDiscount.Decimal} {
		if !calc.Fits(*d, calc.MaxDecimals) {
			l.advice.Adjusted(l.field(), fmt.Sprintf("%s is rounded to %d decimals", d, calc.MaxDecimals))
			*d = d.Round(calc.MaxDecimals)
		}
	}
}

// asAllowance is a negative line as what it takes off, under its name.
func (l *sourceLine) asAllowance(amount decimal.Decimal) model.AllowanceCharge {
	a := model.NewAllowance(cmp.Or(l.Facts.Name, strings.TrimSpace(l.Facts.Description), l.label()))
	a.Amount = calc.Present(amount.Neg())
	return a
}

// restated returns the facts of a line that is not negative, which come to the
// net amount also where the supplier rounded, to the cent or to the whole yen.
func (l *sourceLine) restated(net decimal.Decimal, refused *problems.List) model.Line {
	if l.Facts.Quantity.Decimal.IsNegative() {
		l.turnQuantity()
	}
	f := rebuild.Line(&l.StatedLine, l.place, &l.advice)
	model.EachAdjustment(f.Allowances, f.Charges, func(a *model.Adjustment, charge bool, _ int) {
		restateAdjustment(a, charge, calc.LinePlaces, l.field(), &l.advice)
	})
	restateItem(&f, l.field(), &l.advice)
	own := f.Numbers(false)
	if own.Computed().Equal(net) {
		return f
	}
	repriced, possible := own.RepricedTo(net)
	if !possible {
		l.refuse(refused)
	}
	f.SetNumbers(repriced)
	l.advice.Adjusted(l.field()+".Price", fmt.Sprintf("the price is restated for the whole quantity, so that the line comes to the source's %s", net))
	return f
}

// turnQuantity restates a negative quantity on a line that is free, or that its charges keep above zero.
func (l *sourceLine) turnQuantity() {
	f, numbers := &l.Facts, l.numbers()
	message := "Oman allows no negative quantity; it is stated without its sign"
	if extended := numbers.Extended(); !extended.IsZero() {
		l.Adjustments = append(l.Adjustments, l.asAllowance(extended))
		f.Price, f.PricePer, f.PriceDiscount = calc.Present(decimal.Decimal{}), decimal.NullDecimal{}, decimal.NullDecimal{}
		message += fmt.Sprintf(" and at no price, and its %s becomes an allowance of the line", extended)
	}
	f.Quantity.Decimal = f.Quantity.Decimal.Neg()
	l.advice.Adjusted(l.field()+".Quantity", message)
}
