package ruleset

import (
	"strings"

	"github.com/pint-om/pintom/internal/release"
	"github.com/pint-om/pintom/internal/xml/schema"
	"github.com/pint-om/pintom/txtype"
)

const (
	vatin = "PartyTaxScheme[TaxScheme/ID=VAT]/CompanyID"
	// unregisteredSeller is the types whose seller need not be registered for VAT.
	unregisteredSeller = txtype.ImportOfGoods | txtype.ImportOfServices | txtype.ProfitMarginSelfInvoice
	issuedByBuyer      = txtype.SelfBilled | unregisteredSeller
)

var (
	buyerEndpointPath = path("Buyer/EndpointID")
	sellerUUIDPath    = path("AccountingSupplierParty/AdditionalAccountID")
)

// fullAddress needs the five parts of an address that Oman asks for.
func fullAddress(at string) test {
	return present(at+"/StreetName", at+"/AdditionalStreetName", at+"/AddressLine/Line", at+"/CityName", at+"/PostalZone")
}

func omanPartyFacts() []rule {
	const (
		country = "/PostalAddress/Country/IdentificationCode"
		zone    = "/PostalAddress/CountrySubentityCode"
		licence = "/PartyIdentification/ID[@schemeName=SZLN]"
		agent   = "Seller/AgentParty"

		identified = txtype.FullTax | txtype.ThirdParty | txtype.Summary | txtype.ContinuousSupply | txtype.Export | txtype.ProfitMargin | txtype.ECommerce
		addressed  = txtype.FullTax | txtype.ThirdParty | txtype.Summary | txtype.Export | txtype.ProfitMargin | txtype.SpecialZone | issuedByBuyer
	)
	consumer := func(_ *checker, n node) bool {
		return collapsed(buyerEndpointPath.First(n)) == release.ConsumerEndpoint
	}
	inZone := func(party string) condition { return and(is(txtype.SpecialZone), hasOther(party+zone, "MO")) }
	return []rule{
		must("IBR-006-OM", "give the seller's VAT number (IBT-031); only imports and profit-margin self-invoices may lack it",
			when(not(is(unregisteredSeller)), present("Seller/"+vatin))),
		once("ALIGNED-IBRP-SR-12", "the seller's VAT number (IBT-031)", "Seller/"+vatin),
		must("IBR-007-OM", "an import, a profit-margin self-invoice or a special-zone supply needs an identifier of the seller (IBT-029)",
			when(is(unregisteredSeller|txtype.SpecialZone), present("Seller/PartyIdentification/ID"))),
		must("IBR-010-OM", "the seller's address (IBG-05) needs three lines, a city and a postal code", fullAddress("Seller/PostalAddress")),
		give("IBR-011-OM", "the seller's telephone number (IBT-042)", "Seller/Contact/Telephone"),
		must("IBR-087-OM", "on a profit-margin self-invoice the seller's country (IBT-040) must be OM",
			when(is(txtype.ProfitMarginSelfInvoice), equals(seller+country, "OM"))),
		must("IBR-160-OM", "on an import of services the seller's country (IBT-040) must be other than OM",
			when(is(txtype.ImportOfServices), otherThan(seller+country, "OM"))),
		must("IBR-173-OM", "a sale to a consumer (endpoint "+release.ConsumerEndpoint+") needs a version 5 Seller UUID (BTOM-004)", when(consumer, func(c *checker, n node) {
			if !isUUID5(collapsed(c.one(n, sellerUUIDPath))) {
				c.wrong(n, sellerUUIDPath)
			}
		})),
		must("IBR-015-OM", "a third-party invoice needs the third party's name, VAT number, three address lines, city, postal code and country",
			when(is(txtype.ThirdParty), allOf(present(agent+"/PartyName/Name", agent+"/"+vatin), fullAddress(agent+"/PostalAddress"), present(agent+country)))),

		must("IBR-016-OM", "give the buyer's VAT number (IBT-048) or an identifier (IBT-046) on a full tax, third-party, summary, continuous, export, profit-margin or e-commerce invoice",
			when(is(identified), either("Buyer/"+vatin, "Buyer/PartyIdentification/ID"))),
		must("IBR-017-OM", "a buyer who issues the document or imports needs a VAT number (IBT-048)", when(is(issuedByBuyer), present("Buyer/"+vatin))),
		must("IBR-019-OM", "the buyer's address (IBG-08) needs three lines, a city and a postal code on a full tax, third-party or special-zone invoice",
			when(is(addressed), fullAddress("Buyer/PostalAddress"))),
		must("IBR-020-OM", "a buyer who issues the document or imports must be in the country OM (IBT-055)", when(is(issuedByBuyer), equals(buyer+country, "OM"))),
		must("IBR-153-OM", "an import of goods needs the buyer's customs identifier, of kind ICID (IBT-046)",
			when(is(txtype.ImportOfGoods), present("Buyer/PartyIdentification/ID[@schemeName=ICID]"))),

		must("IBR-150-OM", "a special-zone supply needs the zone of both parties (BTOM-024, BTOM-026); the mainland is MO",
			when(is(txtype.SpecialZone), present(seller+zone, buyer+zone))),
		must("IBR-151-OM", "a seller in a special zone needs its licence number as an identifier of kind SZLN", when(inZone(seller), present(seller+licence))),
		must("IBR-152-OM", "a buyer in a special zone, unless a consumer, needs its licence number as an identifier of kind SZLN",
			when(and(inZone(buyer), not(consumer)), present(buyer+licence))),
	}
}

func omanTaxSchemes() []group {
	const scheme = "TaxScheme/ID"
	underVAT := equals(scheme, "VAT")
	customer, supplier := schema.Named("AccountingCustomerParty"), schema.Named("AccountingSupplierParty")
	soleScheme, someVAT := atMost(1, "PartyTaxScheme"), equals("PartyTaxScheme/"+scheme, "VAT")
	soleVAT := atMost(1, "PartyTaxScheme["+scheme+"=VAT]")
	const text = "the tax scheme must be VAT; a party has one such registration, and only the seller may have another beside it"
	return []group{
		on("Seller/"+vatin, "Buyer/"+vatin, "Seller/AgentParty/"+vatin).check(
			must("IBR-003-OM", "a VAT number must be OM and 10 digits (give a foreign tax number as an identifier of kind TIN)", form(IsVATIN)),
		),
		on("ClassifiedTaxCategory|TaxCategory").check(must("IBR-009-OM", text, underVAT)),
		on("PartyTaxScheme").check(must("IBR-009-OM", text, func(c *checker, n node) {
			switch {
			case n.Within(customer) && n.Index == 0:
				underVAT(c, n)
				soleScheme(c, n.Parent)
			case n.Within(supplier) && n.Index == 0:
				someVAT(c, n.Parent)
				soleVAT(c, n.Parent)
			case !n.Within(customer) && !n.Within(supplier):
				underVAT(c, n)
			}
		})),
	}
}

// IsVATIN reports whether s is OM and 10 digits, spaces aside.
func IsVATIN(s string) bool {
	number, ok := strings.CutPrefix(strings.ReplaceAll(s, " ", ""), "OM")
	return ok && isDigits(number, 10)
}
