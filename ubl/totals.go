package ubl

import "github.com/pint-om/pintom/codelists"

// AllowanceCharge is an allowance or a charge on a document, line or price.
type AllowanceCharge struct {
	ChargeIndicator Indicator     `xml:"cbc:ChargeIndicator"`
	ReasonCode      string        `xml:"cbc:AllowanceChargeReasonCode,omitempty"`
	Reasons         []string      `xml:"cbc:AllowanceChargeReason"`
	Percent         Number        `xml:"cbc:MultiplierFactorNumeric,omitempty"`
	Amount          Amount        `xml:"cbc:Amount"`
	BaseAmount      *Amount       `xml:"cbc:BaseAmount"`
	TaxCategories   []TaxCategory `xml:"cac:TaxCategory"`
}

// ExchangeRate converts the invoice currency to rials.
type ExchangeRate struct {
	SourceCurrencyCode codelists.Currency `xml:"cbc:SourceCurrencyCode"`
	TargetCurrencyCode codelists.Currency `xml:"cbc:TargetCurrencyCode"`
	CalculationRate    Number             `xml:"cbc:CalculationRate,omitempty"`
}

// TaxTotal is the VAT of a document or line in one currency.
type TaxTotal struct {
	TaxAmount            Amount        `xml:"cbc:TaxAmount"`
	TaxIncludedIndicator Indicator     `xml:"cbc:TaxIncludedIndicator,omitempty"`
	Subtotals            []TaxSubtotal `xml:"cac:TaxSubtotal"`
}

// TaxSubtotal is the VAT breakdown of one category.
type TaxSubtotal struct {
	TaxableAmount *Amount     `xml:"cbc:TaxableAmount"`
	TaxAmount     Amount      `xml:"cbc:TaxAmount"`
	TaxCategory   TaxCategory `xml:"cac:TaxCategory"`
}

// TaxCategory is a VAT treatment.
type TaxCategory struct {
	ID                  codelists.VATCategory `xml:"cbc:ID,omitempty"`
	Percent             Number                `xml:"cbc:Percent,omitempty"`
	PerUnitAmount       *Amount               `xml:"cbc:PerUnitAmount"`
	ExemptionReasonCode string                `xml:"cbc:TaxExemptionReasonCode,omitempty"` // an exemption or a zero-rating reason
	ExemptionReasons    []string              `xml:"cbc:TaxExemptionReason"`
	TaxScheme           TaxScheme             `xml:"cac:TaxScheme"`
}

// TaxScheme names a tax.
type TaxScheme struct {
	ID string `xml:"cbc:ID,omitempty"`
}

// MonetaryTotal is a document's totals.
type MonetaryTotal struct {
	LineExtensionAmount   *Amount `xml:"cbc:LineExtensionAmount"`
	TaxExclusiveAmount    *Amount `xml:"cbc:TaxExclusiveAmount"`
	TaxInclusiveAmount    *Amount `xml:"cbc:TaxInclusiveAmount"`
	AllowanceTotalAmount  *Amount `xml:"cbc:AllowanceTotalAmount"`
	ChargeTotalAmount     *Amount `xml:"cbc:ChargeTotalAmount"`
	PrepaidAmount         *Amount `xml:"cbc:PrepaidAmount"`
	PayableRoundingAmount *Amount `xml:"cbc:PayableRoundingAmount"`
	PayableAmount         Amount  `xml:"cbc:PayableAmount"`
}
