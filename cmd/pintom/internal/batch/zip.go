package batch

import (
	"archive/zip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"

	"github.com/pint-om/pintom/rules"
)

// Limits on a zip. Nothing is unpacked to disk, and archive/zip holds each file to the size that it declares.
const (
	maxZipEntries    = 500_000
	maxZipIndexBytes = 64 << 20
	// Beyond zipFreeBytes, a file or a whole zip may unpack to maxZipRatio times
	// its size. Invoices stay far below; a zip bomb comes to 1,000 or more.
	maxZipRatio  = 400
	zipFreeBytes = 32 << 20
)

func overLimit(format string, limit int) error {
	return fmt.Errorf("%s: "+format+"; unpack it first", rules.RuleLimit, limit)
}

func checkRatio(unpacked, packed uint64) error {
	if unpacked > zipFreeBytes && unpacked/maxZipRatio > packed {
		return overLimit("it unpacks to more than %d times its size", maxZipRatio)
	}
	return nil
}

func (l *listing) addZip(path string) {
	inputs, err := l.listZip(path)
	if err != nil {
		l.fail(path, readError(path, err))
	}
	l.inputs = append(l.inputs, inputs...)
}

func (l *listing) listZip(path string) ([]Input, error) {
	files, size, err := readZipIndex(path)
	if err != nil {
		return nil, err
	}
	slices.SortStableFunc(files, func(a, b *zip.File) int { return strings.Compare(a.Name, b.Name) })
	var inputs []Input
	var unpacked uint64
	for _, f := range files {
		base := f.Name[strings.LastIndexAny(f.Name, `/\`)+1:]
		if isMacMetadata(base) || !l.wants(base) && !isZip(base) {
			continue
		}
		in := Input{Name: path + "/" + f.Name, zipped: f}
		if err := checkZipped(f, size); err != nil {
			in.err = readError(in.Name, err)
		} else {
			unpacked += f.UncompressedSize64
		}
		if err := checkRatio(unpacked, size); err != nil {
			return nil, err
		}
		inputs = append(inputs, in)
	}
	return inputs, nil
}

func checkZipped(f *zip.File, zipSize uint64) error {
	const encrypted = 1 // a bit of the flags
	switch {
	case isZip(f.Name):
		return errors.New("a zip within a zip is not opened; unpack it first")
	case f.Flags&encrypted != 0:
		return errors.New("it is protected by a password; unpack it first")
	}
	return checkRatio(f.UncompressedSize64, min(f.CompressedSize64, zipSize))
}

func readZipIndex(path string) (files []*zip.File, size uint64, err error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, 0, err
	}
	source := &zipSource{path: path, readingIndex: true}
	archive, err := zip.NewReader(source, info.Size())
	source.readingIndex = false
	switch {
	case errors.Is(err, zip.ErrFormat):
		return nil, 0, errors.New("it is not a zip, or is cut short")
	case err != nil && !errors.Is(err, zip.ErrInsecurePath): // names are only printed
		return nil, 0, err
	case len(archive.File) > maxZipEntries:
		return nil, 0, overLimit("it has more than %d entries", maxZipEntries)
	}
	return archive.File, uint64(info.Size()), nil
}

// A zipSource opens its file for each read, so that any number of zips can be listed at once.
type zipSource struct {
	path         string
	readingIndex bool
	indexBytes   int
}

func (s *zipSource) ReadAt(p []byte, offset int64) (int, error) {
	if s.readingIndex {
		s.indexBytes += len(p)
		if s.indexBytes > maxZipIndexBytes {
			return 0, overLimit("its list of entries is larger than %d MiB", maxZipIndexBytes>>20)
		}
	}
	file, err := os.Open(s.path)
	if err != nil {
		return 0, err
	}
	defer func() { _ = file.Close() }() // only read
	return file.ReadAt(p, offset)
}

func openZipped(name string, f *zip.File) (io.ReadCloser, error) {
	content, err := f.Open()
	if err != nil {
		return nil, readError(name, err)
	}
	return namedReader{content, name}, nil
}

// A namedReader names the file in its errors, as an os.File does.
type namedReader struct {
	io.ReadCloser
	name string
}

func (r namedReader) Read(p []byte) (int, error) {
	n, err := r.ReadCloser.Read(p)
	if err != nil && !errors.Is(err, io.EOF) {
		err = readError(r.name, errors.New("the zip is damaged: "+err.Error())) // not wrapped: callers must not mistake it for io.ErrUnexpectedEOF in the content
	}
	return n, err
}

func readError(name string, err error) error {
	var named *fs.PathError
	if errors.As(err, &named) {
		return err
	}
	return &fs.PathError{Op: "read", Path: name, Err: err}
}
