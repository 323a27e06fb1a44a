package xmltree

import (
	"encoding/xml"
	"errors"
	"io"
)

// File is a parsed document, with all that its tree does not show. Nothing
// changes it once it is read.
type File struct {
	Root *Node
	// Envelope is the SBDH envelope without the document, or nil. Its elements have no Name.
	Envelope *Node
	// Flaws make the official validator reject the file, but leave its text in no doubt.
	Flaws []Problem
	// Breaches is what [Check] says of Root.
	Breaches []Problem
	// Garbled, if set, says why the network takes the file but will not see
	// the text that was meant.
	Garbled *Problem
	// Split is the elements whose text a comment or processing instruction divides.
	Split []*Node

	lossy bool // the tree has U+FFFD for what Garbled speaks of
}

// Read reads one Invoice or CreditNote, alone or in an SBDH envelope, and
// checks it against the schema. A fault that leaves no tree is a *Problem.
func Read(r io.Reader) (*File, error) { return checked(parse(r)) }

// ReadElement is [Read] for the element that start opens in a caller's
// decoder. That decoder hides how the XML was written, so only the schema is checked.
func ReadElement(dec *xml.Decoder, start xml.StartElement) (*File, error) {
	return checked(parseElement(dec, start))
}

func checked(f *File, err error) (*File, error) {
	if err != nil {
		return nil, err
	}
	f.Breaches = Check(f.Root)
	return f, nil
}

// Parse is [Read] for a caller that wants only the tree, not yet checked against the schema.
func Parse(r io.Reader) (*Node, error) {
	f, err := parse(r)
	switch {
	case err != nil:
		return nil, err
	case f.lossy:
		return nil, f.Garbled
	}
	return f.Root, nil
}

func parse(r io.Reader) (*File, error) {
	if r == nil {
		return nil, errors.New("the reader is nil")
	}
	if knownSize(r) > MaxBytes {
		return nil, tooLarge()
	}
	source := &source{r: r}
	p := &parser{in: window{r: source}}
	err := p.decode()
	if err == nil {
		err = p.scan()
	}
	switch {
	case source.failure != nil:
		return nil, source.failure
	case err != nil:
		return nil, err
	}
	return p.finish()
}

// Unreadable returns the first reason why typed structs cannot hold the file
// faithfully, or nil.
func (f *File) Unreadable() *Problem {
	if f.lossy {
		return f.Garbled
	}
	if len(f.Breaches) == 0 {
		return nil
	}
	c := checker{heldOnly: true}
	c.element(f.Root)
	if len(c.problems) == 0 {
		return nil
	}
	return &c.problems[0]
}

// Origin is the file behind a document. It lets the file travel to package
// rules inside a ubl.Document without being exported.
type Origin struct{ file *File }

// Origin wraps the file.
func (f *File) Origin() Origin { return Origin{f} }

// File returns the file, or nil.
func (o Origin) File() *File { return o.file }

// Root returns the file's tree, or nil.
func (o Origin) Root() *Node {
	if o.file == nil {
		return nil
	}
	return o.file.Root
}
