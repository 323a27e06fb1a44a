package receipt

import (
	"cmp"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/release"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/ubl"
)

const baisaPlaces = 3

type line struct {
	ID, Name        string
	Details         []string
	Adjustments     []total
	Quantity, Price string
	Rate            string
	Category        label // where there is no rate
	Net, VAT, Gross string
}

type breakdown struct {
	Category               label
	Reason                 string
	Taxable, VAT, VATInOMR string
}

type total struct {
	Label        label
	Note, Amount string
	Final        bool
}

func number(n ubl.Number) decimal.Decimal {
	d, _ := n.Decimal() // an absent number is zero
	return d
}

// money writes an amount with grouped thousands, and at least that many decimals.
func money(amount decimal.Decimal, places int) string {
	whole, fraction, _ := strings.Cut(amount.Abs().String(), ".")
	for at := len(whole) - 3; at > 0; at -= 3 {
		whole = whole[:at] + "," + whole[at:]
	}
	if amount.IsNegative() {
		whole = "−" + whole
	}
	return whole + "." + fraction + strings.Repeat("0", max(0, places-len(fraction)))
}

func (p *page) money(amount decimal.Decimal) string { return money(amount, p.places) }

func withVAT(amount decimal.Decimal, category codelists.VATCategory) decimal.Decimal {
	if trim(category) != codelists.VATStandard {
		return amount
	}
	return amount.Add(amount.Mul(number(release.StandardRate)).Shift(-2)).Round(3)
}

// adjustment returns the row of an allowance or charge, and its signed amount.
// Where the page shows amounts with VAT, category says which applies.
func (p *page) adjustment(a ubl.AllowanceCharge, category codelists.VATCategory) (total, decimal.Decimal) {
	name, amount := "Charge", withVAT(number(a.Amount.Value), category)
	if !a.ChargeIndicator.Bool() {
		name, amount = "Discount", amount.Neg()
	}
	note := first(a.Reasons)
	if a.Percent != "" {
		note = join(" ", note, number(a.Percent).String()+"%")
	}
	return total{Label: labelFor(name), Note: note, Amount: p.money(amount)}, amount
}

func (p *page) line(l *ubl.Line, t invoice.LineTotals) line {
	category, price := first(l.Item.TaxCategories), value(l.Price)
	symbol, known := unitSymbols[trim(l.Quantity.Unit)]
	if !known {
		symbol = string(l.Quantity.Unit)
	}
	out := line{
		ID: t.ID, Name: trim(l.Item.Name), Details: filled(first(l.Item.Descriptions), first(l.Notes), period(l.Periods)),
		Quantity: join(" ", t.Quantity.String(), symbol), Price: p.money(number(price.PriceAmount.Value)),
		Net: p.money(t.Net), VAT: p.money(t.VAT), Gross: p.money(t.Gross),
	}
	if per := number(value(price.BaseQuantity).Value); !per.IsZero() && !per.Equal(decimal.New(1, 0)) {
		out.Price += " / " + per.String()
	}
	if category.Percent != "" {
		out.Rate = number(category.Percent).String() + "%"
	} else {
		out.Category = labelFor(categoryLabels[trim(category.ID)])
	}
	gross, beforeAdjustments := p.Till || p.HideVAT, t.Gross
	if !gross {
		category.ID = ""
	}
	for _, a := range l.AllowanceCharges {
		row, amount := p.adjustment(a, category.ID)
		out.Adjustments, beforeAdjustments = append(out.Adjustments, row), beforeAdjustments.Sub(amount)
	}
	if gross {
		out.Price = p.shelfPrice(beforeAdjustments, t.Quantity)
	}
	return out
}

// shelfPrice is the unit price with VAT, which a document does not state. It is
// left out unless a price in whole baisa gives the amount.
func (p *page) shelfPrice(amount, quantity decimal.Decimal) string {
	if quantity.IsZero() {
		return ""
	}
	for _, places := range []int32{2, 3} {
		if price := amount.DivRound(quantity, places); price.Mul(quantity).Round(3).Equal(amount) {
			return p.money(price)
		}
	}
	return ""
}

func (p *page) amounts(d *ubl.Document, t invoice.Totals) {
	usual := 2
	if slices.Contains([]codelists.Currency{codelists.OMR, codelists.KWD, codelists.BHD}, p.Currency) {
		usual = baisaPlaces
	}
	// Lines can have three decimals in any currency; their columns line up either way.
	fine := func(l invoice.LineTotals) bool { return !l.Net.Equal(l.Net.Round(2)) || !l.VAT.Equal(l.VAT.Round(2)) }
	if p.places = usual; slices.ContainsFunc(t.Lines, fine) {
		p.places = baisaPlaces
	}
	for i := range d.Lines {
		p.Lines = append(p.Lines, p.line(&d.Lines[i], t.Lines[i]))
	}
	p.places = usual
	add := func(name string, amount decimal.Decimal) {
		p.Totals = append(p.Totals, total{Label: labelFor(name), Amount: p.money(amount)})
	}
	adjusted := len(d.AllowanceCharges) > 0
	switch {
	case p.HideVAT:
		add("Total due", t.MarginTotal)
	case adjusted && p.Till:
		add("Lines before VAT", t.LineNet)
	case adjusted:
		add("Sum of lines", t.LineNet)
	}
	for _, a := range d.AllowanceCharges {
		var category codelists.VATCategory
		if p.HideVAT {
			category = first(a.TaxCategories).ID
		}
		row, _ := p.adjustment(a, category)
		if len(t.Breakdown) > 1 && !p.HideVAT {
			row.Note = join(" · ", row.Note, categoryLabels[trim(first(a.TaxCategories).ID)])
		}
		p.Totals = append(p.Totals, row)
	}
	settled := !t.Prepaid.IsZero() || !t.Rounding.IsZero()
	if !p.HideVAT {
		p.breakdown(d, t)
		add("Total before VAT", t.Net)
		if add("Total VAT", t.VAT); p.Foreign {
			p.Totals = append(p.Totals, total{Label: labelFor("VAT in OMR"), Amount: "(" + money(t.VATInOMR, baisaPlaces) + " OMR)"})
		}
		add("Total with VAT", t.Gross)
	}
	if !t.Prepaid.IsZero() {
		add("Paid in advance", t.Prepaid.Neg())
	}
	if !t.Rounding.IsZero() {
		add("Rounding", t.Rounding)
	}
	if !p.HideVAT || adjusted || settled {
		add(map[ubl.Kind]string{ubl.Invoice: "Amount payable", ubl.CreditNote: "Amount credited"}[d.Kind], t.Payable)
	}
	last := &p.Totals[len(p.Totals)-1]
	last.Final, last.Amount = true, last.Amount+" "+string(p.Currency)
}

func (p *page) breakdown(d *ubl.Document, t invoice.Totals) {
	texts := map[codelists.VATCategory]string{}
	for _, taxTotal := range d.TaxTotals {
		for _, s := range taxTotal.Subtotals {
			texts[trim(s.TaxCategory.ID)] = first(s.TaxCategory.ExemptionReasons)
		}
	}
	for _, b := range t.Breakdown {
		p.Breakdown = append(p.Breakdown, breakdown{
			labelFor(categoryLabels[b.Category]), cmp.Or(texts[b.Category], b.Reason), p.money(b.Taxable), p.money(b.VAT), money(b.VATInOMR, baisaPlaces),
		})
	}
}
