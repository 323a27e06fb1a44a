package model

import (
	"time"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/identifiers"
	"github.com/pint-om/pintom/internal/optional"
	"github.com/pint-om/pintom/internal/release"
	"github.com/pint-om/pintom/txtype"
)

// QR returns the values of the document's QR code, if it has one.
func (m *Document) QR() (identifiers.QR, bool) {
	if !HasQR(m.Facts.Transaction, optional.Value(m.Facts.Buyer).Endpoint.ID) {
		return nil, false
	}
	return QROf(&m.Facts, m.Totals.Gross, m.Totals.VAT, m.Totals.MarginTotal), true
}

// HasQR reports whether a document of these types, to a buyer with this address, has a QR
// code.
func HasQR(t txtype.Type, buyerEndpoint string) bool {
	return t.HasAny(txtype.Simplified|txtype.ProfitMargin) || buyerEndpoint == release.ConsumerEndpoint
}

// QROf returns the values of the QR code of a document with these facts and totals.
func QROf(f *Facts, gross, vat, marginTotal decimal.Decimal) identifiers.QR {
	seller, issueTime := optional.OrBlank(f.Seller), f.IssueTime[:min(len(f.IssueTime), len(time.TimeOnly))]
	if f.Transaction.HasAny(txtype.ProfitMargin) {
		return identifiers.ConsumerQR(f.Number, seller.Name, seller.VATIN, f.IssueDate.String(), issueTime, marginTotal, vat).OnMargin()
	}
	return identifiers.ConsumerQR(f.Number, seller.Name, seller.VATIN, f.IssueDate.String(), issueTime, gross, vat)
}
