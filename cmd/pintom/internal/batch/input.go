package batch

import (
	"archive/zip"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Input is a file to work on, or the reason why a path gave none. It holds no
// content and no open file.
type Input struct {
	Name   string
	err    error
	stream io.Reader // for standard input
	zipped *zip.File
}

// Open opens the input. Its errors, and those of reading, name it.
func (in Input) Open() (io.ReadCloser, error) {
	switch {
	case in.err != nil:
		return nil, in.err
	case in.stream != nil:
		if file, ok := in.stream.(*os.File); ok {
			return keptOpen{file}, nil
		}
		return io.NopCloser(in.stream), nil
	case in.zipped != nil:
		return openZipped(in.Name, in.zipped)
	}
	return os.Open(in.Name)
}

// keptOpen is a file that is not ours to close. Unlike io.NopCloser, it lets a reader ask for the file's size.
type keptOpen struct{ *os.File }

func (keptOpen) Close() error { return nil }

// Verify checks a file in a zip against its checksum, which reading does only at the end. Other inputs have none.
func (in Input) Verify() error {
	if in.zipped == nil {
		return nil
	}
	_, err := Read(in, func(r io.Reader) (int64, error) { return io.Copy(io.Discard, r) })
	return err
}

// Read opens an input, reads it with read and closes it.
func Read[T any](in Input, read func(io.Reader) (T, error)) (T, error) {
	file, err := in.Open()
	if err != nil {
		var none T
		return none, err
	}
	defer func() { _ = file.Close() }() // only read
	return read(file)
}

// File returns the one file of that name, or stdin for -.
func File(name string, stdin io.Reader) Input {
	if name == "-" {
		return Input{Name: name, stream: stdin}
	}
	return Input{Name: name}
}

// Expand replaces each folder and zip by the files in it that have one of the
// extensions, in name order. Any other path stands for its [File]. What cannot
// be listed becomes an input that fails to open, so that nothing is skipped in silence.
func Expand(paths []string, stdin io.Reader, extensions ...string) ([]Input, error) {
	if i := slices.Index(paths, "-"); i >= 0 && slices.Contains(paths[i+1:], "-") {
		return nil, errors.New("standard input (-) can be read only once")
	}
	l := listing{extensions: extensions}
	for _, path := range paths {
		before, kind := len(l.inputs), "folder"
		info, err := os.Stat(path)
		switch {
		case path != "-" && err == nil && info.IsDir():
			l.addTree(path)
		case isZip(path):
			kind = "zip"
			l.addZip(path)
		default:
			l.inputs = append(l.inputs, File(path, stdin))
		}
		if len(l.inputs) == before {
			l.fail(path, fmt.Errorf("the %s %s has no %s files", kind, path, strings.Join(extensions, " or ")))
		}
	}
	return l.inputs, nil
}

type listing struct {
	extensions []string
	inputs     []Input
}

func (l *listing) fail(name string, err error) {
	l.inputs = append(l.inputs, Input{Name: name, err: err})
}

func (l *listing) wants(name string) bool {
	return slices.Contains(l.extensions, strings.ToLower(filepath.Ext(name)))
}

func isZip(name string) bool { return strings.EqualFold(filepath.Ext(name), ".zip") }

// isMacMetadata reports whether a file is one that macOS puts beside each file on a foreign disk or in a zip.
func isMacMetadata(base string) bool { return strings.HasPrefix(base, "._") }
