package flagvalue_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/cmd/pintom/internal/flagvalue"
)

func TestChoice(t *testing.T) {
	got, err := flagvalue.Choice("layout", "A٤", "till", "a4")
	require.NoError(t, err)
	assert.Equal(t, "a4", got)
	_, err = flagvalue.Choice("format", "xml", "text", "json", "csv")
	assert.EqualError(t, err, `--format must be text, json or csv, not "xml"`)
}

func TestWhole(t *testing.T) {
	var w flagvalue.Whole
	for text, want := range map[string]string{"0": "0", "١٢": "12", "١٬٠٠٠": "1000", "0x10": "16", "18446744073709551615": "18446744073709551615"} {
		require.NoError(t, w.Set(text), text)
		assert.Equal(t, want, w.String())
	}
	for _, text := range []string{"", "-1", "١٫٥", "1.000", "1,000", "1e999999999", "18446744073709551616"} {
		assert.Error(t, w.Set(text), text)
	}
}
