package invoice

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"sync"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/xml/bind"
	"github.com/pint-om/pintom/internal/xml/schema"
	"github.com/pint-om/pintom/internal/xml/xmltree"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/txtype"
	"github.com/pint-om/pintom/ubl"
)

// Invoice is a valid document of any type, built or read. It cannot be
// changed, and is safe for concurrent use. A nil or zero Invoice is no
// document: its getters return zero values, and writing it is an error.
type Invoice struct {
	identity identity
	modelled func() *model
	// One of these is the document: the tree that the rules accepted, or the structs that were read.
	tree     *xmltree.Node
	doc      *ubl.Document
	findings rules.Findings
}

func withModel(inv Invoice) *Invoice {
	source := inv // since a decoder may replace the invoice
	inv.modelled = sync.OnceValue(func() *model { return parseModel(source.UBL(), source.identity) })
	return &inv
}

var errNoInvoice = errors.New("the invoice is nil or zero; get one from Build or Read")

// Read reads a stored document, in any form that [ubl.Read] takes. One that the
// official validator would reject is a [*rules.Error]. That includes faults of
// syntax that ubl.Read passes over, and bytes that are no text in the file's encoding.
func Read(r io.Reader) (*Invoice, error) {
	doc, err := ubl.Read(r)
	if err != nil {
		return nil, asRefusal(err)
	}
	return accept(doc)
}

// asRefusal restates a fault in a file's content as a finding.
func asRefusal(err error) error {
	var unreadable *ubl.ReadError
	if !errors.As(err, &unreadable) {
		return err
	}
	return &rules.Error{Findings: rules.Findings{{
		Rule: unreadable.Rule, Severity: rules.SeverityError, Path: unreadable.Path, Line: unreadable.Line, Message: unreadable.Message,
	}}}
}

// accept makes an invoice of a document that was read, if it is valid.
func accept(doc *ubl.Document) (*Invoice, error) {
	findings := rules.Validate(doc, rules.Options{})
	if err := findings.Err(); err != nil {
		return nil, err
	}
	doc.Source = ubl.Source{}
	return withModel(Invoice{identity: parseIdentity(doc), doc: doc, findings: findings}), nil
}

func (inv *Invoice) isZero() bool { return inv == nil || inv.doc == nil && inv.tree == nil }

func (inv *Invoice) model() *model {
	if inv.isZero() {
		return new(model)
	}
	return inv.modelled()
}

// Findings returns the warnings and the advice on the document. They include
// all that was rounded or left out on the way to it.
func (inv *Invoice) Findings() rules.Findings { return slices.Clone(deref(inv).findings) }

// UBL returns a copy of the document's structs.
func (inv *Invoice) UBL() *ubl.Document {
	if deref(inv).tree == nil {
		return deref(inv).doc.Clone()
	}
	doc := &ubl.Document{Kind: inv.kind()}
	bind.Fill(doc, inv.tree)
	return doc
}

func (inv *Invoice) kind() ubl.Kind {
	if inv.isCreditNote() {
		return ubl.CreditNote
	}
	return ubl.Invoice
}

// WriteXML writes the document. The same facts always give the same bytes.
func (inv *Invoice) WriteXML(w io.Writer) error {
	if inv.isZero() {
		return errNoInvoice
	}
	return xmltree.Write(w, inv.writtenTree())
}

func (inv *Invoice) writtenTree() *xmltree.Node {
	if inv.tree == nil {
		return treeOf(inv.doc)
	}
	return inv.tree
}

func treeOf(d *ubl.Document) *xmltree.Node { return bind.Tree(d, schema.Named(d.Kind.String())) }

// XML returns what [Invoice.WriteXML] writes.
func (inv *Invoice) XML() ([]byte, error) {
	var out bytes.Buffer
	out.Grow(deref(inv).tree.UsualSize())
	err := inv.WriteXML(&out)
	return out.Bytes(), err
}

// Reference returns what a later document needs to refer to this one.
func (inv *Invoice) Reference() Reference { return deref(inv).identity.reference }

// Number returns the document's number.
func (inv *Invoice) Number() string { return inv.Reference().Number }

// UUID returns the document's UUID.
func (inv *Invoice) UUID() string { return inv.Reference().UUID }

// IssueDate returns the day of issue.
func (inv *Invoice) IssueDate() Date { return inv.Reference().IssueDate }

// TypeCode returns the document type code.
func (inv *Invoice) TypeCode() codelists.DocumentType { return deref(inv).identity.typeCode }

// Transaction returns the transaction types.
func (inv *Invoice) Transaction() txtype.Type { return deref(inv).identity.transaction }

// Profile returns the specification that the document follows.
func (inv *Invoice) Profile() Profile { return deref(inv).identity.profile }

func (inv *Invoice) isCreditNote() bool { return deref(inv).identity.creditNote }
