package ublmap

import (
	"github.com/pint-om/pintom/internal/optional"
	"github.com/pint-om/pintom/internal/xml/bind"
	"github.com/pint-om/pintom/internal/xml/schema"
	"github.com/pint-om/pintom/internal/xml/xmltree"
	"github.com/pint-om/pintom/invoice/values"
	"github.com/pint-om/pintom/ubl"
)

// writeHeader turns the facts and their amounts into UBL, but for the lines.
func (w *writer) writeHeader() *ubl.Document {
	f := &w.draft.Facts
	profile := w.release.Billing
	if f.EffectiveProfile() == values.SelfBilling {
		profile = w.release.SelfBilling
	}
	doc := &ubl.Document{
		CustomizationID: profile.Customization,
		ProfileID:       profile.Process,
		ID:              f.Number,
		UUID:            f.UUID,
		IssueDate:       writeDate(f.IssueDate),
		IssueTime:       ubl.Time(f.IssueTime),
		TypeCode:        &ubl.Code{Value: string(f.EffectiveTypeCode()), Name: f.Transaction.String()},
		Notes:           optional.List(f.Note),
		TaxPointDate:    writeDate(f.TaxPointDate),
		Currency:        f.Currency,
		Periods:         writePeriod(f.Period, f.TaxPoint),
		Deliveries:      writeDelivery(f.Delivery, f.Customs),
	}
	if f.IsCreditNote() {
		doc.Kind = ubl.CreditNote
	}
	w.writeReferences(doc)
	w.writeParties(doc)
	w.writePayments(doc)
	texts := w.reasonTexts()
	w.writeAdjustments(doc, texts)
	w.writeTaxTotals(doc, texts)
	w.writeTotals(doc)
	return doc
}

// writeTree returns the tree of the whole document.
func (w *writer) writeTree(header *ubl.Document) *xmltree.Node {
	parts := new(lineParts)
	return bind.TreeEndingIn(header, schema.Named(header.Kind.String()), len(w.draft.Lines), func(i int) *ubl.Line {
		w.writeLine(parts, i)
		return &parts.line
	})
}
