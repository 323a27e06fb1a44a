package model

import (
	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
)

// VAT is the VAT treatment of a line, an allowance or a charge.
type VAT struct {
	Category   codelists.VATCategory `json:"category"`
	Reason     string                `json:"reason" clean:"code"`
	ReasonText string                `json:"reasonText" clean:"verbatim"`
	PerUnit    decimal.NullDecimal   `json:"perUnit" clean:"money"`
}

// IsStandard reports whether VAT is charged at the standard rate.
func (v VAT) IsStandard() bool { return v.Category == codelists.VATStandard }
