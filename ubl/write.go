package ubl

import (
	"encoding/xml"
	"errors"
	"io"

	"github.com/pint-om/pintom/internal/xml/bind"
	"github.com/pint-om/pintom/internal/xml/schema"
	"github.com/pint-om/pintom/internal/xml/xmltree"
)

// String returns the name of the root element.
func (k Kind) String() string {
	if k == CreditNote {
		return "CreditNote"
	}
	return "Invoice"
}

// MarshalXML writes the document with the usual cac and cbc prefixes.
func (d Document) MarshalXML(enc *xml.Encoder, _ xml.StartElement) error {
	start := xmltree.RootElement(schema.Named(d.Kind.String()))
	if d.Kind != CreditNote {
		type invoice Document // without this method
		return enc.EncodeElement((*invoice)(&d), start)
	}
	if d.DueDate != "" || len(d.Projects) > 0 || len(d.PrepaidPayments) > 0 {
		return errors.New("a UBL CreditNote has no place for DueDate, Projects or PrepaidPayments")
	}
	return enc.EncodeElement(asCreditNote(&d), start)
}

// WriteXML writes the document as indented UTF-8 with an XML declaration. It
// refuses text that XML cannot hold, which xml.Marshal would replace.
func (d *Document) WriteXML(w io.Writer) error {
	if d == nil {
		return errors.New("the document is nil")
	}
	if problems := xmltree.CheckText(bind.Tree(d, schema.Named(d.Kind.String()))); len(problems) > 0 {
		return errors.New(problems[0].Path + ": " + problems[0].Message)
	}
	return xmltree.Write(w, d)
}

// Clone returns a copy that shares nothing changeable with d.
func (d *Document) Clone() *Document {
	if d == nil {
		return nil
	}
	return bind.Clone(d)
}
