// Command apicheck fails if a module's exported API has changed incompatibly
// since a commit. It compares the working tree, uncommitted edits included.
// A type may move to another public package if it leaves an alias. The programs
// in the commit's examples folder must also compile against the working tree.
//
//	apicheck MODULE_DIR RELEASED_COMMIT
//
// The status is 0 if the API is kept, 1 if it is broken, and 2 if the two could
// not be compared.
package main

import (
	"archive/zip"
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strings"

	"golang.org/x/exp/apidiff"
	"golang.org/x/tools/go/packages"
)

func main() {
	if len(os.Args) != 3 {
		fmt.Fprintln(os.Stderr, "usage: apicheck MODULE_DIR RELEASED_COMMIT")
		os.Exit(2)
	}
	dir, commit := os.Args[1], os.Args[2]
	breaks, err := breaksSince(dir, commit)
	if err != nil {
		fmt.Fprintln(os.Stderr, "apicheck:", err)
		os.Exit(2)
	}
	if len(breaks) > 0 {
		fmt.Printf("Incompatible with %s:\n  %s\n", commit, strings.Join(breaks, "\n  "))
		os.Exit(1)
	}
	fmt.Printf("The API of %s is kept.\n", commit)
}

// breaksSince lists the changes in dir that could stop a program written for commit from compiling.
func breaksSince(dir, commit string) ([]string, error) {
	releasedDir, err := os.MkdirTemp("", "apicheck")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(releasedDir) }()
	if err := export(dir, commit, releasedDir); err != nil {
		return nil, err
	}
	released, err := publicPackages(releasedDir)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", commit, err)
	}
	current, err := publicPackages(dir)
	if err != nil {
		return nil, err
	}
	breaks := undoMoves(released, current)
	for _, change := range apidiff.ModuleChanges(released, current).Changes {
		if !change.Compatible {
			breaks = append(breaks, change.Message)
		}
	}
	slices.Sort(breaks)
	broken, err := brokenExamples(releasedDir, dir)
	return append(breaks, broken...), err
}

// export writes the files of a commit into target.
func export(repository, commit, target string) error {
	git := exec.Command("git", "-C", repository, "archive", "--format=zip", "--end-of-options", commit)
	var stderr bytes.Buffer
	git.Stderr = &stderr
	archive, err := git.Output()
	if err != nil {
		return fmt.Errorf("cannot read commit %s (%w: %s); this needs a git clone with its history: in a shallow one, run git fetch --unshallow",
			commit, err, bytes.TrimSpace(stderr.Bytes()))
	}
	files, err := zip.NewReader(bytes.NewReader(archive), int64(len(archive)))
	if err != nil {
		return err
	}
	return os.CopyFS(target, files)
}

// publicPackages loads every package in dir that another module can import.
func publicPackages(dir string) (*apidiff.Module, error) {
	loaded, err := packages.Load(&packages.Config{
		Dir:        dir,
		Mode:       packages.NeedName | packages.NeedTypes | packages.NeedModule,
		BuildFlags: []string{"-buildvcs=false"},
	}, "./...")
	if err != nil {
		return nil, err
	}
	var module apidiff.Module
	for _, pkg := range loaded {
		if len(pkg.Errors) > 0 {
			return nil, fmt.Errorf("%s does not compile: %w", pkg.PkgPath, pkg.Errors[0])
		}
		if pkg.Name == "main" || isInternal(pkg.PkgPath) {
			continue
		}
		module.Path = pkg.Module.Path
		module.Packages = append(module.Packages, pkg.Types)
	}
	if len(module.Packages) == 0 {
		return nil, fmt.Errorf("no public package in %s", dir)
	}
	return &module, nil
}

// isInternal reports whether Go keeps other modules from importing the package.
func isInternal(path string) bool {
	return slices.Contains(strings.Split(path, "/"), "internal")
}
