package main

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/internal/dev/testenv"
)

// factsNumbered is the example's facts on one line.
func factsNumbered(t *testing.T, number string) string {
	var line bytes.Buffer
	require.NoError(t, json.Compact(&line, testenv.ReadFile(t, "../../examples/json/facts.json")))
	return strings.Replace(line.String(), "SB-2026-0001", number, 1)
}

// buildInto gives the result with the folder's name left out.
func buildInto(dir, stdin string, paths ...string) result {
	r := pintom(stdin, append([]string{"build", "--out", dir}, paths...)...)
	short := strings.NewReplacer(dir+string(filepath.Separator), "")
	return result{r.status, short.Replace(r.out), short.Replace(r.err)}
}

func TestBuildManyGoesOnAndCanBeRepeated(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "new")
	lines := []string{
		factsNumbered(t, "../A/1"), "", factsNumbered(t, "B")[:200], `{"version": 1, "nuber": "C"}`,
		strings.Replace(factsNumbered(t, "D"), "Wadi Example Date Farm", "", 1), factsNumbered(t, "a:1"),
	}
	r := buildInto(dir, strings.Join(lines, "\r\n"), "-")
	assert.Equal(t, 1, r.status)
	assert.Equal(t, "-:1 (invoice 1): A_1.xml\n-:6 (invoice 5): a_1+2.xml\n2 written, 0 already there, 3 refused, 0 not read or written\n", r.out)
	assert.Contains(t, r.err, "-:3 (invoice 2): error PINTOM-JSON (line 3): column 200: the file is not valid JSON")
	assert.Contains(t, r.err, "-:4 (invoice 3): error PINTOM-JSON nuber (line 4): column 16: unknown key")
	assert.Contains(t, r.err, "-:5 (invoice 4): error ibr-006 Seller.Name")
	assert.Contains(t, r.err, "-:6 (invoice 5): warning: another file has this number's name")
	assert.Equal(t, pintom(lines[0], "build", "-").out, string(testenv.ReadFile(t, filepath.Join(dir, "A_1.xml"))))

	r = buildInto(dir, "["+lines[5]+",\n"+factsNumbered(t, "B")+",\n"+lines[0]+"]", "-")
	assert.Equal(t, 0, r.status)
	assert.Equal(t, "-:1 (invoice 1): a_1+2.xml (already there)\n-:2 (invoice 2): B.xml\n-:3 (invoice 3): A_1.xml (already there)\n"+
		"1 written, 2 already there, 0 refused, 0 not read or written\n", r.out)
	assert.Contains(t, pintom("", "validate", dir).out, "3 files: 3 valid")
}

func TestBuildManyGivesColumnsInTheFile(t *testing.T) {
	assert.Contains(t, buildInto(t.TempDir(), `[5, {"x": 1}]`, "-").err, `-:1 (invoice 2): error PINTOM-JSON x (line 1): column 6: unknown key`)
}

func TestBuildManyFromFolders(t *testing.T) {
	dir := t.TempDir()
	var want strings.Builder
	for n := range 150 {
		name := fmt.Sprintf("%03d.json", n)
		require.NoError(t, os.WriteFile(filepath.Join(dir, name), []byte(factsNumbered(t, fmt.Sprint("N", n))), 0o600))
		fmt.Fprintf(&want, "%s: N%d.xml\n", name, n)
	}
	r := buildInto(dir, "", "missing.json", dir)
	assert.Equal(t, 2, r.status)
	assert.Contains(t, r.err, "pintom: open missing.json")
	assert.Equal(t, want.String()+"150 written, 0 already there, 0 refused, 1 not read or written\n", r.out)
}

func TestBuildManyKeepsAnInputWithTheOutputsName(t *testing.T) {
	dir, facts := t.TempDir(), factsNumbered(t, "A")
	input := filepath.Join(dir, "A.xml")
	require.NoError(t, os.WriteFile(input, []byte(facts), 0o600))
	assert.Contains(t, buildInto(dir, "", input).out, "A.xml: A+2.xml\n")
	assert.Equal(t, facts, string(testenv.ReadFile(t, input)))
}

func TestNothingIsBuiltFromADamagedZip(t *testing.T) {
	var packed bytes.Buffer
	w := zip.NewWriter(&packed)
	file, err := w.CreateHeader(&zip.FileHeader{Name: "a.jsonl", Method: zip.Store})
	require.NoError(t, err)
	_, err = file.Write([]byte(strings.Repeat(factsNumbered(t, "A")+"\n", 20)))
	require.NoError(t, errors.Join(err, w.Close()))
	dir := t.TempDir()
	require.NoError(t, os.WriteFile(filepath.Join(dir, "a.zip"), bytes.Replace(packed.Bytes(), []byte("1.250"), []byte("9.250"), 1), 0o600))
	r := buildInto(dir, "", dir)
	assert.Contains(t, r.err, "a.zip/a.jsonl: the zip is damaged")
	assert.Contains(t, r.out, "0 written")
}

func TestBuildUsage(t *testing.T) {
	for _, args := range [][]string{{"a", "b"}, {"--out", t.TempDir()}, {"--out", "", "-"}, {"--out", selfBilled, "-"}, {"--out", t.TempDir(), "-", "-"}} {
		r := pintom("", append([]string{"build"}, args...)...)
		assert.Equal(t, 2, r.status, args)
		assert.Empty(t, r.out, args)
	}
}

func TestASpreadsheetIsToldWhichFormatsAreRead(t *testing.T) {
	const table = "Sales in March\r\nnumber;price\r\nA-1;1,250\r\n"
	for name, content := range map[string]string{
		"a.CSV": "number", "arabic.csv": "\xd1\xde\xe3,x\n{1},2", "a.txt": table, "wide.txt": "\xff\xfea\x00\t\x00b\x00\n\x001\x00\t\x002\x00",
		"a.xlsx": "PK\x03\x04\n{\n{", "renamed.json": "PK\x03\x04", "old": "\xd0\xcf\x11\xe0", "-": table,
	} {
		path := name
		if name != "-" {
			path = filepath.Join(t.TempDir(), name)
			require.NoError(t, os.WriteFile(path, []byte(content), 0o600))
		}
		for _, r := range []result{pintom(content, "build", path), buildInto(t.TempDir(), content, path)} {
			assert.Equal(t, 1, r.status, name)
			assert.Equal(t, 1, strings.Count(r.err, "\n"), r.err)
			assert.Contains(t, r.err, "build reads one invoice as JSON (.json), and with --out also JSON arrays, JSON Lines", name)
		}
	}
	misnamed := filepath.Join(t.TempDir(), "facts.csv")
	require.NoError(t, os.WriteFile(misnamed, []byte(factsNumbered(t, "A")), 0o600))
	assert.Equal(t, 0, pintom("", "build", misnamed).status)
}

func TestAnOversizedFileIsRefusedBeforeItIsRead(t *testing.T) {
	file, err := os.Create(filepath.Join(t.TempDir(), "large.json"))
	require.NoError(t, err)
	defer func() { assert.NoError(t, file.Close()) }()
	require.NoError(t, file.Truncate(512<<20+1))
	for _, name := range []string{file.Name(), "-"} {
		var out strings.Builder
		assert.Equal(t, 1, console{file, &out, &out}.run([]string{"build", name}))
		assert.Contains(t, out.String(), "PINTOM-LIMIT: the file is larger than 512 MiB; if it holds many invoices, use --out")
	}
	read, err := file.Seek(0, io.SeekCurrent)
	require.NoError(t, err)
	assert.LessOrEqual(t, read, int64(4096))
}
