package invoice

import (
	"encoding/base64"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/ubl"
)

func simpleReference(id string) []ubl.DocumentReference {
	return listIf(id != "", ubl.DocumentReference{ID: ubl.Identifier{Value: id}})
}

func writeReference(r Reference, typeCode string) ubl.DocumentReference {
	return ubl.DocumentReference{ID: ubl.Identifier{Value: r.Number}, UUID: r.UUID, IssueDate: r.IssueDate.ubl(), DocumentTypeCode: typeCode}
}

func writeObject(o Object) ubl.DocumentReference {
	return ubl.DocumentReference{ID: ubl.Identifier{Value: o.ID, SchemeID: string(o.Scheme)}, DocumentTypeCode: ubl.ReferenceObject}
}

func (d *draft) writeReferences(doc *ubl.Document) {
	r := d.facts.References
	doc.BuyerReference, doc.AccountingCost = r.Buyer, r.AccountingCost
	doc.OrderReference = optional(ubl.OrderReference{ID: r.Order, SalesOrderID: r.SalesOrder})
	doc.Despatches, doc.Receipts = simpleReference(r.Despatch), simpleReference(r.Receipt)
	doc.Statements, doc.Tenders = simpleReference(r.Statement), simpleReference(r.Tender)
	doc.Contracts = listIf(r.Contract != "" || r.ContractDescription != "",
		ubl.DocumentReference{ID: ubl.Identifier{Value: r.Contract}, Descriptions: listed(r.ContractDescription)})
	for _, p := range d.facts.Preceding {
		reference := writeReference(p.Reference, "")
		reference.DocumentStatusCode = p.Reason
		doc.BillingReferences = append(doc.BillingReferences, ubl.BillingReference{Invoice: &reference})
	}

	count := len(d.facts.Prepayments) + len(d.facts.Documents)
	doc.AdditionalReferences, d.referenceFields = make([]ubl.DocumentReference, 0, count), make([]string, 0, count)
	add := func(field string, reference ubl.DocumentReference) {
		doc.AdditionalReferences, d.referenceFields = append(doc.AdditionalReferences, reference), append(d.referenceFields, field)
	}
	for i, p := range d.facts.Prepayments {
		add(indexed("Prepayments", i)+".Invoice", writeReference(p.Invoice, ubl.ReferencePrepayment))
	}
	for i, s := range d.facts.Documents {
		reference := writeReference(Reference{s.ID, s.IssueDate, s.UUID}, s.TypeCode)
		reference.Descriptions = listed(s.Description)
		reference.Attachment = optional(ubl.Attachment{
			// Half an attachment is refused already, and would fail the schema before the rules run.
			Embedded: pointerIf(len(s.Content) > 0 && s.MIMEType != "",
				ubl.BinaryObject{Base64: base64.StdEncoding.EncodeToString(s.Content), MIMECode: s.MIMEType, Filename: s.Filename}),
			External: optional(ubl.ExternalReference{URI: s.URL}),
		})
		add(indexed("Documents", i), reference)
	}
	if r.Object != (Object{}) {
		add("References.Object", writeObject(r.Object))
	}
	if doc.Kind == ubl.Invoice {
		doc.Projects = listed(ubl.ProjectReference{ID: r.Project})
	} else if r.Project != "" {
		add("References.Project", writeReference(Reference{Number: r.Project}, ubl.ReferenceProject))
	}
	if d.facts.isMargin() {
		reference := writeReference(Reference{Number: string(codelists.OMR)}, ubl.ReferenceMarginTotal)
		reference.Descriptions = []string{string(formatFixed(d.marginTotal, calc.LinePlaces))}
		add("Totals", reference)
	}
}
