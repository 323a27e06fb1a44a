package receipt

import (
	"database/sql/driver"
	"errors"
)

// Value returns an error, so that no database driver stores a Logo as empty.
func (Logo) Value() (driver.Value, error) {
	return nil, errors.New("a Logo cannot be stored; store the image that it was made from")
}
