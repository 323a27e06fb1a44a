package invoice

import (
	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/text/strictjson"
	"github.com/pint-om/pintom/ubl"
)

// DerivedUUID is the Invoice UUID of a document without a profit margin, valid or not.
func DerivedUUID(doc *ubl.Document) string { return derivedUUID(doc, false, decimal.Decimal{}) }

// JSONSchema describes the JSON form of the facts.
func JSONSchema() *strictjson.Schema {
	s := strictjson.SchemaOf[jsonFile](jsonFormat())
	s.Title, s.Required, s.Properties["version"].Const = "The facts of an Oman e-invoice, for pintom", []string{"version"}, jsonVersion
	return s
}
