package strictjson

import (
	"bytes"
	"encoding"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/text/numbertext"
	"github.com/pint-om/pintom/internal/text/spelling"
	"github.com/pint-om/pintom/internal/text/suggest"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

// longestWord keeps the parsers of numbers and dates from copying a huge text several times.
const longestWord = 1 << 16

func (d *decoder) scalar(v reflect.Value, s shape, t token) error {
	value, isText, isNumber := t.text(), t.is('"'), t.isNumber()
	switch {
	case s != base64Text && s != text && len(value) > longestWord:
		return fmt.Errorf("%q is too long for a number, a date or a flag", suggest.Shorten(value))
	case s == boolean && (t.is('t') || t.is('f')):
		v.SetBool(t.is('t'))
		return nil
	case s == boolean:
		return errors.New("expected true or false, without quotes")
	case (s == number || s == optionalNumber) && (isNumber || isText):
		parsed, err := numbertext.Parse(value)
		if s == number {
			v.Set(reflect.ValueOf(parsed))
		} else {
			v.Set(reflect.ValueOf(decimal.NewNullDecimal(parsed)))
		}
		return err
	case s == number || s == optionalNumber:
		return errors.New("expected a number")
	case s == integer:
		n, err := strconv.Atoi(strings.TrimSuffix(spelling.Digits(value), ".0"))
		if err != nil {
			return errors.New("expected a whole number")
		}
		v.SetInt(int64(n))
		return nil
	case !isText && numbertext.FromSpreadsheet(value):
		return errors.New(value + " " + numbertext.LostDigits)
	case !isText && !xsdvalue.AllDigits(value): // a code such as 30 may come without quotes
		return errors.New("expected text, in quotes")
	}
	return d.text(v, s, value)
}

func (d *decoder) text(v reflect.Value, s shape, value string) error {
	raw := d.data[d.start:d.end]
	if n := strings.Count(value, "\uFFFD"); n > 0 && n > bytes.Count(raw, []byte("\uFFFD"))+bytes.Count(bytes.ToLower(raw), []byte(`\ufffd`)) {
		return errors.New(`the text has half a surrogate pair (\uD800 to \uDFFF), which is no character`)
	}
	switch allowed := d.Enums[v.Type()]; {
	case s == date:
		return v.Addr().Interface().(encoding.TextUnmarshaler).UnmarshalText([]byte(value))
	case s == base64Text:
		content, err := xsdvalue.Base64(value)
		if err != nil {
			return errors.New("expected Base64")
		}
		v.SetBytes(content)
	case allowed != nil:
		i := slices.IndexFunc(allowed, func(a string) bool { return strings.EqualFold(a, strings.TrimSpace(value)) })
		if i < 0 {
			return &unknownValueError{value, suggest.Nearest(value, slices.Values(allowed), 3)}
		}
		v.SetString(allowed[i])
	default:
		v.SetString(value)
	}
	return nil
}
