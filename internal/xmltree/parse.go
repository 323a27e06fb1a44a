package xmltree

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/pint-om/pintom/internal/schema"
	"github.com/pint-om/pintom/internal/suggest"
)

// Limits on what is read.
const (
	MaxBytes      = 512 << 20
	MaxElements   = 15_000_000
	MaxDepth      = 100
	MaxAttributes = 256 // on one element, and namespace declarations in force at once
)

const (
	sbdhSpace = "http://www.unece.org/cefact/namespaces/StandardBusinessDocumentHeader"
	xsiSpace  = "http://www.w3.org/2001/XMLSchema-instance"
	xmlSpace  = "http://www.w3.org/XML/1998/namespace"
)

// ProblemKind is the ID of the rule under which a problem is reported.
type ProblemKind string

// The kinds of problem.
const (
	NotXML       ProblemKind = "PINTOM-XML"
	NotUBL       ProblemKind = "BTOM-PRE-001"
	OverLimit    ProblemKind = "PINTOM-LIMIT"
	BreaksSchema ProblemKind = "PINTOM-SCHEMA"
)

// Problem is a fault in a file's content, as opposed to a failure to read it.
type Problem struct {
	Kind    ProblemKind
	Path    string
	Line    int
	Message string
}

func (p *Problem) Error() string { return p.Message }

// Parse reads one Invoice or CreditNote, alone or in an SBDH envelope. A fault
// in the content is a *Problem. The tree is not yet checked against the schema.
func Parse(r io.Reader) (*Node, error) {
	in, err := open(r)
	if err != nil {
		return nil, err
	}
	p := parser{dec: xml.NewDecoder(in.text)}
	p.dec.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil } // open has decoded it
	for first := true; ; first = false {
		p.line, _ = p.dec.InputPos()
		token, err := p.dec.RawToken()
		if err == nil {
			err = p.raw(token, first)
		}
		switch {
		case err == nil:
		case in.source.failure != nil:
			return nil, in.source.failure
		case errors.Is(err, io.EOF) && len(p.open) == 0:
			return p.finish()
		default:
			return nil, p.explain(err)
		}
	}
}

// ParseElement reads the element that start opens from a caller's decoder.
func ParseElement(dec *xml.Decoder, start xml.StartElement) (*Node, error) {
	p := parser{dec: dec}
	p.line, _ = dec.InputPos()
	err := p.start(start.Name, start)
	for err == nil && len(p.open) > 0 {
		p.line, _ = dec.InputPos()
		var token xml.Token
		token, err = dec.Token()
		switch t := token.(type) {
		case xml.StartElement:
			err = p.start(t.Name, t)
		case xml.EndElement:
			p.end()
		case xml.CharData:
			err = p.characters(t)
		}
	}
	if err != nil {
		return nil, err
	}
	return p.finish()
}

type parser struct {
	dec      *xml.Decoder
	arena    Arena
	open     []frame
	bindings []binding
	text     []byte
	root     *Node
	line     int
	elements int
}

type frame struct {
	written    xml.Name
	node, last *Node // node is nil in the envelope
	bindings   int
}

type binding struct{ prefix, uri string }

func (p *parser) problem(kind ProblemKind, message string) *Problem {
	problem := &Problem{Kind: kind, Path: "/", Line: p.line, Message: message}
	if n := len(p.open); n > 0 && p.open[n-1].node != nil {
		problem.Path = p.open[n-1].node.XPath()
	}
	return problem
}

func (p *parser) explain(err error) *Problem {
	var problem *Problem
	if errors.As(err, &problem) {
		return problem
	}
	p.line, _ = p.dec.InputPos()
	message := strings.TrimPrefix(err.Error(), "xml: ")
	var syntax *xml.SyntaxError
	if errors.As(err, &syntax) {
		message = syntax.Msg
	}
	switch {
	case strings.Contains(message, "EOF"):
		return p.problem(NotXML, "the file is truncated: it ends in the middle of the document")
	case message == "invalid UTF-8":
		return p.problem(NotXML, "the file is not valid UTF-8; save it as UTF-8, or declare its encoding (such as windows-1256) in the XML declaration")
	}
	return p.problem(NotXML, "the file is not well-formed XML: "+suggest.Shorten(message))
}

// raw adds the checks that encoding/xml's RawToken leaves to its caller.
func (p *parser) raw(token xml.Token, first bool) error {
	switch t := token.(type) {
	case xml.StartElement:
		return p.rawStart(t)
	case xml.EndElement:
		if len(p.open) == 0 {
			return fmt.Errorf("</%s> closes nothing", written(t.Name))
		}
		top := p.open[len(p.open)-1]
		if top.written != t.Name {
			return fmt.Errorf("<%s> is closed by </%s>", written(top.written), written(t.Name))
		}
		p.bindings = p.bindings[:top.bindings]
		p.end()
	case xml.CharData:
		return p.characters(t)
	case xml.Directive:
		if len(t) >= len("DOCTYPE html") && strings.EqualFold(string(t[:len("DOCTYPE html")]), "DOCTYPE html") {
			return p.problem(NotUBL, "this is an HTML page, not a UBL Invoice or CreditNote")
		}
		return p.problem(NotXML, "the file has a DTD (<!DOCTYPE ...>), which is refused; remove it")
	case xml.ProcInst:
		if !first && strings.EqualFold(t.Target, "xml") {
			return errors.New("the XML declaration must be the very first thing in the file")
		}
	}
	return nil
}

func written(n xml.Name) string { return strings.TrimPrefix(n.Space+":"+n.Local, ":") }

func (p *parser) rawStart(t xml.StartElement) error {
	outer := len(p.bindings)
	if len(t.Attr) > MaxAttributes || outer > MaxAttributes {
		return p.problem(OverLimit, fmt.Sprintf("an element has more than %d attributes or namespaces", MaxAttributes))
	}
	for i, a := range t.Attr {
		switch {
		case slices.ContainsFunc(t.Attr[:i], func(b xml.Attr) bool { return b.Name == a.Name }):
			return fmt.Errorf("<%s> has the attribute %s twice", written(t.Name), written(a.Name))
		case a.Name.Space == "xmlns":
			p.bindings = append(p.bindings, binding{a.Name.Local, a.Value})
		case a.Name == xml.Name{Local: "xmlns"}:
			p.bindings = append(p.bindings, binding{"", a.Value})
		}
	}
	name := t.Name
	err := p.resolve(&t.Name)
	for i := range t.Attr {
		if a := &t.Attr[i].Name; err == nil && a.Space != "" && a.Space != "xmlns" {
			err = p.resolve(a)
		}
	}
	if err == nil {
		err = p.start(name, t)
	}
	if err == nil {
		p.open[len(p.open)-1].bindings = outer
	}
	return err
}

func (p *parser) resolve(name *xml.Name) error {
	for i := len(p.bindings) - 1; i >= 0; i-- {
		if p.bindings[i].prefix == name.Space {
			name.Space = p.bindings[i].uri
			return nil
		}
	}
	if name.Space == "xml" {
		name.Space = xmlSpace
	} else if name.Space != "" {
		return fmt.Errorf("the prefix of %s is not declared", written(*name))
	}
	return nil
}

func (p *parser) start(asWritten xml.Name, t xml.StartElement) error {
	if p.elements++; p.elements > MaxElements {
		return p.problem(OverLimit, fmt.Sprintf("the document has more than %d elements", MaxElements))
	}
	if len(p.open) == MaxDepth {
		return p.problem(OverLimit, fmt.Sprintf("elements are nested more than %d deep", MaxDepth))
	}
	name := schema.Lookup(schema.SpaceOf(t.Name.Space), t.Name.Local)
	var n *Node
	if depth := len(p.open); depth > 0 && p.open[depth-1].node != nil {
		parent := &p.open[depth-1]
		n = p.arena.Add(parent.node, parent.last, name)
		parent.last = n
	} else {
		envelope := depth > 1 || t.Name.Space == sbdhSpace
		switch {
		case depth == 0 && p.elements > 1, !envelope && p.root != nil:
			return p.problem(NotXML, "the file holds more than one document; give each its own file")
		case envelope:
			p.open = append(p.open, frame{written: asWritten})
			return nil
		case name.Space() != schema.Invoice && name.Space() != schema.CreditNote:
			return p.problem(NotUBL, describeRoot(t.Name))
		}
		n = p.arena.Add(nil, nil, name)
		p.root = n
	}
	n.Line = int32(p.line)
	if name == 0 {
		p.arena.AddAttr(n, "", written(asWritten))
	}
	for _, a := range t.Attr {
		declaration := a.Name.Space == "xmlns" || a.Name == xml.Name{Local: "xmlns"}
		if !declaration && (a.Name.Space != xsiSpace || a.Name.Local == "nil") {
			p.arena.AddAttr(n, attributeName(name, a.Name), a.Value)
		}
	}
	p.open = append(p.open, frame{written: asWritten, node: n})
	p.text = p.text[:0]
	return nil
}

// attributeName prefers the schema's copy of a name, which costs no memory.
func attributeName(element schema.Name, name xml.Name) string {
	if name.Space != "" {
		return "{" + name.Space + "}" + name.Local
	}
	known := element.Content().Attributes()
	if i := slices.Index(known, name.Local); i >= 0 {
		return known[i]
	}
	return name.Local
}

func (p *parser) characters(text []byte) error {
	var n *Node
	if len(p.open) > 0 {
		if n = p.open[len(p.open)-1].node; n == nil {
			return nil
		}
		if n.Name.Content() != schema.Sequence {
			p.text = append(p.text, text...)
			return nil
		}
	}
	for i, c := range text {
		if c > ' ' {
			stray := suggest.Shorten(strings.TrimSpace(string(text[i:min(len(text), i+100)])))
			if n == nil {
				return fmt.Errorf("text stands outside the root element: %q", stray)
			}
			n.Text = stray
			break
		}
	}
	return nil
}

func (p *parser) end() {
	if n := p.open[len(p.open)-1].node; n != nil && n.First == nil && n.Name.Content() != schema.Sequence {
		n.Text = string(p.text)
	}
	p.open = p.open[:len(p.open)-1]
}

func (p *parser) finish() (*Node, error) {
	switch {
	case p.root != nil:
		return p.root, nil
	case p.elements > 0:
		return nil, p.problem(NotUBL, "this is a Peppol envelope (SBDH) with no Invoice or CreditNote in it")
	}
	return nil, p.problem(NotXML, "the file is empty: it holds no XML element")
}
