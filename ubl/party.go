package ubl

import "github.com/pint-om/pintom/codelists"

// PartyRole is the seller or the buyer of a document.
type PartyRole struct {
	AdditionalAccountIDs []string `xml:"cbc:AdditionalAccountID"` // the Seller UUID (BTOM-004)
	Party                *Party   `xml:"cac:Party"`
}

// Party is a business or a person.
type Party struct {
	EndpointID      *Identifier      `xml:"cbc:EndpointID"`
	Identifications []Identification `xml:"cac:PartyIdentification"`
	Names           []PartyName      `xml:"cac:PartyName"` // the trading name
	PostalAddress   *Address         `xml:"cac:PostalAddress"`
	TaxSchemes      []PartyTaxScheme `xml:"cac:PartyTaxScheme"`
	LegalEntities   []LegalEntity    `xml:"cac:PartyLegalEntity"`
	Contact         *Contact         `xml:"cac:Contact"`
	AgentParty      *Party           `xml:"cac:AgentParty"` // the third party that issues for the seller
}

// Identification is an identifier of a party or an item.
type Identification struct {
	ID Identifier `xml:"cbc:ID"`
}

// PartyName is a name of a party.
type PartyName struct {
	Name string `xml:"cbc:Name"`
}

// PartyTaxScheme is a tax registration.
type PartyTaxScheme struct {
	CompanyID *Identifier `xml:"cbc:CompanyID"`
	TaxScheme TaxScheme   `xml:"cac:TaxScheme"`
}

// LegalEntity is a party's legal name and registration.
type LegalEntity struct {
	RegistrationName string      `xml:"cbc:RegistrationName,omitempty"`
	CompanyID        *Identifier `xml:"cbc:CompanyID"`
	CompanyLegalForm string      `xml:"cbc:CompanyLegalForm,omitempty"`
}

// Contact is how to reach a party.
type Contact struct {
	Name           string `xml:"cbc:Name,omitempty"`
	Telephone      string `xml:"cbc:Telephone,omitempty"`
	ElectronicMail string `xml:"cbc:ElectronicMail,omitempty"`
}

// Address is a postal address.
type Address struct {
	StreetName           string         `xml:"cbc:StreetName,omitempty"`
	AdditionalStreetName string         `xml:"cbc:AdditionalStreetName,omitempty"`
	CityName             string         `xml:"cbc:CityName,omitempty"`
	PostalZone           string         `xml:"cbc:PostalZone,omitempty"`
	CountrySubentity     string         `xml:"cbc:CountrySubentity,omitempty"`
	CountrySubentityCode codelists.Zone `xml:"cbc:CountrySubentityCode,omitempty"`
	Lines                []AddressLine  `xml:"cac:AddressLine"`
	Country              *Country       `xml:"cac:Country"`
}

// AddressLine is the third line of an address.
type AddressLine struct {
	Line string `xml:"cbc:Line"`
}

// Country is a country.
type Country struct {
	IdentificationCode codelists.Country `xml:"cbc:IdentificationCode,omitempty"`
}
