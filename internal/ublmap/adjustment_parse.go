package ublmap

import (
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/internal/optional"
	"github.com/pint-om/pintom/ubl"
)

// TakeAdjustment takes an allowance or a charge out of a document.
func TakeAdjustment(a *ubl.AllowanceCharge) model.AllowanceCharge {
	return model.AllowanceCharge{Charge: optional.Take(&a.ChargeIndicator).Bool(), Adjustment: model.Adjustment{
		Reason: TakeText(&a.ReasonCode), ReasonText: optional.Take(optional.First(a.Reasons)),
		Amount: TakeAmount(&a.Amount), Percent: takeNumber(&a.Percent), Base: TakeAmount(a.BaseAmount),
	}}
}

func (x *Parser) omanAdjustments(m *model.Document, categories breakdownCategories) {
	for i := range x.Doc.AllowanceCharges {
		source := &x.Doc.AllowanceCharges[i]
		a := TakeAdjustment(source)
		a.VAT = takeVAT(optional.FirstOrBlank(source.TaxCategories), categories)
		m.Adjustments = append(m.Adjustments, a)
		m.Amounts.Parts = append(m.Amounts.Parts, calc.Part{Size: a.Size(), Source: i, Charge: a.Charge, Label: a.Label(), Treatment: a.VAT.Treatment()})
	}
	m.Amounts = m.Amounts.ReadBack()
}
