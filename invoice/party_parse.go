package invoice

import (
	"cmp"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/ubl"
)

func takeAddress(a *ubl.Address) Address {
	a = orBlank(a)
	return Address{
		Line1: takeText(&a.StreetName), Line2: takeText(&a.AdditionalStreetName), Line3: takeText(&firstOrBlank(a.Lines).Line),
		City: takeText(&a.CityName), PostalCode: takeText(&a.PostalZone), Region: takeText(&a.CountrySubentity),
		Zone: takeText(&a.CountrySubentityCode), Country: takeText(&orBlank(a.Country).IdentificationCode),
	}
}

// takeTrader takes a seller or a buyer.
func takeTrader(p *ubl.Party) *partyFacts {
	if p == nil {
		return nil
	}
	f, contact := takeRegistered(p), orBlank(p.Contact)
	f.TradingName, f.Name = f.Name, ""
	f.Identifiers, f.Registration = takeIdentifiers(p)
	f.Endpoint = endpoint{codelists.EndpointScheme(takeText(&orBlank(p.EndpointID).SchemeID)), takeText(&orBlank(p.EndpointID).Value)}
	f.Contact, f.Phone, f.Email = takeText(&contact.Name), takeText(&contact.Telephone), takeText(&contact.ElectronicMail)
	for i := range p.LegalEntities {
		f.Name = cmp.Or(f.Name, takeText(&p.LegalEntities[i].RegistrationName))
		f.LegalForm = cmp.Or(f.LegalForm, takeText(&p.LegalEntities[i].CompanyLegalForm))
	}
	for i := range p.TaxSchemes {
		if s := &p.TaxSchemes[i]; f.OtherTax == (otherTax{}) {
			f.OtherTax = otherTax{takeText(&s.TaxScheme.ID), takeText(&orBlank(s.CompanyID).Value)}
		}
	}
	return f
}

// takeRegistered takes a name, a VAT number and an address: all that a tax
// representative or a third party has.
func takeRegistered(p *ubl.Party) *partyFacts {
	if p == nil {
		return nil
	}
	f := &partyFacts{Name: takeText(&firstOrBlank(p.Names).Name), Address: takeAddress(p.PostalAddress)}
	for i := range p.TaxSchemes {
		if s := &p.TaxSchemes[i]; s.TaxScheme == vatScheme && f.VATIN == "" {
			f.VATIN, s.TaxScheme.ID = takeText(&orBlank(s.CompanyID).Value), ""
		}
	}
	return f
}

func takePayee(p *ubl.Party) *partyFacts {
	if p == nil {
		return nil
	}
	f := &partyFacts{Name: takeText(&firstOrBlank(p.Names).Name)}
	f.Identifiers, f.Registration = takeIdentifiers(p)
	return f
}

func takeIdentifiers(p *ubl.Party) (ids []Identifier, r Registration) {
	for i := range p.Identifications {
		id := &p.Identifications[i].ID
		ids = append(ids, Identifier{codelists.IdentifierKind(takeText(&id.SchemeName)), codelists.IdentifierScheme(takeText(&id.SchemeID)), takeText(&id.Value)})
	}
	for _, e := range p.LegalEntities {
		if id := e.CompanyID; id != nil && r == (Registration{}) {
			r = Registration{takeText(&id.Value), codelists.IdentifierScheme(takeText(&id.SchemeID)), takeText(&id.SchemeAgencyID), takeText(&id.SchemeAgencyName)}
		}
	}
	return ids, r
}

func (x *parser) omanParties(f *facts) {
	d := x.doc
	f.SellerUUID = takeText(firstOrNil(d.Seller.AdditionalAccountIDs))
	f.Buyer = takeTrader(d.Buyer.Party)
	f.TaxRepresentative, f.ThirdParty = takeRegistered(d.TaxRepresentative), takeRegistered(d.Seller.Party.AgentParty)
}
