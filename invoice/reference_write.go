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
	return ubl.DocumentReference{ID: ubl.Identifier{Value: r.Number}, UUID: r.UUID, IssueDate: writeDate(r.IssueDate), DocumentTypeCode: typeCode}
}

func writeObject(o Object) ubl.DocumentReference {
	return ubl.DocumentReference{ID: ubl.Identifier{Value: o.ID, SchemeID: string(o.Scheme)}, DocumentTypeCode: ubl.ReferenceObject}
}

func (w *writer) writeReferences(doc *ubl.Document) {
	r := w.draft.facts.References
	doc.BuyerReference, doc.AccountingCost = r.Buyer, r.AccountingCost
	doc.OrderReference = optional(ubl.OrderReference{ID: r.Order, SalesOrderID: r.SalesOrder})
	doc.Despatches, doc.Receipts = simpleReference(r.Despatch), simpleReference(r.Receipt)
	doc.Statements, doc.Tenders = simpleReference(r.Statement), simpleReference(r.Tender)
	doc.Contracts = listIf(r.Contract != "" || r.ContractDescription != "",
		ubl.DocumentReference{ID: ubl.Identifier{Value: r.Contract}, Descriptions: listed(r.ContractDescription)})
	for _, p := range w.draft.facts.Preceding {
		reference := writeReference(p.Reference, "")
		reference.DocumentStatusCode = p.Reason
		doc.BillingReferences = append(doc.BillingReferences, ubl.BillingReference{Invoice: &reference})
	}

	count := len(w.draft.facts.Prepayments) + len(w.draft.facts.Documents)
	doc.AdditionalReferences, w.referenceFields = make([]ubl.DocumentReference, 0, count), make([]string, 0, count)
	add := func(field string, reference ubl.DocumentReference) {
		doc.AdditionalReferences, w.referenceFields = append(doc.AdditionalReferences, reference), append(w.referenceFields, field)
	}
	for i, p := range w.draft.facts.Prepayments {
		add(indexed("Prepayments", i)+".Invoice", writeReference(p.Invoice, ubl.ReferencePrepayment))
	}
	for i, s := range w.draft.facts.Documents {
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
	if w.draft.facts.isMargin() {
		reference := writeReference(Reference{Number: string(codelists.OMR)}, ubl.ReferenceMarginTotal)
		reference.Descriptions = []string{calc.Format(w.marginTotal, calc.LinePlaces)}
		add("Totals", reference)
	}
}
