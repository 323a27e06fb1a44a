package invoice_test

import (
	"fmt"
	"io"
	"math/rand/v2"
	"testing"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/internal/dev/testenv"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/invoice/receipt"
)

// Law 6, on builders with odd and extreme values.
func TestWhateverBuildsCanBeUsed(t *testing.T) {
	t.Parallel()
	count, used := testenv.Count(t, "PINTOM_SAMPLES", 1500), 0
	for seed := range count {
		built, err := arbitrary{rand.New(rand.NewPCG(11, uint64(seed)))}.builder(seed).Build()
		if err != nil {
			continue
		}
		used++
		inv := read(t, xmlOf(t, built))
		totals := inv.Totals()
		require.Equal(t, fmt.Sprint(built.Totals()), fmt.Sprint(totals), seed)
		require.NoError(t, receipt.WriteHTML(io.Discard, inv, receipt.Till), seed)

		facts, _ := throughJSON(t, inv)
		rebuilt, err := facts.Build()
		if !assert.NoError(t, err, seed) {
			continue
		}
		assert.Equal(t, fmt.Sprint(totals), fmt.Sprint(rebuilt.Totals()), seed)
		if inv.TypeCode().IsCreditNote() {
			continue
		}
		later := invoicetest.Now().AddDate(0, 0, 2)
		whole, err := credit(inv).IssuedAt(later).Build()
		if assert.NoError(t, err, seed) {
			assert.Equal(t, fmt.Sprint(totals.Payable, totals.Exact), fmt.Sprint(whole.Totals().Payable, whole.Totals().Exact), seed)
		}
		if first := totals.Lines[0]; first.Quantity.GreaterThan(decimal.New(1, -9)) && !inv.Findings().Has("PINTOM-DOUBT-LINE-ID") {
			part, err := credit(inv, invoice.PartOfLine(first.ID, first.Quantity.Div(d("4")))).IssuedAt(later).Build()
			if assert.NoError(t, err, seed) {
				_, err = credit(inv, invoice.Remainder()).Number("CN-2").After(part).IssuedAt(later).Build()
				assert.NoError(t, err, seed)
			}
		}
	}
	assert.Greater(t, used, count/6, "too few of the builders build for the test to mean much")
}
