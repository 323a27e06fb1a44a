package invoice

import (
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/ubl"
)

func (w *writer) writeAdjustment(f *adjustmentFacts, size calc.Size, charge bool, places int32) ubl.AllowanceCharge {
	out := ubl.AllowanceCharge{
		ChargeIndicator: ubl.False, ReasonCode: f.Reason, Reasons: listed(f.ReasonText),
		Amount: w.amount(size.Amount.Decimal, places), BaseAmount: w.optionalAmount(size.Base, places),
	}
	if charge {
		out.ChargeIndicator = ubl.True
	}
	if size.Percent.Valid {
		out.Percent = formatPlain(size.Percent.Decimal)
	}
	return out
}

func (w *writer) writeAdjustments(doc *ubl.Document, texts reasonTexts) {
	doc.AllowanceCharges = make([]ubl.AllowanceCharge, 0, len(w.totals.Parts))
	for _, p := range w.totals.Parts {
		source, _ := w.draft.facts.adjustmentAt(p.Source)
		vat := source.VAT
		if vat.Category == "" {
			vat = texts.vat(p.Treatment)
		}
		out := w.writeAdjustment(source, p.Size, p.Charge, calc.DocumentPlaces)
		out.TaxCategories = []ubl.TaxCategory{w.writeTaxCategory(vat)}
		doc.AllowanceCharges = append(doc.AllowanceCharges, out)
	}
}
