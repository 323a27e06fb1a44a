package invoice

import (
	"cmp"
	"encoding/base64"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/shopspring/decimal"
	"golang.org/x/text/cases"
	"golang.org/x/text/language"

	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/release"
	"github.com/pint-om/pintom/internal/text/spelling"
	"github.com/pint-om/pintom/internal/text/suggest"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
	"github.com/pint-om/pintom/txtype"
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

const (
	qrVersion    = "1.1"
	qrConsumer   = "01"
	qrMargin     = "02"
	qrMaxField   = 255
	qrMaxPayload = 700
)

// The places of some of the fields.
const (
	qrNumber = iota + 2
	qrSellerName
	qrVATIN
	qrDate
	qrTime
	qrAmounts
)

// QR returns the content of the document's QR code, if it has one. Simplified
// invoices, profit-margin sales and all documents for a consumer do.
func (inv *Invoice) QR() (QR, bool) {
	m := inv.model()
	fields, ok := m.qr()
	if !ok {
		return QR{}, false
	}
	q := QR{
		Number: fields[qrNumber], SellerName: fields[qrSellerName], VATIN: fields[qrVATIN], Date: m.facts.IssueDate, Time: fields[qrTime],
		Total: m.totals.Gross, VAT: m.totals.VAT, SellerUUID: cmp.Or(m.facts.SellerUUID, fields.sellerUUID()),
	}
	if fields.isMargin() {
		q.ProfitMargin, q.Total, q.VAT = true, m.totals.MarginTotal, decimal.Decimal{}
	}
	return q, true
}

// qr returns the values of the document's QR code, if it has one.
func (m *model) qr() (qrValues, bool) {
	if !hasQR(m.facts.Transaction, deref(m.facts.Buyer).Endpoint.ID) {
		return nil, false
	}
	return qrOf(&m.facts, m.totals.Gross, m.totals.VAT, m.totals.MarginTotal), true
}

func hasQR(t txtype.Type, buyerEndpoint string) bool {
	return t.HasAny(txtype.Simplified|txtype.ProfitMargin) || buyerEndpoint == release.ConsumerEndpoint
}

// qrOf returns the values of the QR code of a document with these facts and totals.
func qrOf(f *facts, gross, vat, marginTotal decimal.Decimal) qrValues {
	seller, issueTime := orBlank(f.Seller), f.IssueTime[:min(len(f.IssueTime), len(time.TimeOnly))]
	if f.Transaction.HasAny(txtype.ProfitMargin) {
		return consumerQR(f.Number, seller.Name, seller.VATIN, f.IssueDate.String(), issueTime, marginTotal, vat).onMargin()
	}
	return consumerQR(f.Number, seller.Name, seller.VATIN, f.IssueDate.String(), issueTime, gross, vat)
}

// qrValues is the values of a QR code before its Seller UUID, as the code spells them.
type qrValues []string

// consumerQR returns the values of the code on a consumer's invoice. Amounts
// have three decimals, as in the published examples; no rule settles that.
func consumerQR(number, sellerName, vatin, date, time string, total, vat decimal.Decimal) qrValues {
	return qrValues{qrVersion, qrConsumer, number, sellerName, vatin, date, time, calc.Format(total, calc.LinePlaces), calc.Format(vat, calc.LinePlaces)}
}

// onMargin returns the values of the code on a profit-margin sale, which shows no VAT.
func (fields qrValues) onMargin() qrValues {
	fields = slices.Clone(fields[:len(fields)-1])
	fields[1] = qrMargin
	return fields
}

func (q QR) fields() qrValues {
	fields := consumerQR(q.Number, q.SellerName, q.VATIN, q.Date.String(), q.Time, q.Total, q.VAT)
	if q.ProfitMargin {
		return fields.onMargin()
	}
	return fields
}

// isMargin reports whether the code is that of a profit-margin sale.
func (fields qrValues) isMargin() bool { return fields[1] == qrMargin }

// sellerUUID derives the Seller UUID. It upper-cases by Unicode's full rules, in which ß becomes SS.
func (fields qrValues) sellerUUID() string {
	return omanUUID(cases.Upper(language.Und).String(strings.Join(fields, "|")))
}

// cleaned returns the values without the invisible marks that a build takes out of the number and the seller's name.
func (fields qrValues) cleaned() qrValues {
	fields = slices.Clone(fields)
	fields[qrNumber], fields[qrSellerName] = spelling.Identifier(fields[qrNumber]), spelling.Name(fields[qrSellerName])
	return fields
}

// verify reports whether a Seller UUID follows from the values. It also takes
// one that was upper-cased letter by letter, as on codes that pintom has printed.
func (fields qrValues) verify(id string) bool {
	return strings.EqualFold(id, fields.sellerUUID()) || strings.EqualFold(id, omanUUID(strings.ToUpper(strings.Join(fields, "|"))))
}

// qrTooLong says that the values do not fit in a QR code.
type qrTooLong struct {
	field   string // the builder's field to shorten
	message string
	size    values
}

func (e *qrTooLong) Error() string { return e.message }

// Encode returns the Base64 payload. An empty SellerUUID is derived. A field
// over 255 bytes, or a payload over 700 characters, is an error.
func (q QR) Encode() (string, error) {
	if !q.Total.IsZero() && !calc.InRange(q.Total) || !q.VAT.IsZero() && !calc.InRange(q.VAT) {
		return "", errors.New(amountTooLarge)
	}
	q.Total, q.VAT = calc.UnlessZero(q.Total).Decimal, calc.UnlessZero(q.VAT).Decimal
	return q.fields().encode(q.SellerUUID)
}

// amountTooLarge is the message on an amount that is out of the range of numbers.
const amountTooLarge = "an amount is too large for the QR code"

// encode returns the Base64 payload, or a [*TooLongError]. An empty Seller UUID is derived.
func (fields qrValues) encode(sellerUUID string) (string, error) {
	if sellerUUID == "" {
		sellerUUID = fields.sellerUUID()
	}
	for _, amount := range fields[qrAmounts:] {
		if strings.Index(strings.TrimPrefix(amount, "-"), ".") > calc.MaxWholeDigits {
			return "", &qrTooLong{"Totals", amountTooLarge, values{}}
		}
	}
	fields = append(slices.Clip(fields), sellerUUID)
	var data []byte
	longest := 0
	for i, f := range fields {
		if data = append(append(data, byte(i+1), byte(len(f))), f...); len(f) > len(fields[longest]) {
			longest = i
		}
	}
	field := cmp.Or(map[int]string{qrNumber: "Number", qrSellerName: "Seller.Name", qrVATIN: "Seller.VATIN"}[longest], "SellerUUID")
	payload := base64.StdEncoding.EncodeToString(data)
	switch size := len(fields[longest]); {
	case size > qrMaxField:
		return "", &qrTooLong{field, fmt.Sprintf("a field of the QR code holds %d bytes, and %q has %d (an Arabic letter takes two); shorten it", qrMaxField, suggest.Shorten(fields[longest]), size), overLimit(size, qrMaxField)}
	case len(payload) > qrMaxPayload:
		return "", &qrTooLong{field, fmt.Sprintf("the QR payload would have %d characters, and %d are allowed; shorten the number or the seller's name", len(payload), qrMaxPayload), overLimit(len(payload), qrMaxPayload)}
	}
	return payload, nil
}

// DecodeQR reads a payload and verifies its Seller UUID. If only that is
// wrong, it returns the fields too, with [ErrSellerUUID].
func DecodeQR(payload string) (QR, error) {
	fields, err := qrFields(strings.TrimSpace(payload))
	if err != nil {
		return QR{}, fmt.Errorf("not an Oman invoice's QR payload: %w", err)
	}
	q := QR{ProfitMargin: fields.isMargin(), Number: fields[qrNumber], SellerName: fields[qrSellerName], VATIN: fields[qrVATIN], Time: fields[qrTime], SellerUUID: fields[len(fields)-1]}
	fields = fields[:len(fields)-1]
	if q.Date, err = ParseDate(fields[qrDate]); err != nil {
		return QR{}, fmt.Errorf("the QR code's date: %w", err)
	}
	if !xsdvalue.IsTime(q.Time) {
		return QR{}, fmt.Errorf("the QR code's time %q is not hh:mm:ss", q.Time)
	}
	for i, text := range fields[qrAmounts:] {
		amount, ok := xsdvalue.Decimal(text)
		if !ok {
			return QR{}, fmt.Errorf("the QR code's amount %q is not a number", text)
		}
		*[...]*decimal.Decimal{&q.Total, &q.VAT}[i] = amount
	}
	if !fields.verify(q.SellerUUID) {
		return q, ErrSellerUUID
	}
	return q, nil
}

// qrFields splits a payload: each field is a tag byte, a length byte and the value.
func qrFields(payload string) (qrValues, error) {
	if len(payload) > qrMaxPayload {
		return nil, fmt.Errorf("it has more than %d characters", qrMaxPayload)
	}
	data, err := base64.StdEncoding.DecodeString(payload)
	if err != nil {
		return nil, errors.New("it is not Base64")
	}
	var fields []string
	for len(data) > 0 {
		if len(data) < 2 || int(data[0]) != len(fields)+1 || len(data) < 2+int(data[1]) || !utf8.Valid(data[2:2+int(data[1])]) {
			return nil, fmt.Errorf("field %d is cut short, out of order or not UTF-8", len(fields)+1)
		}
		end := 2 + int(data[1])
		fields, data = append(fields, string(data[2:end])), data[end:]
	}
	for kind, count := range map[string]int{qrConsumer: 10, qrMargin: 9} {
		if len(fields) == count && slices.Equal(fields[:2], []string{qrVersion, kind}) {
			return fields, nil
		}
	}
	return nil, fmt.Errorf("its %d fields are not those of version %s for a consumer or profit-margin sale", len(fields), qrVersion)
}
