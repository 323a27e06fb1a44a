package model

import (
	"cmp"
	"slices"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/release"
	"github.com/pint-om/pintom/invoice/values"
	"github.com/pint-om/pintom/txtype"
)

// ownEndpoint is the address of a party that is on the network, or else the stand-in.
func ownEndpoint(p *Party, standIn string) Endpoint {
	switch {
	case p.Endpoint != Endpoint{}:
		return p.Endpoint
	case p.VATIN != "" && !p.OffNetwork:
		return Endpoint{codelists.EndpointOman, p.VATIN}
	}
	return Endpoint{codelists.EndpointOman, standIn}
}

func (p *Party) isForeign() bool {
	return p.Address.Country != "" && p.Address.Country != codelists.CountryOman
}

// SellerEndpoint returns the seller's own address, or the stand-in for a seller outside
// the network.
func SellerEndpoint(p *Party) Endpoint {
	if p.isForeign() {
		return ownEndpoint(p, release.ForeignSellerEndpoint)
	}
	return ownEndpoint(p, release.OffNetworkEndpoint)
}

// BuyerEndpoint returns the buyer's own address, or the stand-in that this kind of sale
// prescribes.
func BuyerEndpoint(p *Party, t txtype.Type) Endpoint {
	standIn := release.OffNetworkEndpoint
	switch {
	case t.HasAny(txtype.ProfitMargin):
		// Even with a VATIN: the document would show the buyer the seller's purchase.
		return cmp.Or(p.Endpoint, Endpoint{codelists.EndpointOman, release.ConsumerEndpoint})
	case t.HasAny(txtype.Export):
		standIn = release.ExportBuyerEndpoint
	case p.isConsumer(t):
		standIn = release.ConsumerEndpoint
	case t.HasAny(txtype.DeemedSupply):
		standIn = release.DeemedSupplyEndpoint
	case p.isForeign():
		standIn = release.ExportBuyerEndpoint
	}
	return ownEndpoint(p, standIn)
}

// isConsumer reports whether a buyer is a private person. On some kinds of sale, a buyer
// counts as one unless something shows that it is a business.
func (p *Party) isConsumer(t txtype.Type) bool {
	person := slices.ContainsFunc(p.Identifiers, func(id values.Identifier) bool {
		return id.Kind == codelists.IDCivil || id.Kind == codelists.IDPassport
	})
	if t.HasAny(txtype.DeemedSupply) && !person {
		return p.VATIN == "" && !p.OffNetwork && len(p.Identifiers) == 0 && (t.HasAny(txtype.Simplified) || p.Name == Consumer().Name)
	}
	return p.VATIN == "" && (person || t.HasAny(txtype.Simplified) && !p.OffNetwork)
}
