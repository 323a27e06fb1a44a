package invoice

import (
	"cmp"
	"errors"
	"strings"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/text/spelling"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/ubl"
)

// omanNamespace is the Tax Authority's namespace for both kinds of UUID.
var omanNamespace = uuid.MustParse("e0bc4ac8-b025-46e5-a76d-0c893fc3027e")

// omanUUID returns the version 5 UUID of a name.
func omanUUID(name string) string { return uuid.NewSHA1(omanNamespace, []byte(name)).String() }

// derivedUUID is the Invoice UUID that Build derives, which cleans the number first.
func derivedUUID(doc *ubl.Document, margin bool, marginTotal decimal.Decimal) string {
	return invoiceUUID(doc, spelling.Identifier(doc.ID), margin, marginTotal)
}

// invoiceUUID is Oman's method. It takes the values as the document spells them.
func invoiceUUID(doc *ubl.Document, number string, margin bool, marginTotal decimal.Decimal) string {
	seller := deref(deref(doc.Seller.Party).EndpointID)
	vat, gross := identifyingAmounts(doc)
	parts := []string{seller.SchemeID, seller.Value, deref(doc.TypeCode).Value, number, string(doc.IssueDate), string(vat), string(gross)}
	if margin {
		parts = append(parts, calc.Format(marginTotal, calc.LinePlaces))
	}
	for i := range parts {
		parts[i] = trim(parts[i])
	}
	return omanUUID(strings.Join(parts, " "))
}

func identifyingAmounts(doc *ubl.Document) (vat, gross ubl.Number) {
	return firstOrBlank(doc.TaxTotals).TaxAmount.Value, deref(doc.MonetaryTotal.TaxInclusiveAmount).Value
}

// spellsAmountsAsBuilt reports whether a rebuilt document would spell the
// amounts that go into the UUID in the same way.
func spellsAmountsAsBuilt(doc *ubl.Document) bool {
	vat, gross := identifyingAmounts(doc)
	return vat == formatFixed(parseNumber(vat), calc.DocumentPlaces) && gross == formatFixed(parseNumber(gross), calc.DocumentPlaces)
}

// keepWhatUUIDsCover gives the number and the seller's name their invisible marks
// back, where a UUID that the caller gave was derived with them. So the facts of
// a stored document build that document, and its QR code still verifies.
func (w *writer) keepWhatUUIDsCover(doc *ubl.Document) {
	f := &w.draft.facts
	number, name := strings.TrimSpace(w.draft.givenNumber), strings.TrimSpace(w.draft.givenSellerName)
	if !w.findings.Valid() || f.Seller.Name == "" || number == f.Number && name == f.Seller.Name {
		return
	}
	if f.UUID == invoiceUUID(doc, number, f.isMargin(), w.marginTotal) {
		f.Number, doc.ID = number, number
	}
	qr := qrOf(f, w.totals.Gross, w.totals.VAT, w.marginTotal)
	qr[qrNumber], qr[qrSellerName] = number, name
	if qr.verify(f.SellerUUID) {
		f.Number, doc.ID = number, number
		f.Seller.Name, doc.Seller.Party.LegalEntities[0].RegistrationName = name, name
	}
}

// identify gives the document the UUIDs that it lacks, and checks that its QR code can be made.
func (w *writer) identify(doc *ubl.Document) {
	f := &w.draft.facts
	w.keepWhatUUIDsCover(doc)
	if doc.UUID == "" {
		doc.UUID = derivedUUID(doc, f.isMargin(), w.marginTotal)
	}
	if !hasQR(f.Transaction, deref(deref(doc.Buyer.Party).EndpointID).Value) {
		return
	}
	qr := qrOf(f, w.totals.Gross, w.totals.VAT, w.marginTotal)
	sellerUUID := cmp.Or(f.SellerUUID, qr.sellerUUID())
	doc.Seller.AdditionalAccountIDs = []string{sellerUUID}
	var long *qrTooLong
	if _, err := qr.encode(sellerUUID); errors.As(err, &long) {
		w.refuseValue(rules.RuleQR, long.field, err.Error(), long.size)
	}
}
