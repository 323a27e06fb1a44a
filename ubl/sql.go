package ubl

import (
	"database/sql/driver"
	"errors"
)

// Value returns an error, so that no database driver stores a Source as empty.
func (Source) Value() (driver.Value, error) {
	return nil, errors.New("a Source cannot be stored; store the file that was read")
}
