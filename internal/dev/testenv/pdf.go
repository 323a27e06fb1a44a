package testenv

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// RequiredTool is [Tool] for a program that CI installs. Where it is absent the
// test is skipped, or fails if PINTOM_REQUIRE_TOOLS is set.
func RequiredTool(t testing.TB, name string) string {
	t.Helper()
	if _, err := exec.LookPath(name); err != nil && os.Getenv("PINTOM_REQUIRE_TOOLS") != "" {
		t.Fatalf("PINTOM_REQUIRE_TOOLS is set and %s is absent: install poppler-utils, zbar-tools and qpdf", name)
	}
	return Tool(t, name)
}

// run returns what a required tool prints. A complaint on standard error fails the test.
func run(t testing.TB, tool string, args ...string) string {
	t.Helper()
	var complaints bytes.Buffer
	cmd := exec.Command(RequiredTool(t, tool), args...)
	cmd.Stderr = &complaints
	out, err := cmd.Output()
	require.NoError(t, err, "%s: %s%s", tool, out, &complaints)
	require.Empty(t, complaints.String(), tool)
	return string(out)
}

// A PDF is the path of a file, which programs other than pintom read back.
type PDF string

// SavePDF writes a temporary file.
func SavePDF(t testing.TB, content []byte) PDF {
	t.Helper()
	path := filepath.Join(t.TempDir(), "page.pdf")
	require.NoError(t, os.WriteFile(path, content, 0o600))
	return PDF(path)
}

// RequireSound requires that qpdf finds no fault.
func (p PDF) RequireSound(t testing.TB) {
	t.Helper()
	run(t, "qpdf", "--check", string(p))
}

// Pages returns the text of each page as Poppler reads it, row by row. The rows
// are joined by single spaces, without the marks that Poppler puts around Arabic.
func (p PDF) Pages(t testing.TB) (pages []string) {
	t.Helper()
	text := strings.NewReplacer("\u202A", " ", "\u202B", " ", "\u202C", " ").Replace(run(t, "pdftotext", "-enc", "UTF-8", "-layout", string(p), "-"))
	for _, page := range strings.Split(strings.TrimSuffix(text, "\f"), "\f") {
		pages = append(pages, strings.Join(strings.Fields(page), " "))
	}
	return pages
}

// A Word is at a place on a page, in points from the top left corner. Poppler
// gives the letters from left to right, also those of an Arabic word.
type Word struct {
	Text                     string
	Left, Top, Right, Bottom float64
}

// A Sheet is a page's size in points, and its words.
type Sheet struct {
	Width, Height float64
	Words         []Word
}

var sheetOrWord = regexp.MustCompile(`<page width="(.*?)" height="(.*?)">|<word xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</word>`)

// Sheets returns where Poppler finds the words.
func (p PDF) Sheets(t testing.TB) (sheets []Sheet) {
	t.Helper()
	for _, m := range sheetOrWord.FindAllStringSubmatch(run(t, "pdftotext", "-enc", "UTF-8", "-bbox", string(p), "-"), -1) {
		number := func(i int) float64 {
			n, err := strconv.ParseFloat(m[i], 64)
			require.NoError(t, err)
			return n
		}
		if m[1] != "" {
			sheets = append(sheets, Sheet{Width: number(1), Height: number(2)})
			continue
		}
		last := &sheets[len(sheets)-1]
		last.Words = append(last.Words, Word{m[7], number(3), number(4), number(5), number(6)})
	}
	return sheets
}

// Attachment returns the first attached file.
func (p PDF) Attachment(t testing.TB) []byte {
	t.Helper()
	saved := filepath.Join(t.TempDir(), "attachment")
	run(t, "pdfdetach", "-save", "1", "-o", saved, string(p))
	return ReadFile(t, saved)
}

// Picture draws the first page, and returns the path of a PNG file.
func (p PDF) Picture(t testing.TB, dotsPerInch int, flags ...string) string {
	t.Helper()
	stem := filepath.Join(t.TempDir(), "picture")
	run(t, "pdftoppm", append(flags, "-r", strconv.Itoa(dotsPerInch), "-png", "-singlefile", string(p), stem)...)
	return stem + ".png"
}

// ScanQR returns the content of the QR code in a picture.
func ScanQR(t testing.TB, picture string) string {
	t.Helper()
	// Not through run: zbar complains where it finds no desktop to report to.
	content, err := exec.Command(RequiredTool(t, "zbarimg"), "--quiet", "--raw", "-Sdisable", "-Sqrcode.enable", picture).Output()
	require.NoError(t, err)
	return strings.TrimSpace(string(content))
}
