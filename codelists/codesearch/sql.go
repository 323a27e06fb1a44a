package codesearch

import (
	"database/sql/driver"
	"errors"
)

// Value returns an error, so that no database driver stores an Index as empty.
func (Index[C]) Value() (driver.Value, error) {
	return nil, errors.New("an Index cannot be stored; store the bundle that it was loaded from")
}
