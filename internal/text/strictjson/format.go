// Package strictjson reads and writes structs as JSON without the leniencies
// of encoding/json: an unknown or repeated key is an error with its position,
// and numbers are exact. It also describes the structs as a JSON Schema.
package strictjson

import (
	"encoding"
	"reflect"

	"github.com/shopspring/decimal"
)

// Format is the JSON form of a struct type and all that it holds. A string
// type in Enums may have only the values listed.
type Format struct {
	Enums  map[reflect.Type][]string
	Limits Limits
}

// A shape is how a Go type looks in JSON.
type shape int

const (
	object shape = iota
	array
	pointer
	text
	date // any encoding.TextUnmarshaler: only dates are in use
	number
	optionalNumber
	integer
	boolean
	base64Text
)

func shapeOf(t reflect.Type) shape {
	switch {
	case t == reflect.TypeFor[decimal.Decimal]():
		return number
	case t == reflect.TypeFor[decimal.NullDecimal]():
		return optionalNumber
	case t == reflect.TypeFor[[]byte]():
		return base64Text
	case t.Kind() == reflect.Struct && reflect.PointerTo(t).Implements(reflect.TypeFor[encoding.TextUnmarshaler]()):
		return date
	}
	return shapes[t.Kind()]
}

var shapes = map[reflect.Kind]shape{
	reflect.Struct: object, reflect.Slice: array, reflect.Pointer: pointer, reflect.String: text, reflect.Int: integer, reflect.Bool: boolean,
}

type field struct {
	key   string
	index []int
	typ   reflect.Type
	// notNull refuses null. It is set where a missing key has a default, such as a quantity of 1, that a null should not get.
	notNull bool
}

// required reports whether the key must be there: a plain number has no absent value.
func (f field) required() bool { return shapeOf(f.typ) == number }

// fieldCache saves looking at a struct's tags again for each of many lines.
type fieldCache map[reflect.Type][]field

// of lists a struct's keys, those of embedded structs included.
func (c fieldCache) of(t reflect.Type) []field {
	if fields, ok := c[t]; ok {
		return fields
	}
	for _, f := range reflect.VisibleFields(t) {
		if key := f.Tag.Get("json"); key != "" && key != "-" {
			c[t] = append(c[t], field{key, f.Index, f.Type, f.Tag.Get("null") == "refuse"})
		}
	}
	return c[t]
}
