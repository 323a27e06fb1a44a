package invoice

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/identifiers"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

// QR is the content of the QR code on a consumer's or a profit-margin invoice.
// Package receipt draws it.
type QR struct {
	ProfitMargin bool
	Number       string
	SellerName   string
	VATIN        string
	Date         Date
	Time         string          // hh:mm:ss
	Total        decimal.Decimal // with VAT; on a profit-margin sale, the total due
	VAT          decimal.Decimal // not in the code of a profit-margin sale
	SellerUUID   string
}

// ErrSellerUUID reports a QR code whose Seller UUID does not follow from its other fields.
var ErrSellerUUID = errors.New("the Seller UUID does not match the QR code's other fields")

// QR returns the content of the document's QR code, if it has one. Simplified
// invoices, profit-margin sales and all documents for a consumer do.
func (inv *Invoice) QR() (QR, bool) {
	m := inv.model()
	fields, ok := m.QR()
	if !ok {
		return QR{}, false
	}
	q := QR{
		Number: fields[identifiers.QRNumber], SellerName: fields[identifiers.QRSellerName], VATIN: fields[identifiers.QRVATIN], Date: m.Facts.IssueDate, Time: fields[identifiers.QRTime],
		Total: m.Totals.Gross, VAT: m.Totals.VAT, SellerUUID: cmp.Or(m.Facts.SellerUUID, fields.SellerUUID()),
	}
	if fields.IsMargin() {
		q.ProfitMargin, q.Total, q.VAT = true, m.Totals.MarginTotal, decimal.Decimal{}
	}
	return q, true
}

func (q QR) fields() identifiers.QR {
	fields := identifiers.ConsumerQR(q.Number, q.SellerName, q.VATIN, q.Date.String(), q.Time, q.Total, q.VAT)
	if q.ProfitMargin {
		return fields.OnMargin()
	}
	return fields
}

// Encode returns the Base64 payload. An empty SellerUUID is derived. A field
// over 255 bytes, or a payload over 700 characters, is an error.
func (q QR) Encode() (string, error) {
	if !q.Total.IsZero() && !calc.InRange(q.Total) || !q.VAT.IsZero() && !calc.InRange(q.VAT) {
		return "", errors.New(identifiers.AmountTooLarge)
	}
	q.Total, q.VAT = calc.UnlessZero(q.Total).Decimal, calc.UnlessZero(q.VAT).Decimal
	return q.fields().Encode(q.SellerUUID)
}

// DecodeQR reads a payload and verifies its Seller UUID. If only that is
// wrong, it returns the fields too, with [ErrSellerUUID].
func DecodeQR(payload string) (QR, error) {
	fields, err := identifiers.SplitQR(strings.TrimSpace(payload))
	if err != nil {
		return QR{}, fmt.Errorf("not an Oman invoice's QR payload: %w", err)
	}
	q := QR{ProfitMargin: fields.IsMargin(), Number: fields[identifiers.QRNumber], SellerName: fields[identifiers.QRSellerName], VATIN: fields[identifiers.QRVATIN], Time: fields[identifiers.QRTime], SellerUUID: fields[len(fields)-1]}
	fields = fields[:len(fields)-1]
	if q.Date, err = ParseDate(fields[identifiers.QRDate]); err != nil {
		return QR{}, fmt.Errorf("the QR code's date: %w", err)
	}
	if !xsdvalue.IsTime(q.Time) {
		return QR{}, fmt.Errorf("the QR code's time %q is not hh:mm:ss", q.Time)
	}
	for i, text := range fields[identifiers.QRAmounts:] {
		amount, ok := xsdvalue.Decimal(text)
		if !ok {
			return QR{}, fmt.Errorf("the QR code's amount %q is not a number", text)
		}
		*[...]*decimal.Decimal{&q.Total, &q.VAT}[i] = amount
	}
	if !fields.Verify(q.SellerUUID) {
		return q, ErrSellerUUID
	}
	return q, nil
}
