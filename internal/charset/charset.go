// Package charset turns the encodings that files arrive in into UTF-8. It
// refuses bytes that the encoding lacks where a decoder would replace them.
package charset

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/transform"
)

// ErrBytes reports bytes that are no text in the file's encoding.
var ErrBytes = errors.New("the file holds bytes that are not valid in its encoding; save it again as UTF-8")

// Unicode returns r as UTF-8 without a byte-order mark. Marked reports whether
// a mark, or the zero bytes of UTF-16, settled the encoding; if not, the bytes
// pass unchanged.
func Unicode(r *bufio.Reader) (text *bufio.Reader, marked bool) {
	head, _ := r.Peek(3) // a failing reader fails again at the next read
	skip, high := 0, 0
	switch {
	case bytes.HasPrefix(head, []byte("\uFEFF")):
		_, _ = r.Discard(3)
		return r, true
	case len(head) < 2:
		return r, false
	case head[0] == 0xFF && head[1] == 0xFE:
		skip, high = 2, 1
	case head[0] == 0xFE && head[1] == 0xFF:
		skip = 2
	case head[0] != 0 && head[1] == 0:
		high = 1
	case head[0] == 0 && head[1] != 0:
	default:
		return r, false
	}
	_, _ = r.Discard(skip)
	return decode(r, 2, func(src []byte) (rune, int) {
		unit := func(i int) rune { return rune(src[i+high])<<8 | rune(src[i+1-high]) }
		if !utf16.IsSurrogate(unit(0)) {
			return unit(0), 2
		}
		if len(src) < 4 {
			return 0, 0
		}
		if c := utf16.DecodeRune(unit(0), unit(2)); c != utf8.RuneError {
			return c, 4
		}
		return -1, 2
	}), true
}

// Declared returns r, which is in the named one-byte encoding or in UTF-8, as UTF-8.
func Declared(r *bufio.Reader, name string) (*bufio.Reader, error) {
	key := strings.NewReplacer("-", "", "_", "", " ", "").Replace(strings.ToLower(name))
	switch key {
	case "utf8", "usascii", "ascii":
		return r, nil
	case "utf16", "utf16le", "utf16be":
		return nil, fmt.Errorf("the file declares %s but is not written in it; declare UTF-8", name)
	}
	page := codePage(strings.Replace(key, "cp125", "windows125", 1))
	if page == nil {
		return nil, fmt.Errorf("the encoding %q is not supported; use UTF-8, UTF-16, windows-125x or ISO-8859-x", name)
	}
	return decode(r, 1, func(src []byte) (rune, int) {
		if c := page.DecodeByte(src[0]); c != utf8.RuneError {
			return c, 1
		}
		return -1, 1
	}), nil
}

func codePage(key string) *charmap.Charmap {
	return map[string]*charmap.Charmap{
		"latin1": charmap.ISO8859_1, "iso88591": charmap.ISO8859_1, "iso88592": charmap.ISO8859_2,
		"iso88593": charmap.ISO8859_3, "iso88594": charmap.ISO8859_4, "iso88595": charmap.ISO8859_5,
		"iso88596": charmap.ISO8859_6, "iso88597": charmap.ISO8859_7, "iso88598": charmap.ISO8859_8,
		"iso88599": charmap.ISO8859_9, "iso885910": charmap.ISO8859_10, "iso885911": charmap.Windows874,
		"iso885913": charmap.ISO8859_13, "iso885914": charmap.ISO8859_14, "iso885915": charmap.ISO8859_15,
		"iso885916": charmap.ISO8859_16, "windows1250": charmap.Windows1250, "windows1251": charmap.Windows1251,
		"windows1252": charmap.Windows1252, "windows1253": charmap.Windows1253, "windows1254": charmap.Windows1254,
		"windows1255": charmap.Windows1255, "windows1256": charmap.Windows1256, "windows1257": charmap.Windows1257,
		"windows1258": charmap.Windows1258,
	}[key]
}

func decode(r io.Reader, unit int, next func([]byte) (rune, int)) *bufio.Reader {
	return bufio.NewReader(transform.NewReader(r, decoder{unit: unit, next: next}))
}

type decoder struct {
	transform.NopResetter
	unit int
	// next gives a character and its size: size 0 asks for more bytes, and a
	// negative character refuses them.
	next func([]byte) (rune, int)
}

func (d decoder) Transform(dst, src []byte, atEOF bool) (written, read int, err error) {
	for len(src)-read >= d.unit {
		c, size := d.next(src[read:])
		if size == 0 {
			break
		}
		if c < 0 {
			return written, read, ErrBytes
		}
		if len(dst)-written < utf8.UTFMax {
			return written, read, transform.ErrShortDst
		}
		written += utf8.EncodeRune(dst[written:], c)
		read += size
	}
	switch {
	case read == len(src):
		return written, read, nil
	case atEOF:
		return written, read, io.ErrUnexpectedEOF
	}
	return written, read, transform.ErrShortSrc
}
