package invoice

import (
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
		parts = append(parts, string(formatFixed(marginTotal, calc.LinePlaces)))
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
func (d *draft) keepWhatUUIDsCover(doc *ubl.Document) {
	f := &d.facts
	number, name := strings.TrimSpace(d.givenNumber), strings.TrimSpace(d.givenSellerName)
	if !d.findings.Valid() || f.Seller.Name == "" || number == f.Number && name == f.Seller.Name {
		return
	}
	if f.UUID == invoiceUUID(doc, number, f.isMargin(), d.marginTotal) {
		f.Number, doc.ID = number, number
	}
	qr := qrOf(f, d.totals.Gross, d.totals.VAT, d.marginTotal)
	qr.Number, qr.SellerName = number, name
	if verifies(f.SellerUUID, qr.fields()) {
		f.Number, doc.ID = number, number
		f.Seller.Name, doc.Seller.Party.LegalEntities[0].RegistrationName = name, name
	}
}

// identify gives the document the UUIDs that it lacks, and checks that its QR code can be made.
func (d *draft) identify(doc *ubl.Document) {
	f := &d.facts
	d.keepWhatUUIDsCover(doc)
	if doc.UUID == "" {
		doc.UUID = derivedUUID(doc, f.isMargin(), d.marginTotal)
	}
	if !hasQR(f.Transaction, deref(deref(doc.Buyer.Party).EndpointID).Value) {
		return
	}
	qr := qrOf(f, d.totals.Gross, d.totals.VAT, d.marginTotal)
	doc.Seller.AdditionalAccountIDs = []string{qr.SellerUUID}
	var long *qrTooLong
	if _, err := qr.Encode(); errors.As(err, &long) {
		d.refuseValue(rules.RuleQR, long.field, err.Error(), long.size)
	}
}
