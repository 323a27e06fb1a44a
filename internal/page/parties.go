package page

import (
	"cmp"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/invoice"
)

// A Party is the seller, the buyer or another who is named.
type Party struct {
	Role              Label
	Name, TradingName string
	Address           []string
	Facts             Facts
}

func (p *Page) parties(inv *invoice.Invoice) {
	p.party("Seller", inv.Seller())
	p.party("Buyer", inv.Buyer())
	p.party("Third party", inv.ThirdParty())
	p.party("Payee", inv.Payee())
	p.party("Tax representative", inv.TaxRepresentative())
	p.party("Deliver to", invoice.PartyDetails{Name: inv.Delivery().Recipient, Address: inv.Delivery().Address})
}

func (p *Page) party(role string, source invoice.PartyDetails) {
	out := Party{Role: LabelFor(role), Name: cmp.Or(source.Name, source.TradingName)}
	if source.TradingName != out.Name {
		out.TradingName = source.TradingName
	}
	a := source.Address
	out.Address = filled(a.Line1, a.Line2, a.Line3, join(" ", a.City, a.PostalCode), a.Region)
	if a.Country != codelists.CountryOman {
		out.Address = append(out.Address, filled(string(a.Country))...)
	}
	out.Facts.add("VATIN", source.VATIN)
	for _, id := range source.Identifiers {
		out.Facts.add(cmp.Or(identifierLabels[id.Kind], "ID"), id.Value)
	}
	out.Facts.add("Phone", source.Phone)
	out.Facts.add("Email", source.Email)
	if out.Name != "" || len(out.Address) > 0 {
		p.Parties = append(p.Parties, out)
	}
}
