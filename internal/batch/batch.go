// Package batch runs one job for each of many files, on all cores and in order.
package batch

import (
	"errors"
	"io/fs"
	"iter"
	"os"
	"path/filepath"
	"runtime"
	"strings"
)

// Input is a file to work on, or the reason why a path gave none.
type Input struct {
	Name string
	Err  error
}

// Expand replaces each folder by the .xml files below it, in name order. Any
// other path, - included, stands for itself.
func Expand(paths []string) []Input {
	var inputs []Input
	for _, path := range paths {
		if info, err := os.Stat(path); path == "-" || err != nil || !info.IsDir() {
			inputs = append(inputs, Input{Name: path})
			continue
		}
		before := len(inputs)
		// The separator makes a link to a folder count as the folder. The callback keeps each error.
		_ = filepath.WalkDir(path+string(filepath.Separator), func(name string, entry fs.DirEntry, err error) error {
			if err != nil || !entry.IsDir() && strings.EqualFold(filepath.Ext(name), ".xml") {
				inputs = append(inputs, Input{name, err})
			}
			return nil
		})
		if len(inputs) == before {
			inputs = append(inputs, Input{path, errors.New("the folder " + path + " has no .xml files")})
		}
	}
	return inputs
}

// Map yields job(0) to job(n-1) in order, while later jobs already run.
func Map[T any](n int, job func(i int) T) iter.Seq2[int, T] {
	return func(yield func(int, T) bool) {
		type task struct {
			i      int
			result chan T
		}
		workers := runtime.GOMAXPROCS(0)
		ahead := 32 * workers // bounds the results that wait for a slow one
		tasks, pending := make(chan task, ahead), make([]chan T, 0, ahead)
		defer close(tasks)
		for range workers {
			go func() {
				for t := range tasks {
					t.result <- job(t.i)
				}
			}()
		}
		for started, done := 0, 0; done < n; done++ {
			for ; started < min(n, done+ahead); started++ {
				t := task{started, make(chan T, 1)}
				pending = append(pending, t.result)
				tasks <- t
			}
			result := <-pending[0]
			if pending = pending[1:]; !yield(done, result) {
				return
			}
		}
	}
}
