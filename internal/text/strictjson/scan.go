package strictjson

import (
	"bytes"
	"encoding/json"
	"unicode/utf8"
)

// A token is a bracket, a string with its quotes, or a bare word, as written.
type token []byte

func (t token) is(first byte) bool { return len(t) > 0 && t[0] == first }
func (t token) opens() bool        { return t.is('{') || t.is('[') }
func (t token) closes() bool       { return t.is('}') || t.is(']') }
func (t token) isNumber() bool     { return t.is('-') || len(t) > 0 && t[0] >= '0' && t[0] <= '9' }

// text returns what a string says, and any other token as it is written.
func (t token) text() string {
	if !t.is('"') || len(t) < 2 {
		return string(t)
	}
	if bytes.IndexByte(t, '\\') < 0 {
		return string(t[1 : len(t)-1])
	}
	var s string
	_ = json.Unmarshal(t, &s) // the syntax is judged elsewhere
	return s
}

// A scanner cuts JSON into tokens without copying, which json.Decoder cannot do.
// It does not judge the syntax, and comes to the end of any bytes.
type scanner struct {
	data       []byte
	start, end int // of the last token
}

func separates(c byte) bool { return c <= ' ' || c == ',' || c == ':' }

func isBracket(c byte) bool { return c == '{' || c == '}' || c == '[' || c == ']' }

// next returns the next token, which is empty at the end.
func (s *scanner) next() token {
	data, at := s.data, s.end
	for at < len(data) && separates(data[at]) {
		at++
	}
	s.start = at
	switch {
	case at == len(data):
	case isBracket(data[at]):
		at++
	case data[at] == '"':
		at++
		for at < len(data) && data[at] != '"' {
			if data[at] == '\\' {
				at++
			}
			at++
		}
		at = min(at+1, len(data))
	default:
		for at < len(data) && !separates(data[at]) && !isBracket(data[at]) {
			at++
		}
	}
	s.end = at
	return data[s.start:at]
}

// skip passes over the rest of the value that t starts.
func (s *scanner) skip(t token) {
	for depth := 0; len(t) > 0; t = s.next() {
		if t.opens() {
			depth++
		} else if t.closes() {
			depth--
		}
		if depth <= 0 {
			return
		}
	}
}

// Position is a place in a text. Line and Column count from 1.
type Position struct{ Line, Column int }

// after returns the place that is reached by reading text from p.
func (p Position) after(text []byte) Position {
	if last := bytes.LastIndexByte(text, '\n'); last >= 0 {
		p = Position{p.Line + bytes.Count(text, []byte("\n")), 1}
		text = text[last+1:]
	}
	for _, c := range text {
		if utf8.RuneStart(c) {
			p.Column++
		}
	}
	return p
}
