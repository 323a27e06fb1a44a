package invoice

import (
	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/model"
)

// Adjustment is an allowance or a charge, on a line or on the whole document.
// Start one with [Discount], [Allowance] or [Charge], and give it an amount or
// a percentage.
type Adjustment struct{ f model.AllowanceCharge }

// Allowance starts a deduction. The reason may be empty if a text is given.
func Allowance(reason codelists.AllowanceReason) Adjustment {
	return Adjustment{model.AllowanceCharge{Adjustment: model.Adjustment{Reason: string(reason)}}}
}

// Discount starts an allowance whose reason is a plain discount.
func Discount() Adjustment { return Allowance(codelists.AllowanceDiscount) }

// Charge starts an addition, such as freight.
func Charge(reason codelists.ChargeReason) Adjustment {
	return Adjustment{model.AllowanceCharge{Charge: true, Adjustment: model.Adjustment{Reason: string(reason)}}}
}

// ReasonText gives the reason in words.
func (a Adjustment) ReasonText(text string) Adjustment { a.f.ReasonText = text; return a }

// Amount sets a fixed amount. On the document it is written with two decimals.
func (a Adjustment) Amount(amount decimal.Decimal) Adjustment {
	a.f.Amount = calc.Present(amount)
	return a
}

// Percent sets a percentage: 10 is 10%. Without [Adjustment.Base] it is taken
// of the line's quantity times price, or of the document's lines.
func (a Adjustment) Percent(percent decimal.Decimal) Adjustment {
	a.f.Percent = calc.Present(percent)
	return a
}

// Base sets the amount that the percentage is taken of.
func (a Adjustment) Base(amount decimal.Decimal) Adjustment {
	a.f.Base = calc.Present(amount)
	return a
}

// VAT sets the treatment of a document's adjustment. Without it the adjustment
// is shared among the treatments of the lines, in proportion to their amounts.
// A line's adjustment always follows its line.
func (a Adjustment) VAT(v VAT) Adjustment { a.f.VAT = v.f; return a }
