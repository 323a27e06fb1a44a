package doubts

import (
	"bytes"
	"path/filepath"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/dev/testenv"
	. "github.com/pint-om/pintom/internal/ruleset/engine"
	"github.com/pint-om/pintom/internal/ruleset/exact"
	"github.com/pint-om/pintom/internal/ruleset/oman"
	"github.com/pint-om/pintom/internal/xml/xmltree"
)

func TestSilentDoubtsAllocateNothing(t *testing.T) {
	files, err := filepath.Glob(filepath.Join(testenv.Root(), "examples", "testdata", "*.xml"))
	require.NoError(t, err)
	require.NotEmpty(t, files)
	// The doubts' facts are allocated once, so both releases read them.
	readsFacts := func(*Release) []Pattern {
		return []Pattern{{Groups: []Group{On(Root).Check(Advise("", "", func(c *Checker, _ Node) { factsOf(c) }))}}}
	}
	without := NewRelease(Definition{StandardRate: "5", Codes: oman.Lists(), Rules: []RuleSet{oman.Rules, readsFacts}})
	with := without.Derive(func(d *Definition) { d.Rules = append(d.Rules, Rules) })
	for _, file := range files {
		root, err := xmltree.Parse(bytes.NewReader(testenv.ReadFile(t, file)))
		require.NoError(t, err)
		allocations := func(r *Release) float64 { return testing.AllocsPerRun(10, func() { r.Judge(root, time.Time{}) }) }
		assert.Equal(t, allocations(without), allocations(with), file)
	}
}

func TestBandsAreOfListedCurrencies(t *testing.T) {
	for currency, b := range bands() {
		assert.True(t, codelists.Valid(codelists.Currency(currency)), currency)
		assert.Negative(t, b.low.Cmp(b.high), currency)
		if b.usual.Sign() != 0 {
			assert.True(t, b.holds(b.usual), currency)
			assert.False(t, b.holds(exact.Divide(one, b.usual)), currency)
		}
	}
}
