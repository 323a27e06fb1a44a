package ublmap

import (
	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/internal/optional"
	"github.com/pint-om/pintom/invoice/values"
	"github.com/pint-om/pintom/ubl"
)

func takeID(references []ubl.DocumentReference) string {
	return TakeText(&optional.FirstOrBlank(references).ID.Value)
}

func takeReference(r *ubl.DocumentReference) values.Reference {
	return values.Reference{Number: TakeText(&r.ID.Value), IssueDate: TakeDate(&r.IssueDate), UUID: TakeText(&r.UUID)}
}

func takeObject(r *ubl.DocumentReference) values.Object {
	r.DocumentTypeCode = ""
	return values.Object{ID: TakeText(&r.ID.Value), Scheme: codelists.ObjectScheme(TakeText(&r.ID.SchemeID))}
}

func (x *Parser) references(f *model.Facts) {
	d := x.Doc
	for _, b := range d.BillingReferences {
		r := optional.OrBlank(b.Invoice)
		f.Preceding = append(f.Preceding, values.Preceding{Reference: takeReference(r), Reason: TakeText(&r.DocumentStatusCode)})
	}
}

// marginTotal takes the total due of a profit-margin document.
func (x *Parser) marginTotal(id model.Identity) (total decimal.Decimal) {
	for i := range x.Doc.AdditionalReferences {
		if r := &x.Doc.AdditionalReferences[i]; r.DocumentTypeCode == ubl.ReferenceMarginTotal && id.Transaction.HasAny(model.Margins) {
			total = calc.Plus(total, parseNumber(ubl.Number(optional.Value(optional.First(optional.Take(r).Descriptions))))) // only one has an amount
		}
	}
	return total
}

// supportingDocuments takes the additional references that nothing else has taken.
func (x *Parser) supportingDocuments(f *model.Facts) {
	for i := range x.Doc.AdditionalReferences {
		r := &x.Doc.AdditionalReferences[i]
		if r.ID.Value == "" {
			continue // taken already
		}
		reference, attachment := takeReference(r), optional.OrBlank(r.Attachment)
		file := optional.Take(attachment.Embedded)
		content, _ := file.Bytes() // the schema check has passed
		if len(content) == 0 {
			file, content = ubl.BinaryObject{}, nil
		}
		f.Documents = append(f.Documents, values.Document{
			ID: reference.Number, UUID: reference.UUID, IssueDate: reference.IssueDate, TypeCode: TakeText(&r.DocumentTypeCode), Description: optional.Take(optional.First(r.Descriptions)),
			URL: TakeText(&optional.OrBlank(attachment.External).URI), Filename: file.Filename, MIMEType: file.MIMECode, Content: content,
		})
	}
}
