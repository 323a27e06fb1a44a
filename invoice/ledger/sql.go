package ledger

import (
	"database/sql/driver"
	"errors"

	"github.com/pint-om/pintom/internal/text/column"
)

// Value gives database/sql the whole finding, as JSON. Some drivers would otherwise
// store only what String returns.
func (f Finding) Value() (driver.Value, error) { return column.JSON(f) }

// Scan replaces the finding by one that [Finding.Value] stored. NULL gives the zero Finding.
func (f *Finding) Scan(src any) error { return column.ScanJSON(f, src) }

// Value returns an error, so that no database driver stores a Ledger as empty.
func (*Ledger) Value() (driver.Value, error) {
	return nil, errors.New("a Ledger cannot be stored; store its documents, or its Summary as JSON")
}
