// Package terminal prints text that comes from files so that it cannot move
// the cursor, forge a line or turn the writing direction.
package terminal

import (
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Is reports whether w is a terminal.
func Is(w io.Writer) bool {
	file, ok := w.(*os.File)
	if !ok {
		return false
	}
	info, err := file.Stat()
	null, _ := os.Stat(os.DevNull)
	return err == nil && info.Mode()&os.ModeCharDevice != 0 && !os.SameFile(info, null)
}

func isControl(r rune) bool {
	return unicode.IsControl(r) || r > unicode.MaxLatin1 && unicode.In(r, unicode.Bidi_Control, unicode.Zl, unicode.Zp)
}

// Line returns s as one harmless line. Control characters, direction marks
// and bytes that are not UTF-8 are written as in a Go string.
func Line(s string) string {
	return escape(s, "", func(_ rune, raw string) string { return strings.Trim(strconv.QuoteToASCII(raw), `"`) })
}

// Sprintf is fmt.Sprintf with each argument written as a [Line]. Only the
// format can break a line. Widths are given in the format, not by *.
func Sprintf(format string, args ...any) string {
	safe := make([]any, len(args))
	for i, arg := range args {
		safe[i] = argument{arg}
	}
	return fmt.Sprintf(format, safe...)
}

type argument struct{ value any }

func (a argument) Format(f fmt.State, verb rune) {
	_, _ = io.WriteString(f, Line(fmt.Sprintf(fmt.FormatString(f, verb), a.value)))
}

// JSON returns the same JSON value, with the characters that encoding/json leaves raw escaped.
func JSON(text string) string {
	return escape(text, "\n", func(r rune, _ string) string { return fmt.Sprintf(`\u%04x`, r) })
}

// Markup returns XML or HTML with character references for its control characters.
func Markup(text string) string {
	return escape(text, "\n\t", func(r rune, _ string) string { return fmt.Sprintf("&#x%X;", r) })
}

// escape respells each control character that is not in layout.
func escape(s, layout string, spell func(r rune, raw string) string) string {
	var out strings.Builder
	copied := 0
	for at := 0; at < len(s); {
		r, size := utf8.DecodeRuneInString(s[at:])
		isStrayByte := r == utf8.RuneError && size == 1
		if isStrayByte || isControl(r) && !strings.ContainsRune(layout, r) {
			out.WriteString(s[copied:at])
			out.WriteString(spell(r, s[at:at+size]))
			copied = at + size
		}
		at += size
	}
	if copied == 0 {
		return s
	}
	out.WriteString(s[copied:])
	return out.String()
}

// WriteMarkup lets write put a document on w: as [Markup] on a terminal, and byte for byte anywhere else.
func WriteMarkup(w io.Writer, write func(io.Writer) error) error {
	if !Is(w) {
		return write(w)
	}
	var document strings.Builder
	if err := write(&document); err != nil {
		return err
	}
	_, err := io.WriteString(w, Markup(document.String()))
	return err
}
