package invoice

import (
	"slices"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/release"
)

// Lines are kept in baisa; the document's totals may have only two decimals.
// All rounding is half away from zero.
const (
	linePlaces     = 3
	documentPlaces = 2
	// finePlaces is the precision of a quotient that is rounded later.
	finePlaces = 24
)

var (
	one          = decimal.New(1, 0)
	cent         = decimal.New(1, -documentPlaces)
	standardRate = decimal.RequireFromString(release.StandardRate).Shift(-2)
	grossFactor  = one.Add(standardRate)
)

func present(d decimal.Decimal) decimal.NullDecimal {
	return decimal.NullDecimal{Decimal: d, Valid: true}
}

// unlessZero is d, or no value if d is zero.
func unlessZero(d decimal.Decimal) decimal.NullDecimal {
	if d.IsZero() {
		return decimal.NullDecimal{}
	}
	return present(d)
}

func valueOr(d decimal.NullDecimal, otherwise decimal.Decimal) decimal.Decimal {
	if d.Valid {
		return d.Decimal
	}
	return otherwise
}

// plus is Add without the allocation where one side is zero, as it mostly is.
func plus(a, b decimal.Decimal) decimal.Decimal {
	switch {
	case b.IsZero():
		return a
	case a.IsZero():
		return b
	}
	return a.Add(b)
}

func sumOf(amounts []decimal.Decimal) (sum decimal.Decimal) {
	for _, a := range amounts {
		sum = plus(sum, a)
	}
	return sum
}

func percentOf(amount, percent decimal.Decimal) decimal.Decimal { return amount.Mul(percent).Shift(-2) }

// fits reports whether d has at most that many decimals.
func fits(d decimal.Decimal, places int32) bool {
	return d.Exponent() >= -places || d.Round(places).Equal(d)
}

// withoutVAT takes the standard rate out of an amount.
func withoutVAT(gross decimal.Decimal) decimal.Decimal {
	return gross.DivRound(grossFactor, linePlaces)
}

// share divides an amount in proportion to the weights, so that the parts add up to it.
func share(amount decimal.Decimal, weights []decimal.Decimal, places int32) []decimal.Decimal {
	parts, all := make([]decimal.Decimal, len(weights)), sumOf(weights)
	if len(weights) == 1 || all.IsZero() {
		parts[0] = amount
		return parts
	}
	for i, w := range weights {
		parts[i] = amount.Mul(w).DivRound(all, finePlaces)
	}
	return apportion(parts, places)
}

// apportion rounds amounts so that they add up to their rounded sum: those
// with the largest remainders are rounded up.
func apportion(amounts []decimal.Decimal, places int32) []decimal.Decimal {
	parts, order := make([]decimal.Decimal, len(amounts)), make([]int, len(amounts))
	for i, a := range amounts {
		parts[i], order[i] = a.RoundFloor(places), i
	}
	slices.SortStableFunc(order, func(a, b int) int { return amounts[b].Sub(parts[b]).Cmp(amounts[a].Sub(parts[a])) })
	short := sumOf(amounts).Round(places).Sub(sumOf(parts)).Shift(places).IntPart()
	for _, i := range order[:short] {
		parts[i] = parts[i].Add(decimal.New(1, -places))
	}
	return parts
}

// product is a times b, rounded. Everyday amounts take a path without big.Int.
func product(a, b decimal.Decimal, places int32) decimal.Decimal {
	const int64Digits = 18
	extra := -(a.Exponent() + b.Exponent()) - places
	if extra < 0 || extra > int64Digits || a.NumDigits()+b.NumDigits() > int64Digits || a.IsNegative() || b.IsNegative() {
		return a.Mul(b).Round(places)
	}
	step := int64(1)
	for range extra {
		step *= 10
	}
	return decimal.New((a.CoefficientInt64()*b.CoefficientInt64()+step/2)/step, -places)
}
