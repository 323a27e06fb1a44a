package invoice

import (
	"errors"
	"strings"

	"github.com/google/uuid"

	"github.com/pint-om/pintom/rules"
)

// omanNamespace is the Tax Authority's namespace for both kinds of UUID.
var omanNamespace = uuid.MustParse("e0bc4ac8-b025-46e5-a76d-0c893fc3027e")

// omanUUID returns the version 5 UUID of a name.
func omanUUID(name string) string { return uuid.NewSHA1(omanNamespace, []byte(name)).String() }

// derivedUUID is the Invoice UUID that Oman's method gives for the document.
func (inv *Invoice) derivedUUID() string {
	d := inv.doc
	seller := deref(deref(d.Seller.Party).EndpointID)
	parts := []string{
		seller.SchemeID, seller.Value, deref(d.TypeCode).Value, d.ID, string(d.IssueDate),
		string(deref(firstOrNil(d.TaxTotals)).TaxAmount.Value), string(deref(d.MonetaryTotal.TaxInclusiveAmount).Value),
	}
	if inv.Transaction().HasAny(margins) {
		parts = append(parts, string(formatFixed(inv.marginTotal(), linePlaces)))
	}
	for i := range parts {
		parts[i] = trim(parts[i])
	}
	return omanUUID(strings.Join(parts, " "))
}

// identify gives a document that is being built the UUIDs that it lacks, and
// checks that its QR code can be made.
func (inv *Invoice) identify(p *problems) {
	d := inv.doc
	if d.UUID == "" {
		d.UUID = inv.derivedUUID()
	}
	qr, ok := inv.QR()
	if !ok {
		return
	}
	d.Seller.AdditionalAccountIDs = []string{qr.SellerUUID}
	var long *qrTooLong
	if _, err := qr.Encode(); errors.As(err, &long) {
		p.refuse(rules.RuleQR, long.field, err.Error())
	}
}
