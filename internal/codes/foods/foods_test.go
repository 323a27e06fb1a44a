package foods

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/pint-om/pintom/codelists"
)

func TestEachPrefixLeadsToListedCodes(t *testing.T) {
	assert.True(t, slices.IsSorted(prefixes))
	codes := slices.Collect(codelists.All[codelists.HSCode]())
	for _, prefix := range prefixes {
		assert.True(t, slices.ContainsFunc(codes, func(c codelists.HSCode) bool { return strings.HasPrefix(string(c), prefix) }), prefix)
	}
	for _, code := range codes {
		want := slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(string(code), prefix) })
		assert.Equal(t, want, MayBeZeroRated(string(code)), code)
	}
}
