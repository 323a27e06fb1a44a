package batch

import (
	"archive/zip"
	"bytes"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestMapKeepsOrderAndLeavesNothingRunning(t *testing.T) {
	var running atomic.Int32
	square := func(i int) int {
		running.Add(1)
		defer running.Add(-1)
		return i * i
	}
	last := 0
	for i, result := range Map(1_000_000, square) {
		require.Equal(t, i*i, result)
		last = i
		if i == 1000 {
			break
		}
	}
	assert.Equal(t, 1000, last)
	assert.Zero(t, running.Load())
}

func TestStreamTakesFewLargeItemsAhead(t *testing.T) {
	taken, done := 0, 0
	size := func(int) int {
		taken++
		return bytesAhead / 2
	}
	for range Stream(slices.Values(make([]int, 50)), size, func(i int) int { return i }) {
		assert.LessOrEqual(t, taken-done, 3)
		done++
	}
	assert.Equal(t, 50, done)
}

// A tree is a folder for one test.
type tree struct {
	*testing.T
	dir string
}

func (t tree) write(name string, content []byte) {
	require.NoError(t, os.MkdirAll(filepath.Dir(filepath.Join(t.dir, name)), 0o755))
	require.NoError(t, os.WriteFile(filepath.Join(t.dir, name), content, 0o600))
}

func (t tree) link(name, target string) {
	if err := os.Symlink(target, filepath.Join(t.dir, name)); err != nil {
		t.Skip("no links here:", err)
	}
}

// expand gives each input's name and content, or else its error.
func (t tree) expand(path string) (found []string) {
	inputs, err := Expand([]string{filepath.Join(t.dir, path)}, nil, ".xml")
	require.NoError(t, err)
	for _, in := range inputs {
		content, err := Read(in, io.ReadAll)
		line := in.Name + "=" + string(content)
		if err != nil {
			line = err.Error()
		}
		found = append(found, filepath.ToSlash(strings.ReplaceAll(line, t.dir+string(filepath.Separator), "")))
	}
	return found
}

func TestFoldersAreEnteredOnce(t *testing.T) {
	dir := tree{t, t.TempDir()}
	for _, name := range []string{"in/b/1.XML", "in/b/._1.xml", "in/notes.txt", "in/z.xml", "outside/deep/2.xml"} {
		dir.write(name, nil)
	}
	dir.link("in/a", "b")
	dir.link("in/b/loop", "..")
	dir.link("in/c", "../outside")
	dir.link("in/d", "../outside/deep")
	dir.link("in/e.xml", "z.xml")
	dir.link("in/gone.txt", "none")
	dir.link("outside/deep/back", "../../in")
	dir.link("outside/deep/up", "..")
	assert.Equal(t, []string{"in/b/1.XML=", "in/c/deep/2.xml=", "in/e.xml=", "in/z.xml="}, dir.expand("in"))
	assert.Equal(t, []string{"in/b/._1.xml="}, dir.expand("in/b/._1.xml"), "asked for by name")

	dir.link("in/2026.09", "unmounted")
	assert.Contains(t, dir.expand("in")[0], "the link cannot be followed")
}

// zipOf packs names and contents, given by turns.
func zipOf(t *testing.T, method uint16, files ...string) []byte {
	var packed bytes.Buffer
	w := zip.NewWriter(&packed)
	for pair := range slices.Chunk(files, 2) {
		header := &zip.FileHeader{Name: pair[0], Method: method}
		if strings.HasPrefix(pair[0], "locked") {
			header.Flags = 1
		}
		file, err := w.CreateHeader(header)
		require.NoError(t, err)
		_, err = io.WriteString(file, pair[1])
		require.NoError(t, err)
	}
	require.NoError(t, w.Close())
	return packed.Bytes()
}

func TestAZipIsReadLikeAFolder(t *testing.T) {
	dir := tree{t, t.TempDir()}
	dir.write("in/a.ZIP", zipOf(t, zip.Deflate,
		"b/", "", "b/2.xml", "two", "../1.xml", "one", "__MACOSX/b/._2.xml", "", `b\._3.xml`, "", "c.pdf", "", "inner.zip", "", "locked.xml", ""))
	dir.write("in/photos.zip", zipOf(t, zip.Deflate, "a.jpg", ""))
	want := []string{
		"in/a.ZIP/../1.xml=one", "in/a.ZIP/b/2.xml=two",
		"read in/a.ZIP/inner.zip: a zip within a zip is not opened; unpack it first",
		"read in/a.ZIP/locked.xml: it is protected by a password; unpack it first",
	}
	assert.Equal(t, want, dir.expand("in/a.ZIP"))
	assert.Equal(t, want, dir.expand("in"))
	assert.Equal(t, []string{"the zip in/photos.zip has no .xml files"}, dir.expand("in/photos.zip"))
}

func TestDamagedZips(t *testing.T) {
	dir, whole := tree{t, t.TempDir()}, zipOf(t, zip.Store, "1.xml", "price 100", "2.xml", "two")
	dir.write("changed.zip", bytes.Replace(whole, []byte("price 100"), []byte("price 900"), 1))
	dir.write("cut.zip", whole[:len(whole)/2])
	assert.Equal(t, []string{
		"read changed.zip/1.xml: the zip is damaged: zip: checksum error", "changed.zip/2.xml=two", "read cut.zip: it is not a zip, or is cut short",
	}, dir.expand(""))
}

func TestZipLimits(t *testing.T) {
	dir, blank := tree{t, t.TempDir()}, strings.Repeat(" ", zipFreeBytes/2+1)
	dir.write("a.zip", zipOf(t, zip.Deflate, "1.xml", blank+blank, "2.xml", "two"))
	dir.write("b.zip", zipOf(t, zip.Deflate, "1.xml", blank, "2.xml", blank))
	const refusal = ": PINTOM-LIMIT: it unpacks to more than 400 times its size; unpack it first"
	assert.Equal(t, []string{"read a.zip/1.xml" + refusal, "a.zip/2.xml=two", "read b.zip" + refusal}, dir.expand(""))
}
