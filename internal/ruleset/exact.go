package ruleset

import (
	"cmp"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

// An exact is a decimal number that allocates nothing while it fits in 18
// digits, as nearly all amounts do; beyond that it is a decimal.Decimal. The
// rules' arithmetic would otherwise cost more than all their other work.
type exact struct {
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

func large(d decimal.Decimal) exact { return exact{large: &d} }

func exactOf(n xsdvalue.Number) exact {
	if units, ok := n.Units(); ok {
		return exact{units: units, places: int32(len(n.Fraction))}
	}
	return large(n.Decimal())
}

func (a exact) decimal() decimal.Decimal {
	if a.large != nil {
		return *a.large
	}
	return decimal.New(a.units, -a.places)
}

func (a exact) String() string { return a.decimal().String() }

// below reports whether a is held in fewer than n digits.
func (a exact) below(n int32) bool {
	return a.large == nil && n >= 0 && max(a.units, -a.units) < powers[n]
}

// aligned returns both numbers in units of the finer one, if they fit.
func aligned(a, b exact) (x, y int64, places int32, ok bool) {
	places = max(a.places, b.places)
	if !a.below(exactDigits-(places-a.places)) || !b.below(exactDigits-(places-b.places)) {
		return 0, 0, 0, false
	}
	return a.units * powers[places-a.places], b.units * powers[places-b.places], places, true
}

func (a exact) add(b exact) exact {
	if x, y, places, ok := aligned(a, b); ok {
		return exact{units: x + y, places: places}
	}
	return large(a.decimal().Add(b.decimal()))
}

func (a exact) neg() exact {
	if a.large != nil {
		return large(a.large.Neg())
	}
	return exact{units: -a.units, places: a.places}
}

func (a exact) sub(b exact) exact { return a.add(b.neg()) }

func (a exact) mul(b exact) exact {
	if a.below(exactDigits/2) && b.below(exactDigits/2) {
		return exact{units: a.units * b.units, places: a.places + b.places}
	}
	return large(a.decimal().Mul(b.decimal()))
}

func (a exact) cmp(b exact) int {
	if x, y, _, ok := aligned(a, b); ok {
		return cmp.Compare(x, y)
	}
	return a.decimal().Cmp(b.decimal())
}

func (a exact) equal(b exact) bool { return a.cmp(b) == 0 }

func (a exact) sign() int { return a.cmp(exact{}) }

// round rounds a half upwards, also below zero, as XPath does.
func (a exact) round(places int32) exact {
	if a.large == nil && a.places <= places {
		return a
	}
	a = a.add(exact{units: 5, places: places + 1})
	if a.large != nil || a.places-places > exactDigits {
		return large(a.decimal().RoundFloor(places))
	}
	step := powers[a.places-places]
	units := a.units / step
	if a.units%step < 0 {
		units--
	}
	return exact{units: units, places: places}
}
