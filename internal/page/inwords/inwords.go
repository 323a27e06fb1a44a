// Package inwords writes an amount of money in English and Arabic words, as on a cheque.
package inwords

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
)

// A number is a whole number as groups of three digits, the lowest group first.
type number []int

func parseNumber(digits string) (n number) {
	for digits = strings.TrimLeft(digits, "0"); digits != ""; {
		at := max(0, len(digits)-3)
		group, _ := strconv.Atoi(digits[at:]) // the digits of a decimal
		n, digits = append(n, group), digits[:at]
	}
	return n
}

// An amount is the counts to be spelled.
type amount struct {
	currency
	negative     bool
	whole, cents number // cents are the currency's small unit, such as baisa
	fraction     string // such as 25/100, where the small unit cannot express the decimals
}

// Amount returns an amount in English and in Arabic.
func Amount(value decimal.Decimal, code codelists.Currency) (english, arabic string, err error) {
	whole, decimals, _ := strings.Cut(value.Abs().String(), ".")
	a := amount{currency: currencyOf(code), negative: value.IsNegative(), whole: parseNumber(whole)}
	if len(a.whole) > len(scales) {
		return "", "", fmt.Errorf("%s is too large to write in words; print the page without them", value)
	}
	if len(decimals) <= a.places {
		a.cents = parseNumber(padded(decimals, a.places))
	} else {
		decimals = padded(decimals, 2)
		a.fraction = strings.TrimLeft(decimals, "0") + "/1" + strings.Repeat("0", len(decimals))
	}
	return a.english(), a.arabic(), nil
}

func padded(decimals string, places int) string {
	return decimals + strings.Repeat("0", max(0, places-len(decimals)))
}

// showsWhole is false for 0.250, which is only "two hundred fifty baisa".
func (a amount) showsWhole() bool { return len(a.whole) > 0 || len(a.cents) == 0 }
