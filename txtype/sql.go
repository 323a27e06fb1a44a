package txtype

import (
	"database/sql/driver"
	"fmt"
	"strconv"

	"github.com/pint-om/pintom/internal/text/column"
)

// Value gives database/sql the whole conflict, as JSON. Some drivers would otherwise
// store only what String returns.
func (c Conflict) Value() (driver.Value, error) { return column.JSON(c) }

// Scan replaces the conflict by one that [Conflict.Value] stored. NULL gives the zero Conflict.
func (c *Conflict) Scan(src any) error { return column.ScanJSON(c, src) }

// Scan replaces the type by the one in a database column. Drivers store a Type
// either as its number or as its bitmap, and Scan takes both. NULL gives the zero Type.
func (t *Type) Scan(src any) error {
	if t == nil {
		return column.ErrNilTarget
	}
	if src == nil {
		*t = 0
		return nil
	}
	text, isText := column.Text(src)
	if !isText {
		text = fmt.Sprint(src)
	}
	text = column.Unquoted(text)
	if len(text) == positions {
		return t.UnmarshalText([]byte(text))
	}
	number, err := strconv.ParseUint(text, 10, 32)
	if err != nil {
		return fmt.Errorf("the column holds neither the number nor the bitmap of a transaction type: %w", err)
	}
	*t = Type(number)
	return nil
}
