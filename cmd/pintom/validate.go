package main

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"github.com/pint-om/pintom/internal/batch"
	"github.com/pint-om/pintom/rules"
)

type verdict struct {
	File     string         `json:"file"`
	Valid    bool           `json:"valid"`
	Findings rules.Findings `json:"findings"`
	err      error
}

func (c console) validate() *cobra.Command {
	var format string
	var options rules.Options
	cmd := &cobra.Command{
		Use:   "validate PATH...",
		Short: "Give the official verdict on files, folders of .xml files, or - for standard input",
		Args:  files(1, math.MaxInt),
		RunE: func(_ *cobra.Command, paths []string) error {
			if format != "text" && format != "json" {
				return fmt.Errorf("--format must be text or json, not %q", format)
			}
			if i := slices.Index(paths, "-"); i >= 0 && slices.Contains(paths[i+1:], "-") {
				return errors.New("standard input (-) can be read only once")
			}
			options.Now = time.Now()
			return c.validateAll(batch.Expand(paths), options, format == "json")
		},
	}
	cmd.Flags().StringVar(&format, "format", "text", "text for people, or json with one line a file")
	cmd.Flags().BoolVar(&options.SharedOnly, "shared-only", false, "check a PINT document from abroad: leave out Oman's rules")
	return cmd
}

func (c console) validateAll(inputs []batch.Input, options rules.Options, asJSON bool) error {
	judge := func(i int) verdict {
		v := verdict{File: inputs[i].Name, err: inputs[i].Err}
		if v.err == nil {
			v.Findings, v.err = from(c, v.File, func(r io.Reader) (rules.Findings, error) { return rules.ValidateXML(r, options) })
		}
		v.Valid, v.Findings = v.Findings.Valid(), append(rules.Findings{}, v.Findings...)
		return v
	}
	out, bar := bufio.NewWriter(c.out), newProgress(c.err, len(inputs))
	var invalid, unread int
	for i, v := range batch.Map(len(inputs), judge) {
		bar.clear()
		switch {
		case v.err != nil:
			unread++
			_ = out.Flush() // keeps the streams in order; the last Flush reports a failure
			c.warn("pintom: %v", v.err)
		case !v.Valid:
			invalid++
		}
		if v.err == nil {
			if _, err := out.Write(v.format(asJSON)); err != nil {
				return err
			}
		}
		if bar.terminal {
			_ = out.Flush()
			bar.show(i + 1)
		}
	}
	bar.clear()
	if len(inputs) > 1 && !asJSON {
		_, _ = fmt.Fprintf(out, "%d files: %d valid, %d invalid, %d not read\n", len(inputs), len(inputs)-invalid-unread, invalid, unread)
	}
	switch err := out.Flush(); {
	case err != nil:
		return err
	case unread > 0:
		return couldNotRun
	case invalid > 0:
		return refused
	}
	return nil
}

func (v verdict) format(asJSON bool) []byte {
	var text bytes.Buffer
	if asJSON {
		enc := json.NewEncoder(&text)
		enc.SetEscapeHTML(false)
		_ = enc.Encode(v) // plain strings and numbers
		return text.Bytes()
	}
	fmt.Fprintf(&text, "%s: %s\n", v.File, map[bool]string{true: "valid", false: "invalid"}[v.Valid])
	for _, f := range v.Findings {
		fmt.Fprintf(&text, "  line %d: %s %s: %s\n    at %s\n", f.Line, f.Severity, f.Rule, f.Message, f.Path)
	}
	return text.Bytes()
}

// progress counts files on a terminal, once a run has taken a second.
type progress struct {
	w               io.Writer
	total           int
	started         time.Time
	terminal, shown bool
}

func newProgress(w io.Writer, total int) *progress {
	p := &progress{w: w, total: total, started: time.Now()}
	if file, ok := w.(*os.File); ok {
		info, err := file.Stat()
		null, _ := os.Stat(os.DevNull)
		p.terminal = err == nil && info.Mode()&os.ModeCharDevice != 0 && !os.SameFile(info, null)
	}
	return p
}

func (p *progress) show(done int) {
	if p.shown = time.Since(p.started) > time.Second; p.shown {
		_, _ = fmt.Fprintf(p.w, "%d of %d files", done, p.total)
	}
}

func (p *progress) clear() {
	if p.shown {
		_, _ = io.WriteString(p.w, "\r\x1b[K")
		p.shown = false
	}
}
