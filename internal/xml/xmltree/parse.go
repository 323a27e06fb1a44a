package xmltree

import (
	"encoding/xml"
	"fmt"
	"strings"

	"github.com/pint-om/pintom/internal/text/suggest"
	"github.com/pint-om/pintom/internal/xml/schema"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

// Limits on what is read.
const (
	MaxBytes      = 512 << 20
	MaxElements   = 15_000_000
	MaxDepth      = 100
	MaxAttributes = 256 // on one element, and namespace declarations in force at once
)

// A parser makes a File from tokens.
type parser struct {
	in        window
	line      int
	version11 bool
	embedded  bool // in a caller's decoder, whose outer namespace declarations are out of sight

	file     File
	flaws    problemList
	arena    Arena
	open     []frame
	bindings []binding
	elements int
	attrs    [4]xml.Attr // room for those of a plain tag

	text        []byte // of the innermost element
	interrupted bool   // by a comment or a processing instruction, since the last of text
	split       bool   // text has gone on after such an interruption
}

// A frame is an element that has not yet been closed.
type frame struct {
	written    xml.Name
	node, last *Node
	bindings   int // how many were in force outside it
	envelope   bool
}

func parseElement(dec *xml.Decoder, start xml.StartElement) (*File, error) {
	p := &parser{embedded: true}
	p.locate(dec)
	err := p.startResolved(start)
	for err == nil && len(p.open) > 0 {
		p.locate(dec)
		var token xml.Token
		token, err = dec.Token()
		switch t := token.(type) {
		case xml.StartElement:
			err = p.startResolved(t)
		case xml.EndElement:
			p.end()
		case xml.CharData:
			p.characters(t)
		case xml.Comment, xml.ProcInst:
			p.interrupt()
		}
	}
	if err != nil {
		return nil, err
	}
	return p.finish()
}

func (p *parser) startResolved(t xml.StartElement) error {
	outer := len(p.bindings)
	return p.start(element{t.Name, t.Name.Space, schema.SpaceOf(t.Name.Space), p.declare(nil, t.Attr)}, outer)
}

func (p *parser) top() *frame { return &p.open[len(p.open)-1] }

func (p *parser) problem(kind ProblemKind, message string) *Problem {
	problem := &Problem{Kind: kind, Path: "/", Line: p.line, Message: message}
	if len(p.open) > 0 && !p.top().envelope {
		problem.Path = p.top().node.XPath()
	}
	return problem
}

// start opens an element. Outer is the number of bindings that are not its own.
func (p *parser) start(e element, outer int) error {
	p.elements++
	if p.elements > MaxElements {
		return p.problem(OverLimit, fmt.Sprintf("the document has more than %d elements", MaxElements))
	}
	if len(p.open) == MaxDepth {
		return p.problem(OverLimit, fmt.Sprintf("elements are nested more than %d deep", MaxDepth))
	}
	n, envelope, err := p.place(&e)
	if err != nil {
		return err
	}
	n.Line = int32(p.line)
	if n.Name == 0 {
		n.space = e.space
		p.arena.AddAttr(n, "", written(e.written))
	}
	for _, a := range e.attrs {
		if a.Name.Space == xsiSpace && !envelope {
			p.instanceAttribute(n, a)
		} else {
			p.arena.AddAttr(n, attributeName(n.Name, a.Name), a.Value)
		}
	}
	p.open = append(p.open, frame{written: e.written, node: n, bindings: outer, envelope: envelope})
	p.text, p.interrupted, p.split = p.text[:0], false, false
	return nil
}

// place makes the node of an element, in the document or in its envelope.
func (p *parser) place(e *element) (n *Node, envelope bool, err error) {
	depth := len(p.open)
	switch {
	case depth > 0 && !p.top().envelope:
		return p.child(schema.Lookup(e.space, e.written.Local)), false, nil
	case depth > 1, depth == 1 && e.uri == sbdhSpace:
		return p.child(0), true, nil
	case depth == 0 && p.elements > 1, p.file.Root != nil:
		return nil, false, p.problem(NotXML, "the file holds more than one document; give each its own file")
	case e.uri == sbdhSpace:
		p.file.Envelope = p.arena.Add(nil, nil, 0)
		return p.file.Envelope, true, nil
	}
	name := schema.Lookup(e.space, e.written.Local)
	if name.Space() != schema.Invoice && name.Space() != schema.CreditNote {
		return nil, false, p.problem(NotUBL, describeRoot(xml.Name{Space: e.uri, Local: e.written.Local}))
	}
	p.file.Root = p.arena.Add(nil, nil, name)
	return p.file.Root, false, nil
}

func (p *parser) child(name schema.Name) *Node {
	parent := p.top()
	if parent.last == nil && len(p.text) > 0 {
		p.stray(p.text)
	}
	parent.last = p.arena.Add(parent.node, parent.last, name)
	return parent.last
}

// attributeName prefers the schema's copy of a name, which costs no memory.
func attributeName(element schema.Name, name xml.Name) string {
	if name.Space != "" {
		return "{" + name.Space + "}" + name.Local
	}
	for _, known := range element.Content().Attributes() {
		if known == name.Local {
			return known
		}
	}
	return name.Local
}

func (p *parser) characters(text []byte) {
	if n := p.top().node; n.First != nil || n.Name.Content() == schema.Sequence {
		p.stray(text)
		return
	}
	if len(text) > 0 {
		p.split = p.split || p.interrupted
		p.text = append(p.text, text...)
	}
}

func (p *parser) interrupt() { p.interrupted = len(p.text) > 0 }

// stray keeps the start of any text that stands between elements, for the schema check.
func (p *parser) stray(text []byte) {
	n, stray := p.top().node, strayText(text)
	switch {
	case stray == "" || n.Text != "":
	case n.Name.Content() == schema.Sequence && strings.TrimSpace(string(text)) == "":
		p.flaws.add(BreaksSchema, n, "", fmt.Sprintf("%s may hold only elements, but on line %d has %+q, which is no white space in XML", n.Tag(), p.line, stray))
	default:
		n.Text = stray
	}
}

// strayText returns the start of text for a message, or "" if it is all white space.
func strayText(text []byte) string {
	for i, c := range text {
		if !isSpace(c) {
			return suggest.Shorten(xsdvalue.Trim(string(text[i:min(len(text), i+100)])))
		}
	}
	return ""
}

func (p *parser) end() {
	top := p.top()
	if n := top.node; n.First == nil && len(p.text) > 0 {
		n.Text = string(p.text)
		if p.split && !top.envelope {
			p.file.Split = append(p.file.Split, n)
		}
	}
	p.text, p.bindings, p.open = p.text[:0], p.bindings[:top.bindings], p.open[:len(p.open)-1]
}

func (p *parser) finish() (*File, error) {
	switch {
	case p.file.Root != nil:
		file := p.file // a copy, so that the parser and its buffers can be freed
		file.Flaws = p.flaws.problems
		return &file, nil
	case p.elements > 0:
		return nil, p.problem(NotUBL, "this is a Peppol envelope (SBDH) with no Invoice or CreditNote in it")
	}
	return nil, p.problem(NotXML, "the file is empty: it holds no XML element")
}
