package invoice

import "github.com/pint-om/pintom/ubl"

func (w *writer) adjustment(f *adjustmentFacts, a adjustmentAmounts, charge bool, places int32) ubl.AllowanceCharge {
	out := ubl.AllowanceCharge{
		ChargeIndicator: ubl.False, ReasonCode: f.Reason, Reasons: listed(f.ReasonText),
		Amount: w.amount(a.amount, places), BaseAmount: w.optionalAmount(a.base, places),
	}
	if charge {
		out.ChargeIndicator = ubl.True
	}
	if f.Percent.Valid {
		out.Percent = formatPlain(f.Percent.Decimal)
	}
	return out
}
