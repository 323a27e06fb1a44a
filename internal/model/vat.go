package model

import (
	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
)

// VAT is the VAT treatment of a line, an allowance or a charge.
type VAT struct {
	Category codelists.VATCategory `json:"category"`
	// Rate is the standard rate that a document stated. A build gives its draft's to a treatment that has none.
	Rate       calc.Rate           `json:"rate" clean:"digits"`
	Reason     string              `json:"reason" clean:"code"`
	ReasonText string              `json:"reasonText" clean:"verbatim"`
	PerUnit    decimal.NullDecimal `json:"perUnit" clean:"money"`
}

// IsStandard reports whether VAT is charged at the standard rate.
func (v VAT) IsStandard() bool { return v.Category == codelists.VATStandard }
