package invoice

import (
	"github.com/pint-om/pintom/internal/release"
	"github.com/pint-om/pintom/ubl"
)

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
