package ubl

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"

	"github.com/pint-om/pintom/internal/xml/bind"
	"github.com/pint-om/pintom/internal/xml/xmltree"
)

// Read reads an Invoice or CreditNote, alone or in a Peppol SBDH envelope.
//
// It takes UTF-8, UTF-16 and the encodings that a file may declare on the
// network. It refuses DTDs and fetches nothing. Content that is not UBL, breaks
// the UBL schema, would lose text or passes a limit is a [*ReadError]. The
// limits are 512 MiB, 15 million elements, 100 levels and 100 characters a number.
//
// A fault that leaves the text in no doubt, such as the label utf8 for UTF-8,
// does not stop it. Package rules reports such faults on the unchanged document.
//
// What the structs have no field for is listed by [Source.Unused].
func Read(r io.Reader) (*Document, error) {
	d := new(Document)
	if err := d.fill(xmltree.Read(r)); err != nil {
		return nil, err
	}
	return d, nil
}

// UnmarshalXML reads a document with any namespace prefixes, and checks it
// against the UBL schema as [Read] does.
func (d *Document) UnmarshalXML(dec *xml.Decoder, start xml.StartElement) error {
	return d.fill(xmltree.ReadElement(dec, start))
}

func (d *Document) fill(file *xmltree.File, err error) error {
	if err == nil {
		if problem := file.Unreadable(); problem != nil {
			err = problem
		}
	}
	var p *xmltree.Problem
	if errors.As(err, &p) {
		return &ReadError{Place{p.Path, p.Line}, string(p.Kind), p.Message}
	}
	if err != nil {
		return err
	}
	*d = Document{Source: Source(file.Origin())}
	if file.Root.Name.Local() == CreditNote.String() {
		d.Kind = CreditNote
	}
	bind.Fill(d, file.Root)
	return nil
}

// Place is a position in a file.
type Place struct {
	Path string // XPath, with the usual prefixes
	Line int
}

// ReadError is the first reason why a file cannot become a [Document].
type ReadError struct {
	Place
	Rule    string // the ID under which package rules reports it
	Message string
}

// Error gives the line and the reason.
func (e *ReadError) Error() string {
	if e == nil {
		return "<nil>"
	}
	return fmt.Sprintf("line %d: %s", e.Line, e.Message)
}

// Source remembers the file that a document was read from, so that findings
// can carry line numbers. Set it to the zero Source to free that memory.
type Source xmltree.Origin

// Unused lists the file's elements and attributes that UBL allows but the
// structs do not hold, such as signatures. They are not written back.
func (s Source) Unused() []Place {
	var places []Place
	if root := xmltree.Origin(s).Root(); root != nil {
		bind.Unheld[Document](root, func(n *xmltree.Node, suffix string) {
			places = append(places, Place{n.XPath() + suffix, int(n.Line)})
		})
	}
	return places
}
