package invoice

import (
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/ubl"
)

func (d *draft) writeAdjustment(f *adjustmentFacts, size calc.Size, charge bool, places int32) ubl.AllowanceCharge {
	out := ubl.AllowanceCharge{
		ChargeIndicator: ubl.False, ReasonCode: f.Reason, Reasons: listed(f.ReasonText),
		Amount: d.amount(size.Amount.Decimal, places), BaseAmount: d.optionalAmount(size.Base, places),
	}
	if charge {
		out.ChargeIndicator = ubl.True
	}
	if size.Percent.Valid {
		out.Percent = formatPlain(size.Percent.Decimal)
	}
	return out
}

func (d *draft) writeAdjustments(doc *ubl.Document, texts reasonTexts) {
	doc.AllowanceCharges = make([]ubl.AllowanceCharge, 0, len(d.totals.Parts))
	for _, p := range d.totals.Parts {
		source, _ := d.facts.adjustmentAt(p.Source)
		vat := source.VAT
		if vat.Category == "" {
			vat = texts.vat(p.Treatment)
		}
		out := d.writeAdjustment(source, p.Size, p.Charge, calc.DocumentPlaces)
		out.TaxCategories = []ubl.TaxCategory{d.writeTaxCategory(vat)}
		doc.AllowanceCharges = append(doc.AllowanceCharges, out)
	}
}
