package ruleset

import (
	"strings"

	"github.com/pint-om/pintom/internal/xml/xmltree"
)

func sharedParties() []group {
	const country, third = "Country/IdentificationCode", "AddressLine/Line"
	otherPayee := not(sharesText(path("PartyName/Name"), path("Seller/PartyLegalEntity/RegistrationName")))
	return []group{
		on(seller).check(
			must("ibr-co-26", "give the seller a VAT number, an identifier or a legal registration",
				either("PartyTaxScheme/CompanyID", "PartyIdentification/ID", "PartyLegalEntity/CompanyID")),
			give("ibr-081", "the seller's endpoint (IBT-034)", "EndpointID"),
			must("ibr-sr-42", "the seller may have at most two tax registrations", atMost(2, "PartyTaxScheme")),
		),
		on("Seller/EndpointID").check(must("ibr-062", "give the scheme of the seller's endpoint (IBT-034-1)", attribute("schemeID"))),
		on("Seller/PostalAddress").check(
			fill("ibr-009", "the seller's country (IBT-040)", country),
			once("ibr-sr-53", "line 3 of the seller's address (IBT-162)", third),
		),
		on(buyer).check(give("ibr-080", "the buyer's endpoint (IBT-049)", "EndpointID")),
		on("Buyer/EndpointID").check(must("ibr-063", "give the scheme of the buyer's endpoint (IBT-049-1)", attribute("schemeID"))),
		on("Buyer/PostalAddress").check(
			fill("ibr-011", "the buyer's country (IBT-055)", country),
			once("ibr-sr-54", "line 3 of the buyer's address (IBT-163)", third),
		),
		on("PayeeParty").check(
			must("ibr-017", "a payee (IBG-10) needs a name, and may not have the seller's trading name or identifier", allOf(
				present("PartyName/Name"),
				when(sharesText(path("PartyName/Name"), path("Seller/PartyName/Name")), absent("PartyName/Name")),
				when(sharesText(path("PartyIdentification/ID"), path("Seller/PartyIdentification/ID")), absent("PartyIdentification/ID")),
			)),
			must("ibr-105", "give the payee's identifier (IBT-060) at most once, a SEPA one aside", when(otherPayee, onePayeeID)),
			must("ibr-106", "give the payee's legal registration (IBT-061) at most once", when(otherPayee, atMost(1, "PartyLegalEntity/CompanyID"))),
			must("ibr-sr-19", "give the payee's name (IBT-059) at most once", when(otherPayee, atMost(1, "PartyName/Name"))),
		),
		on("TaxRepresentativeParty").check(
			fill("ibr-018", "the tax representative's name (IBT-062)", "PartyName/Name"),
			give("ibr-019", "the tax representative's address (IBG-12)", "PostalAddress"),
			give("ibr-056", "the tax representative's VAT number (IBT-063)", "PartyTaxScheme/CompanyID"),
			once("ibr-sr-22", "the tax representative's name (IBT-062)", "PartyName/Name"),
			// The official test looks below a Party element, which UBL does not allow here.
			must("ibr-sr-23", "give the tax representative's VAT number (IBT-063) at most once", bySchema),
		),
		on("TaxRepresentativeParty/PostalAddress").check(
			fill("ibr-020", "the tax representative's country (IBT-069)", country),
			once("ibr-sr-55", "line 3 of the tax representative's address (IBT-164)", third),
		),
		on("PartyTaxScheme").check(give("ibr-sr-57", "the number of each tax registration", "CompanyID")),
		on("Delivery").where(not(isEmpty)).check(once("ibr-108", "the name of the party delivered to (IBT-070)", "DeliveryParty/PartyName/Name")),
		on("Delivery/DeliveryLocation/Address").check(
			give("ibr-057", "the country of the delivery address (IBT-080)", country),
			once("ibr-sr-56", "line 3 of the delivery address (IBT-165)", third),
		),
	}
}

var partyIDPath = path("PartyIdentification/ID")

func onePayeeID(c *checker, n node) {
	count := 0
	for id := range partyIDPath.All(n) {
		if !strings.EqualFold(id.Attr("schemeID"), "SEPA") {
			if count++; count == 2 {
				c.fail(id)
			}
		}
	}
}

// sharesText is true where a value below the element is also one below its parent.
func sharesText(own, parents xmltree.Path) condition {
	return func(_ *checker, n node) bool {
		texts := map[string]bool{}
		for m := range parents.All(n.Parent) {
			texts[m.Text] = true
		}
		for m := range own.All(n) {
			if texts[m.Text] {
				return true
			}
		}
		return false
	}
}
