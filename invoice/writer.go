package invoice

import (
	"slices"
	"strconv"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/ubl"
)

// A writer turns cleaned facts and their calculation into UBL. It writes
// whatever it is given, complete or not, so that the rules can name what is missing.
type writer struct {
	f               *facts
	problems        *problems
	lines           []*lineFacts
	calc            calculation
	referenceFields []string // the field behind each additional reference
}

func (w *writer) amount(d decimal.Decimal, places int32) ubl.Amount {
	return ubl.Amount{Value: formatFixed(d, places), Currency: w.f.Currency}
}

func (w *writer) optionalAmount(d decimal.NullDecimal, places int32) *ubl.Amount {
	if !d.Valid {
		return nil
	}
	a := w.amount(d.Decimal, places)
	return &a
}

// formatFixed writes d with that many decimals, or more if it has them.
func formatFixed(d decimal.Decimal, places int32) ubl.Number {
	const int64Digits = 18
	if !fits(d, places) {
		return ubl.Number(d.String())
	}
	if d = d.Round(places); d.IsNegative() || d.NumDigits() > int64Digits {
		return ubl.Number(d.StringFixed(places))
	}
	// The common case, without big.Int's formatting.
	var buffer [int64Digits + 8]byte
	text := strconv.AppendInt(buffer[:0], d.CoefficientInt64(), 10)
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
