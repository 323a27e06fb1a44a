package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// files maps a path to its content. Empty content removes the file.
type files map[string]string

func (f files) write(t *testing.T, dir string) {
	for name, content := range f {
		path := filepath.Join(dir, name)
		if content == "" {
			require.NoError(t, os.Remove(path))
			continue
		}
		require.NoError(t, os.MkdirAll(filepath.Dir(path), 0o755))
		require.NoError(t, os.WriteFile(path, []byte(content), 0o644))
	}
}

// released returns a repository whose HEAD holds a small module.
func released(t *testing.T) string {
	return commit(t, files{
		"till/open.go":        "package till\nfunc Open() {}",
		"till/sale.go":        "package till\ntype Sale struct{ ID string }",
		"till/paper/paper.go": "package paper\nconst Width = 80",
		"internal/sum/sum.go": "package sum\nfunc Add() {}",
		"cmd/shop/main.go":    "package main\nfunc Run() {}\nfunc main() {}",
	})
}

// commit returns a repository whose HEAD holds the files, as the module example.com/shop.
func commit(t *testing.T, module files) string {
	dir := t.TempDir()
	files{"go.mod": "module example.com/shop\ngo 1.23\n"}.write(t, dir)
	module.write(t, dir)
	for _, args := range [][]string{{"init"}, {"add", "."}, {"commit", "--no-gpg-sign", "-m", "Release"}} {
		options := []string{"-C", dir, "-c", "user.name=test", "-c", "user.email=test@example.com"}
		out, err := exec.Command("git", append(options, args...)...).CombinedOutput()
		require.NoError(t, err, "%s", out)
	}
	return dir
}

func TestBreaks(t *testing.T) {
	for _, c := range []struct {
		name string
		edit files
		want string
	}{
		{"function removed", files{"till/open.go": ""}, "Open: removed"},
		{"package removed", files{"till/paper/paper.go": ""}, "till/paper: removed"},
		{"parameter added", files{"till/open.go": "package till\nfunc Open(int) {}"}, "Open: changed"},
		{"constant changed", files{"till/paper/paper.go": "package paper\nconst Width = 58"}, "Width: value changed"},
		{"no longer comparable", files{"till/sale.go": "package till\ntype Sale struct{ ID string; notes []string }"}, "Sale: old is comparable, new is not"},
	} {
		t.Run(c.name, func(t *testing.T) {
			dir := released(t)
			c.edit.write(t, dir)
			breaks, err := breaksSince(dir, "HEAD")
			require.NoError(t, err)
			require.Len(t, breaks, 1)
			assert.Contains(t, breaks[0], c.want)
		})
	}
}

func TestAdditionsAndPrivateChangesPass(t *testing.T) {
	dir := released(t)
	files{
		"till/sale.go":        "package till\ntype Sale struct{ ID, Note string }\nfunc (Sale) Print() {}",
		"stock/stock.go":      "package stock\nfunc Count() {}",
		"internal/sum/sum.go": "",
		"cmd/shop/main.go":    "package main\nfunc main() {}",
	}.write(t, dir)
	breaks, err := breaksSince(dir, "HEAD")
	require.NoError(t, err)
	assert.Empty(t, breaks)
}

func TestWhatCannotBeComparedIsAnError(t *testing.T) {
	dir := released(t)
	_, err := breaksSince(dir, "0123abc")
	assert.ErrorContains(t, err, "git fetch --unshallow")

	files{"till/open.go": "package till\nfunc Open() { missing() }"}.write(t, dir)
	_, err = breaksSince(dir, "HEAD")
	assert.ErrorContains(t, err, "does not compile")
}

func TestReleasedExamplesMustCompile(t *testing.T) {
	const program = "package main\nimport \"example.com/shop/till\"\nfunc main() { _ = till.Sale{%s} }"
	dir := commit(t, files{
		"till/sale.go":          "package till\ntype Sale struct{ ID string }",
		"examples/sale/main.go": fmt.Sprintf(program, `"S-1"`),
	})
	breaks, err := breaksSince(dir, "HEAD")
	require.NoError(t, err)
	assert.Empty(t, breaks)

	// A new field passes the comparison, but this example lists the fields without their names.
	files{
		"till/sale.go":          "package till\ntype Sale struct{ ID, Note string }",
		"examples/sale/main.go": fmt.Sprintf(program, `ID: "S-1"`),
	}.write(t, dir)
	breaks, err = breaksSince(dir, "HEAD")
	require.NoError(t, err)
	require.Len(t, breaks, 1)
	assert.Regexp(t, "released example sale.main.go:3.* too few values", breaks[0])
}
