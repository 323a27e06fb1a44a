package ledger_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/invoice/ledger"
	"github.com/pint-om/pintom/txtype"
)

// taxpayer is the fixtures' seller.
const taxpayer = "OM1100003554"

var (
	d      = decimal.RequireFromString
	march1 = time.Date(2026, time.March, 1, 6, 0, 0, 0, time.UTC)
	always invoice.Period
	food   = invoice.ZeroRated(codelists.ZeroFood)
)

func dayOf(day int) invoice.Date { return invoice.DateOf(march1.AddDate(0, 0, day)) }

func days(first, last int) invoice.Period {
	return invoice.Period{Start: dayOf(first), End: dayOf(last)}
}

func withVATIN(vatin string) func(invoice.Party) invoice.Party {
	return func(p invoice.Party) invoice.Party { return p.VATIN(vatin) }
}

// bought makes the taxpayer the buyer, and another business the seller if the taxpayer was.
func bought(b *invoice.Builder) *invoice.Builder {
	facts, _ := json.Marshal(b)
	if bytes.Contains(facts, []byte(taxpayer)) {
		b = b.EditSeller(withVATIN("OM1100005102"))
	}
	return b.EditBuyer(withVATIN(taxpayer))
}

func goods(price string) invoice.Line {
	return invoicetest.Goods().Quantity(d("1"), codelists.UnitPiece).Price(d(price))
}

func sale(lines ...invoice.Line) *invoice.Builder {
	return invoice.New().FullTax().Seller(invoicetest.Seller()).Buyer(invoicetest.Buyer()).AddLine(lines...)
}

func prepayment(lines ...invoice.Line) *invoice.Builder {
	return sale(lines...).Transaction(txtype.Prepayment)
}

func cancel(inv *invoice.Invoice) *invoice.Builder {
	return invoice.CreditFor(inv, codelists.CorrectionReturn)
}

// issue builds a document on a day counted from 1 March, and passes it through XML.
func issue(t *testing.T, number string, day int, b *invoice.Builder) *invoice.Invoice {
	t.Helper()
	return read(t, invoicetest.XML(t, b.Number(number).IssuedAt(march1.AddDate(0, 0, day)).Clock(invoicetest.Now)))
}

func read(t require.TestingT, document []byte) *invoice.Invoice {
	inv, err := invoice.Read(bytes.NewReader(document))
	require.NoError(t, err)
	return inv
}

type file struct {
	name string
	inv  *invoice.Invoice
}

func summaryOf(t require.TestingT, period invoice.Period, files []file) ledger.Summary {
	book, err := ledger.New(taxpayer, period)
	require.NoError(t, err)
	for _, f := range files {
		book.Add(f.name, f.inv)
	}
	return book.Summary()
}

// sum gives the summary of documents, which must be the same in reverse order.
func sum(t *testing.T, period invoice.Period, documents ...*invoice.Invoice) ledger.Summary {
	t.Helper()
	var files []file
	for i, inv := range documents {
		files = append(files, file{fmt.Sprint(i, ".xml"), inv})
	}
	s := summaryOf(t, period, files)
	slices.Reverse(files)
	assert.Equal(t, asJSON(t, s), asJSON(t, summaryOf(t, period, files)))
	return s
}

// expect checks the stated amounts of the rows, and the codes of the findings.
func expect(t *testing.T, s ledger.Summary, codes string, rows ...string) {
	t.Helper()
	var got []string
	for _, r := range s.Rows {
		got = append(got, strings.Join(strings.Fields(fmt.Sprintf("%s %s %s %s %s %s", r.Side, r.Kind, r.Category, r.Reason, r.Taxable, r.VAT)), " "))
	}
	assert.Equal(t, rows, got)
	assert.Equal(t, codes, strings.TrimSpace(codesOf(s)), "%v", s.Findings)
}

func codesOf(s ledger.Summary) (codes string) {
	for _, f := range s.Findings {
		codes += string(f.Code) + " "
	}
	return codes
}

func asJSON(t require.TestingT, s ledger.Summary) string {
	text, err := json.Marshal(s)
	require.NoError(t, err)
	return string(text)
}

// withNumber gives a document another number, and leaves its UUID.
func withNumber(t *testing.T, inv *invoice.Invoice, number string) *invoice.Invoice {
	document, err := inv.XML()
	require.NoError(t, err)
	return read(t, bytes.Replace(document, []byte(">"+inv.Number()+"<"), []byte(">"+number+"<"), 1))
}
