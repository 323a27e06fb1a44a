package xmltree

import (
	"encoding/xml"
	"strings"
	"unicode/utf8"

	"github.com/pint-om/pintom/internal/text/suggest"
	"github.com/pint-om/pintom/internal/xml/schema"
)

const (
	sbdhSpace  = "http://www.unece.org/cefact/namespaces/StandardBusinessDocumentHeader"
	xsiSpace   = "http://www.w3.org/2001/XMLSchema-instance"
	xmlSpace   = "http://www.w3.org/XML/1998/namespace"
	xmlnsSpace = "http://www.w3.org/2000/xmlns/"
)

// A binding is a namespace declaration that is in force.
type binding struct {
	prefix, uri string
	space       schema.Space
}

// An element is a start tag with its prefixes resolved and its namespace declarations taken out.
type element struct {
	written xml.Name
	uri     string
	space   schema.Space
	attrs   []xml.Attr
}

// resolve applies Namespaces in XML to a start tag.
func (p *parser) resolve(t xml.StartElement) (element, error) {
	p.checkName(t.Name)
	for _, a := range t.Attr {
		p.checkName(a.Name)
		if prefix, ok := declaredPrefix(a.Name); ok {
			p.checkBinding(prefix, a.Value)
		}
	}
	attrs := p.declare(t.Attr[:0], t.Attr)
	b, ok := p.lookup(t.Name.Space)
	if !ok {
		return element{}, p.undeclared(t.Name)
	}
	for i := range attrs {
		name := attrs[i].Name
		if name.Space == "" {
			continue
		}
		bound, ok := p.lookup(name.Space)
		if !ok {
			return element{}, p.undeclared(name)
		}
		attrs[i].Name.Space = bound.uri
		for _, earlier := range attrs[:i] {
			if earlier.Name == attrs[i].Name {
				p.flaw("<%s> has the attribute %s twice, under two prefixes", shown(t.Name), shown(name))
			}
		}
	}
	return element{t.Name, b.uri, b.space, attrs}, nil
}

func (p *parser) undeclared(name xml.Name) error {
	return p.refuse("the prefix of %s is not declared", shown(name))
}

func declaredPrefix(attribute xml.Name) (prefix string, ok bool) {
	if attribute.Space == "xmlns" {
		return attribute.Local, true
	}
	return "", attribute.Space == "" && attribute.Local == "xmlns"
}

// declare puts the declarations among attrs in force, and appends the other attributes to rest.
func (p *parser) declare(rest, attrs []xml.Attr) []xml.Attr {
	for _, a := range attrs {
		if prefix, ok := declaredPrefix(a.Name); ok {
			p.bindings = append(p.bindings, binding{prefix, a.Value, schema.SpaceOf(a.Value)})
		} else {
			rest = append(rest, a)
		}
	}
	return rest
}

func (p *parser) lookup(prefix string) (b binding, ok bool) {
	for i := len(p.bindings) - 1; i >= 0; i-- {
		if b := &p.bindings[i]; b.prefix == prefix {
			return *b, b.uri != "" || prefix == ""
		}
	}
	if prefix == "xml" {
		return binding{prefix, xmlSpace, schema.Foreign}, true
	}
	return binding{space: schema.None}, prefix == ""
}

func (p *parser) checkBinding(prefix, uri string) {
	switch {
	case prefix == "xmlns" || uri == xmlnsSpace:
		p.flaw("the prefix xmlns and its namespace may not be declared")
	case (prefix == "xml") != (uri == xmlSpace):
		p.flaw("the prefix xml and the namespace %s may be bound only to each other", xmlSpace)
	case prefix != "" && uri == "" && !p.version11:
		p.flaw("the prefix %s is declared with an empty namespace; remove the declaration", suggest.Shorten(prefix))
	}
}

// checkName looks at the colon of a name that encoding/xml has found good otherwise.
func (p *parser) checkName(name xml.Name) {
	if name.Space == "" && strings.Contains(name.Local, ":") || name.Space != "" && !startsName(name.Local) {
		p.flaw("%s is no valid name: a colon must stand between two names", shown(name))
	}
}

func startsName(s string) bool {
	if c := s[0]; c < utf8.RuneSelf {
		return c|0x20 >= 'a' && c|0x20 <= 'z' || c == '_'
	}
	return isSimpleName(s)
}

// isSimpleName reports whether s is a name without a colon. It asks
// encoding/xml, which has the tables of XML's letters but does not export them.
func isSimpleName(s string) bool {
	token, _ := xml.NewDecoder(strings.NewReader("<" + s + ">")).RawToken()
	start, ok := token.(xml.StartElement)
	return ok && start.Name.Local == s && !strings.Contains(s, ":")
}
