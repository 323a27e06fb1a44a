package reference

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"os"
	"path/filepath"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/internal/release"
)

func text(s string) *fstest.MapFile { return &fstest.MapFile{Data: []byte(s)} }

// bundle has the shape of a resource bundle, with made-up content.
func bundle(customization, version string) fstest.MapFS {
	return fstest.MapFS{
		pintRules + ".xslt": text("shared rules"),
		omanRules + ".xslt": text(customization + " Ruleset version " + version + "."),
		pintRules + ".sch":  text(`<schema><pattern><rule><assert id="p-1" flag="fatal"/></rule></pattern></schema>`),
		omanRules + ".sch":  text(`<schema><pattern><rule><report id="META"/><assert id="O-1" flag="warning"/></rule></pattern></schema>`),

		"trn-invoice/codelist/Units.gc":    text(customization),
		"trn-creditnote/codelist/Notes.gc": text(customization),
		"trn-invoice/example/Sale.xml":     text(customization),
		"trn-creditnote/example/Note.xml":  text(customization),
	}
}

func ublPackage() fstest.MapFS {
	files := fstest.MapFS{}
	for _, folder := range []string{"xsd", "xsdrt"} {
		for _, name := range []string{"maindoc/UBL-Invoice-2.1.xsd", "maindoc/UBL-CreditNote-2.1.xsd", "common/Basic.xsd"} {
			files[folder+"/"+name] = text(folder)
		}
	}
	return files
}

func putZipped(t *testing.T, name string, files fs.FS) {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	require.NoError(t, archive.AddFS(files))
	require.NoError(t, archive.Close())
	require.NoError(t, writeFile(name+".zip", data.Bytes()))
}

func putUnpacked(t *testing.T, name string, files fs.FS) { require.NoError(t, os.CopyFS(name, files)) }

func emptyDownloads(t *testing.T) string {
	dir := t.TempDir()
	t.Setenv(DownloadsVariable, dir)
	t.Setenv(StylesheetsVariable, "")
	return dir
}

func content(t *testing.T, part Part, name string) string {
	dir, err := Locate(part, t.TempDir())
	require.NoError(t, err)
	data, err := os.ReadFile(filepath.Join(dir, name))
	require.NoError(t, err)
	return string(data)
}

func TestDownloadsAreKnownByContent(t *testing.T) {
	for form, put := range map[string]func(*testing.T, string, fs.FS){"zipped": putZipped, "unpacked": putUnpacked} {
		t.Run(form, func(t *testing.T) {
			dir := emptyDownloads(t)
			put(t, filepath.Join(dir, "old"), bundle(release.BillingCustomization, "0.9"))
			put(t, filepath.Join(dir, "resources"), bundle(release.SelfBillingCustomization, release.Version))
			put(t, filepath.Join(dir, "resources (1)"), bundle(release.BillingCustomization, release.Version))
			put(t, filepath.Join(dir, "oasis", "UBL-2.1"), ublPackage())

			assert.Equal(t, release.BillingCustomization, content(t, CodeLists, "Units.gc"))
			assert.Equal(t, release.BillingCustomization, content(t, CodeLists, "Notes.gc"))
			assert.Equal(t, release.BillingCustomization, content(t, Examples, "billing/Note.xml"))
			assert.Equal(t, release.SelfBillingCustomization, content(t, Examples, "selfbilling/Sale.xml"))
			assert.Contains(t, content(t, Stylesheets, "billing/PINT-jurisdiction-aligned-rules.xslt"), release.Version)
			assert.Equal(t, "xsd", content(t, Schemas, "common/Basic.xsd"))
			assert.Equal(t, "id\tlayer\tseverity\np-1\tpint\terror\nO-1\toman\twarning\n", content(t, RuleTable, ""))
		})
	}
}

func TestWhatIsMissingIsNamed(t *testing.T) {
	dir := emptyDownloads(t)
	failure := func(part Part) error {
		_, err := Locate(part, t.TempDir())
		assert.NotErrorIs(t, err, ErrNotSetUp, "a wrong folder must not make tests skip")
		return err
	}
	assert.ErrorContains(t, failure(Schemas), "no UBL 2.1 schemas")
	assert.ErrorContains(t, failure(CodeLists), "no billing bundle")

	putZipped(t, filepath.Join(dir, "billing"), bundle(release.BillingCustomization, release.Version))
	assert.ErrorContains(t, failure(Examples), "no selfbilling bundle")

	putZipped(t, filepath.Join(dir, "sb"), bundle(release.SelfBillingCustomization, "9.9"))
	assert.ErrorContains(t, failure(Examples), "but a bundle of 9.9")

	require.NoError(t, writeFile(filepath.Join(dir, "cut-short.zip"), []byte("PK")))
	assert.ErrorContains(t, failure(Examples), "cut-short.zip")

	t.Setenv(DownloadsVariable, filepath.Join(dir, "typo"))
	assert.ErrorIs(t, failure(Examples), fs.ErrNotExist)
}

func TestStylesheetsCanComeFromElsewhere(t *testing.T) {
	emptyDownloads(t)
	t.Setenv(StylesheetsVariable, "../rules")
	dir, err := Locate(Stylesheets, t.TempDir())
	require.NoError(t, err)
	assert.Equal(t, filepath.Join(filepath.Dir(Root()), "rules"), dir)
}
