package invoice

import (
	"encoding/base64"

	"github.com/pint-om/pintom/codelists"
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

func (w *writer) references(d *ubl.Document) {
	r := w.f.References
	d.BuyerReference, d.AccountingCost = r.Buyer, r.AccountingCost
	d.OrderReference = optional(ubl.OrderReference{ID: r.Order, SalesOrderID: r.SalesOrder})
	d.Despatches, d.Receipts = simpleReference(r.Despatch), simpleReference(r.Receipt)
	d.Statements, d.Tenders = simpleReference(r.Statement), simpleReference(r.Tender)
	d.Contracts = listIf(r.Contract != "" || r.ContractDescription != "",
		ubl.DocumentReference{ID: ubl.Identifier{Value: r.Contract}, Descriptions: listed(r.ContractDescription)})
	for _, p := range w.f.Preceding {
		reference := writeReference(p.Reference, "")
		reference.DocumentStatusCode = p.Reason
		d.BillingReferences = append(d.BillingReferences, ubl.BillingReference{Invoice: &reference})
	}

	add := func(field string, reference ubl.DocumentReference) {
		d.AdditionalReferences, w.referenceFields = append(d.AdditionalReferences, reference), append(w.referenceFields, field)
	}
	for i, p := range w.f.Prepayments {
		add(indexed("Prepayments", i)+".Invoice", writeReference(p.Invoice, ubl.ReferencePrepayment))
	}
	for i, s := range w.f.Documents {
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
	if d.Kind == ubl.Invoice {
		d.Projects = listed(ubl.ProjectReference{ID: r.Project})
	} else if r.Project != "" {
		add("References.Project", writeReference(Reference{Number: r.Project}, ubl.ReferenceProject))
	}
	if w.f.isMargin() {
		reference := writeReference(Reference{Number: string(codelists.OMR)}, ubl.ReferenceMarginTotal)
		reference.Descriptions = []string{string(formatFixed(w.calc.lineTotals, linePlaces))}
		add("Totals", reference)
	}
}
