package pint

import (
	"strings"

	. "github.com/pint-om/pintom/internal/ruleset/engine"
	"github.com/pint-om/pintom/internal/xml/xmltree"
)

func partyRules() []Group {
	const country, third = "Country/IdentificationCode", "AddressLine/Line"
	otherPayee := Not(sharesText(Path("PartyName/Name"), Path("Seller/PartyLegalEntity/RegistrationName")))
	return []Group{
		On(Seller).Check(
			Must("ibr-co-26", "give the seller a VAT number, an identifier or a legal registration",
				Either("PartyTaxScheme/CompanyID", "PartyIdentification/ID", "PartyLegalEntity/CompanyID")),
			Give("ibr-081", "the seller's endpoint (IBT-034)", "EndpointID"),
			Must("ibr-sr-42", "the seller may have at most two tax registrations", AtMost(2, "PartyTaxScheme")),
		),
		On("Seller/EndpointID").Check(Must("ibr-062", "give the scheme of the seller's endpoint (IBT-034-1)", Attribute("schemeID"))),
		On("Seller/PostalAddress").Check(
			Fill("ibr-009", "the seller's country (IBT-040)", country),
			Once("ibr-sr-53", "line 3 of the seller's address (IBT-162)", third),
		),
		On(Buyer).Check(Give("ibr-080", "the buyer's endpoint (IBT-049)", "EndpointID")),
		On("Buyer/EndpointID").Check(Must("ibr-063", "give the scheme of the buyer's endpoint (IBT-049-1)", Attribute("schemeID"))),
		On("Buyer/PostalAddress").Check(
			Fill("ibr-011", "the buyer's country (IBT-055)", country),
			Once("ibr-sr-54", "line 3 of the buyer's address (IBT-163)", third),
		),
		On("PayeeParty").Check(
			Must("ibr-017", "a payee (IBG-10) needs a name, and may not have the seller's trading name or identifier", AllOf(
				Present("PartyName/Name"),
				When(sharesText(Path("PartyName/Name"), Path("Seller/PartyName/Name")), Absent("PartyName/Name")),
				When(sharesText(Path("PartyIdentification/ID"), Path("Seller/PartyIdentification/ID")), Absent("PartyIdentification/ID")),
			)).As(KindConflict),
			Must("ibr-105", "give the payee's identifier (IBT-060) at most once, a SEPA one aside", When(otherPayee, onePayeeID)).As(KindRepeated),
			Must("ibr-106", "give the payee's legal registration (IBT-061) at most once", When(otherPayee, AtMost(1, "PartyLegalEntity/CompanyID"))),
			Must("ibr-sr-19", "give the payee's name (IBT-059) at most once", When(otherPayee, AtMost(1, "PartyName/Name"))),
		),
		On("TaxRepresentativeParty").Check(
			Fill("ibr-018", "the tax representative's name (IBT-062)", "PartyName/Name"),
			Give("ibr-019", "the tax representative's address (IBG-12)", "PostalAddress"),
			Give("ibr-056", "the tax representative's VAT number (IBT-063)", "PartyTaxScheme/CompanyID"),
			Once("ibr-sr-22", "the tax representative's name (IBT-062)", "PartyName/Name"),
			// The official test looks below a Party element, which UBL does not allow here.
			Must("ibr-sr-23", "give the tax representative's VAT number (IBT-063) at most once", BySchema),
		),
		On("TaxRepresentativeParty/PostalAddress").Check(
			Fill("ibr-020", "the tax representative's country (IBT-069)", country),
			Once("ibr-sr-55", "line 3 of the tax representative's address (IBT-164)", third),
		),
		On("PartyTaxScheme").Check(Give("ibr-sr-57", "the number of each tax registration", "CompanyID")),
		On("Delivery").Where(Not(IsEmpty)).Check(Once("ibr-108", "the name of the party delivered to (IBT-070)", "DeliveryParty/PartyName/Name")),
		On("Delivery/DeliveryLocation/Address").Check(
			Give("ibr-057", "the country of the delivery address (IBT-080)", country),
			Once("ibr-sr-56", "line 3 of the delivery address (IBT-165)", third),
		),
	}
}

func onePayeeID(c *Checker, n Node) {
	count := 0
	for id := range PartyIDPath.All(n) {
		if !strings.EqualFold(id.Attr("schemeID"), "SEPA") {
			if count++; count == 2 {
				c.Fail(id)
			}
		}
	}
}

// sharesText is true where a value below the element is also one below its parent.
func sharesText(own, parents xmltree.Path) Condition {
	return func(_ *Checker, n Node) bool {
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
