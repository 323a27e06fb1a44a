package invoice

import (
	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/model"
)

// VAT is the VAT treatment of a line, allowance or charge. The zero VAT asks
// for the default.
type VAT struct{ f model.VAT }

// StandardRated is VAT at the standard rate, which is 5%.
func StandardRated() VAT { return VAT{model.VAT{Category: codelists.VATStandard}} }

// ZeroRated is VAT at 0%.
func ZeroRated(reason codelists.ZeroRating) VAT {
	return VAT{model.VAT{Category: codelists.VATZeroRated, Reason: string(reason)}}
}

// Exempt is a supply that is exempt from VAT.
func Exempt(reason codelists.Exemption) VAT {
	return VAT{model.VAT{Category: codelists.VATExempt, Reason: string(reason)}}
}

// OutOfScope is a supply that is not subject to VAT.
func OutOfScope() VAT { return VAT{model.VAT{Category: codelists.VATOutOfScope}} }

// ReasonText gives the reason for charging no VAT in words.
func (v VAT) ReasonText(text string) VAT { v.f.ReasonText = text; return v }

// PerUnit states an amount for each unit (IBT-166). It is information only and
// enters no calculation.
func (v VAT) PerUnit(amount decimal.Decimal) VAT { v.f.PerUnit = calc.Present(amount); return v }
