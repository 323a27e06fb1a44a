package ruleset

import (
	"strings"

	"github.com/pint-om/pintom/txtype"
)

const (
	precedingReference  = "BillingReference/InvoiceDocumentReference"
	prepaymentReference = "AdditionalDocumentReference[DocumentTypeCode=PDR]"
	legacyUUID          = "00000000-0000-0000-0000-000000000000"
)

func referenceDoubts() []group {
	uuid := func(ok func(string) bool) rule {
		return doubt("REFERENCE-UUID", "a reference needs the UUID of the document, which for an invoice is of version 5; copy it, or give "+legacyUUID+" for one from before e-invoicing",
			func(c *checker, n node) {
				element := uuidPath.First(n)
				if id := collapsed(element); id != "" && id != legacyUUID && !ok(id) {
					c.fail(element)
				}
			})
	}
	incomplete := func(t test) rule {
		return doubt("REFERENCE-INCOMPLETE", "a reference to an earlier invoice lacks its issue date or UUID; give it", t)
	}
	itself := func(t test) rule {
		return doubt("SELF-REFERENCE", "the document refers to itself; give it a number of its own, and refer to the earlier invoice", t)
	}
	// A reference without a reason corrects nothing. On these types it is to the
	// seller's own paper or to the purchase, which other people numbered.
	uncorrected := not(has("DocumentStatusCode"))
	return []group{
		on(precedingReference).where(and(is(unregisteredSeller), uncorrected)), // outside the network, so with any UUID or none
		on(precedingReference).where(and(is(txtype.ProfitMargin), uncorrected)).check(
			uuid(isUUID5), incomplete(when(unreported("IBR-175-OM"), present("UUID")))),
		on(precedingReference).check(
			uuid(isUUID5), itself(selfReference), incomplete(when(unreported("IBR-032-OM"), present("UUID", "IssueDate")))),
		// A prepayment invoice may name itself as the prepayment, to satisfy IBR-058-OM.
		on(prepaymentReference).where(is(txtype.Prepayment)).check(uuid(isUUID5)),
		on(prepaymentReference).check(uuid(isUUID5), itself(selfReference), incomplete(when(unreported("IBR-058-OM"), present("UUID")))),
		on("AdditionalDocumentReference").check(uuid(func(id string) bool { return hasShape(id, "xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx") })),
		on("Delivery/DeliveryTerms").check(
			doubt("INCOTERM", "terms of delivery need an Incoterm (BTOM-022) with the scheme incoterms; give both", func(c *checker, n node) {
				if id := idPath.First(n); id == nil {
					c.missing(n, idPath)
				} else if id.Attr("schemeID") != "incoterms" {
					c.reportExpected(id, "/@schemeID", "", "incoterms")
				}
			})),
	}
}

func selfReference(c *checker, n node) {
	number, id := idPath.First(n), uuidPath.First(n)
	switch {
	case c.doubts.number != "" && collapsed(number) == c.doubts.number:
		c.fail(number)
	case c.doubts.uuid != "" && strings.EqualFold(collapsed(id), c.doubts.uuid):
		c.fail(id)
	}
}
