package charset_test

import (
	"bufio"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/internal/text/charset"
)

func unicode(data string) (text string, marked bool, err error) {
	r, marked := charset.Unicode(bufio.NewReader(iotest.OneByteReader(strings.NewReader(data))))
	all, err := io.ReadAll(r)
	return string(all), marked, err
}

func TestUnicodeForms(t *testing.T) {
	for name, data := range map[string]string{
		"UTF-8 with a mark":    "\uFEFF<ت🌴",
		"UTF-16LE":             "<\x00\x2a\x06\x3c\xd8\x34\xdf",
		"UTF-16LE with a mark": "\xff\xfe<\x00\x2a\x06\x3c\xd8\x34\xdf",
		"UTF-16BE":             "\x00<\x06\x2a\xd8\x3c\xdf\x34",
		"UTF-16BE with a mark": "\xfe\xff\x00<\x06\x2a\xd8\x3c\xdf\x34",
		"UTF-32LE with a mark": "\xff\xfe\x00\x00<\x00\x00\x00\x2a\x06\x00\x00\x34\xf3\x01\x00",
		"UTF-32BE":             "\x00\x00\x00<\x00\x00\x06\x2a\x00\x01\xf3\x34",
	} {
		text, marked, err := unicode(data)
		require.NoError(t, err, name)
		assert.Equal(t, "<ت🌴", text, name)
		assert.True(t, marked, name)
	}
	for _, data := range []string{"", "a", "<a>\xe9"} {
		text, marked, err := unicode(data)
		require.NoError(t, err)
		assert.Equal(t, data, text)
		assert.False(t, marked)
	}
}

func TestUnicodeRefusesWhatIsNoCharacter(t *testing.T) {
	for data, want := range map[string]error{
		"<\x00\x3c\xd8a\x00":            charset.ErrBytes,    // half a pair
		"\x00\x00\x00<\x00\x11\x00\x00": charset.ErrBytes,    // beyond Unicode
		"<\x00a":                        io.ErrUnexpectedEOF, // half a unit
		"<\x00\x3c\xd8":                 io.ErrUnexpectedEOF,
	} {
		text, _, err := unicode(data)
		assert.ErrorIs(t, err, want, "%q", data)
		assert.Equal(t, "<", text)
	}
}

func TestLookup(t *testing.T) {
	for _, c := range []struct {
		label, name string
		official    bool
	}{
		{"utf-8", "UTF-8", true}, {"utf8", "UTF-8", false}, {"Windows-1256", "windows-1256", true}, {"cp1256", "windows-1256", false},
		{"arabic", "ISO-8859-6", true}, {"ISO_8859-1", "ISO-8859-1", true}, {"ISO_8859-13", "ISO-8859-13", false},
		{"ISO-8859-16", "ISO-8859-16", false}, {"cp936", "GBK", true}, {"Shift-JIS", "Shift_JIS", false}, {"\u212AOI8-R", "", false},
		{"UTF-7", "", false}, {"", "", false},
	} {
		e, official := charset.Lookup(c.label)
		assert.Equal(t, c.official, official, c.label)
		if c.name == "" {
			assert.Nil(t, e, c.label)
		} else {
			assert.Equal(t, c.name, e.Name, c.label)
		}
	}
}

func TestDecode(t *testing.T) {
	for _, c := range []struct {
		label, data, text string
		lost              int
	}{
		{"windows-1256", "\xca\xe3\xd1", "تمر", -1},
		{"ISO-8859-6", "\xca\xe5\xd1\x81", "تمر\u0081", -1},
		{"ISO-8859-6", "\xca\xa1", "ت\uFFFD", 2},
		{"windows-1252", "a\x81", "a\uFFFD", 1},
		{"GBK", "\xd2\xac\xd4\xe6", "椰枣", -1},
		{"GBK", "\xd2<", "\uFFFD<", 0},
		{"GB18030", "\x84\x31\xa4\x37", "\uFFFD", -1},
		{"Big5", "\xa4\xa4", "中", -1},
		{"Shift_JIS", "\x95\x5c", "表", -1},
		{"EUC-JP", "\xc9\xbd", "表", -1},
		{"ISO-2022-JP", "\x1b$BI=\x1b(Ba", "表a", -1},
		{"EUC-KR", "\xb4\xeb", "대", -1},
		{"ISO-2022-KR", "\x1b$)C\x0e4k\x0fa", "대a", -1},
		{"IBM864", "a\xc7", "a\uFFFD", 1},
		{"IBM037", "\x4c\x5a\x15", "<!\n", -1},
		{"IBM500", "\x4c\x4f\x25", "<!\n", -1},
	} {
		e, _ := charset.Lookup(c.label)
		text, lost := e.Decode([]byte(c.data))
		assert.Equal(t, c.text, string(text), c.label)
		assert.Equal(t, c.lost, lost, c.label)
	}
}
