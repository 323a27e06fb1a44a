// Package column helps the Value and Scan methods by which database/sql stores
// a value in a column and reads it back.
package column

import (
	"database/sql/driver"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
)

// ErrNilTarget is the error of a Scan method that is called on a nil pointer.
var ErrNilTarget = errors.New("cannot scan into a nil pointer; give the address of a variable")

// Text returns a copy of what a driver gives for a column, if that is text or bytes.
func Text(src any) (text string, ok bool) {
	if bytes, isBytes := src.([]byte); isBytes {
		return string(bytes), true
	}
	text, ok = src.(string)
	return text, ok
}

// Unquoted returns a short value without the white space around it, and
// without the quotes that it has in a JSON column.
func Unquoted(text string) string {
	var content string
	if json.Unmarshal([]byte(text), &content) == nil {
		return content
	}
	return strings.TrimSpace(text)
}

// JSON returns a value as JSON text, which suits text and JSON columns.
func JSON[T any](v T) (driver.Value, error) {
	data, err := json.Marshal(v)
	return string(data), err
}

// ScanJSON replaces the target by the value that [JSON] stored. NULL is the zero value.
func ScanJSON[T any](target *T, src any) error {
	if target == nil {
		return ErrNilTarget
	}
	var v T
	if src != nil {
		text, ok := Text(src)
		if !ok {
			return fmt.Errorf("a %T is stored as JSON, and the column gives a value of type %T", v, src)
		}
		if err := json.Unmarshal([]byte(text), &v); err != nil {
			return fmt.Errorf("the column does not hold the JSON of a %T: %w", v, err)
		}
	}
	*target = v
	return nil
}
