package model

import (
	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/invoice/values"
)

// Party is what a document states about a seller, a buyer or another party.
type Party struct {
	Name         string              `json:"name"`
	TradingName  string              `json:"tradingName"`
	VATIN        string              `json:"vatin" clean:"compact"`
	OtherTax     OtherTax            `json:"otherTax"`
	Identifiers  []values.Identifier `json:"identifiers"`
	Registration values.Registration `json:"registration"`
	LegalForm    string              `json:"legalForm"`
	Endpoint     Endpoint            `json:"endpoint"`
	OffNetwork   bool                `json:"offNetwork"`
	Address      values.Address      `json:"address"`
	Contact      string              `json:"contact"`
	Phone        string              `json:"phone"`
	Email        string              `json:"email"`
}

// Endpoint is a party's address on the Peppol network.
type Endpoint struct {
	Scheme codelists.EndpointScheme `json:"scheme"`
	ID     string                   `json:"id" clean:"digits"`
}

// OtherTax is a seller's registration for a tax other than VAT.
type OtherTax struct {
	Scheme string `json:"scheme" clean:"compact"`
	Number string `json:"number" clean:"digits"`
}

// Consumer returns the unnamed customer of a shop.
func Consumer() *Party {
	return &Party{Name: "General customer", Address: values.Address{Country: codelists.CountryOman}}
}
