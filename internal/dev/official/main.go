// Command official prints the official verdict on XML files: the UBL 2.1 schema,
// then OpenPeppol's two stylesheets, run with Java and Saxon-HE.
//
//	go run ./internal/dev/official [--rules DIR] FILE_OR_FOLDER...
//
// With --rules it runs another country's stylesheets: those in DIR, or in its
// billing/ and selfbilling/.
//
// It prints one line of JSON a file. The status is 0 if all are valid, 1 if some
// are not, and 2 if it could not run. docs/reproduce.md says what it needs.
package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

func main() {
	allValid, err := run(os.Args[1:], os.Stdout)
	if err != nil {
		fmt.Fprintln(os.Stderr, "official:", err)
		os.Exit(2)
	}
	if !allValid {
		os.Exit(1)
	}
}

func run(paths []string, out io.Writer) (allValid bool, err error) {
	var stylesheets string
	if len(paths) >= 2 && paths[0] == "--rules" {
		stylesheets, paths = paths[1], paths[2:]
	}
	if len(paths) == 0 || strings.HasPrefix(paths[0], "-") {
		return false, errors.New("usage: official [--rules DIR] FILE_OR_FOLDER")
	}
	files, err := listFiles(paths)
	if err != nil {
		return false, err
	}
	scratch, err := os.MkdirTemp("", "official")
	if err != nil {
		return false, err
	}
	defer func() { _ = os.RemoveAll(scratch) }()
	j, err := startJudge(scratch, stylesheets)
	if err != nil {
		return false, err
	}
	allValid, err = printVerdicts(j, files, out)
	return allValid, errors.Join(err, j.stop())
}

func printVerdicts(j *judge, files []string, out io.Writer) (allValid bool, err error) {
	lines := json.NewEncoder(out)
	lines.SetEscapeHTML(false)
	allValid = true
	for _, file := range files {
		v, err := j.verdictOn(file)
		if err != nil {
			return false, err
		}
		if err := lines.Encode(v); err != nil {
			return false, err
		}
		allValid = allValid && v.Valid
	}
	return allValid, nil
}

// listFiles replaces each folder with the .xml files below it, in order of name.
func listFiles(paths []string) (files []string, err error) {
	for _, path := range paths {
		info, err := os.Stat(path)
		if err != nil {
			return nil, err
		}
		if !info.IsDir() {
			files = append(files, path)
			continue
		}
		before := len(files)
		err = fs.WalkDir(os.DirFS(path), ".", func(name string, entry fs.DirEntry, err error) error {
			if err == nil && !entry.IsDir() && strings.EqualFold(filepath.Ext(name), ".xml") {
				files = append(files, filepath.Join(path, name))
			}
			return err
		})
		if err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		if len(files) == before {
			return nil, fmt.Errorf("no .xml file in %s", path)
		}
	}
	return files, nil
}
