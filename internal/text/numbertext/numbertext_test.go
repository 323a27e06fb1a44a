package numbertext_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/internal/text/numbertext"
)

func TestNumbers(t *testing.T) {
	for text, want := range map[string]string{
		"1234.5": "1234.5", "+.5": "0.5", "1.2E2": "120", "١٢٣٤٫٥": "1234.5", "۱۲۳۴.۵": "1234.5",
		"١٬٢٣٤٫٥٠٠": "1234.5", "١٢٬٣٤٥٬٦٧٨": "12345678", "1٬250": "1250", "\u061c-١٬٠٠٠٫٢٥": "-1000.25",
	} {
		got, err := numbertext.Parse(text)
		require.NoError(t, err, text)
		assert.Equal(t, want, got.String(), text)
	}
}

func TestRefusedNumbers(t *testing.T) {
	for cause, texts := range map[string][]string{
		"a comma may mark":        {"1,250", "١،٢٥٠", "1.234,5"},
		"does not mark thousands": {"١٬٥", "٠٬٢٥٠", "١٢٣٤٬٥٦٧", "٬٢٥٠", "١٬", "١٫٢٣٤٬٥٦٧", "١٬٢٥٠٠"},
		"not a number":            {"", "n/a", "١٫٢٫٣", "--1٬000", "1e", "1 000", "0x10"},
		"longer than":             {strings.Repeat("1", 101)},
	} {
		for _, text := range texts {
			_, err := numbertext.Parse(text)
			assert.ErrorContains(t, err, cause, text)
		}
	}
}
