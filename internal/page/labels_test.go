package page

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/pint-om/pintom/codelists"
)

func TestEveryReasonHasItsArabic(t *testing.T) {
	for code, name := range allowanceLabels {
		assert.True(t, codelists.Valid(code) && arabic[name] != "", name)
	}
	for code, name := range chargeLabels {
		assert.True(t, codelists.Valid(code) && arabic[name] != "", name)
	}
}

func TestEveryNamedUnitIsOnTheList(t *testing.T) {
	for code, name := range unitNames {
		assert.True(t, codelists.Valid(code), code)
		assert.Equal(t, name.En == "", name.Ar == "", code)
	}
}
