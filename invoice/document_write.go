package invoice

import (
	"github.com/pint-om/pintom/internal/release"
	"github.com/pint-om/pintom/internal/xml/bind"
	"github.com/pint-om/pintom/internal/xml/schema"
	"github.com/pint-om/pintom/internal/xml/xmltree"
	"github.com/pint-om/pintom/ubl"
)

// writeHeader turns the facts and their amounts into UBL, but for the lines. It writes
// whatever it is given, complete or not, so that the rules can name what is missing.
func (d *draft) writeHeader() *ubl.Document {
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
	return doc
}

// writeTree returns the tree of the whole document.
func (d *draft) writeTree(header *ubl.Document) *xmltree.Node {
	parts := new(lineParts)
	return bind.TreeEndingIn(header, schema.Named(header.Kind.String()), len(d.lines), func(i int) *ubl.Line {
		d.writeLine(parts, &d.lines[i], &d.amounts[i])
		return &parts.line
	})
}
