package ublmap

import (
	"strings"

	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/internal/problems"
)

// FieldAt names the builder's field for a path in any document, as far as the
// path alone tells it. It returns "" if it does not.
func FieldAt(path string) string {
	var field string
	switch steps := pathSteps(path); {
	case len(steps) == 0:
	case steps[0].name == "InvoiceLine" && len(steps) > 1 && steps[1].name == "AllowanceCharge": // which may be either
		field = problems.Indexed("Lines", steps[0].index)
	case steps[0].name == "InvoiceLine":
		field = joinFields(problems.Indexed("Lines", steps[0].index), lineField(&model.Line{}, steps[1:]))
	case steps[0].name == "TaxTotal", steps[0].name == "LegalMonetaryTotal":
		field = "Totals"
	default:
		field = documentFields.lookup(steps)
	}
	return strings.TrimSuffix(field, "!")
}
