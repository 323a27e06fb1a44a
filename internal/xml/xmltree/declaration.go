package xmltree

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"github.com/pint-om/pintom/internal/text/suggest"
)

const declarationStart = "<?xml"

// A declaration is what an XML declaration says. encoding/xml never sees it:
// it takes any form of one, and refuses version 1.1.
type declaration struct {
	length            int // zero if the file has none
	version, encoding string
	flaw              string // the first way in which it breaks the grammar
}

func startsDeclaration(text []byte) bool {
	const n = len(declarationStart)
	return len(text) > n && bytes.EqualFold(text[:n], []byte(declarationStart)) && (isSpace(text[n]) || text[n] == '?')
}

// peekDeclaration reads the declaration that the window starts with, if any.
func peekDeclaration(w *window) (declaration, error) {
	text := w.peek(len(declarationStart) + 1)
	if !startsDeclaration(text) {
		return declaration{}, nil
	}
	end := bytes.IndexByte(text, '>')
	for end < 0 {
		more := w.peek(2 * len(text))
		if len(more) == len(text) {
			return declaration{}, fileProblem(NotXML, truncated)
		}
		text, end = more, bytes.IndexByte(more, '>')
	}
	if text[end-1] != '?' {
		return declaration{}, fileProblem(NotXML, malformed("the XML declaration must end with ?>"))
	}
	return parseDeclaration(string(text[:end+1])), nil
}

// parseDeclaration also finds the values in a declaration that has a flaw.
func parseDeclaration(text string) declaration {
	d := declaration{length: len(text)}
	if !strings.HasPrefix(text, declarationStart) {
		d.fault("must start with <?xml, in lower case")
	}
	rest := strings.TrimRight(text[len(declarationStart):len(text)-len("?>")], whiteSpace)
	allowed := []string{"version", "encoding", "standalone"}
	for rest != "" {
		spaced := isSpace(rest[0])
		var name, value string
		name, value, rest = d.cutPart(rest)
		if !spaced {
			d.fault("needs a space before " + suggest.Shorten(name))
		}
		at := slices.Index(allowed, name)
		if at < 0 {
			d.fault("may hold only version, encoding and standalone, once each and in that order")
		}
		allowed = allowed[at+1:]
		d.set(name, value)
	}
	if d.version == "" {
		d.fault(`must start with version="1.0"`)
	}
	return d
}

// cutPart takes name="value" from the start of text.
func (d *declaration) cutPart(text string) (name, value, rest string) {
	name, rest, _ = strings.Cut(text, "=")
	name, rest = strings.Trim(name, whiteSpace), strings.TrimLeft(rest, whiteSpace)
	if rest != "" && (rest[0] == '"' || rest[0] == '\'') {
		if value, after, closed := strings.Cut(rest[1:], rest[:1]); closed {
			return name, value, after
		}
	}
	d.fault("needs quotes around the value of " + suggest.Shorten(name))
	end := strings.IndexAny(rest, whiteSpace)
	if end < 0 {
		end = len(rest)
	}
	return name, strings.Trim(rest[:end], `"'`), rest[end:]
}

func (d *declaration) set(name, value string) {
	switch name {
	case "version":
		d.version = value
		if value != "1.0" && value != "1.1" {
			d.fault(fmt.Sprintf(`has the version %q; write version="1.0"`, suggest.Shorten(value)))
		}
	case "encoding":
		d.encoding = value
		if value == "" {
			d.fault(`names no encoding; write encoding="UTF-8"`)
		}
	case "standalone":
		if value != "yes" && value != "no" {
			d.fault(fmt.Sprintf("must have yes or no for standalone, not %q", suggest.Shorten(value)))
		}
	}
}

func (d *declaration) fault(reason string) {
	if d.flaw == "" {
		d.flaw = malformed("the XML declaration " + reason)
	}
}
