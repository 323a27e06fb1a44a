package schema_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/pint-om/pintom/internal/xml/schema"
)

func TestLookupFindsEveryElementAndNoOther(t *testing.T) {
	for name := schema.Name(1); int(name) < schema.Count; name++ {
		assert.Equal(t, name, schema.Lookup(name.Space(), name.Local()))
		assert.Zero(t, schema.Lookup(schema.Foreign, name.Local()))
		assert.Zero(t, schema.Lookup(name.Space(), name.Local()+"_"))
	}
	assert.Zero(t, schema.Lookup(schema.Foreign, ""))
}
