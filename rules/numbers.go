package rules

import (
	"math/big"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/xmltree"
	"github.com/pint-om/pintom/internal/xsdvalue"
)

// XPath's arithmetic, as the official validator does it.

var (
	cent    = decimal.New(1, -2)
	baisa   = decimal.New(1, -3)
	one     = decimal.New(1, 0)
	hundred = decimal.New(100, 0)
)

// value returns an element's number, or zero if it is absent.
func value(n node) decimal.Decimal {
	d, _ := xsdvalue.Decimal(n.Value())
	return d
}

func digits(n node) xsdvalue.Number {
	number, _ := xsdvalue.Split(n.Value())
	return number
}

func sum(n node, p xmltree.Path) (total decimal.Decimal) {
	for m := range p.All(n) {
		total = add(total, value(m))
	}
	return total
}

func add(a, b decimal.Decimal) decimal.Decimal {
	switch {
	case a.IsZero():
		return b
	case b.IsZero():
		return a
	}
	return a.Add(b)
}

// round rounds a half upwards, also below zero.
func round(d decimal.Decimal, places int32) decimal.Decimal {
	switch {
	case d.Exponent() >= -places:
		return d
	case d.IsNegative():
		return d.Add(decimal.New(5, -places-1)).RoundFloor(places)
	}
	return d.Round(places)
}

func percentOf(amount, percent decimal.Decimal) decimal.Decimal { return amount.Mul(percent).Shift(-2) }

func within(a, b, tolerance decimal.Decimal) bool {
	return a.Equal(b) || a.Sub(b).Abs().LessThanOrEqual(tolerance)
}

// divide keeps 18 decimals beyond the difference in the operands' own, and
// rounds a half towards zero.
func divide(a, b decimal.Decimal) decimal.Decimal {
	places := 18 + max(0, scale(a)-scale(b))
	q, r := a.QuoRem(b, places)
	if r.Abs().Shift(places).Mul(decimal.New(2, 0)).GreaterThan(b.Abs()) {
		q = q.Add(decimal.New(int64(a.Sign()*b.Sign()), -places))
	}
	return q
}

// scale is the number of decimals without trailing zeros: -2 for 100.
func scale(d decimal.Decimal) int32 {
	text := d.Coefficient().String()
	return -d.Exponent() - int32(len(text)-len(strings.TrimRight(text, "0")))
}

// binaryProduct multiplies in double precision. IBR-065-OM does so officially,
// which decides the cases that lie exactly on its tolerance.
func binaryProduct(a, b decimal.Decimal) decimal.Decimal {
	x, _ := strconv.ParseFloat(a.String(), 64) // in range: numbers have at most 100 digits
	y, _ := strconv.ParseFloat(b.String(), 64)
	exact := new(big.Rat).SetFloat64(x * y)
	return decimal.NewFromBigRat(exact, int32(exact.Denom().BitLen()))
}

// isDouble reports whether XPath can take s as a floating-point number.
func isDouble(s string) bool {
	s = xsdvalue.Trim(s)
	mantissa, exponent, scientific := strings.Cut(strings.Replace(s, "E", "e", 1), "e")
	_, ok := xsdvalue.Split(mantissa)
	return ok && !strings.Contains(s, " ") && (!scientific || isInteger(exponent)) || oneOf(s, "INF -INF +INF NaN")
}

func isInteger(s string) bool {
	if s = xsdvalue.Trim(s); s != "" && (s[0] == '+' || s[0] == '-') {
		s = s[1:]
	}
	return xsdvalue.AllDigits(s)
}
