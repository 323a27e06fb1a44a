package invoice

import (
	"cmp"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/chain"
	"github.com/pint-om/pintom/internal/model"
)

// Party is a seller, buyer, payee, tax representative or third party. The zero
// Party is none.
type Party struct {
	f           model.Party
	identifiers *chain.List[Identifier] // added to those of f
}

func (p Party) facts() *model.Party {
	f := p.f
	f.Identifiers = p.identifiers.After(f.Identifiers)
	return &f
}

// NewParty starts a party from its legal name.
func NewParty(name string) Party { return Party{f: model.Party{Name: name}} }

// Consumer returns the unnamed customer of a shop. It is the buyer of a
// simplified invoice that has no other.
func Consumer() Party {
	return Party{f: *model.Consumer()}
}

// Name sets the legal name.
func (p Party) Name(name string) Party { p.f.Name = name; return p }

// TradingName sets the name that the party trades under.
func (p Party) TradingName(name string) Party { p.f.TradingName = name; return p }

// VATIN sets the Oman VAT number, OM and ten digits. A foreign tax number is
// an [Identifier] of kind [codelists.IDTaxNumber].
func (p Party) VATIN(number string) Party { p.f.VATIN = number; return p }

// OtherTax sets a seller's registration for a tax other than VAT.
func (p Party) OtherTax(scheme, number string) Party {
	p.f.OtherTax = model.OtherTax{Scheme: scheme, Number: number}
	return p
}

// AddIdentifier adds an identifier. A buyer may have only one.
func (p Party) AddIdentifier(id Identifier) Party {
	p.identifiers = p.identifiers.Add(id)
	return p
}

// ID adds an identifier of an Oman kind, such as a commercial registration.
func (p Party) ID(kind codelists.IdentifierKind, value string) Party {
	return p.AddIdentifier(Identifier{Kind: kind, Value: value})
}

// Registration sets the party's entry in a legal register.
func (p Party) Registration(r Registration) Party { p.f.Registration = r; return p }

// LegalForm sets further legal information, such as the kind of company.
func (p Party) LegalForm(text string) Party { p.f.LegalForm = text; return p }

// Endpoint sets the Peppol address. Without it the address is the VATIN, or
// the stand-in that Oman prescribes for a party outside the network.
func (p Party) Endpoint(scheme codelists.EndpointScheme, id string) Party {
	p.f.Endpoint = model.Endpoint{Scheme: scheme, ID: id}
	return p
}

// OffNetwork says that the party does not receive this document through
// Peppol although it has a VATIN, so that it gets a stand-in address.
func (p Party) OffNetwork() Party { p.f.OffNetwork = true; return p }

// Address sets the postal address.
func (p Party) Address(a Address) Party { p.f.Address = a; return p }

// CompleteAddress fills the parts of the address that are still empty.
func (p Party) CompleteAddress(a Address) Party {
	has := p.f.Address
	return p.Address(Address{
		Line1: cmp.Or(has.Line1, a.Line1), Line2: cmp.Or(has.Line2, a.Line2), Line3: cmp.Or(has.Line3, a.Line3), City: cmp.Or(has.City, a.City),
		PostalCode: cmp.Or(has.PostalCode, a.PostalCode), Region: cmp.Or(has.Region, a.Region), Zone: cmp.Or(has.Zone, a.Zone), Country: cmp.Or(has.Country, a.Country),
	})
}

// Contact sets the name of a person or department to contact.
func (p Party) Contact(name string) Party { p.f.Contact = name; return p }

// Phone sets the telephone number, which a seller must have.
func (p Party) Phone(number string) Party { p.f.Phone = number; return p }

// Email sets the e-mail address.
func (p Party) Email(address string) Party { p.f.Email = address; return p }
