package values

import (
	"github.com/pint-om/pintom/codelists"
)

// ItemIDs is the identifiers of an item.
type ItemIDs struct {
	Seller         string                     `json:"seller"`
	Buyer          string                     `json:"buyer"`
	Standard       string                     `json:"standard" clean:"digits"` // such as a GTIN
	StandardScheme codelists.IdentifierScheme `json:"standardScheme"`
}

// Classification is a class of an item, beside its HS code.
type Classification struct {
	Scheme  codelists.ClassificationScheme `json:"scheme"`
	Code    string                         `json:"code" clean:"digits"`
	Version string                         `json:"version"`
	Nature  string                         `json:"nature"`
}

// Property is a named attribute of an item, such as its colour.
type Property struct {
	Name  string `json:"name"`
	Value string `json:"value" clean:"verbatim"`
	Code  string `json:"code"`
}
