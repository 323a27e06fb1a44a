package ublmap

import (
	"cmp"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/internal/optional"
	"github.com/pint-om/pintom/internal/ruleset"
	"github.com/pint-om/pintom/invoice/values"
	"github.com/pint-om/pintom/ubl"
)

// takeVAT takes a treatment. A reason that only the breakdown gives is moved to it.
func takeVAT(c *ubl.TaxCategory, breakdown breakdownCategories) model.VAT {
	v := model.VAT{Category: TakeText(&c.ID), PerUnit: TakeAmount(c.PerUnitAmount)}
	c.Percent, c.TaxScheme.ID = "", ""
	if v.IsStandard() {
		v.Rate = calc.RateOf(parseNumber(breakdown[v.Category].Percent))
	}
	if v.IsStandard() || v.Category == "" {
		return v
	}
	stated := breakdown[v.Category]
	if v.ReasonText = optional.Take(optional.First(c.ExemptionReasons)); v.Category != codelists.VATOutOfScope {
		if v.Reason = TakeText(&c.ExemptionReasonCode); v.Reason == "" {
			v.Reason = Trim(stated.ExemptionReasonCode)
		}
	}
	if v.ReasonText == "" && v.Reason == Trim(stated.ExemptionReasonCode) {
		v.ReasonText = optional.Value(optional.First(stated.ExemptionReasons))
	}
	return v
}

// breakdownCategories is the treatment that the breakdown gives each category.
type breakdownCategories map[codelists.VATCategory]ubl.TaxCategory

func (x *Parser) breakdownCategories(issued values.Date) breakdownCategories {
	categories := breakdownCategories{}
	for _, t := range x.Doc.TaxTotals {
		for _, s := range t.Subtotals {
			categories[Trim(s.TaxCategory.ID)] = s.TaxCategory
		}
	}
	standard := categories[codelists.VATStandard]
	standard.Percent = cmp.Or(standard.Percent, x.firstStandardRate())
	if standard.Percent == "" {
		standard.Percent = ubl.Number(ruleset.Current().RateOn(issued.String()))
	}
	categories[codelists.VATStandard] = standard
	return categories
}

// firstStandardRate finds the rate of a document whose breakdown does not state it, as a simplified one's need not.
func (x *Parser) firstStandardRate() ubl.Number {
	statesRate := func(c *ubl.TaxCategory) bool {
		return c != nil && Trim(c.ID) == codelists.VATStandard && c.Percent != ""
	}
	for i := range x.Doc.Lines {
		if c := optional.First(x.Doc.Lines[i].Item.TaxCategories); statesRate(c) {
			return c.Percent
		}
	}
	for i := range x.Doc.AllowanceCharges {
		if c := optional.First(x.Doc.AllowanceCharges[i].TaxCategories); statesRate(c) {
			return c.Percent
		}
	}
	return ""
}
