package pdf

import (
	"database/sql/driver"
	"errors"
)

// Value returns an error, so that no database driver stores a Font as empty.
func (Font) Value() (driver.Value, error) {
	return nil, errors.New("a Font cannot be stored; store the file that it was read from")
}
