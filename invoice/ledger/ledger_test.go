package ledger_test

import (
	"bytes"
	"fmt"
	"io/fs"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/dev/testenv"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/invoice/ledger"
	"github.com/pint-om/pintom/txtype"
)

func TestNew(t *testing.T) {
	book, err := ledger.New(" om 1100 0035-54", always)
	require.NoError(t, err)
	none := `{"taxable":"0","vat":"0","exactTaxable":"0","exactVat":"0"}`
	assert.JSONEq(t, `{"vatin":"OM1100003554","from":"","to":"","files":0,"counted":0,"outsidePeriod":0,"rows":[],"findings":[],"sales":`+none+`,"purchases":`+none+`,"imports":`+none+`}`,
		asJSON(t, book.Summary()))

	_, err = ledger.New("1100003554", always)
	assert.EqualError(t, err, `the VATIN "1100003554" is not OM and 10 digits`)
	_, err = ledger.New(taxpayer, days(1, 0))
	assert.EqualError(t, err, "the period ends on 2026-03-01, before it starts on 2026-03-02")
	_, err = ledger.New(taxpayer, invoice.Period{End: invoice.NewDate(2026, 2, 30)})
	assert.ErrorContains(t, err, `"2026-02-30" is not a real date`)
}

func TestFilesThatAreLeftOut(t *testing.T) {
	book, err := ledger.New("OM1100009036", always)
	require.NoError(t, err)
	_, refusal := invoice.Read(strings.NewReader("%PDF-1.4"))
	book.AddError("a", refusal)
	book.AddError("b", fs.ErrPermission)
	book.Add("c", nil)
	book.Add("d", issue(t, "1", 0, sale(goods("1"))))
	book.Add("e", issue(t, "2", 0, invoicetest.For(txtype.ThirdParty)))
	s := book.Summary()
	expect(t, s, "invalid unreadable invalid other-taxpayer other-taxpayer")
	assert.Equal(t, 5, s.Files)
	assert.Equal(t, "d: error other-taxpayer: not counted: it is from OM1100003554 to OM1100007821", s.Findings[3].String())
	assert.Equal(t, "not counted: the taxpayer only issued it, for the seller OM1100003554", s.Findings[4].Message)
}

func TestSellerIsBuyer(t *testing.T) {
	own := func(kind txtype.Type) ledger.Summary {
		return sum(t, always, issue(t, "1", 195, invoicetest.For(kind).EditSeller(withVATIN(taxpayer)).EditBuyer(withVATIN(taxpayer))))
	}
	expect(t, own(txtype.DeemedSupply), "", "sales domestic S 25 1.25")
	expect(t, own(txtype.FullTax), "same-party", "sales domestic S 25 1.25")
	expect(t, own(txtype.ImportOfGoods), "", "purchases import of goods S 25 1.25")
	expect(t, own(txtype.ProfitMarginSelfInvoice), "", "purchases margin O 45 0")
}

func TestReasonsShareTheirCategory(t *testing.T) {
	medicine := invoice.ZeroRated(codelists.ZeroMedicine)
	inv := issue(t, "1", 0, sale(goods("10.005").VAT(food), goods("20.005").VAT(medicine)).Adjust(invoice.Discount().Amount(d("1")).VAT(medicine)))
	s := sum(t, always, inv)
	expect(t, s, "", "sales domestic Z VATZR-OM-01 10.01 0", "sales domestic Z VATZR-OM-02 19 0")
	expect(t, sum(t, always, issue(t, "1", 0, sale(goods("50.2").VAT(food), goods("16.415").VAT(medicine)))),
		"", "sales domestic Z VATZR-OM-01 50.2 0", "sales domestic Z VATZR-OM-02 16.42 0")
	assert.Equal(t, "19.005", s.Rows[1].ExactTaxable.String())
	expect(t, sum(t, always, inv, issue(t, "2", 0, cancel(inv))), "", "sales domestic Z VATZR-OM-01 0 0", "sales domestic Z VATZR-OM-02 0 0")
}

func TestSimplifiedInvoiceWithoutItsBreakdown(t *testing.T) {
	without := func(b *invoice.Builder) *invoice.Invoice {
		document, err := issue(t, "1", 0, b).XML()
		require.NoError(t, err)
		subtotals := regexp.MustCompile(`(?s)<cac:TaxSubtotal>.*?</cac:TaxSubtotal>`).FindAll(document, -1)
		last := subtotals[len(subtotals)-1]
		require.Contains(t, string(last), "VATZR") // a standard rate must have its breakdown
		return read(t, bytes.Replace(document, last, nil, 1))
	}
	till := invoice.New().Simplified().Seller(invoicetest.Seller())
	expect(t, sum(t, always, without(till.AddLine(goods("10").VAT(food)))), "", "sales domestic Z VATZR-OM-01 10 0")
	expect(t, sum(t, always, without(till.AddLine(goods("25"), goods("10").VAT(food)))), "", "sales domestic S 25 1.25", "sales domestic Z VATZR-OM-01 10 0")
}

// Whatever a document is like, its rows have the amounts that it states.
func checkAddsUp(t *testing.T, inv *invoice.Invoice) {
	vatin := inv.Seller().VATIN
	if inv.Transaction().HasAny(txtype.ImportOfGoods | txtype.ImportOfServices | txtype.ProfitMarginSelfInvoice) {
		vatin = inv.Buyer().VATIN
	}
	book, err := ledger.New(vatin, always)
	require.NoError(t, err)
	book.Add("file", inv)
	s, totals, sign := book.Summary(), inv.Totals(), d("1")
	if inv.TypeCode().IsCreditNote() {
		sign = d("-1")
	}
	same := func(want, sales, purchases decimal.Decimal) {
		assert.Equal(t, want.Mul(sign).String(), sales.Add(purchases).String(), inv.Number())
	}
	var taxable decimal.Decimal
	for _, b := range totals.Breakdown {
		taxable = taxable.Add(b.TaxableInOMR)
	}
	same(taxable, s.Sales.Taxable, s.Purchases.Taxable)
	same(totals.VATInOMR, s.Sales.VAT, s.Purchases.VAT)
	if inv.Currency() == codelists.OMR {
		same(totals.Exact.Net, s.Sales.ExactTaxable, s.Purchases.ExactTaxable)
		same(totals.Exact.VAT, s.Sales.ExactVAT, s.Purchases.ExactVAT)
	}
}

func TestGeneratedDocumentsAddUp(t *testing.T) {
	for n := range 400 {
		checkAddsUp(t, read(t, invoicetest.XML(t, invoicetest.Generate(1, n))))
	}
}

func TestOfficialExamplesAddUp(t *testing.T) {
	for _, path := range testenv.SharedFiles(t, "pint-om/examples/*/*.xml") {
		checkAddsUp(t, read(t, testenv.ReadFile(t, path)))
	}
}

const envelope = `<StandardBusinessDocument xmlns="http://www.unece.org/cefact/namespaces/StandardBusinessDocumentHeader"><StandardBusinessDocumentHeader>
<Sender><Identifier>0248:OM1100003554</Identifier></Sender><Receiver><Identifier>0248:OM1100007821</Identifier></Receiver>
</StandardBusinessDocumentHeader>%s</StandardBusinessDocument>`

func TestCopiesAndClashes(t *testing.T) {
	inv := issue(t, "1", 0, sale(goods("100")))
	document, err := inv.XML()
	require.NoError(t, err)
	wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().Bytes(bytes.Replace(document, []byte("UTF-8"), []byte("UTF-16"), 1))
	require.NoError(t, err)
	respelled := bytes.ReplaceAll(bytes.Replace(document, []byte(inv.UUID()), []byte(strings.ToUpper(inv.UUID())), 1), []byte(">100.00<"), []byte(">100<"))
	_, body, _ := bytes.Cut(document, []byte("?>"))
	wrapped := fmt.Appendf(nil, envelope, body)
	expect(t, sum(t, always, inv, read(t, wide), read(t, respelled), read(t, wrapped)), "copy copy copy", "sales domestic S 100 5")

	expect(t, sum(t, always, inv, issue(t, "1", 1, sale(goods("200")))), "same-number", "sales domestic S 300 15")
	expect(t, sum(t, always, inv, issue(t, "1", 0, sale(goods("200")).UUID(inv.UUID()))), "same-number", "sales domestic S 300 15")
	expect(t, sum(t, always, inv, issue(t, "2", 0, sale(goods("200")).UUID(inv.UUID()))), "same-uuid", "sales domestic S 300 15")
	expect(t, sum(t, always, inv, issue(t, "1", 0, sale(goods("100")).EditBuyer(withVATIN("OM1100009036")))), "same-number", "sales domestic S 200 10")

	// Each issuer has numbers of its own, and a buyer who self-bills is the issuer.
	expect(t, sum(t, always, inv, issue(t, "1", 0, sale(goods("100")).SelfBilled()), issue(t, "1", 0, bought(sale(goods("100"))))),
		"", "sales domestic S 200 10", "purchases domestic S 100 5")
	expect(t, sum(t, always, inv, issue(t, "1", 0, bought(sale(goods("100")).SelfBilled()))),
		"same-number", "sales domestic S 100 5", "purchases domestic S 100 5")
}

func TestCreditsAboveTheirInvoice(t *testing.T) {
	for _, price := range []string{"0.105", "0.115", "1.1"} {
		inv := issue(t, "1", 0, sale(goods(price).Quantity(d("24"), codelists.UnitPiece)))
		documents := []*invoice.Invoice{inv}
		for n := range 25 { // none knows of the others, so each is rounded by itself
			documents = append(documents, issue(t, fmt.Sprint("C", n), 1, invoice.CreditFor(inv, codelists.CorrectionReturn, invoice.PartOfLine("1", d("1")))))
		}
		assert.Empty(t, sum(t, always, documents[:25]...).Findings)
		assert.Equal(t, "over-credited ", codesOf(sum(t, always, documents...)))
	}

	inv := issue(t, "1", 0, sale(goods("100")))
	first, second := issue(t, "C1", 1, cancel(inv)), issue(t, "C2", 3, cancel(inv))
	s := sum(t, always, inv, first, second)
	expect(t, s, "over-credited", "sales domestic S -100 -5")
	assert.Equal(t, "the credit notes on 1 give back OMR 210.000 with VAT, but only 105.000 was charged; all are counted", s.Findings[0].Message)
	expect(t, sum(t, days(0, 2), inv, first, second), "", "sales domestic S 0 0")
	expect(t, sum(t, always, inv, first, second, issue(t, "D", 2, invoice.DebitFor(inv, codelists.CorrectionQuantity))), "", "sales domestic S 0 0")
	expect(t, sum(t, always, first), "missing-original", "sales domestic S -100 -5")

	untaxed := issue(t, "1", 0, sale(goods("100").VAT(food)))
	taxed := issue(t, "C", 1, sale(goods("20")).CreditNote().Corrects(untaxed.Reference(), codelists.CorrectionValue))
	assert.Equal(t, "over-credited ", codesOf(sum(t, always, untaxed, taxed)))
}

// BenchmarkAdd also reports the memory that stays for each document.
func BenchmarkAdd(b *testing.B) {
	document := invoicetest.XML(b, invoicetest.Invoice().AddLine(invoicetest.Service(), invoicetest.Goods().VAT(food)))
	b.Run("read", func(b *testing.B) {
		for range b.N {
			read(b, document)
		}
	})
	b.Run("read and add", func(b *testing.B) {
		heap := func() float64 {
			var stats runtime.MemStats
			runtime.GC()
			runtime.ReadMemStats(&stats)
			return float64(stats.HeapAlloc)
		}
		book, err := ledger.New(taxpayer, always)
		require.NoError(b, err)
		before := heap()
		for range b.N {
			book.Add("file", read(b, document))
		}
		b.ReportMetric((heap()-before)/float64(b.N), "kept-B/op")
		runtime.KeepAlive(book)
	})
}
