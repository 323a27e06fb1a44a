// Package suggest finds the known words that are closest to a mistyped one.
package suggest

import (
	"cmp"
	"iter"
	"slices"
	"strings"
	"unicode/utf8"
)

// longestWord bounds the work spent on a word that is no typo of anything.
const longestWord = 64

// Nearest returns the n known words with the fewest edits from word, ignoring
// case. A longer common prefix breaks ties.
func Nearest(word string, known iter.Seq[string], n int) []string {
	type match struct {
		word          string
		edits, prefix int
	}
	word = strings.ToUpper(word[:min(len(word), longestWord)])
	var best []match
	for k := range known {
		upper := strings.ToUpper(k[:min(len(k), longestWord)])
		m := match{k, edits(word, upper), commonPrefix(word, upper)}
		at := slices.IndexFunc(best, func(b match) bool {
			return cmp.Or(m.edits-b.edits, b.prefix-m.prefix) < 0
		})
		if at < 0 {
			at = len(best)
		}
		if at < n {
			best = slices.Insert(best, at, m)[:min(n, len(best)+1)]
		}
	}
	words := make([]string, len(best))
	for i, m := range best {
		words[i] = m.word
	}
	return words
}

// Shorten cuts a value to a length that suits a message.
func Shorten(s string) string {
	end := 80
	if len(s) <= end {
		return s
	}
	for end > 0 && !utf8.RuneStart(s[end]) {
		end--
	}
	return s[:end] + "…"
}

func commonPrefix(a, b string) int {
	n := 0
	for n < len(a) && n < len(b) && a[n] == b[n] {
		n++
	}
	return n
}

// edits counts insertions, deletions, replacements and swaps of neighbours.
func edits(a, b string) int {
	var rows [3][longestWord + 1]int16
	a, b = a[:min(len(a), longestWord)], b[:min(len(b), longestWord)]
	older, above, row := &rows[0], &rows[1], &rows[2]
	for j := range len(b) + 1 {
		above[j] = int16(j)
	}
	for i := 1; i <= len(a); i++ {
		row[0] = int16(i)
		for j := 1; j <= len(b); j++ {
			replace := above[j-1]
			if a[i-1] != b[j-1] {
				replace++
			}
			row[j] = min(above[j]+1, row[j-1]+1, replace)
			if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				row[j] = min(row[j], older[j-2]+1)
			}
		}
		older, above, row = above, row, older
	}
	return int(above[len(b)])
}
