package safefile_test

import (
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/cmd/pintom/internal/safefile"
	"github.com/pint-om/pintom/internal/dev/testenv"
)

func link(t *testing.T, target, name string) {
	if err := os.Symlink(target, name); err != nil {
		t.Skip("no links here:", err)
	}
}

func namesIn(t *testing.T, dir string) (names []string) {
	entries, err := os.ReadDir(dir)
	require.NoError(t, err)
	for _, entry := range entries {
		names = append(names, entry.Name())
	}
	return names
}

func TestWriteReplacesAFileInOneStep(t *testing.T) {
	dir := t.TempDir()
	name, old := filepath.Join(dir, "a"), filepath.Join(dir, "old")
	require.NoError(t, os.WriteFile(name, []byte("old"), 0o600))
	require.NoError(t, os.Link(name, old))
	require.NoError(t, safefile.Write(name, []byte("new")))
	assert.Equal(t, "new", string(testenv.ReadFile(t, name)))
	assert.Equal(t, "old", string(testenv.ReadFile(t, old)), "the old content was never touched")
	assert.Equal(t, []string{"a", "old"}, namesIn(t, dir))
	if info, err := os.Stat(name); assert.NoError(t, err) && runtime.GOOS != "windows" {
		assert.Equal(t, fs.FileMode(0o600), info.Mode())
	}
}

func TestWriteGoesThroughLinks(t *testing.T) {
	dir := t.TempDir()
	link(t, "a", filepath.Join(dir, "link"))
	link(t, "loop", filepath.Join(dir, "loop"))
	require.NoError(t, safefile.Write(filepath.Join(dir, "link"), []byte("new")))
	assert.Equal(t, "new", string(testenv.ReadFile(t, filepath.Join(dir, "a"))))
	assert.ErrorContains(t, safefile.Write(filepath.Join(dir, "loop"), nil), "form a loop")
	assert.ErrorContains(t, safefile.Write(filepath.Join(dir, "none", "b"), nil), "write "+filepath.Join(dir, "none", "b")+": ")
	assert.Equal(t, []string{"a", "link", "loop"}, namesIn(t, dir))
}

func TestCreateReplacesNothing(t *testing.T) {
	dir := t.TempDir()
	name := filepath.Join(dir, "a")
	require.NoError(t, safefile.Create(name, []byte("first")))
	assert.ErrorIs(t, safefile.Create(name, []byte("second")), fs.ErrExist)
	assert.Equal(t, "first", string(testenv.ReadFile(t, name)))
	link(t, "elsewhere", filepath.Join(dir, "link"))
	assert.ErrorIs(t, safefile.Create(filepath.Join(dir, "link"), nil), fs.ErrExist)
	assert.Equal(t, []string{"a", "link"}, namesIn(t, dir))
}

func TestCheckOutputs(t *testing.T) {
	dir := t.TempDir()
	in := func(name string) string { return filepath.Join(dir, name) }
	require.NoError(t, os.WriteFile(in("in.xml"), nil, 0o600))
	require.NoError(t, os.Link(in("in.xml"), in("hard")))
	link(t, "in.xml", in("soft"))
	link(t, ".", in("here"))
	stdin, err := os.Open(in("in.xml"))
	require.NoError(t, err)
	defer func() { assert.NoError(t, stdin.Close()) }()

	for _, output := range []string{"in.xml", "hard", "soft", "here/in.xml"} {
		for _, input := range []string{in("in.xml"), in("soft"), "-"} {
			assert.ErrorContains(t, safefile.CheckOutputs(input, stdin, "", in(output)), "is the input", output)
		}
	}
	assert.ErrorContains(t, safefile.CheckOutputs("-", nil, in("a"), in("here/a")), "are one file")
	assert.NoError(t, safefile.CheckOutputs(in("in.xml"), nil, in("a"), in("b"), "-", "", ""))
}
