package invoice

import (
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/ubl"
)

func takeAdjustment(a *ubl.AllowanceCharge) Adjustment {
	return Adjustment{charge: take(&a.ChargeIndicator).Bool(), f: adjustmentFacts{
		Reason: takeText(&a.ReasonCode), ReasonText: take(firstOrNil(a.Reasons)),
		Amount: takeAmount(&a.Amount), Percent: takeNumber(&a.Percent), Base: takeAmount(a.BaseAmount),
	}}
}

func (x *parser) omanAdjustments(m *model, categories breakdownCategories) {
	for i := range x.doc.AllowanceCharges {
		source := &x.doc.AllowanceCharges[i]
		a := takeAdjustment(source)
		a.f.VAT = takeVAT(firstOrBlank(source.TaxCategories), categories)
		m.adjustments = append(m.adjustments, a)
		m.amounts.Parts = append(m.amounts.Parts, calc.Part{Size: a.f.size(), Source: i, Charge: a.charge, Label: a.f.label(), Treatment: a.f.VAT.treatment()})
	}
	m.amounts = m.amounts.ReadBack()
}
