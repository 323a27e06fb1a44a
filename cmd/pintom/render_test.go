package main

import (
	"bytes"
	"context"
	"image"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/internal/dev/testenv"
)

func blankLogo(t *testing.T) string {
	var file bytes.Buffer
	require.NoError(t, png.Encode(&file, image.NewGray(image.Rect(0, 0, 60, 20))))
	return file.String()
}

func TestRenderWithLogoAndFooter(t *testing.T) {
	logo := filepath.Join(t.TempDir(), "logo.png")
	require.NoError(t, os.WriteFile(logo, []byte(blankLogo(t)), 0o600))
	page := pintom("", "render", "--logo", logo, "--footer", "Returns within <14> days", simplified)
	require.Zero(t, page.status, page.err)
	assert.Contains(t, page.out, `<img class="logo" src="data:image/png;base64,`)
	assert.Contains(t, page.out, "Returns within &lt;14&gt; days")
	assert.Equal(t, page, pintom(blankLogo(t), "render", "--logo", "-", "--footer", "Returns within <14> days", simplified))

	for want, args := range map[string][]string{
		"missing.png":                {"--logo", "missing.png", simplified},
		"neither a PNG nor a JPEG":   {"--logo", simplified, simplified},
		"--logo needs the name":      {"--logo", "", simplified},
		"only one of the logo and":   {"--logo", "-", "-"},
		"control character U+001B":   {"--footer", "\x1b[1m", simplified},
		"must be a4 or till, not \"": {"--layout", "a5", simplified},
	} {
		got := pintom("", append([]string{"render"}, args...)...)
		assert.Equal(t, 2, got.status, want)
		assert.Contains(t, got.err, want)
		assert.Empty(t, got.out)
	}
}

// TestTheDocumentedCommandsGiveAPDF runs the two commands of docs/printing.md.
func TestTheDocumentedCommandsGiveAPDF(t *testing.T) {
	browser, pdftotext := testenv.Tool(t, "chromium", "chromium-browser", "google-chrome"), testenv.Tool(t, "pdftotext")
	doc := testenv.ReadFile(t, filepath.Join(testenv.Root(), "docs", "printing.md"))
	commands := regexp.MustCompile(`(?m)^pintom (render \S+) > (\S+)\r?\nchromium (.*--print-to-pdf=(\S+).*)$`).FindStringSubmatch(string(doc))
	require.NotNil(t, commands, "the docs have no commands for a PDF")
	render, pageFile, flags, pdfFile := strings.Fields(commands[1]), commands[2], strings.Fields(commands[3]), commands[4]

	for layout, document := range map[string]string{"a4": selfBilled, "till": simplified} {
		t.Run(layout, func(t *testing.T) {
			dir := t.TempDir()
			page := pintom("", render[0], "--layout", layout, "--footer", "Thank you", document)
			require.NoError(t, os.WriteFile(filepath.Join(dir, pageFile), []byte(page.out), 0o600))

			// These keep the test off the network and out of the user's profile.
			apart := []string{"--disable-background-networking", "--disable-component-update", "--disable-sync", "--user-data-dir=" + filepath.Join(dir, "profile")}
			if os.Geteuid() == 0 {
				apart = append(apart, "--no-sandbox")
			}
			ctx, cancel := context.WithTimeout(context.Background(), 2*time.Minute)
			defer cancel()
			chromium := exec.CommandContext(ctx, browser, append(apart, flags...)...)
			chromium.Dir = dir
			out, err := chromium.CombinedOutput()
			require.NoError(t, err, string(out))

			text, err := exec.Command(pdftotext, filepath.Join(dir, pdfFile), "-").Output()
			require.NoError(t, err)
			assert.Contains(t, string(text), "Amount payable")
			assert.Contains(t, string(text), "Thank you")
			assert.NotContains(t, string(text), pageFile, "the browser adds the file's address")
			assert.Equal(t, 1, strings.Count(string(text), "\f"), "pages")
		})
	}
}
