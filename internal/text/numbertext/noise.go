package numbertext

import (
	"strconv"
	"strings"

	"github.com/shopspring/decimal"
)

const (
	// A float64 prints its noise with 15 to 17 significant digits, or a little fewer if the last are zeros.
	fewestNoisyDigits = 14
	// No number with fewer decimals is taken for noise, and none with more is looked at.
	fewestNoisyDecimals, mostNoisyDecimals = 5, 100
	// The most decimals of a number that was meant: those of a price for a million units.
	mostMeantDecimals = 9
	// The digits that a float32 holds.
	float32Digits = 7
)

// WithoutFloatNoise returns the number that was meant before binary floating
// point added its error: 0.3 for 0.30000000000000004, and 3 for 2.9999999999999996.
// It reports false, and returns d, if d is not that near to a short number. So a
// third, 0.3333333333333333, stays as it is.
func WithoutFloatNoise(d decimal.Decimal) (decimal.Decimal, bool) {
	if decimals := -int(d.Exponent()); decimals < fewestNoisyDecimals || decimals > mostNoisyDecimals || d.NumDigits() > mostNoisyDecimals {
		return d, false
	}
	if significantDigits(d) < fewestNoisyDigits || d.Equal(d.Round(fewestNoisyDecimals-1)) {
		return d, false
	}
	for places := int32(0); places <= mostMeantDecimals; places++ {
		if meant := d.Round(places); isNoiseAround(meant, places, d) {
			return meant, true
		}
	}
	return fromFloat32(d)
}

func significantDigits(d decimal.Decimal) int {
	return len(strings.Trim(d.Coefficient().String(), "-0"))
}

// isNoiseAround reports whether d differs by noise alone from meant, which has that many decimals.
func isNoiseAround(meant decimal.Decimal, places int32, d decimal.Decimal) bool {
	noise := d.Sub(meant).Abs()
	below := noise.LessThan
	switch size := meant.Abs(); {
	case noise.IsZero():
		return false
	case meant.IsZero(): // what is left when equal numbers are subtracted
		return below(decimal.New(1, -10))
	case below(decimal.New(1, -places-6)): // six zeros or nines, which leaves room for the errors of a long sum
		return below(size.Shift(-10))
	default: // a large number has few digits left for the zeros, so only its very last may be off
		return below(decimal.New(1, -places-3)) && below(size.Shift(-15))
	}
}

// fromFloat32 undoes the widening of a float32, as in 0.10000000149011612.
func fromFloat32(d decimal.Decimal) (decimal.Decimal, bool) {
	wide, err := strconv.ParseFloat(d.String(), 64)
	if err != nil || float64(float32(wide)) != wide {
		return d, false
	}
	meant := decimal.NewFromFloat32(float32(wide))
	if significantDigits(meant) > float32Digits {
		return d, false
	}
	return meant, true
}
