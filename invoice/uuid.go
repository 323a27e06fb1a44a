package invoice

import (
	"crypto/sha1"
	"encoding/hex"
	"errors"
	"strings"

	"github.com/pint-om/pintom/rules"
)

// omanUUID returns the version 5 UUID of a name in the Tax Authority's namespace.
// google/uuid would link package net and with it libc, which doubles the start-up cost
// of importing this package.
func omanUUID(name string) string {
	const namespace = "\xe0\xbc\x4a\xc8\xb0\x25\x46\xe5\xa7\x6d\x0c\x89\x3f\xc3\x02\x7e"
	id := sha1.Sum([]byte(namespace + name))
	id[6], id[8] = id[6]&0x0f|0x50, id[8]&0x3f|0x80 // version and variant, by RFC 9562
	text := hex.EncodeToString(id[:16])
	return text[:8] + "-" + text[8:12] + "-" + text[12:16] + "-" + text[16:20] + "-" + text[20:]
}

// derivedUUID is the Invoice UUID that Oman's method gives for the document.
func (inv *Invoice) derivedUUID() string {
	d := inv.doc
	seller := value(value(d.Seller.Party).EndpointID)
	parts := []string{
		seller.SchemeID, seller.Value, value(d.TypeCode).Value, d.ID, string(d.IssueDate),
		string(value(first(d.TaxTotals)).TaxAmount.Value), string(value(d.MonetaryTotal.TaxInclusiveAmount).Value),
	}
	if inv.Transaction().HasAny(margins) {
		parts = append(parts, string(fixed(inv.marginTotal(), linePlaces)))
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
