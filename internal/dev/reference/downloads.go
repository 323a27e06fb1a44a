package reference

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/pint-om/pintom/internal/release"
)

// The two profiles, each of which has a bundle.
const (
	billing     = "billing"
	selfBilling = "selfbilling"
)

// The rules of a bundle, without the extension .sch or .xslt. Those for credit notes are the same.
const (
	pintRules = "trn-invoice/schematron/PINT-UBL-validation-preprocessed"
	omanRules = "trn-invoice/schematron/PINT-jurisdiction-aligned-rules"
)

// searchDepth is how many folders or zips down a download may lie.
const searchDepth = 4

var rulesetVersion = regexp.MustCompile(`Ruleset version (\d+(?:\.\d+)*)`)

// downloads is what a folder was found to hold. Things are known by their
// content, because OpenPeppol publishes both bundles as resources.zip.
type downloads struct {
	bundles      map[string]fs.FS // by profile
	schemas      fs.FS
	otherRelease string // of a bundle that was passed over
	open         []io.Closer
}

func (d *downloads) close() {
	for _, archive := range d.open {
		_ = archive.Close() // only read
	}
}

// searchFolder looks through a folder, its subfolders and their zips.
func (d *downloads) searchFolder(dir string, depth int) error {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return err
	}
	if err := d.recognize(os.DirFS(dir)); err != nil || depth == 0 {
		return err
	}
	for _, entry := range entries {
		name := filepath.Join(dir, entry.Name())
		info, err := os.Stat(name) // follows a link
		switch {
		case err != nil || strings.HasPrefix(entry.Name(), "."):
			continue
		case info.IsDir():
			err = d.searchFolder(name, depth-1)
		case strings.EqualFold(filepath.Ext(name), ".zip"):
			err = d.searchZip(name)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (d *downloads) searchZip(name string) error {
	archive, err := zip.OpenReader(name)
	if err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	d.open = append(d.open, archive)
	return fs.WalkDir(archive, ".", func(dir string, entry fs.DirEntry, err error) error {
		if err != nil || !entry.IsDir() {
			return err
		}
		folder, err := fs.Sub(archive, dir)
		if err != nil {
			return err
		}
		return d.recognize(folder)
	})
}

// recognize notes a folder that is the top of a bundle or of the schemas. The
// first one counts, which in OASIS's package is xsd and not xsdrt.
func (d *downloads) recognize(folder fs.FS) error {
	if d.schemas == nil && has(folder, "maindoc/UBL-Invoice-2.1.xsd") {
		d.schemas = folder
	}
	if !has(folder, omanRules+".xslt") {
		return nil
	}
	rules, err := fs.ReadFile(folder, omanRules+".xslt")
	if err != nil {
		return err
	}
	if version := rulesetVersion.FindSubmatch(rules); version != nil && string(version[1]) != release.Version {
		d.otherRelease = string(version[1])
		return nil
	}
	var profile string
	switch {
	case bytes.Contains(rules, []byte(release.SelfBillingCustomization)):
		profile = selfBilling
	case bytes.Contains(rules, []byte(release.BillingCustomization)):
		profile = billing
	default:
		return nil // another country's
	}
	if d.bundles[profile] == nil {
		d.bundles[profile] = folder
	}
	return nil
}

func has(folder fs.FS, name string) bool {
	_, err := fs.Stat(folder, name)
	return err == nil
}

func (d *downloads) bundle(profile string) (fs.FS, error) {
	switch {
	case d.bundles[profile] != nil:
		return d.bundles[profile], nil
	case d.otherRelease != "":
		return nil, fmt.Errorf("no %s bundle of PINT OM %s, but a bundle of %s", profile, release.Version, d.otherRelease)
	}
	return nil, fmt.Errorf("no %s bundle of PINT OM %s: add its zip, or unpack it into a subfolder of its own", profile, release.Version)
}

// unpack writes one part of the downloads in dir to target.
func unpack(dir string, part Part, target string) error {
	found := downloads{bundles: map[string]fs.FS{}}
	defer found.close()
	if err := found.searchFolder(dir, searchDepth); err != nil {
		return err
	}
	switch part {
	case CodeLists:
		return found.copyFromBundle(billing, target, "trn-*/codelist/*.gc")
	case Examples:
		return found.copyFromBoth(target, "trn-*/example/*.xml")
	case Stylesheets:
		return found.copyFromBoth(target, pintRules+".xslt", omanRules+".xslt")
	case RuleTable:
		return found.writeRuleTable(target)
	case Schemas:
		return found.copySchemas(target)
	}
	return fmt.Errorf("unknown part %q", part)
}

func (d *downloads) copyFromBoth(target string, patterns ...string) error {
	for _, profile := range []string{billing, selfBilling} {
		if err := d.copyFromBundle(profile, filepath.Join(target, profile), patterns...); err != nil {
			return err
		}
	}
	return nil
}

func (d *downloads) copyFromBundle(profile, target string, patterns ...string) error {
	bundle, err := d.bundle(profile)
	if err != nil {
		return err
	}
	if err := copyFiles(bundle, target, patterns...); err != nil {
		return fmt.Errorf("the %s bundle: %w", profile, err)
	}
	return nil
}

func (d *downloads) copySchemas(target string) error {
	if d.schemas == nil {
		return errors.New("no UBL 2.1 schemas: add UBL-2.1.zip, or its folder xsd with maindoc and common")
	}
	err := copyFiles(d.schemas, filepath.Join(target, "maindoc"), "maindoc/UBL-Invoice-2.1.xsd", "maindoc/UBL-CreditNote-2.1.xsd")
	if err == nil {
		err = copyFiles(d.schemas, filepath.Join(target, "common"), "common/*.xsd")
	}
	if err != nil {
		return fmt.Errorf("the UBL schemas: %w", err)
	}
	return nil
}

// copyFiles copies the files that match into one flat folder. Each pattern must match.
func copyFiles(from fs.FS, target string, patterns ...string) error {
	for _, pattern := range patterns {
		names, err := fs.Glob(from, pattern)
		if err != nil {
			return err
		}
		if len(names) == 0 {
			return fmt.Errorf("no %s", pattern)
		}
		for _, name := range names {
			data, err := fs.ReadFile(from, name)
			if err != nil {
				return fmt.Errorf("%s: %w", name, err)
			}
			if err := writeFile(filepath.Join(target, path.Base(name)), data); err != nil {
				return err
			}
		}
	}
	return nil
}

func writeFile(name string, data []byte) error {
	if err := os.MkdirAll(filepath.Dir(name), 0o755); err != nil {
		return err
	}
	return os.WriteFile(name, data, 0o644)
}
