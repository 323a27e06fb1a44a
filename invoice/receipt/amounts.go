package receipt

import (
	"cmp"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/invoice"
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

func withVAT(amount decimal.Decimal, rate decimal.Decimal) decimal.Decimal {
	return amount.Add(amount.Mul(rate).Shift(-2)).Round(baisaPlaces)
}

// adjustment returns the row of an allowance or charge, and its signed amount.
func (p *page) adjustment(a invoice.AdjustmentDetails, gross bool) (total, decimal.Decimal) {
	name, amount, note := "Charge", a.Amount, a.ReasonText
	if gross {
		amount = withVAT(amount, a.Treatment.Rate)
	}
	if !a.Charge {
		name, amount = "Discount", amount.Neg()
	}
	if a.Percent.Valid {
		note = join(" ", note, a.Percent.Decimal.String()+"%")
	}
	return total{Label: labelFor(name), Note: note, Amount: p.money(amount)}, amount
}

func (p *page) line(l invoice.LineDetails) line {
	symbol, known := unitSymbols[l.Unit]
	if !known {
		symbol = string(l.Unit)
	}
	out := line{
		ID: l.ID, Name: l.Name, Details: filled(l.Description, l.Note, period(l.Period)),
		Quantity: join(" ", l.Quantity.String(), symbol), Price: p.money(l.Price),
		Net: p.money(l.Net), VAT: p.money(l.VAT), Gross: p.money(l.Gross),
	}
	if !l.PricePer.Equal(decimal.New(1, 0)) {
		out.Price += " / " + l.PricePer.String()
	}
	if category := l.Treatment.Category; category == codelists.VATStandard || category == codelists.VATZeroRated {
		out.Rate = l.Treatment.Rate.String() + "%"
	} else {
		out.Category = labelFor(categoryLabels[category])
	}
	gross, beforeAdjustments := p.Till || p.HideVAT, l.Gross
	for _, a := range l.Adjustments {
		row, amount := p.adjustment(a, gross)
		out.Adjustments, beforeAdjustments = append(out.Adjustments, row), beforeAdjustments.Sub(amount)
	}
	if gross {
		out.Price = p.shelfPrice(beforeAdjustments, l.Quantity)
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

func (p *page) amounts(inv *invoice.Invoice, t invoice.Totals) {
	usual := 2
	if slices.Contains([]codelists.Currency{codelists.OMR, codelists.KWD, codelists.BHD}, p.Currency) {
		usual = baisaPlaces
	}
	// Lines can have three decimals in any currency; their columns line up either way.
	fine := func(l invoice.LineTotals) bool { return !l.Net.Equal(l.Net.Round(2)) || !l.VAT.Equal(l.VAT.Round(2)) }
	if p.places = usual; slices.ContainsFunc(t.Lines, fine) {
		p.places = baisaPlaces
	}
	for _, l := range inv.Lines() {
		p.Lines = append(p.Lines, p.line(l))
	}
	p.places = usual
	add := func(name string, amount decimal.Decimal) {
		p.Totals = append(p.Totals, total{Label: labelFor(name), Amount: p.money(amount)})
	}
	adjusted := len(inv.Adjustments()) > 0
	switch {
	case p.HideVAT:
		add("Total due", t.MarginTotal)
	case adjusted && p.Till:
		add("Lines before VAT", t.LineNet)
	case adjusted:
		add("Sum of lines", t.LineNet)
	}
	for _, a := range inv.Adjustments() {
		row, _ := p.adjustment(a, p.HideVAT)
		if len(t.Breakdown) > 1 && !p.HideVAT {
			row.Note = join(" · ", row.Note, categoryLabels[a.Treatment.Category])
		}
		p.Totals = append(p.Totals, row)
	}
	settled := !t.Prepaid.IsZero() || !t.Rounding.IsZero()
	if !p.HideVAT {
		p.breakdown(inv, t)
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
		add(payableLabel(inv), t.Payable)
	}
	last := &p.Totals[len(p.Totals)-1]
	last.Final, last.Amount = true, last.Amount+" "+string(p.Currency)
}

func (p *page) breakdown(inv *invoice.Invoice, t invoice.Totals) {
	type key struct {
		category codelists.VATCategory
		reason   string
	}
	texts := map[key]string{}
	note := func(t invoice.Treatment) {
		texts[key{t.Category, t.Reason}] = cmp.Or(texts[key{t.Category, t.Reason}], t.ReasonText)
	}
	for _, l := range inv.Lines() {
		note(l.Treatment)
	}
	for _, a := range inv.Adjustments() {
		note(a.Treatment)
	}
	for _, b := range t.Breakdown {
		p.Breakdown = append(p.Breakdown, breakdown{
			labelFor(categoryLabels[b.Category]), cmp.Or(texts[key{b.Category, b.Reason}], b.Reason), p.money(b.Taxable), p.money(b.VAT), money(b.VATInOMR, baisaPlaces),
		})
	}
}

func payableLabel(inv *invoice.Invoice) string {
	if inv.TypeCode().IsCreditNote() {
		return "Amount credited"
	}
	return "Amount payable"
}
