package invoice

import (
	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/ubl"
)

func takeID(references []ubl.DocumentReference) string {
	return takeText(&firstOrBlank(references).ID.Value)
}

func takeReference(r *ubl.DocumentReference) Reference {
	return Reference{takeText(&r.ID.Value), takeDate(&r.IssueDate), takeText(&r.UUID)}
}

func takeObject(r *ubl.DocumentReference) Object {
	r.DocumentTypeCode = ""
	return Object{takeText(&r.ID.Value), codelists.ObjectScheme(takeText(&r.ID.SchemeID))}
}

func (x *parser) references(f *facts) {
	d := x.doc
	for _, b := range d.BillingReferences {
		r := orBlank(b.Invoice)
		f.Preceding = append(f.Preceding, Preceding{takeReference(r), takeText(&r.DocumentStatusCode)})
	}
}

// marginTotal takes the total due of a profit-margin document.
func (x *parser) marginTotal(id identity) (total decimal.Decimal) {
	for i := range x.doc.AdditionalReferences {
		if r := &x.doc.AdditionalReferences[i]; r.DocumentTypeCode == ubl.ReferenceMarginTotal && id.transaction.HasAny(margins) {
			total = calc.Plus(total, parseNumber(ubl.Number(deref(firstOrNil(take(r).Descriptions))))) // only one has an amount
		}
	}
	return total
}

// supportingDocuments takes the additional references that nothing else has taken.
func (x *parser) supportingDocuments(f *facts) {
	for i := range x.doc.AdditionalReferences {
		r := &x.doc.AdditionalReferences[i]
		if r.ID.Value == "" {
			continue // taken already
		}
		reference, attachment := takeReference(r), orBlank(r.Attachment)
		file := take(attachment.Embedded)
		content, _ := file.Bytes() // the schema check has passed
		if len(content) == 0 {
			file, content = ubl.BinaryObject{}, nil
		}
		f.Documents = append(f.Documents, Document{
			reference.Number, reference.UUID, reference.IssueDate, takeText(&r.DocumentTypeCode), take(firstOrNil(r.Descriptions)),
			takeText(&orBlank(attachment.External).URI), file.Filename, file.MIMECode, content,
		})
	}
}
