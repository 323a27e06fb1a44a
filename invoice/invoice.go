package invoice

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/bind"
	"github.com/pint-om/pintom/internal/release"
	"github.com/pint-om/pintom/internal/schema"
	"github.com/pint-om/pintom/internal/xmltree"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/txtype"
	"github.com/pint-om/pintom/ubl"
)

// Invoice is a valid document of any type, built or read. It cannot be
// changed, and is safe for concurrent use. A nil or zero Invoice is no
// document: its getters return zero values, and writing it is an error.
type Invoice struct {
	doc      *ubl.Document
	tree     *xmltree.Node // what the rules accepted, if the document was built
	exact    *Sums         // nil if the document was read
	findings rules.Findings
}

var errNoInvoice = errors.New("the invoice is nil or zero; get one from Build or Read")

// Read reads a stored document, in any form that [ubl.Read] takes. One that the
// official validator would reject is a [*rules.Error].
func Read(r io.Reader) (*Invoice, error) {
	doc, err := ubl.Read(r)
	var unreadable *ubl.ReadError
	if errors.As(err, &unreadable) {
		err = &rules.Error{Findings: rules.Findings{{
			Rule: unreadable.Rule, Severity: rules.SeverityError, Path: unreadable.Path, Line: unreadable.Line, Message: unreadable.Message,
		}}}
	}
	if err != nil {
		return nil, err
	}
	findings := rules.Validate(doc, rules.Options{})
	if err := findings.Err(); err != nil {
		return nil, err
	}
	doc.Source = ubl.Source{}
	return &Invoice{doc: doc, findings: findings}, nil
}

func (inv *Invoice) isZero() bool { return inv == nil || inv.doc == nil }

// view returns the document itself, which must not be changed.
func (inv *Invoice) view() *ubl.Document {
	if inv.isZero() {
		return new(ubl.Document)
	}
	return inv.doc
}

// Number returns the document's number.
func (inv *Invoice) Number() string { return trim(inv.view().ID) }

// UUID returns the document's UUID.
func (inv *Invoice) UUID() string { return trim(inv.view().UUID) }

// IssueDate returns the day of issue.
func (inv *Invoice) IssueDate() Date { return parseUBLDate(inv.view().IssueDate) }

// Reference returns what a later document needs to refer to this one.
func (inv *Invoice) Reference() Reference {
	return Reference{inv.Number(), inv.IssueDate(), inv.UUID()}
}

// TypeCode returns the document type code.
func (inv *Invoice) TypeCode() codelists.DocumentType {
	return codelists.DocumentType(trim(deref(inv.view().TypeCode).Value))
}

// Transaction returns the transaction types.
func (inv *Invoice) Transaction() txtype.Type {
	t, _ := txtype.Parse(deref(inv.view().TypeCode).Name) // valid, or else there is no document
	return t
}

// Profile returns the specification that the document follows.
func (inv *Invoice) Profile() Profile {
	switch {
	case inv.isZero():
		return ""
	case strings.HasPrefix(trim(inv.doc.CustomizationID), release.AnySelfBilling):
		return SelfBilling
	}
	return Billing
}

// Findings returns the warnings and the advice on the document. They include
// all that was rounded or left out on the way to it.
func (inv *Invoice) Findings() rules.Findings { return slices.Clone(deref(inv).findings) }

// UBL returns a copy of the document's structs.
func (inv *Invoice) UBL() *ubl.Document { return deref(inv).doc.Clone() }

// WriteXML writes the document. The same facts always give the same bytes.
func (inv *Invoice) WriteXML(w io.Writer) error {
	if inv.isZero() {
		return errNoInvoice
	}
	if inv.tree == nil {
		return xmltree.Write(w, treeOf(inv.doc))
	}
	return xmltree.Write(w, inv.tree)
}

func treeOf(d *ubl.Document) *xmltree.Node { return bind.Tree(d, schema.Named(d.Kind.String())) }

// XML returns what [Invoice.WriteXML] writes.
func (inv *Invoice) XML() ([]byte, error) {
	var out bytes.Buffer
	err := inv.WriteXML(&out)
	return out.Bytes(), err
}
