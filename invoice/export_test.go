package invoice

import (
	"github.com/pint-om/pintom/internal/strictjson"
	"github.com/pint-om/pintom/ubl"
)

// DerivedUUID is the Invoice UUID of any document, valid or not.
func DerivedUUID(doc *ubl.Document) string { return (&Invoice{doc: doc}).derivedUUID() }

// JSONSchema describes the JSON form of the facts.
func JSONSchema() *strictjson.Schema {
	s := strictjson.SchemaOf[jsonFile](jsonFormat())
	s.Title, s.Required, s.Properties["version"].Const = "The facts of an Oman e-invoice, for pintom", []string{"version"}, jsonVersion
	return s
}
