package ublmap

import (
	"cmp"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/internal/optional"
	"github.com/pint-om/pintom/invoice/values"
	"github.com/pint-om/pintom/ubl"
)

func takeAddress(a *ubl.Address) values.Address {
	a = optional.OrBlank(a)
	return values.Address{
		Line1: TakeText(&a.StreetName), Line2: TakeText(&a.AdditionalStreetName), Line3: TakeText(&optional.FirstOrBlank(a.Lines).Line),
		City: TakeText(&a.CityName), PostalCode: TakeText(&a.PostalZone), Region: TakeText(&a.CountrySubentity),
		Zone: TakeText(&a.CountrySubentityCode), Country: TakeText(&optional.OrBlank(a.Country).IdentificationCode),
	}
}

// takeTrader takes a seller or a buyer.
func takeTrader(p *ubl.Party) *model.Party {
	if p == nil {
		return nil
	}
	f, contact := takeRegistered(p), optional.OrBlank(p.Contact)
	f.TradingName, f.Name = f.Name, ""
	f.Identifiers, f.Registration = takeIdentifiers(p)
	f.Endpoint = model.Endpoint{Scheme: codelists.EndpointScheme(TakeText(&optional.OrBlank(p.EndpointID).SchemeID)), ID: TakeText(&optional.OrBlank(p.EndpointID).Value)}
	f.Contact, f.Phone, f.Email = TakeText(&contact.Name), TakeText(&contact.Telephone), TakeText(&contact.ElectronicMail)
	for i := range p.LegalEntities {
		f.Name = cmp.Or(f.Name, TakeText(&p.LegalEntities[i].RegistrationName))
		f.LegalForm = cmp.Or(f.LegalForm, TakeText(&p.LegalEntities[i].CompanyLegalForm))
	}
	for i := range p.TaxSchemes {
		if s := &p.TaxSchemes[i]; f.OtherTax == (model.OtherTax{}) {
			f.OtherTax = model.OtherTax{Scheme: TakeText(&s.TaxScheme.ID), Number: TakeText(&optional.OrBlank(s.CompanyID).Value)}
		}
	}
	return f
}

// takeRegistered takes a name, a VAT number and an address: all that a tax
// representative or a third party has.
func takeRegistered(p *ubl.Party) *model.Party {
	if p == nil {
		return nil
	}
	f := &model.Party{Name: TakeText(&optional.FirstOrBlank(p.Names).Name), Address: takeAddress(p.PostalAddress)}
	for i := range p.TaxSchemes {
		if s := &p.TaxSchemes[i]; s.TaxScheme == vatScheme && f.VATIN == "" {
			f.VATIN, s.TaxScheme.ID = TakeText(&optional.OrBlank(s.CompanyID).Value), ""
		}
	}
	return f
}

func takePayee(p *ubl.Party) *model.Party {
	if p == nil {
		return nil
	}
	f := &model.Party{Name: TakeText(&optional.FirstOrBlank(p.Names).Name)}
	f.Identifiers, f.Registration = takeIdentifiers(p)
	return f
}

func takeIdentifiers(p *ubl.Party) (ids []values.Identifier, r values.Registration) {
	for i := range p.Identifications {
		id := &p.Identifications[i].ID
		ids = append(ids, values.Identifier{Kind: codelists.IdentifierKind(TakeText(&id.SchemeName)), Scheme: codelists.IdentifierScheme(TakeText(&id.SchemeID)), Value: TakeText(&id.Value)})
	}
	for _, e := range p.LegalEntities {
		if id := e.CompanyID; id != nil && r == (values.Registration{}) {
			r = values.Registration{Number: TakeText(&id.Value), Scheme: codelists.IdentifierScheme(TakeText(&id.SchemeID)), Agency: TakeText(&id.SchemeAgencyID), AgencyName: TakeText(&id.SchemeAgencyName)}
		}
	}
	return ids, r
}

func (x *Parser) omanParties(f *model.Facts) {
	d := x.Doc
	f.SellerUUID = TakeText(optional.First(d.Seller.AdditionalAccountIDs))
	f.Buyer = takeTrader(d.Buyer.Party)
	f.TaxRepresentative, f.ThirdParty = takeRegistered(d.TaxRepresentative), takeRegistered(d.Seller.Party.AgentParty)
}
