// Package charset turns the encodings that files arrive in into UTF-8. Bytes
// that are no character are always reported, never just replaced.
package charset

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"errors"
	"io"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/transform"
)

// ErrBytes reports bytes that are no text in the file's encoding.
var ErrBytes = errors.New("the file holds bytes that are not valid in its encoding; save it again as UTF-8")

// Form is what the first bytes of a file tell of its encoding.
type Form struct {
	Family    Family // UTF8 also stands for every encoding that extends ASCII
	BigEndian bool
	Mark      int // the length of the byte-order mark, if there is one
}

// Sniff returns the form of a file from its first four bytes. Without a mark
// it relies on the first character being ASCII.
func Sniff(head []byte) Form {
	starts := func(prefix string) bool { return bytes.HasPrefix(head, []byte(prefix)) }
	switch {
	case starts("\uFEFF"):
		return Form{Family: UTF8, Mark: 3}
	case starts("\xff\xfe\x00\x00"):
		return Form{Family: UTF32, Mark: 4}
	case starts("\x00\x00\xfe\xff"):
		return Form{Family: UTF32, BigEndian: true, Mark: 4}
	case starts("\xff\xfe"):
		return Form{Family: UTF16, Mark: 2}
	case starts("\xfe\xff"):
		return Form{Family: UTF16, BigEndian: true, Mark: 2}
	case starts("<\x00\x00\x00"):
		return Form{Family: UTF32}
	case starts("\x00\x00\x00<"):
		return Form{Family: UTF32, BigEndian: true}
	case starts("\x4c\x6f\xa7\x94"): // <?xm
		return Form{Family: EBCDIC}
	case len(head) >= 2 && (head[0] == 0) != (head[1] == 0):
		return Form{Family: UTF16, BigEndian: head[0] == 0}
	}
	return Form{Family: UTF8}
}

// Unicode returns r as UTF-8 without a byte-order mark. Marked reports whether
// a mark, or the zero bytes of UTF-16 or UTF-32, settled the encoding; if not,
// the bytes pass unchanged.
func Unicode(r *bufio.Reader) (text *bufio.Reader, marked bool) {
	head, _ := r.Peek(4) // a failing reader fails again at the next read
	form := Sniff(head)
	_, _ = r.Discard(form.Mark)
	if form.Family != UTF16 && form.Family != UTF32 {
		return r, form.Mark > 0
	}
	d := wideDecoder{order: binary.LittleEndian, next: nextUTF16}
	if form.BigEndian {
		d.order = binary.BigEndian
	}
	if form.Family == UTF32 {
		d.next = nextUTF32
	}
	return bufio.NewReader(transform.NewReader(r, d)), true
}

type wideDecoder struct {
	transform.NopResetter
	order binary.ByteOrder
	// next gives a character and its size: size 0 asks for more bytes, and a
	// negative character refuses them.
	next func(binary.ByteOrder, []byte) (rune, int)
}

func nextUTF16(order binary.ByteOrder, src []byte) (rune, int) {
	if len(src) < 2 {
		return 0, 0
	}
	first := rune(order.Uint16(src))
	if !utf16.IsSurrogate(first) {
		return first, 2
	}
	if len(src) < 4 {
		return 0, 0
	}
	if c := utf16.DecodeRune(first, rune(order.Uint16(src[2:]))); c != utf8.RuneError {
		return c, 4
	}
	return -1, 2
}

func nextUTF32(order binary.ByteOrder, src []byte) (rune, int) {
	if len(src) < 4 {
		return 0, 0
	}
	if c := rune(order.Uint32(src)); utf8.ValidRune(c) {
		return c, 4
	}
	return -1, 4
}

func (d wideDecoder) Transform(dst, src []byte, atEOF bool) (written, read int, err error) {
	for {
		c, size := d.next(d.order, src[read:])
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
