package exact

import (
	"math"
	"math/big"

	"github.com/shopspring/decimal"
)

// Some official rules calculate in double precision, which decides the cases
// that lie exactly on a half or on a tolerance.

// OfDouble returns the exact value of a finite double.
func OfDouble(x float64) Number {
	if x == math.Trunc(x) && math.Abs(x) < 1e15 {
		return New(int64(x), 0)
	}
	value := new(big.Rat).SetFloat64(x)
	return large(decimal.NewFromBigRat(value, int32(value.Denom().BitLen())))
}

// RoundDouble rounds to two decimals as round(x * 100) div 100 does in XPath.
func RoundDouble(x float64) float64 {
	cents := float64(x * 100) // the conversion keeps the compiler from fusing this with the subtraction
	whole := math.Floor(cents)
	if cents-whole >= 0.5 {
		whole++
	}
	return whole / 100
}
