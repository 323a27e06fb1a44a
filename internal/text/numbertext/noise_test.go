package numbertext

import (
	"math/rand/v2"
	"testing"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestFloatNoiseIsTakenOff(t *testing.T) {
	for noisy, want := range map[string]string{
		"0.30000000000000004": "0.3", "1.2000000000000002": "1.2", "2.9999999999999996": "3", "-0.04999999999999999": "-0.05",
		"0.38450000000000001": "0.3845", "0.09999999999999432": "0.1", "0.10000000000582077": "0.1", "123456789.12300001": "123456789.123",
		"5.551115123125783e-17": "0", "0.014500000000000002": "0.0145", "0.000023000000000000003": "0.000023",
		"0.1000000000000000055511151231257827021181583404541015625": "0.1", "0.10000000149011612": "0.1", "19.989999771118164": "19.99",
	} {
		got, mended := WithoutFloatNoise(decimal.RequireFromString(noisy))
		assert.True(t, mended, noisy)
		assert.Equal(t, want, got.String(), noisy)
	}
}

func TestMeantDigitsStay(t *testing.T) {
	for _, text := range []string{
		"0", "1.2", "0.3333333333333333", "33.333333333333336", "1.0000001", "0.000000001", "1.200000000000000000", "999999999999.999",
		"100000000000.0001", "0.000000000000000001", "123456.123456789", "0.0000152587890625", "1e-9000", "1e9000",
	} {
		d := decimal.RequireFromString(text)
		got, mended := WithoutFloatNoise(d)
		assert.False(t, mended, text)
		assert.True(t, d == got, text)
	}
}

func TestSumsAndProductsOfFloatsComeOutExact(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 5000 {
		a, b := decimal.New(random.Int64N(1_000_000), -3), decimal.New(random.Int64N(10_000), -2)
		x, y := a.InexactFloat64(), b.InexactFloat64()
		for want, float := range map[string]float64{a.Add(b).String(): x + y, a.Sub(b).String(): x - y, a.Mul(b).String(): x * y} {
			got, _ := WithoutFloatNoise(decimal.NewFromFloat(float))
			require.Equal(t, want, got.String(), float)
		}
	}
}

func TestFromSpreadsheet(t *testing.T) {
	for _, text := range []string{"8.04101E+10", "1.2345e+15", "1E+12", "8,04101E+10", " 4.5E+09 ", "8.04101E10", "٨٫٠٤E+١٠"} {
		assert.True(t, FromSpreadsheet(text), text)
	}
	for _, text := range []string{"", "E", "E+10", "1E10", "2.5E3", "12E+10", "INV-1E+10", "1.E+10", "1.5E+", "1.5E-10", "A.5E+10", "1.5E+1000"} {
		assert.False(t, FromSpreadsheet(text), text)
	}
}
