// Package examples_test runs each example program.
package examples_test

import (
	"bytes"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/dev/testenv"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/txtype"
)

// An example is a folder with a main.go or a go.mod of its own.
func TestTheReadmeListsEveryExample(t *testing.T) {
	readme := string(testenv.ReadFile(t, "README.md"))
	var listed []string
	for _, row := range regexp.MustCompile(`(?m)^\| \[.+?\]\((.+?)\) \| \S`).FindAllStringSubmatch(readme, -1) {
		listed = append(listed, row[1])
	}
	var folders []string
	require.NoError(t, fs.WalkDir(os.DirFS("."), ".", func(folder string, entry fs.DirEntry, err error) error {
		if err != nil || !entry.IsDir() {
			return err
		}
		for _, name := range []string{"main.go", "go.mod"} {
			if _, err := os.Stat(filepath.Join(folder, name)); err == nil {
				folders = append(folders, folder)
				return fs.SkipDir
			}
		}
		return nil
	}))
	require.NotEmpty(t, folders)
	assert.ElementsMatch(t, folders, listed, "give each example one row in examples/README.md")
}

// The amounts are worked out by hand, so that writing the golden files again cannot put VAT back on food.
func TestBasicFoodsAreZeroRated(t *testing.T) {
	for name, want := range map[string]string{
		"selfbilled":       "180 + 1.5",   // 120 x 1.250 of dates, and 12 x 2.500 of crates at 5%
		"json":             "180 + 1.5",   // the same facts
		"selfbilledcredit": "25 + 0",      // 20 x 1.250
		"summary":          "1068.75 + 0", // 855 x 1.250
		"thirdparty":       "150 + 0",     // 120 x 1.250
	} {
		inv, err := invoice.Read(bytes.NewReader(testenv.ReadFile(t, filepath.Join("testdata", name+".xml"))))
		require.NoError(t, err, name)
		assert.Equal(t, want, inv.Totals().Net.String()+" + "+inv.Totals().VAT.String(), name)
	}
}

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
