package invoice

import (
	"reflect"
	"slices"
	"strings"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/release"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/ubl"
)

var vatScheme = ubl.TaxScheme{ID: "VAT"}

func (w *writer) writeParties(doc *ubl.Document) {
	f := &w.draft.facts
	doc.Seller.AdditionalAccountIDs = listed(f.SellerUUID)
	if f.Seller != nil {
		doc.Seller.Party = writeTrader(f.Seller, sellerEndpoint(f.Seller))
		doc.Seller.Party.AgentParty = w.writeMinorParty("ThirdParty", f.ThirdParty, "VATIN", "Address")
	}
	if f.Buyer != nil {
		buyer := *f.Buyer
		if buyer.OtherTax != (otherTax{}) {
			w.refuse("IBR-009-OM", "Buyer.OtherTax", "a buyer has only a VAT registration; give another tax number as an identifier of kind TIN")
		}
		at := buyerEndpoint(&buyer, f.Transaction)
		if at.ID == release.ConsumerEndpoint && buyer.Address == (Address{}) {
			buyer.Address.Country = codelists.CountryOman
		}
		buyer.OtherTax = otherTax{}
		doc.Buyer.Party = writeTrader(&buyer, at)
	}
	doc.Payee = w.writeMinorParty("Payee", f.Payee, "Identifiers", "Registration")
	doc.TaxRepresentative = w.writeMinorParty("TaxRepresentative", f.TaxRepresentative, "VATIN", "Address")
}

// writeTrader writes a seller or a buyer.
func writeTrader(p *partyFacts, at endpoint) *ubl.Party {
	party := writeParty(p)
	party.EndpointID = &ubl.Identifier{Value: at.ID, SchemeID: string(at.Scheme)}
	party.Names = listed(ubl.PartyName{Name: p.TradingName})
	party.LegalEntities = listed(ubl.LegalEntity{RegistrationName: p.Name, CompanyID: writeRegistration(p.Registration), CompanyLegalForm: p.LegalForm})
	party.Contact = optional(ubl.Contact{Name: p.Contact, Telephone: p.Phone, ElectronicMail: p.Email})
	if p.OtherTax != (otherTax{}) {
		party.TaxSchemes = append(party.TaxSchemes, ubl.PartyTaxScheme{
			CompanyID: optional(ubl.Identifier{Value: p.OtherTax.Number}), TaxScheme: ubl.TaxScheme{ID: p.OtherTax.Scheme},
		})
	}
	return party
}

// writeMinorParty writes a party of which PINT OM holds only the name and the
// fields in keep, and says which others it leaves out.
func (w *writer) writeMinorParty(field string, p *partyFacts, keep ...string) *ubl.Party {
	if p == nil {
		return nil
	}
	kept := *p
	var unused []string
	for v, i := reflect.ValueOf(&kept).Elem(), 0; i < v.NumField(); i++ {
		if name := v.Type().Field(i).Name; name != "Name" && !slices.Contains(keep, name) && !v.Field(i).IsZero() {
			unused = append(unused, name)
			v.Field(i).SetZero()
		}
	}
	if len(unused) > 0 {
		w.advise(rules.RuleUnused, field, "this party's role has no place for: "+strings.Join(unused, ", "))
	}
	party := writeParty(&kept)
	party.Names = []ubl.PartyName{{Name: kept.Name}}
	party.LegalEntities = listed(ubl.LegalEntity{CompanyID: writeRegistration(kept.Registration)})
	return party
}

func writeParty(p *partyFacts) *ubl.Party {
	party := &ubl.Party{PostalAddress: writeAddress(p.Address)}
	for _, id := range p.Identifiers {
		party.Identifications = append(party.Identifications, ubl.Identification{
			ID: ubl.Identifier{Value: id.Value, SchemeID: string(id.Scheme), SchemeName: string(id.Kind)},
		})
	}
	if p.VATIN != "" {
		party.TaxSchemes = []ubl.PartyTaxScheme{{CompanyID: &ubl.Identifier{Value: p.VATIN}, TaxScheme: vatScheme}}
	}
	return party
}

func writeRegistration(r Registration) *ubl.Identifier {
	return optional(ubl.Identifier{Value: r.Number, SchemeID: string(r.Scheme), SchemeAgencyID: r.Agency, SchemeAgencyName: r.AgencyName})
}

func writeAddress(a Address) *ubl.Address {
	if a == (Address{}) {
		return nil
	}
	return &ubl.Address{
		StreetName: a.Line1, AdditionalStreetName: a.Line2, Lines: listed(ubl.AddressLine{Line: a.Line3}),
		CityName: a.City, PostalZone: a.PostalCode, CountrySubentity: a.Region, CountrySubentityCode: a.Zone,
		Country: optional(ubl.Country{IdentificationCode: a.Country}),
	}
}
