package main

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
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

const summarySeller = "OM1100003554"

// writeJob writes an advance of 3,000 in June, its final invoice of 10,000 in
// July, and into a zip the cancellation of that in August.
func writeJob(t *testing.T) (dir string) {
	issue := func(b *invoice.Builder, number string, month time.Month) (*invoice.Invoice, []byte) {
		b = b.Number(number).IssuedAt(time.Date(2026, month, 10, 6, 0, 0, 0, time.UTC)).Clock(invoicetest.Now)
		return invoicetest.Build(t, b), invoicetest.XML(t, b)
	}
	priced := func(b *invoice.Builder, price int64) *invoice.Builder {
		return b.EditLines(func(_ int, l invoice.Line) invoice.Line { return l.Price(decimal.NewFromInt(price)) })
	}
	advance, advanceXML := issue(priced(invoicetest.PrepaymentInvoice(), 300), "A-1", time.June)
	final, finalXML := issue(priced(invoicetest.Invoice(), 1000).Deduct(advance), "F-1", time.July)
	_, noteXML := issue(invoice.CreditFor(final, codelists.CorrectionReturn), "C-1", time.August)

	var zipped bytes.Buffer
	archive := zip.NewWriter(&zipped)
	entry, err := archive.Create("note.xml")
	require.NoError(t, err)
	_, err = entry.Write(noteXML)
	require.NoError(t, err)
	require.NoError(t, archive.Close())

	dir = t.TempDir()
	for name, content := range map[string][]byte{"advance.xml": advanceXML, "final.xml": finalXML, "august.zip": zipped.Bytes()} {
		require.NoError(t, os.WriteFile(filepath.Join(dir, name), content, 0o600))
	}
	return dir
}

func TestSummaryText(t *testing.T) {
	dir := writeJob(t)
	assert.Equal(t, result{0, `OM1100003554 from 2026-07-01 to 2026-07-31, in OMR

Side   Kind      Category  Reason  Taxable     VAT  Exact taxable  Exact VAT  Rate
sales  domestic  S                 7000.00  350.00       7000.000    350.000    5%
sales  total                       7000.00  350.00       7000.000    350.000

Files: 3 (1 counted, 2 outside the period, 0 not counted). Findings: 0.
These are figures for an accountant, not a VAT return. VAT on a profit margin is not in them.
`, ""}, pintom("", "summary", "--vatin", "om 1100 003554", "--from", "2026-07-01", "--to", "2026-07-31", dir))
	assert.Contains(t, pintom("", "summary", "--vatin", summarySeller, "--from", "2027-01-01", dir).out, "No sales or purchases.")
}

func TestSummaryJSON(t *testing.T) {
	dir := writeJob(t)
	sums, none := `"taxable":"3000","vat":"150","exactTaxable":"3000","exactVat":"150"`, `"taxable":"0","vat":"0","exactTaxable":"0","exactVat":"0"`
	assert.Equal(t, result{0, `{"vatin":"OM1100007821","from":"","to":"","files":3,"counted":3,"outsidePeriod":0,` +
		`"rows":[{"side":"purchases","kind":"domestic","category":"S","reason":"",` + sums + `,"rate":"5"}],` +
		`"sales":{` + none + `},"purchases":{` + sums + `},"imports":{` + none + `},"findings":[]}` + "\n", ""},
		pintom("", "summary", "--vatin", "OM1100007821", "--format", "json", dir))

	r := pintom("%PDF-1.4", "summary", "--vatin", summarySeller, "--format", "json", dir, "-", "gone\u202e.xml")
	var s ledger.Summary
	require.NoError(t, json.Unmarshal([]byte(r.out), &s))
	assert.Equal(t, 2, r.status)
	assert.NotContains(t, r.out, "\u202e")
	assert.Equal(t, "150", s.Sales.VAT.String())
	require.Len(t, s.Findings, 2)
	assert.Equal(t, []ledger.Code{ledger.Invalid, ledger.Unreadable}, []ledger.Code{s.Findings[0].Code, s.Findings[1].Code})
}

func TestSummaryCSV(t *testing.T) {
	dir := writeJob(t)
	r := pintom("", "summary", "--vatin", summarySeller, "--format", "csv", "--from", "2026-08-01", dir, filepath.Join(dir, "final.xml"))
	assert.Equal(t, 0, r.status)
	assert.Equal(t, "side,kind,category,reason,taxable,vat,exactTaxable,exactVat,rate\nsales,domestic,S,,-7000.00,-350.00,-7000.000,-350.000,5\n", r.out)
	assert.Contains(t, r.err, "final.xml: advice copy: F-1 is a copy of ")

	for _, formula := range []string{"=1+1", " @A1", "-2", "+2"} {
		assert.Equal(t, "'"+formula, spreadsheetText(formula))
	}
	assert.Equal(t, "VATZR-OM-01;'=1", spreadsheetText("VATZR-OM-01;=1"))
}

func TestSummaryShowsTheVATOwedOnImports(t *testing.T) {
	inDollars := invoicetest.For(txtype.ImportOfServices).Currency(codelists.USD).ExchangeRate(decimal.RequireFromString("0.3845")).
		EditLines(func(_ int, l invoice.Line) invoice.Line {
			return l.Quantity(decimal.NewFromInt(1), codelists.UnitPiece).Price(decimal.NewFromInt(1000))
		})
	document := string(invoicetest.XML(t, inDollars))
	assert.Contains(t, pintom(document, "summary", "--vatin", "OM1100007821", "--format", "Text", "-").out, "\nVAT owed on imports: 19.23 (exact 19.225). ")
	assert.Contains(t, pintom(document, "summary", "--vatin", "OM1100007821", "--format", "JSON", "-").out,
		`"imports":{"taxable":"384.5","vat":"19.23","exactTaxable":"384.5","exactVat":"19.225"}`)
}

func TestSummaryWarnsInBothPeriodsAndStillSucceeds(t *testing.T) {
	document := string(invoicetest.XML(t, invoicetest.Invoice().TaxPointDate(invoice.NewDate(2026, time.August, 31))))
	for flag, day := range map[string]string{"--to": "2026-08-31", "--from": "2026-09-01"} {
		r := pintom(document, "summary", "--vatin", summarySeller, flag, day, "-")
		assert.Equal(t, 0, r.status, flag)
		assert.Contains(t, r.out, "warning other-period: ", flag)
	}
}

func TestSummaryStatus(t *testing.T) {
	dir := writeJob(t)
	assert.Equal(t, 0, pintom("", "summary", "--vatin", summarySeller, filepath.Join(dir, "final.xml")).status, "a warning")
	assert.Equal(t, 1, pintom("", "summary", "--vatin", "OM1100009036", dir).status, "another taxpayer")
	assert.Equal(t, 1, pintom(invalid(t, "IBR-011-OM"), "summary", "--vatin", summarySeller, "-").status)
	for flags, message := range map[string]string{
		"--format json":                     "give --vatin",
		"--vatin 12":                        "is not OM and 10 digits",
		"--vatin OM1100003554 --format xml": "--format must be text, json or csv",
		"--vatin OM1100003554 --to 1/2/26":  "--to: ",
		"--vatin OM1100003554 --from 2026-02-01 --to 2026-01-01": "before it starts",
	} {
		r := pintom("", append([]string{"summary", dir}, strings.Fields(flags)...)...)
		assert.Equal(t, 2, r.status, flags)
		assert.Empty(t, r.out)
		assert.Contains(t, r.err, message)
	}
}
