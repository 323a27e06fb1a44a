package ruleset

import (
	"strings"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/release"
	"github.com/pint-om/pintom/txtype"
)

var (
	sellerPath     = path(seller)
	buyerPath      = path(buyer)
	thirdPartyPath = path("Seller/AgentParty")
	vatinPath      = path(vatin)
	ownAddressPath = path("EndpointID[@schemeID=" + string(codelists.EndpointOman) + "]")
)

const (
	sellerCountry = "Seller/PostalAddress/Country/IdentificationCode"
	sellerZone    = "Seller/PostalAddress/CountrySubentityCode"
	buyerZone     = "Buyer/PostalAddress/CountrySubentityCode"
	imports       = txtype.ImportOfGoods | txtype.ImportOfServices
	zeroVATIN     = "OM0000000000"
)

func partyDoubts() []rule {
	return []rule{
		doubt("SAME-PARTY", "one party is in two roles; give each of seller, buyer and third party its own details", sameParty),
		doubt("ZERO-VATIN", "a VAT number of zeros is nobody's; give the real one, or leave it out for a party that is not registered", zeroVATINs),
		doubt("ENDPOINT", "the endpoint is another party's, so the document would go astray; give the party's own VAT number, or the stand-in for its role", func(c *checker, n node) {
			c.ownEndpoint(sellerPath.First(n), release.ConsumerEndpoint+" "+release.ExportBuyerEndpoint+" "+release.DeemedSupplyEndpoint)
			c.ownEndpoint(buyerPath.First(n), release.ForeignSellerEndpoint)
		}),
		doubt("MARGIN-ENDPOINT", "a profit-margin sale that is sent to its buyer shows them the seller's purchase; address it to "+release.ConsumerEndpoint,
			when(is(txtype.ProfitMargin), func(c *checker, n node) {
				if endpoint := buyerEndpointPath.First(n); endpoint != nil && collapsed(endpoint) != release.ConsumerEndpoint {
					c.failExpected(endpoint, release.ConsumerEndpoint)
				}
			})),
		doubt("FOREIGN-SELLER", "a seller abroad needs a tax representative, unless the document is an import; give one, mark the import, or correct the country",
			when(and(not(is(imports)), and(hasOther(sellerCountry, "OM"), not(has("TaxRepresentativeParty")))), absent(sellerCountry))),
		doubt("SELLER-UUID", "the Seller UUID (BTOM-004) is no UUID of version 4 or 5; give one, or leave it to be derived", func(c *checker, n node) {
			element := sellerUUIDPath.First(n)
			id := collapsed(element)
			if id != "" && c.raised["IBR-173-OM"] == 0 && !isUUID5(id) && !hasShape(id, "xxxxxxxx-xxxx-4xxx-vxxx-xxxxxxxxxxxx") {
				c.fail(element)
			}
		}),
	}
}

func sameParty(c *checker, n node) {
	sellerParty, buyerParty, third := sellerPath.First(n), buyerPath.First(n), thirdPartyPath.First(n)
	// A deemed supply may be the seller's own use.
	if shared := sharedIdentity(buyerParty, sellerParty); shared != nil && !c.types.HasAny(txtype.DeemedSupply) {
		c.report(shared, "", "the buyer has the seller's "+collapsed(shared))
	}
	if shared := sharedIdentity(third, sellerParty); shared != nil {
		c.report(shared, "", "the third party has the seller's "+collapsed(shared))
	}
}

// sharedIdentity returns the party's VAT number or identifier if it is the other's too.
func sharedIdentity(party, other node) node {
	own, others := vatinPath.First(party), vatinPath.First(other)
	if own != nil && others != nil {
		if vatinOf(party) == vatinOf(other) {
			return own
		}
		return nil
	}
	id := partyIDPath.First(party)
	number, kind, scheme := collapsed(id), id.Attr("schemeName"), id.Attr("schemeID")
	for candidate := range partyIDPath.All(other) {
		if number != "" && number == collapsed(candidate) && kind == candidate.Attr("schemeName") && scheme == candidate.Attr("schemeID") {
			return id
		}
	}
	return nil
}

// vatinOf leaves out spaces, as IBR-003-OM does.
func vatinOf(party node) string {
	return strings.ReplaceAll(collapsed(vatinPath.First(party)), " ", "")
}

func zeroVATINs(c *checker, n node) {
	check := func(party node) {
		if vatinOf(party) == zeroVATIN {
			c.fail(vatinPath.First(party))
		}
	}
	check(sellerPath.First(n))
	check(thirdPartyPath.First(n))
	if !c.types.HasAny(txtype.Simplified) { // the official examples write a consumer so
		check(buyerPath.First(n))
	}
}

func (c *checker) ownEndpoint(party node, otherRoles string) {
	element := ownAddressPath.First(party)
	endpoint, own := collapsed(element), vatinOf(party)
	switch {
	case oneOf(endpoint, otherRoles):
		c.fail(element)
	case IsVATIN(endpoint) && IsVATIN(own) && endpoint != own:
		c.reportExpected(element, "", found(endpoint)+", and the VAT number is "+own, own)
	}
}
