package batch

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// A walk lists a folder and all below it. It follows links, and enters each folder once.
type walk struct {
	*listing
	root    string          // with its links resolved
	entered map[string]bool // the folders that were listed, with their links resolved
	above   []fs.FileInfo   // the parent folders; they reveal loops through mounts and Windows junctions
}

func (l *listing) addTree(path string) {
	w := walk{listing: l, entered: map[string]bool{}}
	w.root = resolve(path)
	w.addFolder(path, w.root)
}

// resolve returns the absolute path without links, as far as it can be had.
func resolve(path string) string {
	if !filepath.IsAbs(path) {
		if here, err := os.Getwd(); err == nil {
			path = here + string(filepath.Separator) + path // not cleaned: .. may follow a link
		}
	}
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	return path
}

func (w *walk) addFolder(path, resolved string) {
	info, err := os.Stat(path)
	if err != nil {
		w.fail(path, err)
		return
	}
	if w.entered[resolved] || slices.ContainsFunc(w.above, func(a fs.FileInfo) bool { return os.SameFile(a, info) }) {
		return
	}
	w.entered[resolved], w.above = true, append(w.above, info)
	entries, err := os.ReadDir(path)
	if err != nil {
		w.fail(path, err)
	}
	for _, entry := range entries {
		name := filepath.Join(path, entry.Name())
		switch {
		case entry.IsDir():
			w.addFolder(name, filepath.Join(resolved, entry.Name()))
		case isMacMetadata(entry.Name()):
		case entry.Type().IsRegular():
			w.addFile(name)
		default:
			w.addLink(name)
		}
	}
	w.above = w.above[:len(w.above)-1]
}

func (w *walk) addFile(name string) {
	if isZip(name) {
		w.addZip(name)
	} else if w.wants(name) {
		w.inputs = append(w.inputs, Input{Name: name})
	}
}

// addLink takes a link, or anything else that is neither a plain file nor a plain folder.
func (w *walk) addLink(name string) {
	info, err := os.Stat(name)
	switch {
	case err != nil:
		mayBeFolder := strings.Trim(filepath.Ext(name), ".0123456789") == ""
		if mayBeFolder || isZip(name) || w.wants(name) {
			w.fail(name, fmt.Errorf("the link cannot be followed: %w", err))
		}
	case info.IsDir():
		if target := resolve(name); !w.isBelowRoot(target) {
			w.addFolder(name, target)
		}
	case info.Mode()&(fs.ModeNamedPipe|fs.ModeSocket|fs.ModeDevice) == 0:
		w.addFile(name)
	case w.wants(name): // opening it might never return
		w.fail(name, fmt.Errorf("%s is a pipe or a device, not a file", name))
	}
}

// isBelowRoot reports whether a link's target is a plain folder below the root, which is listed under its own name.
func (w *walk) isBelowRoot(target string) bool {
	below, err := filepath.Rel(w.root, target)
	if err != nil || !filepath.IsLocal(below) {
		return false
	}
	info, err := os.Lstat(target)
	return err == nil && info.IsDir()
}
