package invoice

import "github.com/pint-om/pintom/ubl"

func takeAdjustment(a *ubl.AllowanceCharge) Adjustment {
	return Adjustment{charge: take(&a.ChargeIndicator).Bool(), f: adjustmentFacts{
		Reason: takeText(&a.ReasonCode), ReasonText: take(firstOrNil(a.Reasons)),
		Amount: takeAmount(&a.Amount), Percent: takeNumber(&a.Percent), Base: takeAmount(a.BaseAmount),
	}}
}
