package codelists

import "github.com/pint-om/pintom/internal/codes/vocabulary"

// Currency is an ISO 4217 currency code.
type Currency string

// Common currencies.
const (
	OMR Currency = "OMR"
	AED Currency = "AED"
	BHD Currency = "BHD"
	KWD Currency = "KWD"
	QAR Currency = "QAR"
	SAR Currency = "SAR"
	USD Currency = "USD"
	EUR Currency = "EUR"
	GBP Currency = "GBP"
	CHF Currency = "CHF"
	CNY Currency = "CNY"
	INR Currency = "INR"
	JPY Currency = "JPY"
	SGD Currency = "SGD"
)

func (Currency) list() list { return list{words: &vocabulary.Currency, table: &tableCurrency} }

// Country is an ISO 3166-1 two-letter country code.
type Country string

// Common countries.
const (
	CountryOman        Country = "OM"
	CountryBahrain     Country = "BH"
	CountryKuwait      Country = "KW"
	CountryQatar       Country = "QA"
	CountrySaudiArabia Country = "SA"
	CountryUAE         Country = "AE"
	CountryYemen       Country = "YE"
	CountryChina       Country = "CN"
	CountryGermany     Country = "DE"
	CountryIndia       Country = "IN"
	CountryJapan       Country = "JP"
	CountrySingapore   Country = "SG"
	CountryUK          Country = "GB"
	CountryUSA         Country = "US"
)

func (Country) list() list { return list{words: &vocabulary.Country, table: &tableCountry} }

// Unit is a unit of measure from UN/ECE Recommendations 20 and 21.
type Unit string

// Common units.
const (
	UnitPiece        Unit = "H87"
	UnitOne          Unit = "C62"
	UnitEach         Unit = "EA"
	UnitSet          Unit = "SET"
	UnitGram         Unit = "GRM"
	UnitKilogram     Unit = "KGM"
	UnitTonne        Unit = "TNE"
	UnitLitre        Unit = "LTR"
	UnitMetre        Unit = "MTR"
	UnitKilometre    Unit = "KMT"
	UnitSquareMetre  Unit = "MTK"
	UnitCubicMetre   Unit = "MTQ"
	UnitKilowattHour Unit = "KWH"
	UnitMinute       Unit = "MIN"
	UnitHour         Unit = "HUR"
	UnitDay          Unit = "DAY"
	UnitWeek         Unit = "WEE"
	UnitMonth        Unit = "MON"
	UnitYear         Unit = "ANN"
	UnitBag          Unit = "XBG"
	UnitBox          Unit = "XBX"
	UnitCarton       Unit = "XCT"
	UnitPackage      Unit = "XPK"
	UnitPallet       Unit = "XPX"
)

func (Unit) list() list { return list{words: &vocabulary.Unit, table: &tableUnit} }

// PaymentMeans is a way to pay, from UNCL 4461.
type PaymentMeans string

// Common payment means.
const (
	PaymentUnspecified    PaymentMeans = "1"
	PaymentCash           PaymentMeans = "10"
	PaymentCheque         PaymentMeans = "20"
	PaymentCreditTransfer PaymentMeans = "30"
	PaymentBankCard       PaymentMeans = "48"
	PaymentDirectDebit    PaymentMeans = "49"
	PaymentCreditCard     PaymentMeans = "54"
	PaymentDebitCard      PaymentMeans = "55"
	PaymentOnline         PaymentMeans = "68"
)

func (PaymentMeans) list() list {
	return list{words: &vocabulary.PaymentMeans, table: &tablePaymentMeans}
}

// DocumentType is a document type code from UNCL 1001, of either profile.
type DocumentType string

// The document types that the builder derives.
const (
	DocumentInvoice              DocumentType = "380"
	DocumentCreditNote           DocumentType = "381"
	DocumentDebitNote            DocumentType = "383"
	DocumentPrepayment           DocumentType = "386"
	DocumentSelfBilledInvoice    DocumentType = "389"
	DocumentSelfBilledCreditNote DocumentType = "261"
)

func (DocumentType) list() list {
	return list{words: &vocabulary.DocumentType, table: &tableDocumentType}
}

// AllowanceReason is the reason for an allowance, from UNCL 5189.
type AllowanceReason string

// Common allowance reasons.
const (
	AllowanceDiscount         AllowanceReason = "95"
	AllowanceSpecialAgreement AllowanceReason = "64"
	AllowanceSpecialRebate    AllowanceReason = "100"
)

func (AllowanceReason) list() list {
	return list{words: &vocabulary.AllowanceReason, table: &tableAllowanceReason}
}

// ChargeReason is the reason for a charge, from UNCL 7161.
type ChargeReason string

// Common charge reasons.
const (
	ChargeDelivery ChargeReason = "DL"
	ChargeFreight  ChargeReason = "FC"
	ChargePacking  ChargeReason = "PC"
	ChargeOther    ChargeReason = "ZZZ"
)

func (ChargeReason) list() list {
	return list{words: &vocabulary.ChargeReason, table: &tableChargeReason}
}

// TaxPoint is the event that makes VAT due, from UNCL 2005.
type TaxPoint string

// The tax point codes.
const (
	TaxPointIssue    TaxPoint = "3"
	TaxPointDelivery TaxPoint = "35"
	TaxPointPayment  TaxPoint = "432"
)

func (TaxPoint) list() list { return list{words: &vocabulary.TaxPoint, table: &tableTaxPoint} }

// EndpointScheme is the scheme of a Peppol address, from the EAS list.
type EndpointScheme string

// Common endpoint schemes.
const (
	EndpointOman EndpointScheme = "0248"
	EndpointGLN  EndpointScheme = "0088"
)

func (EndpointScheme) list() list {
	return list{words: &vocabulary.EndpointScheme, table: &tableEndpointScheme}
}

// IdentifierScheme is the scheme of a party, place or item identifier, from ISO 6523.
type IdentifierScheme string

// Common identifier schemes.
const (
	SchemeGLN  IdentifierScheme = "0088"
	SchemeGTIN IdentifierScheme = "0160"
)

func (IdentifierScheme) list() list {
	return list{words: &vocabulary.IdentifierScheme, table: &tableIdentifierScheme}
}

// ObjectScheme is the scheme of an invoiced object's identifier, from UNCL 1153.
type ObjectScheme string

func (ObjectScheme) list() list {
	return list{words: &vocabulary.ObjectScheme, table: &tableObjectScheme}
}

// ClassificationScheme is a system of item classes, from UNCL 7143.
type ClassificationScheme string

// The classification schemes that Oman accepts.
const (
	ClassificationHS      ClassificationScheme = "HS"
	ClassificationService ClassificationScheme = "MP"
)

func (ClassificationScheme) list() list {
	return list{words: &vocabulary.ClassificationScheme, table: &tableClassificationScheme}
}

// IsCreditNote reports whether a document of this type is a UBL CreditNote.
func (t DocumentType) IsCreditNote() bool { return tableCreditNoteType.has(string(t)) }

// IsSelfBilled reports whether the type belongs to the self-billing profile.
func (t DocumentType) IsSelfBilled() bool {
	return t == DocumentSelfBilledInvoice || t == DocumentSelfBilledCreditNote
}
