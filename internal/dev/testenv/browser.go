package testenv

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

// A Browser is Chromium without a window. It keeps off the network and out of the user's profile.
type Browser struct{ program, dir string }

// NewBrowser skips the test if Chromium is absent.
func NewBrowser(t testing.TB) Browser {
	t.Helper()
	return Browser{Tool(t, "chromium", "chromium-browser", "google-chrome"), t.TempDir()}
}

// Open starts the browser on a file of that name and content, with the flags that say what to make of it.
func (b Browser) Open(t testing.TB, name string, content []byte, flags ...string) {
	t.Helper()
	file := filepath.Join(b.dir, name)
	require.NoError(t, os.WriteFile(file, content, 0o600))
	flags = append(flags, "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
		"--disable-component-update", "--disable-sync", "--user-data-dir="+filepath.Join(b.dir, "profile"))
	if os.Geteuid() == 0 {
		flags = append(flags, "--no-sandbox")
	}
	ctx, cancel := context.WithTimeout(context.Background(), 2*time.Minute)
	defer cancel()
	out, err := exec.CommandContext(ctx, b.program, append(flags, "file://"+file)...).CombinedOutput()
	require.NoError(t, err, string(out))
}

// Print prints an HTML page.
func (b Browser) Print(t testing.TB, page []byte) PDF {
	t.Helper()
	printed := filepath.Join(t.TempDir(), "page.pdf")
	b.Open(t, "page.html", page, "--no-pdf-header-footer", "--print-to-pdf="+printed)
	return PDF(printed)
}
