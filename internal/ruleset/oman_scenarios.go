package ruleset

import (
	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
	"github.com/pint-om/pintom/txtype"
)

const (
	margins         = txtype.ProfitMargin | txtype.ProfitMarginSelfInvoice
	deliveryAddress = "Delivery/DeliveryLocation/Address"
	deliveryCountry = deliveryAddress + "/Country/IdentificationCode"
	marginTotal     = "AdditionalDocumentReference[DocumentTypeCode=PM_TOTAL]"
	serviceType     = line + "/Item/ItemSpecificationDocumentReference/ID[@schemeName=MP]"
)

var (
	reasonCodePath  = path("TaxExemptionReasonCode")
	supportingPath  = path("AdditionalDocumentReference")
	supportingUUID  = path("AdditionalDocumentReference/UUID")
	referenceType   = path("DocumentTypeCode")
	marginTotalPath = path(marginTotal + "/DocumentDescription")
	lineTotalsPath  = path(line + "/ItemPriceExtension/Amount")
)

func omanScenarios() []rule {
	const importDate = "Delivery/Shipment/Delivery/ActualDeliveryDate"
	importDatePath := path(importDate)
	return []rule{
		must("IBR-014-OM", "an export needs the country of delivery (IBT-080)", when(is(txtype.Export), present(deliveryCountry))),
		must("IBR-012-OM", "an export of services (VATZR-OM-09) needs a country of delivery (IBT-080) other than OM",
			when(exportLine(codelists.ZeroServiceExport), otherThan(deliveryCountry, "OM"))),
		must("IBR-155-OM", "an export of services (VATZR-OM-09) needs a line with a service type (BTOM-034)",
			when(and(is(txtype.Export), has(serviceExportLine)), present(serviceType))),
		must("IBR-013-OM", "a re-export (VATZR-OM-12) needs the import invoice as a supporting document, with its number and UUID",
			when(exportLine(codelists.ZeroReExport), supportingDocument)),

		must("IBR-037-OM", "a summary invoice or a continuous supply needs the start and end of its period (IBT-073, IBT-074)",
			when(is(txtype.Summary|txtype.ContinuousSupply), present("InvoicePeriod/StartDate", "InvoicePeriod/EndDate"))),
		must("IBR-036-OM", "a summary invoice's period (IBG-14) must start and end in one calendar month", when(is(txtype.Summary), oneMonth)),
		must("IBR-040-OM", "an e-commerce sale needs a delivery address with three lines, city, postal code and country",
			when(is(txtype.ECommerce), allOf(fullAddress(deliveryAddress), present(deliveryCountry)))),

		must("IBR-085-OM", "an import of goods needs the customs declaration number, the import date and the Incoterm",
			when(is(txtype.ImportOfGoods), present("Delivery/Shipment/ID", importDate, "Delivery/DeliveryTerms/ID"))),
		must("IBR-156-OM", "write the import date (BTOM-030) as YYYY-MM-DD", func(c *checker, n node) {
			if date := c.one(n, importDatePath); date != nil {
				plainDate(c, date)
			}
		}),

		must("IBR-082-OM", "a profit-margin document needs its total due (BTOM-020), which is the line totals added up", when(is(margins), func(c *checker, n node) {
			want := sum(n, lineTotalsPath)
			if got, ok := xsdvalue.Split(sole(n, marginTotalPath).Value()); !ok || !within(exactOf(got), want, cent) {
				c.differs(n, marginTotalPath, want)
			}
		})),
		must("IBR-169-OM", "the profit-margin total due (BTOM-020) must be in OMR", when(has(marginTotal+"/DocumentDescription"), equals(marginTotal+"/ID", "OMR"))),
		must("IBR-175-OM", "a profit-margin sale needs the number and UUID of the purchase invoice as a preceding invoice (IBG-03)",
			when(is(txtype.ProfitMargin), purchaseInvoice())),
	}
}

const serviceExportLine = line + "/Item/ClassifiedTaxCategory[TaxExemptionReasonCode=" + string(codelists.ZeroServiceExport) + "]"

// exportLine is true on an export that has the reason anywhere in a line.
func exportLine(reason codelists.ZeroRating) condition {
	return func(c *checker, n node) bool {
		if !c.types.HasAny(txtype.Export) {
			return false
		}
		for m := linesPath.First(n); m != nil; m = m.Following() { // lines end the document
			if m.Text == string(reason) && reasonCodePath.Ends(m) {
				return true
			}
		}
		return false
	}
}

func supportingDocument(c *checker, n node) {
	for uuid := range supportingUUID.All(n) {
		if !referenceType.Holds(uuid.Parent, "130") {
			return
		}
	}
	if supportingPath.Has(n) {
		c.missing(n, supportingUUID)
	} else {
		c.missing(n, supportingPath)
	}
}

func oneMonth(c *checker, n node) {
	const month = len("2006-01")
	start, end := c.one(n, periodStartPath), c.one(n, periodEndPath)
	switch {
	case prefix(start.Value(), month) == prefix(end.Value(), month):
	case start == nil:
		c.missing(n, periodStartPath)
	default:
		c.wrong(n, periodEndPath)
	}
}

func purchaseInvoice() test {
	uuids := path("BillingReference/InvoiceDocumentReference/UUID")
	return func(c *checker, n node) {
		for uuid := range uuids.All(n) {
			if collapsed(uuid) != "" && collapsed(idPath.First(uuid.Parent)) != "" {
				return
			}
		}
		c.wrong(n, uuids)
	}
}
