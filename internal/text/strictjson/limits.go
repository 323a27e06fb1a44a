package strictjson

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"

	"github.com/pint-om/pintom/internal/text/suggest"
)

// Limits bounds the time and memory that one text can take.
type Limits struct {
	Bytes      int
	Values     int // of any kind, in the whole text
	Entries    int // of all lists together; an entry as short as {} takes a whole struct
	ListLength int
	Depth      int
}

// CheckSize returns the problem that [Decode] would report if r is a file that
// is larger than the limit. It reads nothing, so it cannot judge a pipe.
func (l Limits) CheckSize(r io.Reader) []Problem {
	file, isFile := r.(fs.File)
	if !isFile {
		return nil
	}
	info, err := file.Stat()
	if err != nil || info.Size() <= int64(l.Bytes) {
		return nil // a broken file is reported when it is read
	}
	return l.tooLarge()
}

// Read returns all of r, or else a little more than the limit, which Decode
// refuses. Unlike io.ReadAll it never holds more than twice what it has read.
func (l Limits) Read(r io.Reader) ([]byte, error) {
	const firstPiece, largestPiece = 4 << 10, 4 << 20
	r = io.LimitReader(r, int64(l.Bytes)+1)
	var pieces [][]byte
	for size := firstPiece; ; size = min(2*size, largestPiece) {
		piece := make([]byte, 0, size)
		for len(piece) < size {
			n, err := r.Read(piece[len(piece):size])
			piece = piece[:len(piece)+n]
			if errors.Is(err, io.EOF) {
				return bytes.Join(append(pieces, piece), nil), nil
			}
			if err != nil {
				return nil, err
			}
		}
		pieces = append(pieces, piece)
	}
}

func (l Limits) tooLarge() []Problem {
	return []Problem{{Message: fmt.Sprintf("the file is larger than %d MiB", l.Bytes>>20), OverLimit: true}}
}

// A level is a list or object that is open.
type level struct {
	isList  bool
	entries int   // of a list, so far
	key     token // of an object's current value
	hasKey  bool  // the next token is that key's value
}

// withinLimits counts the values before any memory is spent on them.
func (d *decoder) withinLimits() bool {
	limits, s := d.Limits, scanner{data: d.data}
	var open []level
	var values, entries int
	exceeded := func(levels []level, format string, limit int) bool {
		d.start = s.start
		d.record(Problem{Path: pathOfLevels(levels), Message: fmt.Sprintf(format, limit), OverLimit: true})
		return false
	}
	if !s.next().opens() {
		return true // one value, or no JSON
	}
	for open = append(open, level{isList: d.data[s.start] == '['}); len(open) > 0; {
		t, outer, current := s.next(), open[:len(open)-1], &open[len(open)-1]
		switch {
		case len(t) == 0:
			return true
		case t.closes():
			open = outer
			continue
		case current.isList:
			current.entries++
			entries++
		case !current.hasKey:
			current.key, current.hasKey = t, true
			continue
		}
		current.hasKey = false
		values++
		if t.opens() {
			open = append(open, level{isList: t.is('[')})
		}
		switch {
		case current.entries > limits.ListLength:
			return exceeded(outer, "the list has more than %d entries; split the document", limits.ListLength)
		case entries > limits.Entries:
			return exceeded(outer, "the lists together have more than %d entries; split the document", limits.Entries)
		case values > limits.Values:
			return exceeded(nil, "the file has more than %d values; split the document", limits.Values)
		case len(open) > limits.Depth:
			return exceeded(nil, "lists and objects are nested more than %d deep", limits.Depth)
		}
	}
	return true
}

func pathOfLevels(levels []level) string {
	var p path
	for _, l := range levels {
		if l.isList {
			p = append(p, step{index: l.entries - 1})
		} else {
			p = append(p, step{key: suggest.Shorten(l.key.text()), index: noIndex})
		}
	}
	return p.String()
}
