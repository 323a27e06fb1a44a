package exact

import (
	"math/big"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"
)

// Cent is 0.01.
var Cent = Number{units: 1, places: 2}

// PercentOf returns so many percent of an amount, unrounded.
func PercentOf(amount, percent Number) Number { return amount.Mul(percent).Mul(Cent) }

// Within reports whether a and b differ by no more than the tolerance.
func Within(a, b, tolerance Number) bool {
	difference := a.Sub(b)
	return difference.Cmp(tolerance) <= 0 && difference.Neg().Cmp(tolerance) <= 0
}

// Divide keeps 18 decimals beyond the difference in the operands' own, and
// rounds a half towards zero.
func Divide(dividend, divisor Number) Number {
	a, b := dividend.decimal(), divisor.decimal()
	places := 18 + max(0, scale(a)-scale(b))
	q, r := a.QuoRem(b, places)
	if r.Abs().Shift(places).Mul(decimal.New(2, 0)).GreaterThan(b.Abs()) {
		q = q.Add(decimal.New(int64(a.Sign()*b.Sign()), -places))
	}
	return large(q)
}

// scale is the number of decimals without trailing zeros: -2 for 100.
func scale(d decimal.Decimal) int32 {
	text := d.Coefficient().String()
	return -d.Exponent() - int32(len(text)-len(strings.TrimRight(text, "0")))
}

// BinaryProduct multiplies in double precision. IBR-065-OM does so officially,
// which decides the cases that lie exactly on its tolerance.
func BinaryProduct(a, b Number) Number {
	x, _ := strconv.ParseFloat(a.String(), 64) // in range: numbers have at most 100 digits
	y, _ := strconv.ParseFloat(b.String(), 64)
	product := new(big.Rat).SetFloat64(x * y)
	return large(decimal.NewFromBigRat(product, int32(product.Denom().BitLen())))
}

// Abs returns a without its sign.
func (a Number) Abs() Number {
	if a.Sign() < 0 {
		return a.Neg()
	}
	return a
}

// Floor returns the greatest whole number that is not above a.
func (a Number) Floor() Number { return a.Sub(New(5, 1)).Round(0) }

// Ceil returns the least whole number that is not below a.
func (a Number) Ceil() Number { return a.Neg().Floor().Neg() }
