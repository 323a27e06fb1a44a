package values

import (
	"github.com/pint-om/pintom/codelists"
)

// Period is a span of days, both ends included.
type Period struct {
	Start Date `json:"start"`
	End   Date `json:"end"`
}

// Delivery says when, where and to whom the supply was made.
type Delivery struct {
	Date           Date                       `json:"date"`
	Recipient      string                     `json:"recipient"`
	LocationID     string                     `json:"locationId" clean:"digits"`
	LocationScheme codelists.IdentifierScheme `json:"locationScheme"`
	Address        Address                    `json:"address"`
}

// Customs is the customs side of an import or export.
type Customs struct {
	Declaration string             `json:"declaration" clean:"digits"`
	ImportDate  Date               `json:"importDate"` // needs Declaration
	Incoterm    codelists.Incoterm `json:"incoterm"`
}
