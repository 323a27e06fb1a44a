package xmltree

import (
	"bytes"
	"encoding/xml"
	"unicode/utf8"

	"github.com/pint-om/pintom/internal/xml/schema"
)

// Nearly all of a document is plain tokens: the tags of UBL's own elements, and
// text with nothing in it to decode. Those are taken straight from the window,
// which more than halves the time to read a document. Any other token, any
// fault, and any token that the window holds only in part is left to encoding/xml.

// plainToken takes the next token if it is plain, and reports whether it was.
func (p *parser) plainToken() (bool, error) {
	ahead := p.in.buf[p.in.pos:]
	switch {
	case len(p.open) == 0 || len(ahead) < len("<a>"):
		return false, nil
	case ahead[0] != '<':
		return p.plainText(ahead), nil
	case ahead[1] == '/':
		return p.plainEndTag(ahead), nil
	}
	tag, size := p.plainStartTag(ahead)
	if size == 0 {
		return false, nil
	}
	p.in.skip(size)
	return true, p.startTag(tag, ahead[:size])
}

func (p *parser) plainText(ahead []byte) bool {
	size := bytes.IndexByte(ahead, '<')
	if size < 0 || !needsNoDecoding(ahead[:size]) {
		return false
	}
	p.characters(ahead[:size])
	p.in.skip(size)
	return true
}

// needsNoDecoding reports whether text is surely allowed, and stands for itself.
func needsNoDecoding(text []byte) bool {
	ascii := true
	for _, c := range text {
		if c == '&' || c == '<' || c == ']' || c < ' ' && c != '\n' && c != '\t' {
			return false
		}
		ascii = ascii && c < utf8.RuneSelf
	}
	// These two bytes start U+FFC0 to U+FFFF, some of which XML does not allow.
	return ascii || utf8.Valid(text) && !bytes.Contains(text, []byte("\xEF\xBF"))
}

func (p *parser) plainEndTag(ahead []byte) bool {
	opened := p.top().written
	prefix, local, rest := cutName(ahead[len("</"):])
	if string(prefix) != opened.Space || string(local) != opened.Local || len(rest) == 0 || rest[0] != '>' {
		return false
	}
	p.in.skip(len(ahead) - len(rest) + 1)
	p.end()
	return true
}

// plainStartTag returns the tag that the bytes start with, and its size, which is 0 if it is not plain.
func (p *parser) plainStartTag(ahead []byte) (tag xml.StartElement, size int) {
	prefix, local, rest := cutName(ahead[len("<"):])
	var b binding
	for _, inForce := range p.bindings { // the innermost is last
		if inForce.prefix == string(prefix) {
			b = inForce
		}
	}
	name := schema.Lookup(b.space, string(local))
	if name == 0 {
		return tag, 0
	}
	// The names are the strings that the parser already has, which costs no memory.
	tag = xml.StartElement{Name: xml.Name{Space: b.prefix, Local: name.Local()}, Attr: p.attrs[:0]}
	for len(rest) > 0 && rest[0] == ' ' {
		var attr xml.Attr
		if attr, rest = cutAttribute(rest[1:], name.Content()); rest != nil {
			tag.Attr = append(tag.Attr, attr)
		}
	}
	if len(rest) == 0 || rest[0] != '>' {
		return tag, 0
	}
	return tag, len(ahead) - len(rest) + 1
}

// cutName reads a name of ASCII letters and digits, with or without a prefix.
func cutName(text []byte) (prefix, local, rest []byte) {
	local, rest = cutWord(text)
	if len(local) > 0 && len(rest) > 0 && rest[0] == ':' {
		prefix = local
		local, rest = cutWord(rest[1:])
	}
	return prefix, local, rest
}

func cutWord(text []byte) (word, rest []byte) {
	for i, c := range text {
		if letter := c|0x20 >= 'a' && c|0x20 <= 'z'; !letter && (i == 0 || c < '0' || c > '9') {
			return text[:i], text[i:]
		}
	}
	return text, nil
}

// cutAttribute reads name="value" for an attribute that the content allows. The rest is nil for anything else.
func cutAttribute(text []byte, content schema.Content) (attr xml.Attr, rest []byte) {
	name, rest := cutWord(text)
	rest, opened := bytes.CutPrefix(rest, []byte(`="`))
	value, rest, closed := bytes.Cut(rest, []byte(`"`))
	if !opened || !closed || !needsNoDecoding(value) {
		return attr, nil
	}
	for _, known := range content.Attributes() {
		if known == string(name) {
			return xml.Attr{Name: xml.Name{Local: known}, Value: string(value)}, rest
		}
	}
	return attr, nil
}
