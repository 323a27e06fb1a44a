package codesearch

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"strings"
	"unicode"

	"github.com/pint-om/pintom/internal/codes/vocabulary"
)

// largestFile is about ten times the largest file of the bundle.
const largestFile = 32 << 20

// readNames returns the official names of a list's codes.
func readNames(bundle string, list *vocabulary.List) (map[string]string, error) {
	names := map[string]string{}
	if err := readBundle(bundle, list.Files(), names); err != nil {
		return nil, fmt.Errorf("cannot read the bundle %q: %w; OpenPeppol publishes it at %s", bundle, err, BundleURL)
	}
	return names, nil
}

func readBundle(bundle string, files []string, names map[string]string) error {
	info, err := os.Stat(bundle)
	if errors.Is(err, fs.ErrNotExist) {
		return fs.ErrNotExist
	} else if err != nil {
		return err
	}
	folder := os.DirFS(bundle)
	if !info.IsDir() {
		archive, err := zip.OpenReader(bundle)
		if err != nil {
			return fmt.Errorf("it must be a zip file or a folder: %w", err)
		}
		defer func() { _ = archive.Close() }() // only read
		folder = archive
	}
	for _, file := range files {
		at := locate(folder, file)
		if at == "" {
			return fmt.Errorf("it has no %s (give the zip file itself, or the folder that it was unpacked in)", file)
		}
		if err := readList(folder, at, names); err != nil {
			return fmt.Errorf("%s: %w", at, err)
		}
	}
	return nil
}

// locate finds a file at most three folders down. It ignores case, in which the
// billing and self-billing bundles differ.
func locate(folder fs.FS, file string) string {
	for _, pattern := range []string{"*.gc", "*/*.gc", "*/*/*.gc", "*/*/*/*.gc"} {
		found, _ := fs.Glob(folder, pattern) // the patterns are well formed
		for _, at := range found {
			if strings.EqualFold(path.Base(at), file) {
				return at
			}
		}
	}
	return ""
}

func readList(folder fs.FS, at string, names map[string]string) error {
	file, err := folder.Open(at)
	if err != nil {
		return err
	}
	defer func() { _ = file.Close() }() // only read
	data, err := io.ReadAll(io.LimitReader(file, largestFile+1))
	if err != nil {
		return err
	}
	if len(data) > largestFile {
		return fmt.Errorf("larger than %d MiB, so not a code list", largestFile>>20)
	}
	var list struct {
		Rows []struct {
			Values []struct {
				Column string `xml:"ColumnRef,attr"`
				Text   string `xml:"SimpleValue"`
			} `xml:"Value"`
		} `xml:"SimpleCodeList>Row"`
	}
	if err := xml.Unmarshal(bytes.ToValidUTF8(data, nil), &list); err != nil {
		return fmt.Errorf("not a genericode list: %w", err)
	}
	if len(list.Rows) == 0 {
		return errors.New("it lists no codes")
	}
	for _, row := range list.Rows {
		var code, name string
		for _, value := range row.Values {
			switch value.Column {
			case "id":
				code = oneLine(value.Text)
			case "name":
				name = oneLine(value.Text)
			}
		}
		names[code] = name
	}
	return nil
}

// oneLine makes text safe to print as part of a line.
func oneLine(text string) string {
	return strings.Join(strings.FieldsFunc(text, func(r rune) bool {
		return unicode.IsSpace(r) || unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r)
	}), " ")
}
