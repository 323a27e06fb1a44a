package invoice

import (
	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/ubl"
)

// takeVAT takes a treatment. A reason that only the breakdown gives is moved to it.
func takeVAT(c *ubl.TaxCategory, breakdown map[codelists.VATCategory]ubl.TaxCategory) vatFacts {
	v := vatFacts{Category: takeText(&c.ID), PerUnit: takeAmount(c.PerUnitAmount)}
	c.Percent, c.TaxScheme.ID = "", ""
	if v.standard() || v.Category == "" {
		return v
	}
	stated := breakdown[v.Category]
	if v.ReasonText = take(firstOrNil(c.ExemptionReasons)); v.Category != codelists.VATOutOfScope {
		if v.Reason = takeText(&c.ExemptionReasonCode); v.Reason == "" {
			v.Reason = trim(stated.ExemptionReasonCode)
		}
	}
	if v.ReasonText == "" && v.Reason == trim(stated.ExemptionReasonCode) {
		v.ReasonText = deref(firstOrNil(stated.ExemptionReasons))
	}
	return v
}
