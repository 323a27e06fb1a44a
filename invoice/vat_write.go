package invoice

import (
	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/release"
	"github.com/pint-om/pintom/ubl"
)

func (w *writer) taxCategory(v vatFacts) ubl.TaxCategory {
	c := ubl.TaxCategory{
		ID: v.Category, PerUnitAmount: w.optionalAmount(v.PerUnit, linePlaces),
		ExemptionReasonCode: v.Reason, ExemptionReasons: listed(v.ReasonText), TaxScheme: vatScheme,
	}
	if v.standard() {
		c.Percent = release.StandardRate
	} else if v.Category == codelists.VATZeroRated {
		c.Percent = "0"
	}
	return c
}
