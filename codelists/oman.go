package codelists

import "github.com/pint-om/pintom/internal/codes/vocabulary"

// VATCategory is the VAT treatment of a line, allowance or charge.
type VATCategory string

// The VAT categories.
const (
	VATStandard   VATCategory = "S"
	VATZeroRated  VATCategory = "Z"
	VATExempt     VATCategory = "E"
	VATOutOfScope VATCategory = "O"
)

func (VATCategory) list() list { return list{words: &vocabulary.VATCategory, table: &tableVATCategory} }

// Exemption is the reason why a supply is exempt from VAT.
type Exemption string

// The exemption reasons.
const (
	ExemptFinancialServices   Exemption = "VATEX-OM-01"
	ExemptEducation           Exemption = "VATEX-OM-02"
	ExemptHealthcare          Exemption = "VATEX-OM-03"
	ExemptResidentialRent     Exemption = "VATEX-OM-04"
	ExemptLocalTransport      Exemption = "VATEX-OM-05"
	ExemptBareLand            Exemption = "VATEX-OM-06"
	ExemptResidentialResale   Exemption = "VATEX-OM-07"
	ExemptDiplomaticImport    Exemption = "VATEX-OM-08"
	ExemptArmedForcesImport   Exemption = "VATEX-OM-09"
	ExemptCharityImport       Exemption = "VATEX-OM-10"
	ExemptReturnedGoodsImport Exemption = "VATEX-OM-11"
	ExemptOtherImport         Exemption = "VATEX-OM-12"
)

func (Exemption) list() list { return list{words: &vocabulary.Exemption, table: &tableExemption} }

// ZeroRating is the reason why a supply is taxed at 0%.
type ZeroRating string

// The zero-rating reasons.
const (
	ZeroFood                   ZeroRating = "VATZR-OM-01"
	ZeroMedicine               ZeroRating = "VATZR-OM-02"
	ZeroInvestmentMetals       ZeroRating = "VATZR-OM-03"
	ZeroInternationalTransport ZeroRating = "VATZR-OM-04"
	ZeroTransportServices      ZeroRating = "VATZR-OM-05"
	ZeroMeansOfTransport       ZeroRating = "VATZR-OM-06"
	ZeroRescueCraft            ZeroRating = "VATZR-OM-07"
	ZeroOilAndGas              ZeroRating = "VATZR-OM-08"
	ZeroServiceExport          ZeroRating = "VATZR-OM-09"
	ZeroDirectExport           ZeroRating = "VATZR-OM-10"
	ZeroIndirectExport         ZeroRating = "VATZR-OM-11"
	ZeroReExport               ZeroRating = "VATZR-OM-12"
	ZeroWithinZones            ZeroRating = "VATZR-OM-13"
	ZeroMainlandToZone         ZeroRating = "VATZR-OM-14"
	ZeroSuspensionToZone       ZeroRating = "VATZR-OM-15"
	ZeroZoneToSuspension       ZeroRating = "VATZR-OM-16"
)

func (ZeroRating) list() list { return list{words: &vocabulary.ZeroRating, table: &tableZeroRating} }

// MarginReason is the kind of goods that lets a sale use the profit-margin scheme.
type MarginReason string

// The profit-margin reasons.
const (
	MarginUsedGoods    MarginReason = "VATPM-OM-01"
	MarginAntiques     MarginReason = "VATPM-OM-02"
	MarginArt          MarginReason = "VATPM-OM-03"
	MarginHistorical   MarginReason = "VATPM-OM-04"
	MarginCollectibles MarginReason = "VATPM-OM-05"
)

func (MarginReason) list() list {
	return list{words: &vocabulary.MarginReason, table: &tableMarginReason}
}

// CorrectionReason is why a credit or debit note was issued.
type CorrectionReason string

// The reasons for a credit or debit note.
const (
	CorrectionReturn   CorrectionReason = "CAN"
	CorrectionVAT      CorrectionReason = "VAT"
	CorrectionValue    CorrectionReason = "VAL"
	CorrectionQuantity CorrectionReason = "QTY"
	CorrectionOther    CorrectionReason = "OTH"
)

func (CorrectionReason) list() list {
	return list{words: &vocabulary.CorrectionReason, table: &tableCorrectionReason}
}

// IdentifierKind says what a seller's or buyer's identifier is.
type IdentifierKind string

// The kinds of party identifier.
const (
	IDCommercialRegistration IdentifierKind = "CR"
	IDTaxNumber              IdentifierKind = "TIN"
	IDCivil                  IdentifierKind = "CID"
	IDPassport               IdentifierKind = "PASNUM"
	IDImporter               IdentifierKind = "ICID"
	IDZoneLicence            IdentifierKind = "SZLN"
	IDOther                  IdentifierKind = "OTHID"
)

func (IdentifierKind) list() list {
	return list{words: &vocabulary.IdentifierKind, table: &tableIdentifierKind}
}

// Zone is mainland Oman or one of its special zones.
type Zone string

// The zones.
const (
	ZoneMainland  Zone = "MO"
	ZoneSohar     Zone = "SHRFZ"
	ZoneDuqm      Zone = "SEZAD"
	ZoneSalalah   Zone = "SLLFZ"
	ZoneAlMazunah Zone = "AFZ"
	ZoneOther     Zone = "OTH"
)

func (Zone) list() list { return list{words: &vocabulary.Zone, table: &tableZone} }

// ItemType tells goods from services.
type ItemType string

// The item types.
const (
	ItemGoods   ItemType = "G"
	ItemService ItemType = "S"
)

func (ItemType) list() list { return list{words: &vocabulary.ItemType, table: &tableItemType} }

// ServiceType is the eight-digit class of a service.
type ServiceType string

// The service types.
const (
	ServiceOther                ServiceType = "00000000"
	ServiceFinancialInstruments ServiceType = "64000000"
	ServiceFarming              ServiceType = "70000000"
	ServiceMining               ServiceType = "71000000"
	ServiceConstruction         ServiceType = "72000000"
	ServiceManufacturing        ServiceType = "73000000"
	ServiceCleaning             ServiceType = "76000000"
	ServiceEnvironment          ServiceType = "77000000"
	ServiceTransport            ServiceType = "78000000"
	ServiceBusiness             ServiceType = "80000000"
	ServiceEngineering          ServiceType = "81000000"
	ServiceDesign               ServiceType = "82000000"
	ServiceUtilities            ServiceType = "83000000"
	ServiceFinance              ServiceType = "84000000"
	ServiceHealthcare           ServiceType = "85000000"
	ServiceEducation            ServiceType = "86000000"
	ServiceHospitality          ServiceType = "90000000"
	ServicePersonal             ServiceType = "91000000"
	ServiceSecurity             ServiceType = "92000000"
	ServiceCivic                ServiceType = "93000000"
	ServiceOrganizations        ServiceType = "94000000"
)

func (ServiceType) list() list {
	return list{words: &vocabulary.ServiceType, table: &tableServiceType, grouped: true}
}

// Incoterm is a term of delivery in international trade.
type Incoterm string

// The Incoterms.
const (
	IncotermEXW Incoterm = "EXW"
	IncotermFCA Incoterm = "FCA"
	IncotermCPT Incoterm = "CPT"
	IncotermCIP Incoterm = "CIP"
	IncotermDAP Incoterm = "DAP"
	IncotermDPU Incoterm = "DPU"
	IncotermDDP Incoterm = "DDP"
	IncotermFAS Incoterm = "FAS"
	IncotermFOB Incoterm = "FOB"
	IncotermCFR Incoterm = "CFR"
	IncotermCIF Incoterm = "CIF"
)

func (Incoterm) list() list { return list{words: &vocabulary.Incoterm, table: &tableIncoterm} }

// HSCode is a 12-digit code of Oman's customs tariff.
type HSCode string

func (HSCode) list() list { return list{words: &vocabulary.HSCode, table: &tableHSCode, grouped: true} }

// ISIC is a six-digit code of Oman's list of economic activities.
type ISIC string

func (ISIC) list() list { return list{words: &vocabulary.ISIC, table: &tableISIC, grouped: true} }
