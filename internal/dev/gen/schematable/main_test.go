package main

import (
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/internal/dev/testenv"
)

func TestCheckedInTableIsCurrent(t *testing.T) {
	code, err := generate(testenv.Shared(t, "ubl-2.1"))
	require.NoError(t, err)
	testenv.Golden(t, filepath.Join(testenv.Root(), "internal/xml/schema/table_gen.go"), code)
}
