package invoice

import (
	"encoding/base64"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/release"
	"github.com/pint-om/pintom/ubl"
)

// A writer turns cleaned facts and their calculation into UBL. It writes
// whatever it is given, complete or not, so that the rules can name what is missing.
type writer struct {
	f               *facts
	problems        *problems
	lines           []*lineFacts
	calc            calculation
	referenceFields []string // the field behind each additional reference
}

// listIf is a list of one value, or an empty list.
func listIf[T any](there bool, value T) []T {
	if !there {
		return nil
	}
	return []T{value}
}

// pointerIf is a pointer to the value, or nil.
func pointerIf[T any](there bool, value T) *T {
	if !there {
		return nil
	}
	p := new(T)
	*p = value
	return p
}

// optional is a pointer to the value, or nil if it is empty.
func optional[T comparable](value T) *T {
	var zero T
	return pointerIf(value != zero, value)
}

// listed is a list of the value, or an empty list if it is empty.
func listed[T comparable](value T) []T {
	var zero T
	return listIf(value != zero, value)
}

func (w *writer) amount(d decimal.Decimal, places int32) ubl.Amount {
	return ubl.Amount{Value: fixed(d, places), Currency: w.f.Currency}
}

func (w *writer) optionalAmount(d decimal.NullDecimal, places int32) *ubl.Amount {
	if !d.Valid {
		return nil
	}
	a := w.amount(d.Decimal, places)
	return &a
}

func (w *writer) document(lines []ubl.Line) *ubl.Document {
	f := w.f
	d := &ubl.Document{
		CustomizationID: release.BillingCustomization,
		ProfileID:       release.BillingProcess,
		ID:              f.Number,
		UUID:            f.UUID,
		IssueDate:       f.IssueDate.ubl(),
		IssueTime:       ubl.Time(f.IssueTime),
		TypeCode:        &ubl.Code{Value: string(f.typeCode()), Name: f.Transaction.String()},
		Notes:           listed(f.Note),
		TaxPointDate:    f.TaxPointDate.ubl(),
		Currency:        f.Currency,
		Periods:         writePeriod(f.Period, f.TaxPoint),
		Deliveries:      writeDelivery(f.Delivery, f.Customs),
		Lines:           lines,
	}
	if f.profile() == SelfBilling {
		d.CustomizationID, d.ProfileID = release.SelfBillingCustomization, release.SelfBillingProcess
	}
	if f.isCreditNote() {
		d.Kind = ubl.CreditNote
	}
	w.references(d)
	w.parties(d)
	w.payments(d)
	w.totals(d)
	return d
}

func writePeriod(p Period, event codelists.TaxPoint) []ubl.Period {
	if p == (Period{}) && event == "" {
		return nil
	}
	return []ubl.Period{{StartDate: p.Start.ubl(), EndDate: p.End.ubl(), DescriptionCodes: listed(event)}}
}

func writeDelivery(d Delivery, c Customs) []ubl.Delivery {
	if d == (Delivery{}) && c == (Customs{}) {
		return nil
	}
	return []ubl.Delivery{{
		ActualDeliveryDate: d.Date.ubl(),
		Location: optional(ubl.Location{
			ID:      optional(ubl.Identifier{Value: d.LocationID, SchemeID: string(d.LocationScheme)}),
			Address: writeAddress(d.Address),
		}),
		Party: pointerIf(d.Recipient != "", ubl.Party{Names: []ubl.PartyName{{Name: d.Recipient}}}),
		Terms: listIf(c.Incoterm != "", ubl.DeliveryTerms{ID: &ubl.Identifier{Value: string(c.Incoterm), SchemeID: "incoterms"}}),
		Shipment: optional(ubl.Shipment{
			ID:       c.Declaration,
			Delivery: pointerIf(!c.ImportDate.IsZero(), ubl.Delivery{ActualDeliveryDate: c.ImportDate.ubl()}),
		}),
	}}
}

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
		reference.Descriptions = []string{string(fixed(w.calc.lineTotals, linePlaces))}
		add("Totals", reference)
	}
}
