package terminal

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"strings"
	"time"
)

// Progress appears after quietStart, and is then drawn again every redrawEvery.
const (
	quietStart  = time.Second
	redrawEvery = 100 * time.Millisecond
)

// Report prints the results of a long run, escaped and in order, and counts
// them on a terminal. It is for one goroutine, and must be closed.
type Report struct {
	out         *bufio.Writer
	errors      io.Writer
	failure     error // the first error of writing to out
	unit        string
	done, total int
	onTerminal  bool
	showing     bool
	nextDraw    time.Time
}

// NewReport starts a run over total things, such as "files". A total of 0 is not known.
func NewReport(out, errors io.Writer, unit string, total int) *Report {
	return &Report{out: bufio.NewWriter(out), errors: errors, unit: unit, total: total, onTerminal: Is(errors), nextDraw: time.Now().Add(quietStart)}
}

// Print writes a line of the result, as [Sprintf] does.
func (r *Report) Print(format string, args ...any) {
	r.write(Sprintf(format, args...) + "\n")
}

// PrintJSON writes a value as one line of the result.
func (r *Report) PrintJSON(value any) {
	var text strings.Builder
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	r.recordFailure(encoder.Encode(value))
	r.write(JSON(text.String()))
}

// Warn writes a line to the stream for errors, as [Sprintf] does.
func (r *Report) Warn(format string, args ...any) {
	r.clear()
	r.recordFailure(r.out.Flush()) // keeps the two streams in order
	Warn(r.errors, format, args...)
}

// Warn writes a line to w as [Sprintf] does. It ignores a failure, which could not be reported anywhere.
func Warn(w io.Writer, format string, args ...any) {
	_, _ = io.WriteString(w, Sprintf(format, args...)+"\n")
}

// Step counts one thing as done. It returns the first error of printing so far.
func (r *Report) Step() error {
	r.done++
	if !r.onTerminal {
		return r.failure
	}
	r.recordFailure(r.out.Flush())
	if now := time.Now(); now.After(r.nextDraw) {
		r.clear()
		count := fmt.Sprint(r.done)
		if r.total > 0 {
			count += fmt.Sprint(" of ", r.total)
		}
		_, _ = io.WriteString(r.errors, count+" "+r.unit)
		r.showing, r.nextDraw = true, now.Add(redrawEvery)
	}
	return r.failure
}

// Close ends the report, and returns the first error of printing it.
func (r *Report) Close() error {
	r.clear()
	r.recordFailure(r.out.Flush())
	return r.failure
}

func (r *Report) write(text string) {
	if r.showing {
		r.clear()
		r.nextDraw = time.Time{} // at once, below the new line
	}
	_, err := r.out.WriteString(text)
	r.recordFailure(err)
}

func (r *Report) clear() {
	if r.showing {
		_, _ = io.WriteString(r.errors, "\r\x1b[K")
		r.showing = false
	}
}

func (r *Report) recordFailure(err error) {
	if r.failure == nil {
		r.failure = err
	}
}
