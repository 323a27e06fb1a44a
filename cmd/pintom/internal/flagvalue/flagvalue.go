// Package flagvalue holds the types of flags whose values are taken as people
// type them: in any letter case, and in Western or Arabic digits.
package flagvalue

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/pint-om/pintom/internal/text/numbertext"
	"github.com/pint-om/pintom/internal/text/spelling"
	"github.com/pint-om/pintom/internal/text/suggest"
)

// Choice returns the choice that value spells in any letter case. Its error
// names the flag and the choices, of which there must be at least two.
func Choice(flag, value string, choices ...string) (string, error) {
	i := slices.IndexFunc(choices, func(choice string) bool { return strings.EqualFold(choice, spelling.Digits(value)) })
	if i < 0 {
		last := len(choices) - 1
		return "", fmt.Errorf("--%s must be %s or %s, not %q", flag, strings.Join(choices[:last], ", "), choices[last], suggest.Shorten(value))
	}
	return choices[i], nil
}

// Whole is a flag that holds a whole number that is not negative.
type Whole uint64

// Set takes the number as Go or as JSON facts may spell it.
func (w *Whole) Set(text string) error {
	n, err := strconv.ParseUint(spelling.Digits(text), 0, 64)
	if d, decimalErr := numbertext.Parse(text); err != nil && decimalErr == nil && d.Exponent() == 0 {
		n, err = strconv.ParseUint(d.String(), 10, 64)
	}
	if err != nil {
		return errors.New("give a whole number that is not negative")
	}
	*w = Whole(n)
	return nil
}

// String returns the number in Western digits.
func (w *Whole) String() string { return strconv.FormatUint(uint64(*w), 10) }

// Type names the value in the help text.
func (*Whole) Type() string { return "number" }
