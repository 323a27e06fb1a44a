package terminal

import (
	"encoding/json"
	"encoding/xml"
	"io"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestLine(t *testing.T) {
	assert.Equal(t, `a\nb\r\t\x1b[31m\x7f\u009b\u202e\u2066\u061c\u2028\x9b`, Line("a\nb\r\t\x1b[31m\x7f\u009b\u202e\u2066\u061c\u2028\x9b"))
	const harmless = `C:\فواتير\"1" 🌴 ` + "\uFFFD"
	assert.Equal(t, harmless, Line(harmless))
	assert.Equal(t, "007\n"+`a\n  "b\n"`, Sprintf("%03d\n%-3s %q", 7, "a\n", "b\n"))
}

func TestDocumentsKeepTheirMeaning(t *testing.T) {
	const text = "تمر\x7f\u009b\u202e\\\u2069"
	var back string
	raw, err := json.Marshal(text)
	require.NoError(t, err)
	escaped := JSON(string(raw) + "\n")
	assert.Equal(t, `"تمر\u007f\u009b\u202e\\\u2069"`+"\n", escaped)
	require.NoError(t, json.Unmarshal([]byte(escaped), &back))
	assert.Equal(t, text, back)

	escaped = Markup("\t<a>" + text + "</a>\n")
	assert.Equal(t, "\t<a>تمر&#x7F;&#x9B;&#x202E;\\&#x2069;</a>\n", escaped)
	require.NoError(t, xml.Unmarshal([]byte(escaped), &back))
	assert.Equal(t, text, back)
}

func TestOnlyATerminalIsOne(t *testing.T) {
	null, err := os.OpenFile(os.DevNull, os.O_WRONLY, 0)
	require.NoError(t, err)
	assert.False(t, Is(null))
	assert.NoError(t, null.Close())
	assert.False(t, Is(io.Discard))
}

func TestReportKeepsOrderAndClearsItsProgress(t *testing.T) {
	var screen strings.Builder
	r := NewReport(&screen, &screen, "files", 3)
	r.onTerminal = true
	r.Print("%s", "a\n")
	require.NoError(t, r.Step())
	r.PrintJSON("<\u009b>")
	r.nextDraw = time.Time{}
	require.NoError(t, r.Step())
	r.Warn("c%s", "\r")
	r.Print("end")
	require.NoError(t, r.Close())
	assert.Equal(t, `a\n`+"\n"+`"<\u009b>"`+"\n2 of 3 files\r\x1b[K"+`c\r`+"\nend\n", screen.String())
}

func TestReportTellsOfAFailedWrite(t *testing.T) {
	reader, writer := io.Pipe()
	require.NoError(t, reader.Close())
	r := NewReport(writer, io.Discard, "files", 0)
	r.Print("a")
	assert.ErrorIs(t, r.Close(), io.ErrClosedPipe)
}
