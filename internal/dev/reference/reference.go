// Package reference finds what OpenPeppol and OASIS publish, for the
// generators, the official validator's runner and the tests. None of it is in
// the repository.
//
// It comes from the folder that PINTOM_REFERENCE names, which holds the
// downloads as they are, or else from ../shared, where it is already laid out.
package reference

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
)

// The environment variables that name folders.
const (
	// DownloadsVariable names a folder with the two resource bundles and the UBL schemas.
	DownloadsVariable = "PINTOM_REFERENCE"
	// StylesheetsVariable names a folder to use as [Stylesheets], in place of the bundles' own.
	StylesheetsVariable = "PINT_OM_RULES"
)

// A Part is one kind of published material. Its value is its path in the layout of ../shared.
type Part string

// The parts.
const (
	CodeLists   Part = "pint-om/codelists"   // billing's genericode files
	Examples    Part = "pint-om/examples"    // billing/*.xml and selfbilling/*.xml
	RuleTable   Part = "pint-om/rules.tsv"   // a heading, then id, layer and severity of each rule
	Stylesheets Part = "pint-om/stylesheets" // billing/*.xslt and selfbilling/*.xslt
	Schemas     Part = "ubl-2.1"             // maindoc/*.xsd and common/*.xsd
)

// ErrNotSetUp means that no source of a part is set up, as opposed to one that is set up wrongly.
var ErrNotSetUp = errors.New("set " + DownloadsVariable + " to a folder with the PINT OM bundles and the UBL schemas (see docs/reproduce.md)")

// Root returns the repository's top folder.
func Root() string {
	_, file, _, _ := runtime.Caller(0)
	return filepath.Join(filepath.Dir(file), "..", "..", "..")
}

// Shared returns the folder ../shared, and whether it is there.
func Shared() (dir string, present bool) {
	dir = filepath.Join(Root(), "..", "shared")
	_, err := os.Stat(filepath.Join(dir, "pint-om"))
	return dir, err == nil
}

// Locate returns the path of a part. A part that comes from the downloads is
// first written below scratch, which the caller removes.
func Locate(part Part, scratch string) (string, error) {
	if dir := folderIn(StylesheetsVariable); dir != "" && part == Stylesheets {
		return dir, nil
	}
	if downloads := folderIn(DownloadsVariable); downloads != "" {
		target := filepath.Join(scratch, string(part))
		if err := unpack(downloads, part, target); err != nil {
			return "", fmt.Errorf("%s=%s: %w", DownloadsVariable, downloads, err)
		}
		return target, nil
	}
	if shared, present := Shared(); present && part != Stylesheets {
		return filepath.Join(shared, string(part)), nil
	}
	return "", ErrNotSetUp
}

// folderIn returns the folder that a variable names. Tests and generators run
// in their packages' folders, so a relative one starts at the repository's top.
func folderIn(variable string) string {
	dir := os.Getenv(variable)
	if dir == "" || filepath.IsAbs(dir) {
		return dir
	}
	return filepath.Join(Root(), dir)
}
