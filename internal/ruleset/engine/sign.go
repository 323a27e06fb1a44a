package engine

import (
	"strings"

	"github.com/pint-om/pintom/internal/ruleset/exact"
)

// Some official rules compare an element with 0 without first making it a
// decimal. Saxon then reads it as a double, and takes -0.00 for less than zero.
// Programs that format floating-point amounts do write that value.

// longestInteger is the most digits that Saxon reads as an integer, which has no negative zero.
const longestInteger = 15

// Sign returns -1, 0 or 1 for an element's number, as those rules see it.
func Sign(n Node) int {
	switch digits := Digits(n); {
	case digits.IsNegative() || IsNegativeZero(n):
		return -1
	case digits.IsZero():
		return 0
	}
	return 1
}

// IsNegativeZero reports whether the element is a zero that those rules take for less than zero.
func IsNegativeZero(n Node) bool {
	digits := Digits(n)
	return digits.Minus && digits.IsZero() && (strings.Contains(n.Text, ".") || len(digits.Whole) > longestInteger)
}

// FailNegativeZero reports an element of which [IsNegativeZero] is true.
func (c *Checker) FailNegativeZero(n Node) {
	c.ReportExpected(n, "", Found(n.Text)+", which the official validator takes for less than zero; leave out the minus sign", "0")
}

// Zero needs a match whose [Sign] is 0.
func Zero(text string) Test {
	p := Path(text)
	return func(c *Checker, n Node) {
		for m := range p.All(n) {
			if Sign(m) == 0 {
				return
			}
		}
		if first := p.First(n); IsNegativeZero(first) {
			c.FailNegativeZero(first)
		} else {
			c.Differs(n, p, exact.Number{})
		}
	}
}
