package invoice

import (
	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/release"
	"github.com/pint-om/pintom/ubl"
)

func (w *writer) writeTaxCategory(v vatFacts) ubl.TaxCategory {
	c := ubl.TaxCategory{
		ID: v.Category, PerUnitAmount: w.optionalAmount(v.PerUnit, calc.LinePlaces),
		ExemptionReasonCode: v.Reason, ExemptionReasons: listed(v.ReasonText), TaxScheme: vatScheme,
	}
	if v.standard() {
		c.Percent = release.StandardRate
	} else if v.Category == codelists.VATZeroRated {
		c.Percent = "0"
	}
	return c
}

// reasonTexts is the wording of each treatment: the first that a line gives,
// or for a category that no line has, that of its first allowance or charge.
type reasonTexts map[calc.Treatment]string

func (w *writer) reasonTexts() reasonTexts {
	texts := reasonTexts{}
	note := func(v vatFacts) {
		if v.ReasonText != "" && texts[v.treatment()] == "" {
			texts[v.treatment()] = v.ReasonText
		}
	}
	for i := range w.draft.lines {
		note(w.draft.lines[i].VAT)
	}
	eachAdjustment(w.draft.facts.Allowances, w.draft.facts.Charges, func(a *adjustmentFacts, _ bool, _ int) {
		if w.sale.Lines.Category(a.VAT.Category).Category == "" {
			note(a.VAT)
		}
	})
	return texts
}

func (texts reasonTexts) vat(t calc.Treatment) vatFacts {
	return vatFacts{Category: t.Category, Reason: t.Reason, ReasonText: texts[t]}
}
