package invoice

import (
	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/ubl"
)

// DerivedUUID is the Invoice UUID of a document without a profit margin, valid or not.
func DerivedUUID(doc *ubl.Document) string { return derivedUUID(doc, false, decimal.Decimal{}) }

var JSONSchema = jsonSchema
