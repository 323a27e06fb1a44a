package codesearch

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/dev/testenv"
)

// recall counts the queries whose code came first, among the first 5, and among the first 20.
type recall struct{ first, inFive, inTwenty int }

func (r *recall) add(found []string, prefix string) {
	place := slices.IndexFunc(found, func(code string) bool { return strings.HasPrefix(code, prefix) })
	if place == 0 {
		r.first++
	}
	if place >= 0 && place < 5 {
		r.inFive++
	}
	if place >= 0 && place < 20 {
		r.inTwenty++
	}
}

// TestRecall gives the figures in docs/codes.md.
func TestRecall(t *testing.T) {
	bundle := testenv.Shared(t, "pint-om/codelists")
	hs, isic := load[codelists.HSCode](t, bundle), load[codelists.ISIC](t, bundle)
	search := map[string]func(string) []string{
		"hs":   func(query string) []string { return codes(hs.Search(query)) },
		"isic": func(query string) []string { return codes(isic.Search(query)) },
	}
	var english, arabic recall
	for _, row := range strings.Split(strings.TrimSpace(string(testenv.ReadFile(t, "testdata/queries.txt"))), "\n") {
		if cells := strings.Split(row, "|"); !strings.HasPrefix(row, "#") {
			list, prefix := cells[0], cells[1]
			english.add(search[list](cells[2]), prefix)
			arabic.add(search[list](cells[3]), prefix)
		}
	}
	t.Logf("English %+v, Arabic %+v", english, arabic)
	assert.Equal(t, []recall{{26, 33, 41}, {8, 18, 27}}, []recall{english, arabic}, "if the search has changed, update docs/codes.md")
}
