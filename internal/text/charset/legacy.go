package charset

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/simplifiedchinese"
)

// Replacement is U+FFFD, which stands for bytes that are no character.
const Replacement = string(utf8.RuneError)

// Decode returns data, which is in a Legacy or EBCDIC encoding, as UTF-8.
// Bytes that are no character become [Replacement], as they do in the official
// validator; lost is the offset in text of the first, or -1.
func (e *Encoding) Decode(data []byte) (text []byte, lost int) {
	if e.IsMultiByte() {
		text = e.decodeMultiByte(data)
	} else {
		text = e.decodeCodePage(data)
	}
	if e.table == simplifiedchinese.GB18030 {
		// The one encoding here that can spell U+FFFD itself.
		if bytes.Count(text, []byte(Replacement)) <= bytes.Count(data, []byte("\x84\x31\xa4\x37")) {
			return text, -1
		}
	}
	return text, bytes.Index(text, []byte(Replacement))
}

// IsMultiByte reports whether e is one of the East Asian encodings.
func (e *Encoding) IsMultiByte() bool {
	_, codePage := e.table.(*charmap.Charmap)
	return e.table != nil && !codePage
}

// IsPartial reports whether only the ASCII range of a Legacy encoding can be read.
func (e *Encoding) IsPartial() bool { return e.table == nil }

func (e *Encoding) decodeCodePage(data []byte) []byte {
	var characters [256]rune
	for b := range characters {
		characters[b] = e.character(byte(b))
	}
	text := make([]byte, 0, len(data)+len(data)/8)
	for _, b := range data {
		text = utf8.AppendRune(text, characters[b])
	}
	return text
}

func (e *Encoding) character(b byte) rune {
	const nextLine = 0x85 // the line end of EBCDIC
	c := utf8.RuneError
	if page, ok := e.table.(*charmap.Charmap); ok {
		c = page.DecodeByte(b)
	}
	switch {
	case e.patch[b] != 0:
		return e.patch[b]
	case e.Family == EBCDIC && c == nextLine:
		return '\n'
	case c != utf8.RuneError:
		return c
	case b < utf8.RuneSelf, b < 0xA0 && strings.HasPrefix(e.Name, "ISO-8859"): // with its control characters
		return rune(b)
	}
	return utf8.RuneError
}

func (e *Encoding) decodeMultiByte(data []byte) []byte {
	if e.shift != "" {
		data = unshift(bytes.ReplaceAll(data, []byte(e.shift), nil))
	}
	text, _ := e.table.NewDecoder().Bytes(data) // these decoders replace, and never fail
	return text
}

// unshift turns ISO 2022's seven-bit form into the eight-bit one, in place.
func unshift(data []byte) []byte {
	const shiftOut, shiftIn = 0x0E, 0x0F
	plain, shifted := data[:0], false
	for _, b := range data {
		switch {
		case b == shiftOut || b == shiftIn:
			shifted = b == shiftOut
		case shifted && b > ' ':
			plain = append(plain, b|0x80)
		default:
			plain = append(plain, b)
		}
	}
	return plain
}
