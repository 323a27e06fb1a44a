// Package numbertext reads decimal numbers as people and other programs write
// them, in Western or Arabic digits. It takes a form only if it can mean just one number.
package numbertext

import (
	"fmt"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/text/spelling"
	"github.com/pint-om/pintom/internal/text/suggest"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

// Unlike a comma, each of these Arabic separators has only one meaning.
const (
	arabicDecimal   = "\u066B" // ٫
	arabicThousands = "\u066C" // ٬
)

// Parse reads a number exactly. It may have Arabic digits, the Arabic decimal
// and thousands separators, and an exponent. A comma is refused, since it marks
// decimals in some countries and thousands in others.
func Parse(s string) (decimal.Decimal, error) {
	refuse := func(cause string) (decimal.Decimal, error) {
		return decimal.Decimal{}, fmt.Errorf("%q %s", suggest.Shorten(s), cause)
	}
	text, wellGrouped := ungroup(strings.ReplaceAll(spelling.Digits(s), arabicDecimal, "."))
	switch {
	case len(text) > xsdvalue.MaxNumberLength:
		return refuse(fmt.Sprintf("is longer than %d characters", xsdvalue.MaxNumberLength))
	case strings.ContainsAny(text, ",،"):
		return refuse("is ambiguous, since a comma may mark decimals or thousands; write it like 1234.5")
	case !wellGrouped:
		return refuse("has an Arabic thousands separator that does not mark thousands; write it like 1234.5")
	}
	mantissa, _, _ := strings.Cut(strings.ToLower(text), "e")
	if _, ok := xsdvalue.Split(mantissa); ok {
		if d, err := decimal.NewFromString(text); err == nil {
			return d, nil
		}
	}
	return refuse("is not a number within range; write it like 1234.5")
}

// ungroup removes the Arabic thousands separators, and reports whether they all
// stood between thousands. One that stands elsewhere was probably meant as a decimal point.
func ungroup(text string) (plain string, wellGrouped bool) {
	if !strings.Contains(text, arabicThousands) {
		return text, true
	}
	whole, fraction, _ := strings.Cut(strings.TrimLeft(text, "+-"), ".")
	groups := strings.Split(whole, arabicThousands)
	first := groups[0]
	wellGrouped = len(first) >= 1 && len(first) <= 3 && first[0] != '0' && !strings.Contains(fraction, arabicThousands)
	for _, group := range groups[1:] {
		wellGrouped = wellGrouped && len(group) == 3
	}
	return strings.ReplaceAll(text, arabicThousands, ""), wellGrouped
}
