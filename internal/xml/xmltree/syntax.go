package xmltree

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/pint-om/pintom/internal/text/charset"
	"github.com/pint-om/pintom/internal/text/suggest"
	"github.com/pint-om/pintom/internal/xml/schema"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

// scan reads the tokens of encoding/xml, and adds the constraints of XML 1.0
// that it leaves out.
func (p *parser) scan() error {
	dec := xml.NewDecoder(&p.in)
	selfClosed := false // the decoder still owes the end of a tag such as <a/>
	for {
		// Text ends at a "<" that the decoder has already taken.
		taken := p.in.pos > p.in.mark
		if !taken && (len(p.open) == 0 || p.top().node.Name.Content() == schema.Sequence) {
			p.in.skipSpace()
		}
		p.locate(dec)
		if !taken && !selfClosed {
			if plain, err := p.plainToken(); err != nil {
				return err
			} else if plain {
				continue
			}
		}
		token, err := dec.RawToken()
		switch {
		case err == nil:
		case len(p.open) == 0 && errors.Is(err, io.EOF):
			return nil
		default:
			p.locate(dec)
			return p.problem(NotXML, describeSyntax(err, p.in.token()))
		}
		raw := p.in.token()
		if _, text := token.(xml.CharData); text {
			raw = bytes.TrimSuffix(raw, []byte("<"))
		}
		_, started := token.(xml.StartElement)
		selfClosed = started && bytes.HasSuffix(raw, []byte("/>"))
		p.in.mark += len(raw)
		if err := p.token(token, raw); err != nil {
			return err
		}
	}
}

func (p *parser) locate(dec *xml.Decoder) {
	line, _ := dec.InputPos()
	p.line = line + p.in.lines
}

// token takes one token, and raw as it was written.
func (p *parser) token(token xml.Token, raw []byte) error {
	switch t := token.(type) {
	case xml.StartElement:
		return p.startTag(t, raw)
	case xml.EndElement:
		return p.endTag(t)
	case xml.CharData:
		return p.charData(t, raw)
	case xml.Comment:
		p.aside("a comment", t)
	case xml.ProcInst:
		return p.instruction(t, raw)
	case xml.Directive:
		if len(t) >= len("DOCTYPE html") && strings.EqualFold(string(t[:len("DOCTYPE html")]), "DOCTYPE html") {
			return p.problem(NotUBL, "this is an HTML page, not a UBL Invoice or CreditNote")
		}
		return p.problem(NotXML, "the file has a DTD (<!DOCTYPE ...>), which is refused; remove it")
	}
	return nil
}

// refuse words a breach of XML's grammar that ends the reading.
func (p *parser) refuse(format string, args ...any) error {
	return p.problem(NotXML, malformed(fmt.Sprintf(format, args...)))
}

// flaw notes a breach of XML's grammar that leaves the text in no doubt.
func (p *parser) flaw(format string, args ...any) {
	if !p.flaws.cut {
		p.flaws.append(p.problem(NotXML, malformed(fmt.Sprintf(format, args...))))
	}
}

// written returns a name as it stands in the file.
func written(n xml.Name) string {
	if n.Space == "" {
		return n.Local
	}
	return n.Space + ":" + n.Local
}

// shown is written, at a length that suits a message.
func shown(n xml.Name) string { return suggest.Shorten(written(n)) }

func (p *parser) startTag(t xml.StartElement, raw []byte) error {
	if len(t.Attr) > MaxAttributes || len(p.bindings) > MaxAttributes {
		return p.problem(OverLimit, fmt.Sprintf("an element has more than %d attributes or namespaces", MaxAttributes))
	}
	if err := p.attributeValues(t, raw); err != nil {
		return err
	}
	outer := len(p.bindings)
	e, err := p.resolve(t)
	if err != nil {
		return err
	}
	return p.start(e, outer)
}

// attributeValues walks the attributes as written. It checks what stands
// between them, and normalises their values in place.
func (p *parser) attributeValues(t xml.StartElement, raw []byte) error {
	for i := range t.Attr {
		a := &t.Attr[i]
		if i > 0 && !isSpace(raw[0]) {
			p.flaw("<%s> needs a space before the attribute %s", shown(t.Name), shown(a.Name))
		}
		for _, earlier := range t.Attr[:i] {
			if earlier.Name == a.Name {
				return p.refuse("<%s> has the attribute %s twice", shown(t.Name), shown(a.Name))
			}
		}
		raw = raw[bytes.IndexByte(raw, '=')+1:]
		for isSpace(raw[0]) {
			raw = raw[1:]
		}
		length := bytes.IndexByte(raw[1:], raw[0])
		value := raw[1 : 1+length]
		raw = raw[length+2:]
		if isPlain(value) {
			continue
		}
		if err := p.references(value); err != nil {
			return err
		}
		a.Value = normalize(a.Value, value)
	}
	return nil
}

func isPlain(value []byte) bool {
	for _, c := range value {
		if c < ' ' || c == '&' {
			return false
		}
	}
	return true
}

// normalize turns the tabs and line ends of an attribute's value into spaces,
// except those that were written as references (XML 1.0, 3.3.3).
func normalize(value string, raw []byte) string {
	raw = bytes.ReplaceAll(raw, []byte("\r\n"), []byte("\n"))
	var normal strings.Builder
	for _, c := range value {
		size := utf8.RuneLen(c)
		switch {
		case raw[0] == '&':
			size = bytes.IndexByte(raw, ';') + 1
		case isSpace(raw[0]):
			c = ' '
		}
		normal.WriteRune(c)
		raw = raw[size:]
	}
	return normal.String()
}

// references refuses those to surrogates, which encoding/xml turns into U+FFFD.
func (p *parser) references(raw []byte) error {
	for {
		at := bytes.Index(raw, []byte("&#"))
		if at < 0 {
			return nil
		}
		var c rune
		c, raw = cutReference(raw[at:])
		if !utf16.IsSurrogate(c) {
			continue
		}
		next, _ := cutReference(raw)
		if whole := utf16.DecodeRune(c, next); whole != utf8.RuneError {
			return p.refuse("the references &#x%X;&#x%X; are the two UTF-16 halves of one character; write &#x%X; or the character itself", c, next, whole)
		}
		return p.refuse("the reference &#x%X; is half a UTF-16 pair, not a character", c)
	}
}

// cutReference reads the character reference that raw starts with, or gives 0.
func cutReference(raw []byte) (c rune, rest []byte) {
	reference, rest, _ := bytes.Cut(raw, []byte(";"))
	digits, ok := strings.CutPrefix(string(reference), "&#")
	if !ok {
		return 0, rest
	}
	base := 10
	if hex, ok := strings.CutPrefix(digits, "x"); ok {
		digits, base = hex, 16
	}
	code, _ := strconv.ParseInt(digits, base, 32) // encoding/xml has checked it
	return rune(code), rest
}

func (p *parser) endTag(t xml.EndElement) error {
	if len(p.open) == 0 {
		return p.refuse("</%s> closes nothing", shown(t.Name))
	}
	if opened := p.top().written; opened != t.Name {
		return p.refuse("<%s> is closed by </%s>", shown(opened), shown(t.Name))
	}
	p.end()
	return nil
}

func (p *parser) charData(text, raw []byte) error {
	if len(p.open) == 0 {
		if stray := strayText(text); stray != "" {
			return p.refuse("text stands outside the root element: %q", stray)
		}
		if strayText(raw) != "" {
			p.flaw("a reference or CDATA section stands outside the root element")
		}
		return nil
	}
	if len(raw) > 0 && raw[0] != '<' && bytes.Contains(text, []byte(charset.Replacement)) {
		if err := p.references(raw); err != nil {
			return err
		}
	}
	p.characters(text)
	return nil
}

// aside takes a comment or a processing instruction, whose content encoding/xml does not look at.
func (p *parser) aside(what string, content []byte) {
	p.interrupt()
	at := xsdvalue.BadCharacter(string(content))
	if at < 0 {
		return
	}
	p.line += bytes.Count(content[:at], []byte("\n"))
	if c, size := utf8.DecodeRune(content[at:]); c == utf8.RuneError && size == 1 {
		p.flaw("%s holds the byte 0x%02X, which is not UTF-8; save the file as UTF-8, or declare its encoding", what, content[at])
	} else {
		p.flaw("%s holds the character %U, which XML does not allow", what, c)
	}
}

func (p *parser) instruction(t xml.ProcInst, raw []byte) error {
	after := raw[len("<?")+len(t.Target):]
	switch {
	case strings.EqualFold(t.Target, "xml"):
		return p.refuse(misplacedDeclaration)
	case strings.Contains(t.Target, ":"):
		p.flaw("the name of the processing instruction <?%s may not hold a colon", suggest.Shorten(t.Target))
	case !isSpace(after[0]) && string(after) != "?>":
		p.flaw("the processing instruction <?%s needs a space after its name", suggest.Shorten(t.Target))
	}
	p.aside("a processing instruction", t.Inst)
	return nil
}
