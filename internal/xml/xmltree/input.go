package xmltree

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"slices"
)

const whiteSpace = " \t\r\n"

func isSpace(c byte) bool { return c == ' ' || c == '\n' || c == '\t' || c == '\r' }

// source counts bytes and keeps a failure to read apart from faults in what was read.
type source struct {
	r       io.Reader
	read    int64
	failure error
}

func (s *source) Read(p []byte) (int, error) {
	if s.failure != nil {
		return 0, s.failure
	}
	n, err := s.r.Read(p)
	s.read += int64(n)
	if s.read > MaxBytes {
		err = tooLarge()
	}
	if err != nil && !errors.Is(err, io.EOF) {
		s.failure = err
	}
	return n, err
}

func tooLarge() error {
	return fileProblem(OverLimit, fmt.Sprintf("the file is larger than %d MiB", MaxBytes>>20))
}

func knownSize(r io.Reader) int64 {
	switch r := r.(type) {
	case interface{ Len() int }:
		return int64(r.Len())
	case fs.File:
		if info, err := r.Stat(); err == nil {
			return info.Size()
		}
	}
	return 0
}

// A window feeds text to encoding/xml and keeps the current token as it was
// written, for the checks that cannot be made on what the token has become.
type window struct {
	r         io.Reader // nil once buf holds all that is left
	buf       []byte
	mark, pos int // the start of the token, and the next byte to hand out
	lines     int // line ends that were passed over, which encoding/xml has not counted
}

const windowSize = 4096

// ReadByte hands out the next byte. A failure to read is kept by source.
func (w *window) ReadByte() (byte, error) {
	if w.pos == len(w.buf) && !w.fill() {
		return 0, io.EOF
	}
	w.pos++
	return w.buf[w.pos-1], nil
}

// Read hands out the next bytes, and keeps none.
func (w *window) Read(p []byte) (int, error) {
	w.mark = w.pos
	if w.pos == len(w.buf) && !w.fill() {
		return 0, io.EOF
	}
	n := copy(p, w.buf[w.pos:])
	w.pos += n
	return n, nil
}

// fill reads more, and reports whether there was any.
func (w *window) fill() bool {
	if w.r == nil {
		return false
	}
	if len(w.buf) == cap(w.buf) {
		w.makeRoom()
	}
	n, err := io.ReadAtLeast(w.r, w.buf[len(w.buf):cap(w.buf)], 1)
	w.buf = w.buf[:len(w.buf)+n]
	if err != nil {
		w.r = nil
	}
	return n > 0
}

func (w *window) makeRoom() {
	// Of text, only the references are looked at again, so an attachment is not kept.
	if token := w.buf[w.mark:w.pos]; len(token) > 0 && token[0] != '<' && bytes.IndexByte(token, '&') < 0 {
		w.mark = w.pos
	}
	w.buf = w.buf[:copy(w.buf, w.buf[w.mark:])]
	w.mark, w.pos = 0, w.pos-w.mark
	w.buf = slices.Grow(w.buf, max(len(w.buf), windowSize-len(w.buf)))
}

// peek returns at least the next n bytes, unless the text ends first.
func (w *window) peek(n int) []byte {
	for more := true; more && len(w.buf)-w.pos < n; {
		more = w.fill()
	}
	return w.buf[w.pos:]
}

// rest returns all that has not been handed out.
func (w *window) rest() []byte { return w.peek(2 * MaxBytes) }

// token returns what has been handed out since the mark.
func (w *window) token() []byte { return w.buf[w.mark:w.pos] }

// skip passes over n bytes that have been peeked at.
func (w *window) skip(n int) {
	w.lines += bytes.Count(w.buf[w.pos:w.pos+n], []byte("\n"))
	w.pos += n
	w.mark = w.pos
}

// skipSpace passes over the white space at hand, which spares encoding/xml a
// token for each indentation.
func (w *window) skipSpace() {
	at := w.pos
	for ; at < len(w.buf) && isSpace(w.buf[at]); at++ {
		loneReturn := w.buf[at] == '\r' && at+1 < len(w.buf) && w.buf[at+1] != '\n'
		if w.buf[at] == '\n' || loneReturn {
			w.lines++
		}
	}
	w.mark, w.pos = at, at
}
