package oman

import (
	"github.com/pint-om/pintom/codelists"
	. "github.com/pint-om/pintom/internal/ruleset/engine"
	"github.com/pint-om/pintom/internal/ruleset/exact"
	"github.com/pint-om/pintom/internal/ruleset/pint"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
	"github.com/pint-om/pintom/txtype"
)

// The transaction types and paths that several rules use.
const (
	Margins         = txtype.ProfitMargin | txtype.ProfitMarginSelfInvoice
	deliveryAddress = "Delivery/DeliveryLocation/Address"
	DeliveryCountry = deliveryAddress + "/Country/IdentificationCode"
	marginTotal     = "AdditionalDocumentReference[DocumentTypeCode=PM_TOTAL]"
	serviceType     = Line + "/Item/ItemSpecificationDocumentReference/ID[@schemeName=MP]"
)

var (
	reasonCodePath = Path("TaxExemptionReasonCode")
	supportingUUID = Path("AdditionalDocumentReference/UUID")
	// MarginTotalPath leads from the document to the total due of a profit-margin sale (BTOM-020).
	MarginTotalPath = Path(marginTotal + "/DocumentDescription")
	lineTotalsPath  = Path(Line + "/ItemPriceExtension/Amount")
)

func scenarioRules() []Rule {
	const importDate = "Delivery/Shipment/Delivery/ActualDeliveryDate"
	importDatePath := Path(importDate)
	return []Rule{
		Must("IBR-014-OM", "an export needs the country of delivery (IBT-080)", When(Is(txtype.Export), Present(DeliveryCountry))),
		Must("IBR-012-OM", "an export of services (VATZR-OM-09) needs a country of delivery (IBT-080) other than OM",
			When(ExportLine(codelists.ZeroServiceExport), OtherThan(DeliveryCountry, "OM"))),
		Must("IBR-155-OM", "an export of services (VATZR-OM-09) needs a line with a service type (BTOM-034)",
			When(And(Is(txtype.Export), Has(serviceExportLine)), Present(serviceType))),
		Must("IBR-013-OM", "a re-export (VATZR-OM-12) needs the import invoice as a supporting document, with its number and UUID",
			When(ExportLine(codelists.ZeroReExport), supportingDocument)),

		Must("IBR-037-OM", "a summary invoice or a continuous supply needs the start and end of its period (IBT-073, IBT-074)",
			When(Is(txtype.Summary|txtype.ContinuousSupply), Present("InvoicePeriod/StartDate", "InvoicePeriod/EndDate"))),
		Must("IBR-036-OM", "a summary invoice's period (IBG-14) must start and end in one calendar month", When(Is(txtype.Summary), oneMonth)).As(KindConflict),
		Must("IBR-040-OM", "an e-commerce sale needs a delivery address with three lines, city, postal code and country",
			When(Is(txtype.ECommerce), AllOf(fullAddress(deliveryAddress), Present(DeliveryCountry)))),

		Must("IBR-085-OM", "an import of goods needs the customs declaration number, the import date and the Incoterm",
			When(Is(txtype.ImportOfGoods), Present("Delivery/Shipment/ID", importDate, "Delivery/DeliveryTerms/ID"))),
		Must("IBR-156-OM", "write the import date (BTOM-030) as YYYY-MM-DD", func(c *Checker, n Node) {
			if date := c.One(n, importDatePath); date != nil {
				pint.PlainDate(c, date)
			}
		}),

		Must("IBR-082-OM", "a profit-margin document needs its total due (BTOM-020), which is the line totals added up", When(Is(Margins), func(c *Checker, n Node) {
			want := Sum(n, lineTotalsPath)
			if got, ok := xsdvalue.Split(Sole(n, MarginTotalPath).Value()); !ok || !exact.Within(exact.Of(got), want, exact.Cent) {
				c.Differs(n, MarginTotalPath, want)
			}
		})),
		Must("IBR-169-OM", "the profit-margin total due (BTOM-020) must be in OMR", When(Has(marginTotal+"/DocumentDescription"), Equals(marginTotal+"/ID", "OMR"))),
		Must("IBR-175-OM", "a profit-margin sale needs the number and UUID of the purchase invoice as a preceding invoice (IBG-03)",
			When(Is(txtype.ProfitMargin), purchaseInvoice())),
	}
}

const serviceExportLine = Line + "/Item/ClassifiedTaxCategory[TaxExemptionReasonCode=" + string(codelists.ZeroServiceExport) + "]"

// ExportLine is true on an export that has the reason anywhere in a line.
func ExportLine(reason codelists.ZeroRating) Condition {
	return func(c *Checker, n Node) bool {
		if !TypesOf(c).HasAny(txtype.Export) {
			return false
		}
		for m := LinesPath.First(n); m != nil; m = m.Following() { // lines end the document
			if m.Text == string(reason) && reasonCodePath.Ends(m) {
				return true
			}
		}
		return false
	}
}

func supportingDocument(c *Checker, n Node) {
	for uuid := range supportingUUID.All(n) {
		if !ReferenceTypePath.Holds(uuid.Parent, "130") {
			return
		}
	}
	if SupportingPath.Has(n) {
		c.Missing(n, supportingUUID)
	} else {
		c.Missing(n, SupportingPath)
	}
}

func oneMonth(c *Checker, n Node) {
	const month = len("2006-01")
	start, end := c.One(n, PeriodStartPath), c.One(n, PeriodEndPath)
	switch {
	case Prefix(start.Value(), month) == Prefix(end.Value(), month):
	case start == nil:
		c.Missing(n, PeriodStartPath)
	default:
		c.Wrong(n, PeriodEndPath)
	}
}

func purchaseInvoice() Test {
	uuids := Path("BillingReference/InvoiceDocumentReference/UUID")
	return func(c *Checker, n Node) {
		for uuid := range uuids.All(n) {
			if Collapsed(uuid) != "" && Collapsed(IDPath.First(uuid.Parent)) != "" {
				return
			}
		}
		c.Wrong(n, uuids)
	}
}
