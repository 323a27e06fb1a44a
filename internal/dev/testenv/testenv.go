// Package testenv finds what some tests need from outside the repository, and
// skips those tests with a message where it is absent.
package testenv

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/internal/dev/reference"
)

// Root returns the repository's top folder.
func Root() string { return reference.Root() }

// Shared returns the real path of reference material, given its path in
// ../shared. What OpenPeppol and OASIS publish comes from the folder in
// PINTOM_REFERENCE if that is set. Where the material is absent the test is
// skipped, or fails if PINTOM_REQUIRE_SHARED is set.
func Shared(t testing.TB, path string) string {
	t.Helper()
	for _, part := range []reference.Part{reference.CodeLists, reference.Examples, reference.RuleTable, reference.Schemas} {
		if below, ok := strings.CutPrefix(path+"/", string(part)+"/"); ok {
			return filepath.Join(published(t, part), below)
		}
	}
	dir, present := reference.Shared()
	if !present {
		skipAbsent(t, "needs ../shared/"+path+", which is not published")
	}
	return filepath.Join(dir, path)
}

func published(t testing.TB, part reference.Part) string {
	t.Helper()
	path, err := reference.Locate(part, t.TempDir())
	if errors.Is(err, reference.ErrNotSetUp) {
		skipAbsent(t, fmt.Sprintf("needs %s: %v", part, err))
	}
	require.NoError(t, err)
	return path
}

func skipAbsent(t testing.TB, message string) {
	t.Helper()
	if sharedIsRequired() {
		t.Fatalf("PINTOM_REQUIRE_SHARED is set and ../shared is absent: this test %s", message)
	}
	t.Skip(message)
}

func sharedIsRequired() bool { return os.Getenv("PINTOM_REQUIRE_SHARED") != "" }

// SharedFiles returns the reference files that match a pattern.
func SharedFiles(t testing.TB, pattern string) []string {
	t.Helper()
	files, err := filepath.Glob(Shared(t, pattern))
	require.NoError(t, err)
	require.NotEmpty(t, files)
	return files
}

// ExtraFiles is SharedFiles for unpublished files that a test can do without.
// Where ../shared is absent it returns none, and the test goes on.
func ExtraFiles(t testing.TB, pattern string) []string {
	t.Helper()
	if _, present := reference.Shared(); !present && !sharedIsRequired() {
		t.Logf("going on without ../shared/%s", pattern)
		return nil
	}
	return SharedFiles(t, pattern)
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

// NeedOfficial skips the test unless the official validator's stylesheets are
// set up. It returns the path of the runner, internal/dev/official, built for this test.
func NeedOfficial(t testing.TB) string {
	t.Helper()
	if os.Getenv(reference.DownloadsVariable) == "" && os.Getenv(reference.StylesheetsVariable) == "" {
		t.Skipf("needs the official validator: %v", reference.ErrNotSetUp)
	}
	runner := filepath.Join(t.TempDir(), "official.exe") // Windows needs the extension
	build := exec.Command("go", "build", "-buildvcs=false", "-o", runner, "./internal/dev/official")
	build.Dir = Root()
	out, err := build.CombinedOutput()
	require.NoError(t, err, "%s", out)
	return runner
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
