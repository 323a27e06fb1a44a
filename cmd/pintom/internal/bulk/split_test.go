package bulk

import (
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"
)

func piecesOf(r io.Reader, maxBytes int) (pieces []string, err error) {
	err = split(r, maxBytes, func(p piece) bool {
		text := string(p.text)
		if p.fault != "" {
			text = p.fault
		}
		pieces = append(pieces, fmt.Sprintf("%d:%d %s", p.line, p.column, text))
		return true
	})
	return pieces, err
}

func TestSplit(t *testing.T) {
	utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String("{}\r\n{}")
	require.NoError(t, err)
	for text, want := range map[string][]string{
		"":                                 {"1:1 "},
		"{\n\"a\": [\n{},\n{}\n]\n}\n":     {"1:1 {\n\"a\": [\n{},\n{}\n]\n}"},
		"{}\r\n\r\n {\"a\":\"}\\\"\"}\n":   {"1:1 {}", `3:2 {"a":"}\""}`},
		"{\n}\n{\n} {}{}":                  {"1:1 {\n}", "3:1 {\n}", "4:3 {}", "4:5 {}"},
		"\uFEFF{\n}\n\uFEFF{}":             {"1:1 {\n}", "3:1 {}"},
		utf16:                              {"1:1 {}", "2:1 {}"},
		`[{"a":"تمر],"}, 5,"x",` + "\n{}]": {`1:2 {"a":"تمر],"}`, "1:17 5", `1:19 "x"`, "2:1 {}"},

		// A broken line costs only itself.
		"{\"a\":\"b\n{}\n{}":      {`1:1 {"a":"b`, "2:1 {}", "3:1 {}"},
		"{\"a\":[\n{}\n{}":        {`1:1 {"a":[`, "2:1 {}", "3:1 {}"},
		"{\"a\":1,\n\n{}":         {`1:1 {"a":1,`, "3:1 {}"},
		"{}\noops \"\nmore\n{}\n": {"1:1 {}", "2:1 oops \"\nmore", "4:1 {}"},
		"{}}\n{},\n{}":            {"1:1 {}}", "2:1 {},", "3:1 {}"},

		// Part of an invoice is not taken for a whole one.
		`{"a":1}, "b":2}`:           {`1:1 {"a":1}, "b":2}`},
		"{\"a\":1}\n, \"b\":2}":     {"1:1 {\"a\":1}\n, \"b\":2}"},
		"{\n\"a\":1}\n\"b\":2\n}":   {"1:1 {\n\"a\":1}\n\"b\":2\n}"},
		`[{"a":1}, "b":2}, {}]`:     {`1:2 {"a":1}, "b":2}`, "1:19 {}"},
		"{\n\"a\": [\n{},\n{}\n]\n": {"1:1 {\n\"a\": [\n{},\n{}\n]"},

		"[ ]":           {"1:3 the array has no invoices"},
		"[{},]":         {"1:2 {}", "1:5 there is a comma too many in the array"},
		"[{},":          {"1:2 {}", "1:5 the array is never closed; the file may be cut short"},
		"[{}":           {"1:2 {}", "1:4 the array is never closed; the file may be cut short"},
		"[{}] {}":       {"1:2 {}", "1:6 the array ends before this text, which was not read"},
		`[{},{"a":[,{}`: {"1:2 {}", "1:5 a bracket or quote of this invoice is never closed, so the rest of the array was not read"},
	} {
		for _, r := range []io.Reader{strings.NewReader(text), iotest.OneByteReader(strings.NewReader(text))} {
			pieces, err := piecesOf(r, 100)
			require.NoError(t, err, text)
			assert.Equal(t, want, pieces, text)
		}
	}
}

func TestLongPieces(t *testing.T) {
	long := `{"a":"` + strings.Repeat("x", 2*chunkBytes) + `"}`
	pieces, err := piecesOf(strings.NewReader(long+"\n{}"), len(long)+1)
	require.NoError(t, err)
	assert.True(t, pieces[0] == "1:1 "+long)

	pieces, err = piecesOf(strings.NewReader(long+"\n{}"), 7)
	require.NoError(t, err)
	assert.Equal(t, []string{`1:1 {"a":"xx`, "2:1 {}"}, pieces)
}

func TestAFailingReaderIsNoEndOfFile(t *testing.T) {
	for text, want := range map[string][]string{"{}\n{\"a\"": {"1:1 {}"}, `[{},{"a"`: {"1:2 {}"}, "{}  ": nil} {
		pieces, err := piecesOf(io.MultiReader(strings.NewReader(text), iotest.ErrReader(io.ErrClosedPipe)), 100)
		assert.ErrorIs(t, err, io.ErrClosedPipe)
		assert.Equal(t, want, pieces)
	}
}

func FuzzSplit(f *testing.F) {
	f.Add("{\"a\":[\n{}\n{}")
	f.Add(`[{"a":1}, "b":2}, {}]`)
	f.Fuzz(func(t *testing.T, text string) {
		pieces, err := piecesOf(strings.NewReader(text), 100)
		assert.True(t, len(pieces) > 0 || err != nil, "no input passes in silence")
	})
}
