package ruleset

import (
	"bytes"
	"path/filepath"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/dev/testenv"
	"github.com/pint-om/pintom/internal/xml/xmltree"
)

func TestSilentDoubtsAllocateNothing(t *testing.T) {
	files, err := filepath.Glob(filepath.Join(testenv.Root(), "examples", "testdata", "*.xml"))
	require.NoError(t, err)
	require.NotEmpty(t, files)
	groups := doubts()
	for _, file := range files {
		root, err := xmltree.Parse(bytes.NewReader(testenv.ReadFile(t, file)))
		require.NoError(t, err)
		c := newChecker(root, Options{})
		c.run() // makes the sums, which the doubts share with the rules
		assert.Zero(t, testing.AllocsPerRun(10, func() { runPattern(c, groups) }), file)
	}
}

func runPattern(c *checker, groups []group) {
	for n := c.root; n != nil; n = n.Following() {
		i := slices.IndexFunc(groups, func(g group) bool {
			return slices.ContainsFunc(g.on, func(p xmltree.Path) bool { return p.Ends(n) }) && (g.only == nil || g.only(c, n))
		})
		if i >= 0 {
			c.apply(&groups[i], n)
		}
	}
}

func TestBandsAreOfListedCurrencies(t *testing.T) {
	for currency, b := range bands() {
		assert.True(t, codelists.Valid(codelists.Currency(currency)), currency)
		assert.Negative(t, b.low.cmp(b.high), currency)
		if b.usual.sign() != 0 {
			assert.True(t, b.holds(b.usual), currency)
			assert.False(t, b.holds(divide(one, b.usual)), currency)
		}
	}
}
