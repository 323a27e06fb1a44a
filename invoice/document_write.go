package invoice

import (
	"github.com/pint-om/pintom/internal/release"
	"github.com/pint-om/pintom/ubl"
)

// write turns the facts and their amounts into UBL. It writes whatever it is
// given, complete or not, so that the rules can name what is missing.
func (d *draft) write() *ubl.Document {
	f := &d.facts
	doc := &ubl.Document{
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
		Lines:           make([]ubl.Line, len(d.lines)),
	}
	if f.profile() == SelfBilling {
		doc.CustomizationID, doc.ProfileID = release.SelfBillingCustomization, release.SelfBillingProcess
	}
	if f.isCreditNote() {
		doc.Kind = ubl.CreditNote
	}
	d.writeReferences(doc)
	d.writeParties(doc)
	d.writePayments(doc)
	texts := d.reasonTexts()
	d.writeAdjustments(doc, texts)
	d.writeTaxTotals(doc, texts)
	d.writeTotals(doc)
	for i := range d.lines {
		d.writeLine(&doc.Lines[i], &d.lines[i], &d.amounts[i])
	}
	return doc
}
