// Package identifiers derives UUIDs and the QR code's payload by the Tax Authority's methods.
package identifiers

import (
	"github.com/google/uuid"
)

// omanNamespace is the Tax Authority's namespace for both kinds of UUID.
var omanNamespace = uuid.MustParse("e0bc4ac8-b025-46e5-a76d-0c893fc3027e")

// UUID returns the version 5 UUID of a name.
func UUID(name string) string { return uuid.NewSHA1(omanNamespace, []byte(name)).String() }
