package engine

import (
	"strings"

	"github.com/pint-om/pintom/internal/xml/xmltree"
)

// The paths that the rules of every specification read.
var (
	CustomizationPath   = Path("CustomizationID")
	TypeCodePath        = Path("InvoiceTypeCode|CreditNoteTypeCode")
	CurrencyPath        = Path("DocumentCurrencyCode")
	TaxCurrencyPath     = Path("TaxCurrencyCode")
	PeriodStartPath     = Path("InvoicePeriod/StartDate")
	PeriodEndPath       = Path("InvoicePeriod/EndDate")
	LinesPath           = Path(Line)
	IDPath              = Path("ID")
	AmountPath          = Path("Amount")
	TaxAmountPath       = Path("TaxAmount")
	NetPath             = Path("LineExtensionAmount")
	TaxablePath         = Path("TaxableAmount")
	ExchangeRatePath    = Path("TaxExchangeRate/CalculationRate")
	IssueDatePath       = Path("IssueDate")
	UUIDPath            = Path("UUID")
	BuyerEndpointPath   = Path("Buyer/EndpointID")
	SupportingPath      = Path("AdditionalDocumentReference")
	ReferenceTypePath   = Path("DocumentTypeCode")
	CategoryPath        = Path("TaxCategory/ID")
	IndicatorPath       = Path("ChargeIndicator")
	QuantityPath        = Path(Quantity)
	PricePath           = Path("Price/PriceAmount")
	GrossPricePath      = Path("Price/AllowanceCharge/BaseAmount")
	BaseQuantityPath    = Path("Price/BaseQuantity")
	PartyIDPath         = Path("PartyIdentification/ID")
	ExclusivePath       = Path("TaxExclusiveAmount")
	PrepaidPath         = Path("PrepaidAmount")
	RoundingPath        = Path("PayableRoundingAmount")
	PayablePath         = Path("PayableAmount")
	MonetaryTotalPath   = Path("LegalMonetaryTotal")
	AllowanceChargePath = Path("AllowanceCharge")
	TaxTotalAmountPath  = Path("TaxTotal/TaxAmount")
	SubtotalTaxPath     = Path("TaxSubtotal/TaxAmount")
)

// Path compiles an xmltree.Path, with short names for the two parties.
func Path(text string) xmltree.Path {
	if rest, ok := strings.CutPrefix(text, "Seller/"); ok {
		text = Seller + "/" + rest
	} else if rest, ok := strings.CutPrefix(text, "Buyer/"); ok {
		text = Buyer + "/" + rest
	}
	return xmltree.NewPath(text)
}

// Paths is [Path] for several.
func Paths(texts ...string) []xmltree.Path {
	var compiled []xmltree.Path
	for _, text := range texts {
		compiled = append(compiled, Path(text))
	}
	return compiled
}

// The elements that many paths have in them.
const (
	Seller   = "AccountingSupplierParty/Party"
	Buyer    = "AccountingCustomerParty/Party"
	Root     = "Invoice|CreditNote"
	Quantity = "InvoicedQuantity|CreditedQuantity"
	Line     = "InvoiceLine|CreditNoteLine"
)
