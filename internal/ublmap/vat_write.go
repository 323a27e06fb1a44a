package ublmap

import (
	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/internal/optional"
	"github.com/pint-om/pintom/ubl"
)

func (w *writer) writeTaxCategory(v model.VAT) ubl.TaxCategory {
	c := ubl.TaxCategory{
		ID: v.Category, PerUnitAmount: w.optionalAmount(v.PerUnit, calc.LinePlaces),
		ExemptionReasonCode: v.Reason, ExemptionReasons: optional.List(v.ReasonText), TaxScheme: vatScheme,
	}
	if v.IsStandard() {
		c.Percent = ubl.Number(v.Rate)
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
	remember := func(v model.VAT) {
		if v.ReasonText != "" && texts[v.Treatment()] == "" {
			texts[v.Treatment()] = v.ReasonText
		}
	}
	for i := range w.draft.Lines {
		remember(w.draft.Lines[i].VAT)
	}
	model.EachAdjustment(w.draft.Facts.Allowances, w.draft.Facts.Charges, func(a *model.Adjustment, _ bool, _ int) {
		if w.Sale.Lines.Category(a.VAT.Category).Category == "" {
			remember(a.VAT)
		}
	})
	return texts
}

func (texts reasonTexts) vat(t calc.Treatment) model.VAT {
	return model.VAT{Category: t.Category, Rate: t.Rate, Reason: t.Reason, ReasonText: texts[t]}
}
