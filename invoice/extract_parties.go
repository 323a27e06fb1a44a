package invoice

import (
	"cmp"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/ubl"
)

func legalName(p *ubl.Party) string {
	for _, e := range value(p).LegalEntities {
		if e.RegistrationName != "" {
			return trim(e.RegistrationName)
		}
	}
	return ""
}

func vatinOf(p *ubl.Party) string {
	for _, s := range value(p).TaxSchemes {
		if s.TaxScheme == vatScheme {
			return trim(value(s.CompanyID).Value)
		}
	}
	return ""
}

func takeAddress(a *ubl.Address) Address {
	a = in(a)
	return Address{
		Line1: text(&a.StreetName), Line2: text(&a.AdditionalStreetName), Line3: text(&head(a.Lines).Line),
		City: text(&a.CityName), PostalCode: text(&a.PostalZone), Region: text(&a.CountrySubentity),
		Zone: text(&a.CountrySubentityCode), Country: text(&in(a.Country).IdentificationCode),
	}
}

// takeTrader takes a seller or a buyer.
func takeTrader(p *ubl.Party) *partyFacts {
	if p == nil {
		return nil
	}
	f, contact := takeRegistered(p), in(p.Contact)
	f.TradingName, f.Name = f.Name, ""
	f.Identifiers, f.Registration = takeIdentifiers(p)
	f.Endpoint = endpoint{codelists.EndpointScheme(text(&in(p.EndpointID).SchemeID)), text(&in(p.EndpointID).Value)}
	f.Contact, f.Phone, f.Email = text(&contact.Name), text(&contact.Telephone), text(&contact.ElectronicMail)
	for i := range p.LegalEntities {
		f.Name = cmp.Or(f.Name, text(&p.LegalEntities[i].RegistrationName))
		f.LegalForm = cmp.Or(f.LegalForm, text(&p.LegalEntities[i].CompanyLegalForm))
	}
	for i := range p.TaxSchemes {
		if s := &p.TaxSchemes[i]; f.OtherTax == (otherTax{}) {
			f.OtherTax = otherTax{text(&s.TaxScheme.ID), text(&in(s.CompanyID).Value)}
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
	f := &partyFacts{Name: text(&head(p.Names).Name), Address: takeAddress(p.PostalAddress)}
	for i := range p.TaxSchemes {
		if s := &p.TaxSchemes[i]; s.TaxScheme == vatScheme && f.VATIN == "" {
			f.VATIN, s.TaxScheme.ID = text(&in(s.CompanyID).Value), ""
		}
	}
	return f
}

func takePayee(p *ubl.Party) *partyFacts {
	if p == nil {
		return nil
	}
	f := &partyFacts{Name: text(&head(p.Names).Name)}
	f.Identifiers, f.Registration = takeIdentifiers(p)
	return f
}

func takeIdentifiers(p *ubl.Party) (ids []Identifier, r Registration) {
	for i := range p.Identifications {
		id := &p.Identifications[i].ID
		ids = append(ids, Identifier{codelists.IdentifierKind(text(&id.SchemeName)), codelists.IdentifierScheme(text(&id.SchemeID)), text(&id.Value)})
	}
	for _, e := range p.LegalEntities {
		if id := e.CompanyID; id != nil && r == (Registration{}) {
			r = Registration{text(&id.Value), codelists.IdentifierScheme(text(&id.SchemeID)), text(&id.SchemeAgencyID), text(&id.SchemeAgencyName)}
		}
	}
	return ids, r
}

func takeDelivery(deliveries []ubl.Delivery) (Delivery, Customs) {
	d := head(deliveries)
	location, shipment, terms := in(d.Location), in(d.Shipment), take(head(d.Terms).ID)
	delivery := Delivery{
		Date: takeDate(&d.ActualDeliveryDate), Recipient: text(&head(in(d.Party).Names).Name),
		LocationID: text(&in(location.ID).Value), LocationScheme: codelists.IdentifierScheme(text(&in(location.ID).SchemeID)),
		Address: takeAddress(location.Address),
	}
	return delivery, Customs{text(&shipment.ID), takeDate(&in(shipment.Delivery).ActualDeliveryDate), codelists.Incoterm(trim(terms.Value))}
}
