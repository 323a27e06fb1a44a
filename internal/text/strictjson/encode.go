package strictjson

import (
	"bytes"
	"encoding"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"reflect"
	"strconv"
	"unicode/utf8"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

// Encode writes a struct without its empty fields. Numbers are quoted, so that
// no reader turns them into floating point.
func Encode[T any](value *T) ([]byte, error) {
	e := &encoder{fields: fieldCache{}}
	e.strings = json.NewEncoder(&e.out)
	e.strings.SetEscapeHTML(false)
	e.value(reflect.ValueOf(value).Elem(), "")
	return e.out.Bytes(), e.err
}

type encoder struct {
	out     bytes.Buffer
	strings *json.Encoder
	fields  fieldCache
	err     error
}

func (e *encoder) value(v reflect.Value, key string) {
	switch shapeOf(v.Type()) {
	case pointer:
		e.value(v.Elem(), key)
	case object:
		e.out.WriteByte('{')
		separator := ""
		for _, f := range e.fields.of(v.Type()) {
			if member := v.FieldByIndex(f.index); f.required() || !isEmpty(member) {
				e.out.WriteString(separator + `"` + f.key + `":`)
				e.value(member, f.key)
				separator = ","
			}
		}
		e.out.WriteByte('}')
	case array:
		e.out.WriteByte('[')
		for i := range v.Len() {
			if i > 0 {
				e.out.WriteByte(',')
			}
			e.value(v.Index(i), key)
		}
		e.out.WriteByte(']')
	case text:
		e.text(v.String(), key)
	case date:
		written, _ := v.Interface().(encoding.TextMarshaler).MarshalText() // a date always has a text
		e.text(string(written), key)
	case base64Text:
		e.text(base64.StdEncoding.EncodeToString(v.Bytes()), key)
	case number:
		e.number(v.Interface().(decimal.Decimal), key)
	case optionalNumber:
		e.number(v.Interface().(decimal.NullDecimal).Decimal, key)
	case integer:
		e.out.WriteString(strconv.FormatInt(v.Int(), 10))
	case boolean:
		e.out.WriteString(strconv.FormatBool(v.Bool()))
	}
}

func isEmpty(v reflect.Value) bool {
	if s := shapeOf(v.Type()); s == array || s == base64Text {
		return v.Len() == 0
	} else if s == optionalNumber {
		return !v.Interface().(decimal.NullDecimal).Valid
	}
	return v.IsZero()
}

func (e *encoder) text(s, key string) {
	if !utf8.ValidString(s) {
		e.err = fmt.Errorf("the text of %q is not valid UTF-8", key)
	}
	_ = e.strings.Encode(s) // a buffer takes any string
	e.out.Truncate(e.out.Len() - len("\n"))
}

func (e *encoder) number(d decimal.Decimal, key string) {
	if exponent := int(d.Exponent()); max(exponent, -exponent)+d.NumDigits() > xsdvalue.MaxNumberLength-2 {
		e.err = fmt.Errorf("the number of %q has too many digits", key)
		return
	}
	e.text(d.StringFixed(max(0, -d.Exponent())), key)
}
