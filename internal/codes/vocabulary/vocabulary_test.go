package vocabulary_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"golang.org/x/text/language"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/codes/vocabulary"
)

func TestEveryNameLeadsToItsCode(t *testing.T) {
	for _, list := range vocabulary.Lists() {
		for e := range list.Entries() {
			assert.Equal(t, e.Label, list.Label(e.Code), "%s is listed twice", e.Code)
			for _, name := range e.Names {
				assert.Contains(t, list.Meant(name), e.Code, name)
			}
		}
	}
}

func TestThreeLetterCountryCodes(t *testing.T) {
	for e := range vocabulary.Country.Entries() {
		if region, err := language.ParseRegion(e.Code); err == nil && !region.IsPrivateUse() {
			assert.Equal(t, []string{e.Code}, vocabulary.Country.Meant(region.ISO3()), e.Label)
		}
	}
}

// An abbreviation that is also the code of another unit is never refused, so it
// must be known as a false friend.
func TestFalseFriendsAreKnown(t *testing.T) {
	for e := range vocabulary.Unit.Entries() {
		for _, name := range e.Names {
			code := strings.ToUpper(name)
			if !codelists.Valid(codelists.Unit(code)) || slices.Contains(vocabulary.Unit.Meant(code), code) {
				continue
			}
			_, wanted, ok := vocabulary.FalseFriend(code)
			assert.True(t, ok, code)
			assert.Equal(t, e.Code, wanted, code)
		}
	}
	_, _, ok := vocabulary.FalseFriend("KGM")
	assert.False(t, ok)
}
