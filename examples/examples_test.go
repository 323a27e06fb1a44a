// Package examples_test runs each example program.
package examples_test

import (
	"bytes"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/dev/testenv"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/txtype"
)

func TestExamples(t *testing.T) {
	bin := t.TempDir()
	out, err := exec.Command("go", "build", "-ldflags=-s -w", "-buildvcs=false", "-o", bin, "./...").CombinedOutput()
	require.NoError(t, err, string(out))
	programs, err := filepath.Glob("*/main.go")
	require.NoError(t, err)

	var documents [][]byte
	var types txtype.Type
	codes := map[codelists.DocumentType]bool{}
	for _, program := range programs {
		name := filepath.Dir(program)
		document, err := exec.Command(filepath.Join(bin, name)).CombinedOutput()
		require.NoError(t, err, "%s: %s", name, document)
		testenv.Golden(t, filepath.Join("testdata", name+".xml"), document)
		inv, err := invoice.Read(bytes.NewReader(document))
		require.NoError(t, err, name)
		assert.Empty(t, inv.Findings().Doubts(), name)
		facts, _ := inv.Facts()
		_, err = facts.Strict().Build()
		assert.NoError(t, err, name)
		documents, types, codes[inv.TypeCode()] = append(documents, document), types|inv.Transaction(), true
	}
	assert.Len(t, types.Names(), 15)
	assert.Len(t, codes, 6)
	t.Run("official", func(t *testing.T) { testenv.OfficialAccepts(t, documents) })
}
