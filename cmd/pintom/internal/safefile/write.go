// Package safefile writes files so that each appears whole or not at all, and
// none takes the place of one that should stay.
package safefile

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
)

// Write makes or replaces a file. As with os.WriteFile, it writes through a
// link, to a device or to a pipe, and a file keeps its permissions.
func Write(name string, content []byte) error {
	old, err := os.Stat(name)
	if err == nil && !old.Mode().IsRegular() {
		return os.WriteFile(name, content, 0o644)
	}
	return namingFile(name, replace(name, old, content))
}

// replace puts content in the place of old, which is nil if there is no such file.
func replace(name string, old fs.FileInfo, content []byte) error {
	target, err := followLinks(name)
	if err != nil {
		return err
	}
	if old != nil {
		// A rename would replace even a write-protected file, so check that it may be written.
		file, err := os.OpenFile(target, os.O_WRONLY, 0)
		if err != nil {
			return err
		}
		_ = file.Close() // not written
	}
	temporary, err := writeTemporary(target, content)
	if err != nil {
		return err
	}
	if old != nil {
		_ = os.Chmod(temporary, old.Mode().Perm()) // some file systems have no permissions
	}
	return moveIntoPlace(temporary, target)
}

// Create makes a file, and fails with fs.ErrExist if anything has that name.
func Create(name string, content []byte) error {
	temporary, err := writeTemporary(name, content)
	if err != nil {
		return namingFile(name, err)
	}
	// A link, unlike a rename, never replaces anything.
	err = os.Link(temporary, name)
	if err != nil && isFree(name) { // the file system has no links
		return namingFile(name, moveToNewName(temporary, name))
	}
	_ = os.Remove(temporary) // a leftover is hidden, and harmless
	if err != nil {
		return namingFile(name, fs.ErrExist)
	}
	return nil
}

// moveToNewName first takes the name with an empty file, so that the rename
// cannot replace a file that another program makes at the same moment.
func moveToNewName(temporary, name string) error {
	placeholder, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o644)
	if err != nil {
		_ = os.Remove(temporary)
		return err
	}
	_ = placeholder.Close() // not written
	if err = moveIntoPlace(temporary, name); err != nil {
		_ = os.Remove(name)
	}
	return err
}

func isFree(name string) bool {
	_, err := os.Lstat(name)
	return err != nil
}

// writeTemporary writes a hidden file in the folder of target.
func writeTemporary(target string, content []byte) (string, error) {
	folder, _ := filepath.Split(target)
	temporary := fmt.Sprintf("%s.pintom-%016x.tmp", folder, rand.Uint64())
	file, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o644) // os.CreateTemp would make it private
	if err != nil {
		return "", err
	}
	_, err = file.Write(content)
	if err := errors.Join(err, file.Close()); err != nil {
		_ = os.Remove(temporary)
		return "", err
	}
	return temporary, nil
}

func moveIntoPlace(temporary, target string) error {
	err := os.Rename(temporary, target)
	if err != nil {
		_ = os.Remove(temporary)
	}
	return err
}

// followLinks returns the name that a link leads to, whether or not a file has it yet.
func followLinks(name string) (string, error) {
	const mostLinks = 40
	for range mostLinks {
		target, err := os.Readlink(name)
		if err != nil {
			return name, nil // no link
		}
		if !filepath.IsAbs(target) {
			folder, _ := filepath.Split(name)
			target = folder + target // not cleaned: .. may follow a link
		}
		name = target
	}
	return "", errors.New("its links form a loop")
}

// namingFile puts the user's name for the file in an error, in place of the temporary file's.
func namingFile(name string, err error) error {
	var onPath *fs.PathError
	var onLink *os.LinkError
	switch {
	case err == nil:
		return nil
	case errors.As(err, &onPath):
		err = onPath.Err
	case errors.As(err, &onLink):
		err = onLink.Err
	}
	return &fs.PathError{Op: "write", Path: name, Err: err}
}

// CheckOutputs refuses an output that is the input or another output, under
// any name. An input of - is stdin; outputs that are - or empty are no files.
func CheckOutputs(input string, stdin io.Reader, outputs ...string) error {
	source, _ := os.Stat(input) // a missing input is reported when it is read
	if input == "-" {
		source = nil
		if file, ok := stdin.(*os.File); ok {
			source, _ = file.Stat()
		}
	}
	var earlier []string
	for _, output := range outputs {
		info, err := os.Stat(output)
		if output == "" || output == "-" || err == nil && !info.Mode().IsRegular() {
			continue
		}
		if os.SameFile(source, info) {
			return fmt.Errorf("%s is the input, which is never overwritten; give the output another name", output)
		}
		for _, other := range earlier {
			if samePlace(other, output) {
				return fmt.Errorf("%s and %s are one file; give each output a name of its own", other, output)
			}
		}
		earlier = append(earlier, output)
	}
	return nil
}

// samePlace reports whether two names may lead to one entry of one folder.
func samePlace(a, b string) bool {
	place := func(name string) (fs.FileInfo, string) {
		target, _ := followLinks(name) // a loop is reported when it is written
		folder, base := filepath.Split(target)
		info, _ := os.Stat(folder + ".")
		return info, base
	}
	folderA, baseA := place(a)
	folderB, baseB := place(b)
	return os.SameFile(folderA, folderB) && strings.EqualFold(baseA, baseB)
}
