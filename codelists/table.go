package codelists

import (
	"iter"
	"sort"
	"strings"
)

// A table is sorted codes, each padded with spaces to the same width.
type table struct {
	width int
	codes string
}

func (t *table) len() int { return len(t.codes) / t.width }

func (t *table) padded(i int) string { return t.codes[i*t.width : (i+1)*t.width] }

func (t *table) at(i int) string { return strings.TrimRight(t.padded(i), " ") }

func (t *table) search(code string) int {
	return sort.Search(t.len(), func(i int) bool { return t.padded(i) >= code })
}

func (t *table) has(code string) bool {
	i := t.search(code)
	return i < t.len() && t.at(i) == code
}

func (t *table) hasPrefix(prefix string) bool {
	i := t.search(prefix)
	return i < t.len() && strings.HasPrefix(t.at(i), prefix)
}

func (t *table) withPrefix(prefix string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for i := t.search(prefix); i < t.len() && strings.HasPrefix(t.at(i), prefix); i++ {
			if !yield(t.at(i)) {
				return
			}
		}
	}
}
