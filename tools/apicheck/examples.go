package main

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// brokenExamples compiles the programs in the examples folder of releasedDir against the module in dir, and
// returns the compiler's errors. It compiles them in a module of their own, as a user would.
func brokenExamples(releasedDir, dir string) ([]string, error) {
	examples := filepath.Join(releasedDir, "examples")
	if _, err := os.Stat(examples); errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	dir, err := filepath.Abs(dir)
	if err != nil {
		return nil, err
	}
	for _, args := range [][]string{{"mod", "init", "released.example/examples"}, {"work", "init", ".", dir}} {
		if out, err := goIn(examples, args...); err != nil {
			return nil, fmt.Errorf("go %s: %w: %s", strings.Join(args, " "), err, out)
		}
	}
	out, err := goIn(examples, "build", "-buildvcs=false", "-o", os.DevNull, "./...")
	if err == nil {
		return nil, nil
	}
	var breaks []string
	for line := range strings.Lines(string(out)) {
		if strings.Contains(line, ".go:") {
			breaks = append(breaks, "released example "+strings.TrimSpace(line))
		}
	}
	if len(breaks) == 0 {
		return nil, fmt.Errorf("cannot compile the released examples: %w: %s", err, out)
	}
	return breaks, nil
}

// goIn runs the go command in dir, with the workspace file of that folder.
func goIn(dir string, args ...string) ([]byte, error) {
	cmd := exec.Command("go", args...)
	cmd.Dir = dir
	cmd.Env = append(os.Environ(), "GOWORK="+filepath.Join(dir, "go.work"), "GOFLAGS=")
	out, err := cmd.CombinedOutput()
	return bytes.TrimSpace(out), err
}
