package safefile_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/cmd/pintom/internal/safefile"
)

func TestStem(t *testing.T) {
	for text, want := range map[string]string{
		"SB-2026.0001": "SB-2026.0001", "../A/1": "A_1", `C:\a*b?"<c>|d. `: "C_a_b_c_d", "-rf": "rf", ".hidden": "hidden", "a..b": "a_b", "A+2": "A_2",
		"فاتورة/١": "فاتورة_١", "e\u0301": "é", "a\n\u202eb": "a_b", "..": "_", "": "_",
		"con": "_con", "NUL.1": "_NUL.1", "Com1": "_Com1", "LPT9 ": "_LPT9", "COM¹": "COM", "CON-1": "CON-1", "COM10": "COM10",
		strings.Repeat("ب", 300): strings.Repeat("ب", 50),
	} {
		assert.Equal(t, want, safefile.Stem(text), text)
	}
}

func TestClaims(t *testing.T) {
	dir := t.TempDir()
	for name, content := range map[string]string{"b.XML": "old", "B+3.xml": "older", "C.xml": "same", "A_1.txt": ""} {
		require.NoError(t, os.WriteFile(filepath.Join(dir, name), []byte(content), 0o600))
	}
	require.NoError(t, os.Mkdir(filepath.Join(dir, "D.xml"), 0o700))
	folder, err := safefile.OpenFolder(dir, ".xml")
	require.NoError(t, err)
	for _, c := range []struct {
		title, content string
		want           safefile.Claim
	}{
		{"A/1", "1", safefile.Claim{Path: "A_1.xml"}},
		{"a:1", "2", safefile.Claim{Path: "a_1+2.xml", Displaced: true}},
		{"A/1", "1", safefile.Claim{Path: "A_1+3.xml", Displaced: true}},
		{"A/1+2", "3", safefile.Claim{Path: "A_1_2.xml"}},
		{"B", "new", safefile.Claim{Path: "B+4.xml", Displaced: true}},
		{"B", "older", safefile.Claim{Path: "B+3.xml", Exists: true}},
		{"C", "same", safefile.Claim{Path: "C.xml", Exists: true}},
		{"C", "same", safefile.Claim{Path: "C+2.xml", Displaced: true}},
		{"D", "", safefile.Claim{Path: "D+2.xml", Displaced: true}},
		{"Maß", "1", safefile.Claim{Path: "Maß.xml"}},
		{"MASS", "2", safefile.Claim{Path: "MASS+2.xml", Displaced: true}},
	} {
		c.want.Path = filepath.Join(dir, c.want.Path)
		assert.Equal(t, c.want, folder.Claim(c.title, []byte(c.content)))
	}
}

func TestTwoProgramsAddEachContentOnce(t *testing.T) {
	dir := t.TempDir()
	open := func() *safefile.Folder {
		folder, err := safefile.OpenFolder(dir, ".xml")
		require.NoError(t, err)
		return folder
	}
	one, other := open(), open()
	for _, c := range []struct {
		folder         *safefile.Folder
		title, content string
		want           safefile.Claim
	}{
		{one, "B", "1", safefile.Claim{Path: "B.xml"}},
		{other, "B", "2", safefile.Claim{Path: "B+2.xml", Displaced: true}},
		{one, "B", "2", safefile.Claim{Path: "B+2.xml", Exists: true}},
		{one, "a", "3", safefile.Claim{Path: "a.xml"}},
		{one, "A", "4", safefile.Claim{Path: "A+2.xml", Displaced: true}},
		{other, "A", "4", safefile.Claim{Path: "A+2.xml", Exists: true}},
		{other, "a", "3", safefile.Claim{Path: "a.xml", Exists: true}},
	} {
		got, err := c.folder.Add(c.title, []byte(c.content), func(path string) bool {
			content, err := os.ReadFile(path)
			return err == nil && string(content) == c.content
		})
		require.NoError(t, err)
		c.want.Path = filepath.Join(dir, c.want.Path)
		assert.Equal(t, c.want, got)
	}
	assert.Len(t, open().Files(), 4)
}
