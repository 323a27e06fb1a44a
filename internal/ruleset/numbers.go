package ruleset

import (
	"math/big"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/xml/xmltree"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

// XPath's arithmetic, as the official validator does it.

var (
	cent  = exact{units: 1, places: 2}
	baisa = exact{units: 1, places: 3}
)

// value returns an element's number, or zero if it is absent.
func value(n node) exact { return exactOf(digits(n)) }

func digits(n node) xsdvalue.Number {
	number, _ := xsdvalue.Split(n.Value())
	return number
}

func sum(n node, p xmltree.Path) (total exact) {
	for m := range p.All(n) {
		total = total.add(value(m))
	}
	return total
}

func percentOf(amount, percent exact) exact { return amount.mul(percent).mul(cent) }

func within(a, b, tolerance exact) bool {
	difference := a.sub(b)
	return difference.cmp(tolerance) <= 0 && difference.neg().cmp(tolerance) <= 0
}

// divide keeps 18 decimals beyond the difference in the operands' own, and
// rounds a half towards zero.
func divide(dividend, divisor exact) exact {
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

// binaryProduct multiplies in double precision. IBR-065-OM does so officially,
// which decides the cases that lie exactly on its tolerance.
func binaryProduct(a, b exact) exact {
	x, _ := strconv.ParseFloat(a.String(), 64) // in range: numbers have at most 100 digits
	y, _ := strconv.ParseFloat(b.String(), 64)
	product := new(big.Rat).SetFloat64(x * y)
	return large(decimal.NewFromBigRat(product, int32(product.Denom().BitLen())))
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
