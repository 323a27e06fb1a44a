package bulk

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"unicode/utf8"

	"github.com/pint-om/pintom/internal/text/charset"
)

// A piece is the JSON of one invoice, valid or not, and where it starts in its file.
type piece struct {
	text         []byte
	line, column int
	fault        string // what is wrong, if the text cannot show it
	isLast       bool
}

// A splitter cuts a stream into invoices: the entries of one array, or objects
// that follow each other, as in JSON Lines. It goes by brackets, and not by a
// json.Decoder, since that cannot go on after a fault. Where it is unsure of a cut,
// it keeps the text together, so that part of an invoice is never built as a whole one.
type splitter struct {
	in           *bufio.Reader
	err          error // of reading, io.EOF included
	maxBytes     int
	line, column int

	// The piece that is being read.
	chunks            [][]byte // a long text is not moved each time that it grows
	text              []byte
	size              int
	depth             int
	inString, escaped bool
	last              byte // the last byte that was not white space
}

const (
	byteOrderMark = "\uFEFF"
	chunkBytes    = 1 << 20
	lookAhead     = 1 << 10
)

// split yields at least one piece, unless reading fails. A text of more than
// maxBytes is cut off just past that.
func split(r io.Reader, maxBytes int, yield func(piece) bool) error {
	in, _ := charset.Unicode(bufio.NewReader(r))
	s := &splitter{in: in, maxBytes: maxBytes, line: 1, column: 1}
	s.skipSpace()
	if s.next() == '[' {
		s.array(yield)
	} else {
		s.sequence(yield)
	}
	if errors.Is(s.err, io.EOF) {
		return nil
	}
	return s.err
}

// more reports whether there is another byte.
func (s *splitter) more() bool {
	if s.err == nil && s.in.Buffered() == 0 {
		_, s.err = s.in.Peek(1)
	}
	return s.in.Buffered() > 0
}

// peek returns up to n of the next bytes.
func (s *splitter) peek(n int) []byte {
	if s.err != nil {
		n = min(n, s.in.Buffered())
	}
	ahead, err := s.in.Peek(n)
	if err != nil {
		s.err = err
	}
	return ahead
}

// next returns the next byte, or 0 at the end.
func (s *splitter) next() byte {
	if ahead := s.peek(1); len(ahead) > 0 {
		return ahead[0]
	}
	return 0
}

func (s *splitter) hasFailed() bool { return !s.more() && !errors.Is(s.err, io.EOF) }

func isSpace(c byte) bool { return c == ' ' || c == '\n' || c == '\r' || c == '\t' }

func (s *splitter) skip() byte {
	c, _ := s.in.ReadByte() // callers check with more that there is a byte
	if c == '\n' {
		s.line, s.column = s.line+1, 1
	} else if utf8.RuneStart(c) {
		s.column++
	}
	return c
}

// skipSpace also skips the byte-order marks of files that were joined.
func (s *splitter) skipSpace() {
	for s.more() {
		switch {
		case isSpace(s.next()):
			s.skip()
		case s.next() == byteOrderMark[0] && string(s.peek(len(byteOrderMark))) == byteOrderMark:
			_, _ = s.in.Discard(len(byteOrderMark)) // peek has shown that these bytes are there
		default:
			return
		}
	}
}

func (s *splitter) begin() piece {
	s.chunks, s.text, s.size, s.depth, s.inString, s.escaped, s.last = nil, s.text[:0], 0, 0, false, false, 0
	return piece{line: s.line, column: s.column}
}

// appendByte adds the next byte to the current piece.
func (s *splitter) appendByte() byte {
	c := s.skip()
	if s.size <= s.maxBytes {
		s.text, s.size = append(s.text, c), s.size+1
	}
	if len(s.text) == chunkBytes {
		s.chunks, s.text = append(s.chunks, s.text), make([]byte, 0, chunkBytes)
	}
	switch {
	case c == '\n': // a JSON string cannot hold a line break
		s.inString, s.escaped = false, false
	case s.escaped:
		s.escaped = false
	case s.inString:
		s.escaped, s.inString = c == '\\', c != '"'
	case c == '"':
		s.inString, s.last = true, c
	case c == '{' || c == '[':
		s.depth, s.last = s.depth+1, c
	case c == '}' || c == ']':
		s.depth, s.last = max(0, s.depth-1), c
	case !isSpace(c):
		s.last = c
	}
	return c
}

func (s *splitter) end() []byte {
	text := bytes.Join(append(s.chunks, s.text), nil)
	s.chunks = nil
	if len(text) > s.maxBytes {
		return text
	}
	return bytes.TrimRight(text, " \t\r\n")
}

func (s *splitter) array(yield func(piece) bool) {
	s.skip()
	s.skipSpace()
	if s.next() == ']' {
		yield(piece{line: s.line, column: s.column, fault: "the array has no invoices", isLast: true})
		return
	}
	for s.more() {
		p := s.begin()
		for s.more() && !s.entryEnds() {
			s.appendByte()
		}
		p.text = s.end()
		if len(p.text) == 0 {
			p.fault = "there is a comma too many in the array"
		} else if s.depth > 0 {
			p.fault = "a bracket or quote of this invoice is never closed, so the rest of the array was not read"
		}
		if s.hasFailed() || !yield(p) || s.depth > 0 {
			return
		}
		if s.more() && s.skip() == ']' {
			s.skipSpace()
			if s.more() {
				yield(piece{line: s.line, column: s.column, fault: "the array ends before this text, which was not read"})
			}
			return
		}
		s.skipSpace()
	}
	if !s.hasFailed() {
		yield(piece{line: s.line, column: s.column, fault: "the array is never closed; the file may be cut short"})
	}
}

// entryEnds reports whether an entry of the array is complete.
func (s *splitter) entryEnds() bool {
	if s.depth > 0 || s.inString {
		return false
	}
	return s.next() == ']' || s.next() == ',' && !continuesObject(s.peek(lookAhead))
}

func (s *splitter) sequence(yield func(piece) bool) {
	for {
		p := s.begin()
		s.appendObject(p.line)
		p.text = s.end()
		isBroken := s.depth > 0
		s.skipSpace()
		p.isLast = !s.more()
		if s.hasFailed() { // the piece may have gone on
			return
		}
		// A line that breaks off where a value may follow has taken the next line for that value.
		for isBroken && p.startsAsALine() {
			first, rest, found := bytes.Cut(p.text, []byte("\n{"))
			if !found {
				break
			}
			if !yield(piece{text: bytes.TrimSpace(first), line: p.line, column: p.column}) {
				return
			}
			p.text = p.text[len(p.text)-len(rest)-len("{"):]
			p.line, p.column = p.line+bytes.Count(first, []byte("\n"))+1, 1
		}
		if !yield(p) || p.isLast {
			return
		}
	}
}

// startsAsALine reports whether a piece starts like a line of JSON Lines, and not like an object that is spread over many.
func (p piece) startsAsALine() bool {
	return !bytes.HasPrefix(p.text, []byte("{\n")) && !bytes.HasPrefix(p.text, []byte("{\r"))
}

// appendObject appends an object that starts on the given line, or else text up to where the next one may start.
func (s *splitter) appendObject(firstLine int) {
	isObject, isOneLine := s.next() == '{', true
	for s.more() {
		c := s.appendByte()
		if s.depth > 0 && s.line > firstLine {
			isOneLine = false
		}
		isClosed := isObject && s.depth == 0 && s.last == '}' && !s.inString
		expectsValue := s.depth > 0 && (s.last == '[' || s.last == ',' || s.last == ':')
		switch {
		case isClosed && s.objectStarts():
			return
		case isClosed && c == '\n' && isOneLine && !continuesObject(s.peek(lookAhead)):
			return
		case c == '\n' && !expectsValue && s.objectStarts():
			return
		}
	}
}

func (s *splitter) objectStarts() bool {
	return s.next() == '{' || s.next() == byteOrderMark[0] && string(s.peek(len(byteOrderMark)+1)) == byteOrderMark+"{"
}

// continuesObject reports whether text reads like more keys of an object that a bracket too many has closed.
func continuesObject(text []byte) bool {
	text, hasComma := bytes.CutPrefix(bytes.TrimSpace(text), []byte(","))
	text, hasQuote := bytes.CutPrefix(bytes.TrimSpace(text), []byte(`"`))
	if !hasComma || !hasQuote {
		return false
	}
	_, afterKey, _ := bytes.Cut(text, []byte(`"`))
	return bytes.HasPrefix(bytes.TrimSpace(afterKey), []byte(":"))
}
