// Package testenv finds what some tests need from outside the repository, and
// skips those tests with a message where it is absent.
package testenv

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"testing"

	"github.com/stretchr/testify/require"
)

// Root returns the repository's top folder.
func Root() string {
	_, file, _, _ := runtime.Caller(0)
	return filepath.Join(filepath.Dir(file), "..", "..")
}

// Shared returns a path in the reference folder beside the repository. Where
// that is absent the test is skipped, or fails if PINTOM_REQUIRE_SHARED is set.
func Shared(t testing.TB, path string) string {
	t.Helper()
	dir := filepath.Join(Root(), "..", "shared")
	if _, err := os.Stat(filepath.Join(dir, "pint-om")); err != nil {
		require.Empty(t, os.Getenv("PINTOM_REQUIRE_SHARED"), "the reference folder ../shared is required: %v", err)
		t.Skip("needs the reference folder ../shared")
	}
	return filepath.Join(dir, path)
}

// SharedFiles returns the reference files that match a pattern.
func SharedFiles(t testing.TB, pattern string) []string {
	t.Helper()
	files, err := filepath.Glob(Shared(t, pattern))
	require.NoError(t, err)
	require.NotEmpty(t, files)
	return files
}

// ReadFile returns a file's content.
func ReadFile(t testing.TB, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	return data
}

// Tool returns the path of the first of the programs that is installed.
func Tool(t testing.TB, names ...string) string {
	t.Helper()
	for _, name := range names {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	t.Skipf("needs %s", names[0])
	return ""
}

// Verdict is what the official validator says of one document.
type Verdict struct {
	Valid       bool     `json:"valid"`
	Errors      []string `json:"errors"`
	Warnings    []string `json:"warnings"`
	SchemaError string   `json:"schema_error"`
	Crash       string   `json:"crash"`
}

// NeedOfficial skips the test unless the official validator is set up.
func NeedOfficial(t testing.TB) string {
	t.Helper()
	if os.Getenv("PINT_OM_RULES") == "" {
		t.Skip("needs the official validator: set PINT_OM_RULES")
	}
	return Shared(t, "tools/official")
}

// Official returns the official verdict on each document, in order.
func Official(t testing.TB, documents [][]byte) []Verdict {
	t.Helper()
	tool, dir := NeedOfficial(t), t.TempDir()
	for i, d := range documents {
		require.NoError(t, os.WriteFile(filepath.Join(dir, fmt.Sprintf("%07d.xml", i)), d, 0o600))
	}
	var stderr bytes.Buffer
	cmd := exec.Command(tool, dir)
	cmd.Stderr = &stderr
	out, err := cmd.Output() // status 1 means that some are invalid
	var verdicts []Verdict
	for dec := json.NewDecoder(bytes.NewReader(out)); dec.More(); {
		var v Verdict
		require.NoError(t, dec.Decode(&v))
		verdicts = append(verdicts, v)
	}
	require.Equal(t, len(documents), len(verdicts), "%v: %s", err, &stderr)
	return verdicts
}

// OfficialAccepts requires that the official validator accepts each document.
func OfficialAccepts(t testing.TB, documents [][]byte) {
	t.Helper()
	for i, v := range Official(t, documents) {
		require.True(t, v.Valid, "document %d: %+v\n%s", i, v, documents[i])
	}
}

// Golden requires that a file holds want. With PINTOM_UPDATE set it writes the
// file instead.
func Golden(t testing.TB, path string, want []byte) {
	t.Helper()
	if os.Getenv("PINTOM_UPDATE") != "" {
		require.NoError(t, os.MkdirAll(filepath.Dir(path), 0o755))
		require.NoError(t, os.WriteFile(path, want, 0o644))
	}
	require.Equal(t, string(want), string(ReadFile(t, path)), "%s is out of date: rerun with PINTOM_UPDATE=1", path)
}

// Count returns the number in an environment variable that scales a test up,
// or the usual count.
func Count(t testing.TB, variable string, usual int) int {
	t.Helper()
	text := os.Getenv(variable)
	if text == "" {
		return usual
	}
	n, err := strconv.Atoi(text)
	require.NoError(t, err, variable)
	return n
}
