package xmltree

import (
	"bufio"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strings"

	"github.com/pint-om/pintom/internal/charset"
	"github.com/pint-om/pintom/internal/suggest"
)

type input struct {
	source *source
	text   *bufio.Reader // UTF-8
}

// source counts bytes and keeps a failure to read apart from faults in what was read.
type source struct {
	r       io.Reader
	read    int64
	failure error
}

func (s *source) Read(p []byte) (int, error) {
	if s.failure != nil {
		return 0, s.failure
	}
	n, err := s.r.Read(p)
	if s.read += int64(n); s.read > MaxBytes {
		err = tooLarge()
	}
	if err != nil && !errors.Is(err, io.EOF) {
		s.failure = err
	}
	return n, err
}

func tooLarge() error {
	return fileProblem(OverLimit, fmt.Sprintf("the file is larger than %d MiB", MaxBytes>>20))
}

func fileProblem(kind ProblemKind, message string) error {
	return &Problem{Kind: kind, Path: "/", Line: 1, Message: message}
}

func open(r io.Reader) (input, error) {
	if r == nil {
		return input{}, errors.New("the reader is nil")
	}
	if knownSize(r) > MaxBytes {
		return input{}, tooLarge()
	}
	in := input{source: &source{r: r}}
	text, marked := charset.Unicode(bufio.NewReader(in.source))
	head, _ := text.Peek(256) // short files are fine, and failures are kept by source
	if what := describeBytes(head); what != "" {
		return in, fileProblem(NotXML, "this is "+what+", not an XML document")
	}
	name := declaredEncoding(head)
	if at := bytes.Index(head[:min(len(head), len(`<?xml version="1.1"`))], []byte("1.1")); at > 0 && bytes.HasPrefix(head, []byte("<?xml ")) {
		// encoding/xml knows only XML 1.0, and an invoice needs nothing that 1.1 adds.
		_, _ = text.Discard(at + len("1.1"))
		text = bufio.NewReader(io.MultiReader(strings.NewReader(string(head[:at])+"1.0"), text))
	}
	var err error
	if name != "" && !marked {
		if text, err = charset.Declared(text, name); err != nil {
			return in, fileProblem(NotXML, err.Error())
		}
	}
	in.text = text
	return in, in.source.failure
}

func knownSize(r io.Reader) int64 {
	switch r := r.(type) {
	case interface{ Len() int }:
		return int64(r.Len())
	case fs.File:
		if info, err := r.Stat(); err == nil {
			return info.Size()
		}
	}
	return 0
}

func declaredEncoding(head []byte) string {
	declaration, _, _ := bytes.Cut(head, []byte("?>"))
	if !bytes.HasPrefix(declaration, []byte("<?xml")) {
		return ""
	}
	_, rest, _ := bytes.Cut(declaration, []byte("encoding"))
	rest = bytes.TrimLeft(rest, "='\" \t\r\n")
	return string(rest[:max(0, bytes.IndexAny(rest, `'"`))])
}

func describeBytes(head []byte) string {
	start := string(bytes.TrimLeft(head, " \t\r\n"))
	if start == "" || start[0] == '<' && !strings.HasPrefix(start, "<\x00") {
		return ""
	}
	for _, kind := range [...]struct{ magic, what string }{
		{"%PDF", "a PDF file"},
		{"PK\x03\x04", "a ZIP archive or an Office file"},
		{"\x1f\x8b", "a gzip archive"},
		{"\x89PNG", "a PNG image"},
		{"\xff\xd8\xff", "a JPEG image"},
		{"{", "JSON"},
		{"[", "JSON"},
		{"PD94bW", "Base64 text (decode it first)"},
		{"UNA", "an EDIFACT message"},
		{"UNB+", "an EDIFACT message"},
	} {
		if strings.HasPrefix(start, kind.magic) {
			return kind.what
		}
	}
	if strings.Contains(start, "\x00") {
		return "binary data or UTF-32 text"
	}
	return "plain text"
}

func describeRoot(root xml.Name) string {
	const want = "PINT OM needs a UBL 2.1 Invoice or CreditNote"
	switch {
	case strings.HasPrefix(root.Local, "CrossIndustry"):
		return "this is a UN/CEFACT CII invoice (as in Factur-X or ZUGFeRD); " + want
	case strings.EqualFold(root.Local, "html"):
		return "this is an HTML page; " + want
	case root.Local == "Invoice" || root.Local == "CreditNote":
		return fmt.Sprintf("the root %s is in the namespace %q; it must be in urn:oasis:names:specification:ubl:schema:xsd:%[1]s-2", root.Local, suggest.Shorten(root.Space))
	case strings.HasPrefix(root.Space, "urn:oasis:names:specification:ubl"):
		return "this is a UBL " + suggest.Shorten(root.Local) + "; " + want
	}
	return "this is an XML document with the root <" + suggest.Shorten(root.Local) + ">; " + want
}
