package invoice

import (
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/ubl"
)

func takeAdjustment(a *ubl.AllowanceCharge) allowanceCharge {
	return allowanceCharge{Charge: take(&a.ChargeIndicator).Bool(), adjustmentFacts: adjustmentFacts{
		Reason: takeText(&a.ReasonCode), ReasonText: take(firstOrNil(a.Reasons)),
		Amount: takeAmount(&a.Amount), Percent: takeNumber(&a.Percent), Base: takeAmount(a.BaseAmount),
	}}
}

func (x *parser) omanAdjustments(m *model, categories breakdownCategories) {
	for i := range x.doc.AllowanceCharges {
		source := &x.doc.AllowanceCharges[i]
		a := takeAdjustment(source)
		a.VAT = takeVAT(firstOrBlank(source.TaxCategories), categories)
		m.adjustments = append(m.adjustments, a)
		m.amounts.Parts = append(m.amounts.Parts, calc.Part{Size: a.size(), Source: i, Charge: a.Charge, Label: a.label(), Treatment: a.VAT.treatment()})
	}
	m.amounts = m.amounts.ReadBack()
}
