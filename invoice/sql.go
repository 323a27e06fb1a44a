package invoice

import (
	"database/sql/driver"
	"errors"
	"fmt"
	"strings"

	"github.com/pint-om/pintom/internal/text/column"
)

// Value gives database/sql the document's XML, as a string. A zero Invoice is
// NULL, and database/sql takes a nil one for NULL too. For a JSON column, pass
// what [Invoice.MarshalJSON] returns.
func (inv Invoice) Value() (driver.Value, error) {
	if inv.isZero() {
		return nil, nil
	}
	document, err := inv.XML()
	// PostgreSQL takes a backslash for an escape when it puts a string in a bytea
	// column. To an XML parser, the character reference is the same text.
	return strings.ReplaceAll(string(document), `\`, "&#92;"), err
}

// Scan replaces the invoice by the one in a database column, and checks it as
// [Read] does. The column holds XML or what [Invoice.MarshalJSON] wrote, as text
// or as bytes. NULL gives the zero Invoice; scan into a **Invoice to get nil.
func (inv *Invoice) Scan(src any) error {
	if inv == nil {
		return column.ErrNilTarget
	}
	text, isText := column.Text(src)
	switch content := strings.TrimSpace(text); {
	case src == nil, content == "null":
		*inv = Invoice{}
		return nil
	case !isText:
		return fmt.Errorf("an Invoice is stored as XML or JSON, and the column gives a value of type %T", src)
	case content == "":
		return errors.New("the column is empty; store NULL where there is no invoice")
	case content[0] == '{':
		return inv.UnmarshalJSON([]byte(content))
	}
	return inv.replaceBy(readUnder(strings.NewReader(text), inv.releases))
}
