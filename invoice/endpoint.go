package invoice

import (
	"cmp"
	"slices"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/release"
	"github.com/pint-om/pintom/txtype"
)

// ownEndpoint is the address of a party that is on the network, or else the stand-in.
func ownEndpoint(p *partyFacts, standIn string) endpoint {
	switch {
	case p.Endpoint != endpoint{}:
		return p.Endpoint
	case p.VATIN != "" && !p.OffNetwork:
		return endpoint{codelists.EndpointOman, p.VATIN}
	}
	return endpoint{codelists.EndpointOman, standIn}
}

func (p *partyFacts) foreign() bool {
	return p.Address.Country != "" && p.Address.Country != codelists.CountryOman
}

func sellerEndpoint(p *partyFacts) endpoint {
	if p.foreign() {
		return ownEndpoint(p, release.ForeignSellerEndpoint)
	}
	return ownEndpoint(p, release.OffNetworkEndpoint)
}

func buyerEndpoint(p *partyFacts, t txtype.Type) endpoint {
	standIn := release.OffNetworkEndpoint
	switch {
	case t.HasAny(txtype.ProfitMargin):
		// Even with a VATIN: the document would show the buyer the seller's purchase.
		return cmp.Or(p.Endpoint, endpoint{codelists.EndpointOman, release.ConsumerEndpoint})
	case t.HasAny(txtype.Export):
		standIn = release.ExportBuyerEndpoint
	case p.isConsumer(t):
		standIn = release.ConsumerEndpoint
	case t.HasAny(txtype.DeemedSupply):
		standIn = release.DeemedSupplyEndpoint
	case p.foreign():
		standIn = release.ExportBuyerEndpoint
	}
	return ownEndpoint(p, standIn)
}

// isConsumer reports whether a buyer is a person, or else one of whom nothing says that it is a business.
func (p *partyFacts) isConsumer(t txtype.Type) bool {
	person := slices.ContainsFunc(p.Identifiers, func(id Identifier) bool {
		return id.Kind == codelists.IDCivil || id.Kind == codelists.IDPassport
	})
	if t.HasAny(txtype.DeemedSupply) && !person {
		return p.VATIN == "" && !p.OffNetwork && len(p.Identifiers) == 0 && (t.HasAny(txtype.Simplified) || p.Name == consumer().Name)
	}
	return p.VATIN == "" && (person || t.HasAny(txtype.Simplified) && !p.OffNetwork)
}
