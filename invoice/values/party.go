package values

import (
	"github.com/pint-om/pintom/codelists"
)

// Address is a postal address. Oman wants all three lines, the city and the
// postal code of a seller, and of a buyer on a full tax invoice.
type Address struct {
	Line1      string            `json:"line1"`
	Line2      string            `json:"line2"`
	Line3      string            `json:"line3"`
	City       string            `json:"city"`
	PostalCode string            `json:"postalCode" clean:"digits"`
	Region     string            `json:"region"`
	Zone       codelists.Zone    `json:"zone"`
	Country    codelists.Country `json:"country"`
}

// Identifier identifies a party, by an Oman kind, an ISO 6523 scheme, or both.
type Identifier struct {
	Kind   codelists.IdentifierKind   `json:"kind"`
	Scheme codelists.IdentifierScheme `json:"scheme"`
	Value  string                     `json:"value" clean:"digits"`
}

// Registration is a party's entry in a legal register.
type Registration struct {
	Number     string                     `json:"number" clean:"digits"`
	Scheme     codelists.IdentifierScheme `json:"scheme"`
	Agency     string                     `json:"agency"` // the register's code
	AgencyName string                     `json:"agencyName"`
}
