package engine

import (
	"strings"

	"github.com/pint-om/pintom/internal/ruleset/exact"
	"github.com/pint-om/pintom/internal/xml/xmltree"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

// Value returns an element's number, or zero if it is absent.
func Value(n Node) exact.Number { return exact.Of(Digits(n)) }

// Digits returns an element's number as it is written, or no digits if it is absent.
func Digits(n Node) xsdvalue.Number {
	number, _ := xsdvalue.Split(n.Value())
	return number
}

// Sum adds up the numbers at the path.
func Sum(n Node, p xmltree.Path) (total exact.Number) {
	for m := range p.All(n) {
		total = total.Add(Value(m))
	}
	return total
}

// IsDouble reports whether XPath can take s as a floating-point number.
func IsDouble(s string) bool {
	s = xsdvalue.Trim(s)
	mantissa, exponent, scientific := strings.Cut(strings.Replace(s, "E", "e", 1), "e")
	_, ok := xsdvalue.Split(mantissa)
	return ok && !strings.Contains(s, " ") && (!scientific || IsInteger(exponent)) || OneOf(s, "INF -INF +INF NaN")
}

// IsInteger reports whether XPath can take s as a whole number.
func IsInteger(s string) bool {
	if s = xsdvalue.Trim(s); s != "" && (s[0] == '+' || s[0] == '-') {
		s = s[1:]
	}
	return xsdvalue.AllDigits(s)
}

// PriceTimesQuantity returns a line's amount before its allowances and charges.
// A base quantity that is absent or zero counts as one, and so does an absent quantity.
func PriceTimesQuantity(line Node) exact.Number {
	amount := Value(PricePath.First(line))
	if base := Digits(BaseQuantityPath.First(line)); !base.IsZero() && !base.Is("1") {
		amount = exact.Divide(amount, exact.Of(base))
	}
	if quantity := QuantityPath.First(line); quantity != nil {
		amount = amount.Mul(Value(quantity))
	}
	return amount
}
