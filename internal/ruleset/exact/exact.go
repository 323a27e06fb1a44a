// Package exact is decimal arithmetic as the official validators do it in XPath.
package exact

import (
	"cmp"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

// An Number is a decimal number that allocates nothing while it fits in 18
// digits, as nearly all amounts do; beyond that it is a decimal.Decimal. The
// rules' arithmetic would otherwise cost more than all their other work.
type Number struct {
	units  int64
	places int32 // not negative
	large  *decimal.Decimal
}

const exactDigits = 18

var powers = func() (p [exactDigits + 1]int64) {
	p[0] = 1
	for i := 1; i < len(p); i++ {
		p[i] = 10 * p[i-1]
	}
	return p
}()

func large(d decimal.Decimal) Number { return Number{large: &d} }

// Of returns the number that n spells.
func Of(n xsdvalue.Number) Number {
	if units, ok := n.Units(); ok {
		return Number{units: units, places: int32(len(n.Fraction))}
	}
	return large(n.Decimal())
}

func (a Number) decimal() decimal.Decimal {
	if a.large != nil {
		return *a.large
	}
	return decimal.New(a.units, -a.places)
}

func (a Number) String() string { return a.decimal().String() }

// below reports whether a is held in fewer than n digits.
func (a Number) below(n int32) bool {
	return a.large == nil && n >= 0 && max(a.units, -a.units) < powers[n]
}

// aligned returns both numbers in units of the finer one, if they fit.
func aligned(a, b Number) (x, y int64, places int32, ok bool) {
	places = max(a.places, b.places)
	if !a.below(exactDigits-(places-a.places)) || !b.below(exactDigits-(places-b.places)) {
		return 0, 0, 0, false
	}
	return a.units * powers[places-a.places], b.units * powers[places-b.places], places, true
}

// Add returns a + b.
func (a Number) Add(b Number) Number {
	if x, y, places, ok := aligned(a, b); ok {
		return Number{units: x + y, places: places}
	}
	return large(a.decimal().Add(b.decimal()))
}

// Neg returns -a.
func (a Number) Neg() Number {
	if a.large != nil {
		return large(a.large.Neg())
	}
	return Number{units: -a.units, places: a.places}
}

// Sub returns a - b.
func (a Number) Sub(b Number) Number { return a.Add(b.Neg()) }

// Mul returns a × b.
func (a Number) Mul(b Number) Number {
	if a.below(exactDigits/2) && b.below(exactDigits/2) {
		return Number{units: a.units * b.units, places: a.places + b.places}
	}
	return large(a.decimal().Mul(b.decimal()))
}

// Cmp returns -1, 0 or 1 as a is less than, equal to or greater than b.
func (a Number) Cmp(b Number) int {
	if x, y, _, ok := aligned(a, b); ok {
		return cmp.Compare(x, y)
	}
	return a.decimal().Cmp(b.decimal())
}

// Equal reports whether a and b have one value.
func (a Number) Equal(b Number) bool { return a.Cmp(b) == 0 }

// Sign returns -1, 0 or 1.
func (a Number) Sign() int { return a.Cmp(Number{}) }

// Round rounds a half upwards, also below zero, as XPath does.
func (a Number) Round(places int32) Number {
	if a.large == nil && a.places <= places {
		return a
	}
	a = a.Add(Number{units: 5, places: places + 1})
	if a.large != nil || a.places-places > exactDigits {
		return large(a.decimal().RoundFloor(places))
	}
	step := powers[a.places-places]
	units := a.units / step
	if a.units%step < 0 {
		units--
	}
	return Number{units: units, places: places}
}

// New returns units with the point moved left by places, which is not negative.
func New(units int64, places int32) Number { return Number{units: units, places: places} }

// Parse returns the number that a text spells, or zero.
func Parse(text string) Number {
	number, _ := xsdvalue.Split(text)
	return Of(number)
}
