package invoice

import (
	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
)

// Adjustment is an allowance or a charge, on a line or on the whole document.
// Start one with [Discount], [Allowance] or [Charge], and give it an amount or
// a percentage.
type Adjustment struct{ f allowanceCharge }

// An allowanceCharge is an adjustment that says whether it is a charge. Among
// a document's facts, the list that it is in says so.
type allowanceCharge struct {
	Charge bool `json:"charge"`
	adjustmentFacts
}

// newAllowance returns an allowance whose reason is given in words.
func newAllowance(text string) allowanceCharge {
	return allowanceCharge{adjustmentFacts: adjustmentFacts{ReasonText: text}}
}

// newCharge returns a charge whose reason is given in words.
func newCharge(text string) allowanceCharge {
	return allowanceCharge{true, adjustmentFacts{Reason: string(codelists.ChargeOther), ReasonText: text}}
}

type adjustmentFacts struct {
	Reason      string              `json:"reason" clean:"code"`
	ReasonText  string              `json:"reasonText" clean:"verbatim"`
	Amount      decimal.NullDecimal `json:"amount" clean:"money"`
	Percent     decimal.NullDecimal `json:"percent"`
	Base        decimal.NullDecimal `json:"base" clean:"money"`
	VAT         vatFacts            `json:"vat"`
	ExcludesVAT bool                `json:"excludesVat"` // as on a line
}

// Allowance starts a deduction. The reason may be empty if a text is given.
func Allowance(reason codelists.AllowanceReason) Adjustment {
	return Adjustment{allowanceCharge{adjustmentFacts: adjustmentFacts{Reason: string(reason)}}}
}

// Discount starts an allowance whose reason is a plain discount.
func Discount() Adjustment { return Allowance(codelists.AllowanceDiscount) }

// Charge starts an addition, such as freight.
func Charge(reason codelists.ChargeReason) Adjustment {
	return Adjustment{allowanceCharge{true, adjustmentFacts{Reason: string(reason)}}}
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

// adjustmentField names an allowance or a charge by its place in its list.
func adjustmentField(charge bool, i int) string {
	if charge {
		return indexed("Charges", i)
	}
	return indexed("Allowances", i)
}

// eachAdjustment visits the allowances and then the charges.
func eachAdjustment(allowances, charges []adjustmentFacts, visit func(a *adjustmentFacts, charge bool, i int)) {
	for i := range allowances {
		visit(&allowances[i], false, i)
	}
	for i := range charges {
		visit(&charges[i], true, i)
	}
}

// unsized reports whether nothing says how large the adjustment is.
func (f *adjustmentFacts) unsized() bool { return !f.Amount.Valid && !f.Percent.Valid && !f.Base.Valid }

// fileByKind appends each adjustment to the list of its kind.
func fileByKind(adjustments []allowanceCharge, allowances, charges *[]adjustmentFacts) {
	for _, a := range adjustments {
		if a.Charge {
			*charges = append(*charges, a.adjustmentFacts)
		} else {
			*allowances = append(*allowances, a.adjustmentFacts)
		}
	}
}
