package invoice

import (
	"slices"
	"strconv"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/ubl"
)

func (d *draft) amount(value decimal.Decimal, places int32) ubl.Amount {
	return ubl.Amount{Value: formatFixed(value, places), Currency: d.facts.Currency}
}

func (d *draft) optionalAmount(value decimal.NullDecimal, places int32) *ubl.Amount {
	if !value.Valid {
		return nil
	}
	a := d.amount(value.Decimal, places)
	return &a
}

// formatFixed writes d with that many decimals, or more if it has them.
func formatFixed(d decimal.Decimal, places int32) ubl.Number {
	const int64Digits = 18
	if !calc.Fits(d, places) {
		return ubl.Number(d.String())
	}
	zeros := int(d.Exponent() + places)
	if zeros < 0 || zeros > int64Digits || d.IsNegative() || d.IsZero() && d.Exponent() > 0 || d.NumDigits() > int64Digits {
		return ubl.Number(d.StringFixed(places))
	}
	// The common case, without big.Int's formatting.
	var buffer [2*int64Digits + 8]byte
	text := strconv.AppendInt(buffer[:0], d.CoefficientInt64(), 10)
	for range zeros {
		text = append(text, '0')
	}
	for len(text) <= int(places) {
		text = slices.Insert(text, 0, '0')
	}
	if places > 0 {
		text = slices.Insert(text, len(text)-int(places), '.')
	}
	return ubl.Number(text)
}

// formatPlain writes d without trailing zeros.
func formatPlain(d decimal.Decimal) ubl.Number { return formatFixed(d, 0) }
