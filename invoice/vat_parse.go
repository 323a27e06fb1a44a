package invoice

import (
	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/ubl"
)

// takeVAT takes a treatment. A reason that only the breakdown gives is moved to it.
func takeVAT(c *ubl.TaxCategory, breakdown breakdownCategories) vatFacts {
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

// breakdownCategories is the treatment that the breakdown gives each category.
type breakdownCategories map[codelists.VATCategory]ubl.TaxCategory

func (x *parser) breakdownCategories() breakdownCategories {
	categories := breakdownCategories{}
	for _, t := range x.doc.TaxTotals {
		for _, s := range t.Subtotals {
			categories[trim(s.TaxCategory.ID)] = s.TaxCategory
		}
	}
	return categories
}
