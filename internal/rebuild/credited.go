package rebuild

import (
	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/model"
)

// Credited returns the lines, allowances and charges that a credit note gives
// back, in the terms in which they were agreed. Unlike [AsAgreed] it keeps only
// what the buyer was charged, and not how the note rounded its VAT.
// The allowances and charges follow the lines' VAT, unless they did not on the invoice.
func Credited(note *model.Document, invoice *model.Facts) (d model.Draft) {
	stated, _ := Facts(note)
	d.Facts.PricesIncludeVAT, d.Lines = invoice.PricesIncludeVAT, stated.Lines
	for i := range d.Lines {
		l := &d.Lines[i]
		l.Corrects, l.VATRounding = model.LineLink{}, decimal.NullDecimal{}
		if invoice.PricesIncludeVAT {
			item := note.Lines[i].Item(model.ExactOf(note.Totals.Lines[i]))
			*l = atShelfPrice(*l, item.AtGross())
		}
	}
	ownVAT := map[string]bool{}
	model.EachAdjustment(invoice.Allowances, invoice.Charges, func(a *model.Adjustment, _ bool, _ int) {
		ownVAT[a.Label()] = ownVAT[a.Label()] || a.VAT.Category != ""
	})
	amounts := note.Amounts
	amounts.Till = invoice.PricesIncludeVAT
	add := func(places []int, vat model.VAT) {
		a, sizes := note.Adjustments[places[0]], amounts.AgreedSizes(partsAt(note, places))
		a.VAT = vat
		a.SetSize(sizes[len(sizes)-1])
		model.AppendByKind([]model.AllowanceCharge{a}, &d.Facts.Allowances, &d.Facts.Charges)
	}
	for _, places := range note.AgreedAdjustments() {
		if !ownVAT[note.Adjustments[places[0]].Label()] {
			add(places, model.VAT{})
			continue
		}
		for _, place := range places {
			add([]int{place}, note.Adjustments[place].VAT)
		}
	}
	return d
}
