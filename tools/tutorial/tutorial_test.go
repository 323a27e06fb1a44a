// Package tutorial_test follows docs/tutorial.md as a reader would, in an empty folder.
// It needs the Go module proxy, or a cache that holds the tutorial's modules.
package tutorial_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// block matches a fenced block, with the name of the file if the line before it says to save it.
var block = regexp.MustCompile("(?s)(?:Save this as `([^`]+)`[^\n]*\n\n)?```(\\w+)\n(.*?)```")

// A reader has a folder named farm beside the checkout, and a folder for installed commands.
type reader struct {
	*testing.T
	folder, commands string
}

func newReader(t *testing.T, checkout string) reader {
	home := t.TempDir()
	r := reader{t, filepath.Join(home, "farm"), filepath.Join(home, "bin")}
	require.NoError(t, os.Mkdir(r.folder, 0o700))
	require.NoError(t, os.Symlink(checkout, filepath.Join(home, "pintom")))
	return r
}

// run runs commands in a shell, and returns their standard output.
func (r reader) run(commands string) string {
	shell := exec.CommandContext(r.Context(), "sh", "-ec", commands)
	shell.Dir = r.folder
	shell.Env = append(os.Environ(), "GOBIN="+r.commands, "PATH="+r.commands+string(os.PathListSeparator)+os.Getenv("PATH"), "PINTOM_BUNDLE=")
	var errors strings.Builder
	shell.Stderr = &errors
	out, err := shell.Output()
	require.NoError(r, err, "%s\n%s", commands, &errors)
	return string(out)
}

// compare runs the command in the first line of a console block. The rest is its output, which may end in "...".
func (r reader) compare(console string) {
	command, want, _ := strings.Cut(strings.TrimPrefix(console, "$ "), "\n")
	got := r.run(command)
	if start, shortened := strings.CutSuffix(want, "...\n"); shortened {
		want, got = start, got[:min(len(start), len(got))]
	}
	require.Equal(r, want, got, command)
}

func TestTutorial(t *testing.T) {
	checkout, err := filepath.Abs(filepath.Join("..", ".."))
	require.NoError(t, err)
	page, err := os.ReadFile(filepath.Join(checkout, "docs", "tutorial.md"))
	require.NoError(t, err)

	r, compared := newReader(t, checkout), 0
	for _, match := range block.FindAllStringSubmatch(string(page), -1) {
		switch file, language, text := match[1], match[2], match[3]; language {
		case "go":
			require.NotEmpty(t, file, "say where to save:\n%s", text)
			require.NoError(t, os.WriteFile(filepath.Join(r.folder, file), []byte(text), 0o600))
		case "sh":
			r.run(text)
		default:
			r.compare(text)
			compared++
		}
	}
	require.GreaterOrEqual(t, compared, 6)
	require.Empty(t, r.run("gofmt -l ."))
	r.run("pintom validate INV-0001.xml")
	pdf, err := os.ReadFile(filepath.Join(r.folder, "INV-0001.pdf"))
	require.NoError(t, err)
	require.Equal(t, "%PDF", string(pdf[:4]))
}
