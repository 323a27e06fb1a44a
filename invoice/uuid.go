package invoice

import (
	"errors"
	"strings"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/ubl"
)

// omanNamespace is the Tax Authority's namespace for both kinds of UUID.
var omanNamespace = uuid.MustParse("e0bc4ac8-b025-46e5-a76d-0c893fc3027e")

// omanUUID returns the version 5 UUID of a name.
func omanUUID(name string) string { return uuid.NewSHA1(omanNamespace, []byte(name)).String() }

// derivedUUID is the Invoice UUID that Oman's method gives. It is taken over
// the values as the document spells them.
func derivedUUID(doc *ubl.Document, margin bool, marginTotal decimal.Decimal) string {
	seller := deref(deref(doc.Seller.Party).EndpointID)
	vat, gross := identifyingAmounts(doc)
	parts := []string{seller.SchemeID, seller.Value, deref(doc.TypeCode).Value, doc.ID, string(doc.IssueDate), string(vat), string(gross)}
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

// identify gives the document the UUIDs that it lacks, and checks that its QR code can be made.
func (d *draft) identify(doc *ubl.Document) {
	f := &d.facts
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
		d.refuse(rules.RuleQR, long.field, err.Error())
	}
}
