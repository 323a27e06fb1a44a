package oman

import (
	"strings"

	"github.com/pint-om/pintom/internal/release"
	. "github.com/pint-om/pintom/internal/ruleset/engine"
	"github.com/pint-om/pintom/internal/ruleset/pint"
	"github.com/pint-om/pintom/internal/xml/schema"
	"github.com/pint-om/pintom/txtype"
)

const (
	// VATIN is the path from a party to its VAT number.
	VATIN = "PartyTaxScheme[TaxScheme/ID=VAT]/CompanyID"
	// UnregisteredSeller is the types whose seller need not be registered for VAT.
	UnregisteredSeller = txtype.ImportOfGoods | txtype.ImportOfServices | txtype.ProfitMarginSelfInvoice
	issuedByBuyer      = txtype.SelfBilled | UnregisteredSeller
)

// SellerUUIDPath leads from the document to the Seller UUID (BTOM-004).
var SellerUUIDPath = Path("AccountingSupplierParty/AdditionalAccountID")

// fullAddress needs the five parts of an address that Oman asks for.
func fullAddress(at string) Test {
	return Present(at+"/StreetName", at+"/AdditionalStreetName", at+"/AddressLine/Line", at+"/CityName", at+"/PostalZone")
}

func partyRules() []Rule {
	const (
		country = "/PostalAddress/Country/IdentificationCode"
		zone    = "/PostalAddress/CountrySubentityCode"
		licence = "/PartyIdentification/ID[@schemeName=SZLN]"
		agent   = "Seller/AgentParty"

		identified = txtype.FullTax | txtype.ThirdParty | txtype.Summary | txtype.ContinuousSupply | txtype.Export | txtype.ProfitMargin | txtype.ECommerce
		addressed  = txtype.FullTax | txtype.ThirdParty | txtype.Summary | txtype.Export | txtype.ProfitMargin | txtype.SpecialZone | issuedByBuyer
	)
	consumer := func(_ *Checker, n Node) bool {
		return Collapsed(BuyerEndpointPath.First(n)) == release.ConsumerEndpoint
	}
	inZone := func(party string) Condition { return And(Is(txtype.SpecialZone), HasOther(party+zone, "MO")) }
	return []Rule{
		Must("IBR-006-OM", "give the seller's VAT number (IBT-031); only imports and profit-margin self-invoices may lack it",
			When(Not(Is(UnregisteredSeller)), Present("Seller/"+VATIN))),
		Once("ALIGNED-IBRP-SR-12", "the seller's VAT number (IBT-031)", "Seller/"+VATIN),
		Must("IBR-007-OM", "an import, a profit-margin self-invoice or a special-zone supply needs an identifier of the seller (IBT-029)",
			When(Is(UnregisteredSeller|txtype.SpecialZone), Present("Seller/PartyIdentification/ID"))),
		Must("IBR-010-OM", "the seller's address (IBG-05) needs three lines, a city and a postal code", fullAddress("Seller/PostalAddress")),
		Give("IBR-011-OM", "the seller's telephone number (IBT-042)", "Seller/Contact/Telephone"),
		Must("IBR-087-OM", "on a profit-margin self-invoice the seller's country (IBT-040) must be OM",
			When(Is(txtype.ProfitMarginSelfInvoice), Equals(Seller+country, "OM"))),
		Must("IBR-160-OM", "an import of services needs the seller's country (IBT-040), as the two-letter code of a country other than OM",
			When(Is(txtype.ImportOfServices), OtherThan(Seller+country, "OM"))),
		Must("IBR-173-OM", "a sale to a consumer (endpoint "+release.ConsumerEndpoint+") needs a version 5 Seller UUID (BTOM-004)", When(consumer, func(c *Checker, n Node) {
			if !IsUUID5(Collapsed(c.One(n, SellerUUIDPath))) {
				c.Wrong(n, SellerUUIDPath)
			}
		})).As(KindWrongForm),
		Must("IBR-015-OM", "a third-party invoice needs the third party's name, VAT number, three address lines, city, postal code and country",
			When(Is(txtype.ThirdParty), AllOf(Present(agent+"/PartyName/Name", agent+"/"+VATIN), fullAddress(agent+"/PostalAddress"), Present(agent+country)))),

		Must("IBR-016-OM", "give the buyer's VAT number (IBT-048) or an identifier (IBT-046) on a full tax, third-party, summary, continuous, export, profit-margin or e-commerce invoice",
			When(Is(identified), Either("Buyer/"+VATIN, "Buyer/PartyIdentification/ID"))),
		Must("IBR-017-OM", "a buyer who issues the document or imports needs a VAT number (IBT-048)", When(Is(issuedByBuyer), Present("Buyer/"+VATIN))),
		Must("IBR-019-OM", "the buyer's address (IBG-08) needs three lines, a city and a postal code on a full tax, third-party or special-zone invoice",
			When(Is(addressed), fullAddress("Buyer/PostalAddress"))),
		Must("IBR-020-OM", "a buyer who issues the document or imports must be in the country OM (IBT-055)", When(Is(issuedByBuyer), Equals(Buyer+country, "OM"))),
		Must("IBR-153-OM", "an import of goods needs the buyer's customs identifier, of kind ICID (IBT-046)",
			When(Is(txtype.ImportOfGoods), Present("Buyer/PartyIdentification/ID[@schemeName=ICID]"))),

		Must("IBR-150-OM", "a special-zone supply needs the zone of both parties (BTOM-024, BTOM-026); the mainland is MO",
			When(Is(txtype.SpecialZone), Present(Seller+zone, Buyer+zone))),
		Must("IBR-151-OM", "a seller in a special zone needs its licence number as an identifier of kind SZLN", When(inZone(Seller), Present(Seller+licence))),
		Must("IBR-152-OM", "a buyer in a special zone, unless a consumer, needs its licence number as an identifier of kind SZLN",
			When(And(inZone(Buyer), Not(consumer)), Present(Buyer+licence))),
	}
}

func taxSchemeRules() []Group {
	const scheme = "TaxScheme/ID"
	underVAT := Equals(scheme, "VAT")
	customer, supplier := schema.Named("AccountingCustomerParty"), schema.Named("AccountingSupplierParty")
	soleScheme, someVAT := AtMost(1, "PartyTaxScheme"), Equals("PartyTaxScheme/"+scheme, "VAT")
	soleVAT := AtMost(1, "PartyTaxScheme["+scheme+"=VAT]")
	const text = "the tax scheme must be VAT; a party has one such registration, and only the seller may have another beside it"
	return []Group{
		On("Seller/"+VATIN, "Buyer/"+VATIN, "Seller/AgentParty/"+VATIN).Check(
			Must("IBR-003-OM", "a VAT number must be OM and 10 digits (give a foreign tax number as an identifier of kind TIN)", Form(IsVATIN)),
		),
		On("ClassifiedTaxCategory|TaxCategory").Check(Must("IBR-009-OM", text, underVAT)),
		On("PartyTaxScheme").Check(Must("IBR-009-OM", text, func(c *Checker, n Node) {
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
	return ok && pint.IsDigits(number, 10)
}
