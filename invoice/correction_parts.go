package invoice

import (
	"fmt"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/suggest"
	"github.com/pint-om/pintom/rules"
)

// finePlaces is the precision of a quotient that is rounded later.
const finePlaces = 24

// takePortions returns the chosen lines, and scales the document's amounts to them.
func takePortions(original *Invoice, f *facts, lines []lineFacts, portions []Portion, p *problems) []lineFacts {
	totals := original.Totals()
	till := original.model().paidAtTill()
	byID, all, part := map[string][]int{}, weights{}, weights{}
	for i := range lines {
		byID[lines[i].ID] = append(byID[lines[i].ID], i)
		all.add(lines[i].VAT.Category, totals.Lines[i].Net, one)
	}
	var chosen []lineFacts
	for i, portion := range portions {
		field, matches := indexed("Portions", i), byID[strings.TrimSpace(portion.line)]
		switch q := portion.quantity; {
		case portion.none:
		case len(matches) != 1:
			p.refuse(rules.RuleCredit, field, fmt.Sprintf("the invoice has %d lines with the ID %q; its IDs run from %q to %q",
				len(matches), suggest.Shorten(portion.line), lines[0].ID, lines[len(lines)-1].ID))
		case q.Valid && (!q.Decimal.IsPositive() || !inRange(q.Decimal)):
			p.refuse(rules.RuleCredit, field, "the quantity must be above zero, and within the range of a number")
		default:
			l, whole, fraction := lines[matches[0]], totals.Lines[matches[0]], one
			if q.Valid && !whole.Quantity.IsZero() {
				fraction = q.Decimal.DivRound(whole.Quantity, finePlaces)
			}
			chosen = append(chosen, partOf(l, whole, q, till))
			part.add(l.VAT.Category, whole.Net, fraction)
		}
	}
	f.Allowances, f.Charges = shareAdjustments(f.Allowances, all, part), shareAdjustments(f.Charges, all, part)
	f.Rounding, f.VATRounding, f.OMRRounding = decimal.NullDecimal{}, decimal.NullDecimal{}, decimal.NullDecimal{}
	if till && len(chosen) > 0 {
		c := totalsOf(f, chosen)
		f.Rounding = calc.Present(decimal.Max(c.Exact.Gross().Round(calc.DocumentPlaces), decimal.Decimal{}).Sub(c.Gross))
	}
	return chosen
}

// paidAtTill reports whether the invoice's rounding brings the payable amount
// to the sum of its lines with VAT, as it does where prices include VAT. A
// refund is then what the customer paid for the goods, to the baisa.
func (m *model) paidAtTill() bool {
	slack := decimal.New(int64(5+11*len(m.adjustments)), -calc.LinePlaces)
	return m.hasRounding && m.totals.Payable.Add(m.totals.Prepaid).Sub(m.amounts.Exact().Gross()).Abs().LessThanOrEqual(slack)
}

func partOf(l lineFacts, whole LineTotals, quantity decimal.NullDecimal, till bool) lineFacts {
	if !quantity.Valid || quantity.Decimal.Equal(whole.Quantity) {
		return l
	}
	l = Line{f: l}.Quantity(quantity.Decimal, l.Unit).f
	if whole.Quantity.IsZero() {
		l.Allowances, l.Charges, l.SaleValue = nil, nil, decimal.NullDecimal{}
		return l
	}
	scale := func(amount decimal.Decimal) decimal.Decimal {
		return amount.Mul(quantity.Decimal).DivRound(whole.Quantity, finePlaces)
	}
	l.Allowances, l.Charges = scaled(l.Allowances, scale), scaled(l.Charges, scale)
	l.SaleValue.Decimal = scale(l.SaleValue.Decimal).Round(calc.LinePlaces)
	if till && l.VAT.standard() && quantity.Decimal.LessThan(whole.Quantity) {
		gross := scale(whole.Net.Add(whole.VAT)).Round(calc.LinePlaces)
		charged := calc.Line{Treatment: l.VAT.treatment(), IncludesVAT: true, Quantity: one, Price: gross}
		want := charged.Amounts().Exact
		if repriced, ok := l.numbers(false).RepricedTo(want.Net); ok {
			l.setNumbers(repriced.PinnedTo(want))
		}
	}
	return l
}

// scaled rounds down, so that a full discount never exceeds its part of the line.
func scaled(list []adjustmentFacts, scale func(decimal.Decimal) decimal.Decimal) []adjustmentFacts {
	list = slices.Clone(list)
	for i := range list {
		a := &list[i]
		a.Amount.Decimal, a.Base.Decimal = scale(a.Amount.Decimal).RoundFloor(calc.LinePlaces), scale(a.Base.Decimal).RoundFloor(calc.LinePlaces)
		if a.Percent.Valid {
			a.Amount = decimal.NullDecimal{}
		}
	}
	return list
}

// weights measures lines: by their unrounded amount in each VAT category and in
// all, and by their count.
type weights map[string]decimal.Decimal

const byAmount, byCount = "amount", "count"

func (w weights) add(category codelists.VATCategory, net, fraction decimal.Decimal) {
	for key, weight := range map[string]decimal.Decimal{string(category): net, byAmount: net, byCount: one} {
		w[key] = w[key].Add(weight.Mul(fraction))
	}
}

// shareAdjustments gives each adjustment the share that the chosen lines have
// of its VAT category, or of all lines if that category has no amount.
func shareAdjustments(list []adjustmentFacts, all, part weights) (shared []adjustmentFacts) {
	for _, a := range list {
		measures := []string{string(a.VAT.Category), byAmount, byCount}
		by := measures[slices.IndexFunc(measures, func(m string) bool { return !all[m].IsZero() })]
		of, taken := all[by], part[by]
		switch {
		case taken.IsZero():
			continue
		case !taken.Equal(of):
			a = scaled([]adjustmentFacts{a}, func(d decimal.Decimal) decimal.Decimal { return d.Mul(taken).DivRound(of, finePlaces) })[0]
			a.Amount.Decimal = a.Amount.Decimal.Round(calc.DocumentPlaces)
		}
		shared = append(shared, a)
	}
	return shared
}
