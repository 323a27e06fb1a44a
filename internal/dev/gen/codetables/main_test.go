package main

import (
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/internal/dev/testenv"
)

func TestCheckedInTableIsCurrent(t *testing.T) {
	code, err := generate(testenv.Shared(t, "pint-om/codelists"))
	require.NoError(t, err)
	testenv.Golden(t, filepath.Join(testenv.Root(), "codelists/tables_gen.go"), code)
}
