// Package project_test checks the repository as a whole: its imports and its docs.
package project_test

import (
	"bytes"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/internal/dev/testenv"
)

const module = "github.com/pint-om/pintom/"

// public names the packages that users can import, relative to the module.
var public = findPublic()

func findPublic() (names []string) {
	cmd := exec.Command("go", "list", "-buildvcs=false", "-f", `{{if and .GoFiles (ne .Name "main")}}{{.ImportPath}}{{end}}`, "./...")
	cmd.Dir, cmd.Stderr = testenv.Root(), os.Stderr
	out, err := cmd.Output()
	if err != nil {
		log.Fatalf("go list: %v", err)
	}
	for _, path := range strings.Fields(string(out)) {
		if !slices.Contains(strings.Split(path, "/"), "internal") {
			names = append(names, strings.TrimPrefix(path, module))
		}
	}
	return names
}

func TestPublicPackagesAreFound(t *testing.T) {
	assert.Subset(t, public, []string{"invoice", "invoice/receipt", "ubl"})
	assert.NotContains(t, public, "internal/dev/testenv")
	assert.NotContains(t, public, "cmd/pintom")
}

func goList(t *testing.T, args ...string) []string {
	cmd := exec.Command("go", append([]string{"list", "-buildvcs=false"}, args...)...)
	cmd.Dir, cmd.Stderr = testenv.Root(), os.Stderr
	out, err := cmd.Output()
	require.NoError(t, err)
	return strings.Split(strings.TrimSpace(string(out)), "\n")
}

// compiled imports the public packages, and all that they use, as the compiler sees them.
func compiled(t *testing.T, files *token.FileSet) types.Importer {
	args := []string{"-export", "-deps", "-f", "{{.ImportPath}}={{.Export}}", "log", "database/sql"}
	for _, name := range public {
		args = append(args, module+name)
	}
	exports := map[string]string{}
	for _, line := range goList(t, args...) {
		path, file, _ := strings.Cut(line, "=")
		exports[path] = file
	}
	return importer.ForCompiler(files, "gc", func(path string) (io.ReadCloser, error) { return os.Open(exports[path]) })
}

func TestInvoiceLinksFewModules(t *testing.T) {
	linked := map[string]bool{}
	for _, name := range goList(t, "-deps", "-f", "{{with .Module}}{{.Path}}{{end}}", "./invoice") {
		linked[name] = true
	}
	delete(linked, "")
	assert.Equal(t, map[string]bool{
		"github.com/pint-om/pintom": true, "github.com/shopspring/decimal": true, "golang.org/x/text": true,
		"github.com/google/uuid": true,
	}, linked)
}

func TestEveryPublicPackageHasAnExample(t *testing.T) {
	for _, name := range public {
		tests, err := filepath.Glob(filepath.Join(testenv.Root(), name, "*_test.go"))
		require.NoError(t, err)
		assert.True(t, slices.ContainsFunc(tests, func(file string) bool {
			return bytes.Contains(testenv.ReadFile(t, file), []byte("\nfunc Example"))
		}), name)
	}
}
