package invoice_test

import (
	"bytes"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/dev/testenv"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/txtype"
)

func credit(original *invoice.Invoice, portions ...invoice.Portion) *invoice.Builder {
	return invoice.CreditFor(original, codelists.CorrectionReturn, portions...).Number("CN-1").IssuedAt(invoicetest.Now())
}

func TestPartialCredit(t *testing.T) {
	original := invoicetest.Build(t, header().SelfBilled().Currency(codelists.USD).ExchangeRate(d("0.3845")).
		AddLine(line("10", "20").Adjust(invoice.Discount().Amount(d("40"))), line("1", "100").VAT(food)).
		Adjust(invoice.Discount().Amount(d("16")).VAT(invoice.StandardRated())))
	for _, from := range []*invoice.Invoice{original, read(t, xmlOf(t, original))} {
		// A quarter of the first line is 50 - 10, and takes a quarter of the 16.
		note := invoicetest.Build(t, credit(from, invoice.PartOfLine("1", d("2.5"))))
		assert.Equal(t, "lines 40 -4 +0 net 36 vat 1.8 (OMR 0.69) gross 37.8 prepaid 0 rounding 0 payable 37.8", summary(note.Totals()))
		assert.Equal(t, codelists.DocumentSelfBilledCreditNote, note.TypeCode())
		doc := note.UBL()
		assert.Equal(t, original.UUID(), doc.BillingReferences[0].Invoice.UUID)
		assert.Equal(t, original.UBL().Seller, doc.Seller)
		assert.Equal(t, original.UBL().Buyer, doc.Buyer)

		note = invoicetest.Build(t, credit(from, invoice.WholeLine("2")))
		assert.Equal(t, "lines 100 -0 +0 net 100 vat 0 (OMR 0) gross 100 prepaid 0 rounding 0 payable 100", summary(note.Totals()))
	}
}

func TestARefundIsWhatTheTillCharged(t *testing.T) {
	sale := read(t, invoicetest.XML(t, header().PricesIncludeVAT().AddLine(line("2", "0.115"), line("3", "0.100"))))
	assert.Equal(t, "0.115", invoicetest.Build(t, credit(sale, invoice.PartOfLine("1", d("1")))).Totals().Lines[0].Gross.String())
	assert.Equal(t, "0.1", invoicetest.Build(t, credit(sale, invoice.PartOfLine("2", d("1")))).Totals().Payable.String())
}

func TestCreditingTooMuchIsRefused(t *testing.T) {
	original := invoicetest.Build(t, header().AddLine(line("10", "2")))
	six := invoicetest.Build(t, credit(original, invoice.PartOfLine("1", d("6"))))
	invoicetest.Build(t, credit(original, invoice.PartOfLine("1", d("4"))).Number("CN-2").AfterCredits(six))
	for _, m := range []mistake{
		{credit(original, invoice.PartOfLine("1", d("10.001"))), "PINTOM-CREDIT Portions[0]"},
		{credit(original, invoice.WholeLine("1"), invoice.WholeLine("1")), "PINTOM-CREDIT Portions[1]"},
		{credit(original, invoice.PartOfLine("1", d("5"))).Number("CN-2").AfterCredits(six), "PINTOM-CREDIT Portions[0]"},
		{credit(original).EditLines(func(_ int, l invoice.Line) invoice.Line { return l.Price(d("2.001")) }), "PINTOM-CREDIT Totals"},
		{credit(original, invoice.NoLines()).AddLine(line("1", "9").Name("Goodwill")).Number("CN-2").AfterCredits(six), "PINTOM-CREDIT Totals"},
		{credit(original, invoice.WholeLine("7")), "PINTOM-CREDIT Portions[0]"},
		{credit(original, invoice.PartOfLine("1", d("0"))), "PINTOM-CREDIT Portions[0]"},
		{credit(original).AfterCredits(invoicetest.Build(t, invoicetest.Invoice())), "PINTOM-CREDIT AfterCredits[0]"},
		{credit(original, invoice.PartOfLine("1", d("1"))).After(six), "PINTOM-CREDIT Number"},
		{credit(original).EditLines(func(_ int, l invoice.Line) invoice.Line { return l.Quantity(d("11"), codelists.UnitPiece) }), "PINTOM-CREDIT Lines[0].Quantity"},
		{credit(original).IssuedAt(invoicetest.Now().AddDate(0, 0, -1)), "PINTOM-CREDIT IssuedAt"},
		{credit(six), "PINTOM-INPUT Original"},
	} {
		assert.Equal(t, m.want, strings.Join(where(refusal(t, m.b)), ", "))
	}
}

func TestDebitNote(t *testing.T) {
	original := invoicetest.Build(t, header().AddLine(line("10", "2")).Adjust(invoice.Discount().Percent(d("10"))))
	note := invoicetest.Build(t, invoice.DebitFor(original, codelists.CorrectionQuantity, invoice.PartOfLine("1", d("15"))).Number("DN-1").IssuedAt(invoicetest.Now()))
	assert.Equal(t, codelists.DocumentDebitNote, note.TypeCode())
	assert.Equal(t, "lines 30 -3 +0 net 27 vat 1.35 (OMR 1.35) gross 28.35 prepaid 0 rounding 0 payable 28.35", summary(note.Totals()))
}

func TestGeneratedInvoicesCanBeCredited(t *testing.T) {
	t.Parallel()
	var documents [][]byte
	for n := range testenv.Count(t, "PINTOM_SAMPLES", 400) {
		original := read(t, invoicetest.XML(t, invoicetest.Generate(4, n)))
		if original.TypeCode().IsCreditNote() {
			continue
		}
		totals := original.Totals()
		whole, err := credit(original).Build()
		require.NoError(t, err, n)
		require.Equal(t, summary(totals), summary(whole.Totals()), n)

		// Two notes that split each line come to the invoice, give or take their rounding.
		share := decimal.New(1+rand.New(rand.NewPCG(4, uint64(n))).Int64N(99), -2)
		var first, rest []invoice.Portion
		for _, l := range totals.Lines {
			first = append(first, invoice.PartOfLine(l.ID, l.Quantity.Mul(share)))
			rest = append(rest, invoice.PartOfLine(l.ID, l.Quantity.Sub(l.Quantity.Mul(share))))
		}
		a, err := credit(original, first...).Build()
		require.NoError(t, err, n)
		b, err := credit(original, rest...).Number("CN-2").AfterCredits(a).Build()
		require.NoError(t, err, n)
		slack := decimal.New(int64(20+2*len(totals.Lines)+11*len(original.UBL().AllowanceCharges)), -3)
		require.True(t, a.Totals().Net.Add(b.Totals().Net).Sub(totals.Net).Abs().LessThanOrEqual(slack), "%d: %s\n%s\n%s", n, summary(totals), summary(a.Totals()), summary(b.Totals()))
		documents = append(documents, xmlOf(t, whole), xmlOf(t, a))
	}
	t.Run("official", func(t *testing.T) { testenv.OfficialAccepts(t, documents) })
}

func TestOtherIssuersInvoicesAreMirrored(t *testing.T) {
	for _, file := range append(testenv.SharedFiles(t, "pint-om/examples/*/*.xml"), testenv.ExtraFiles(t, "pint-om/worked/*.xml")...) {
		original := read(t, testenv.ReadFile(t, file))
		if original.TypeCode().IsCreditNote() {
			continue
		}
		b := credit(original)
		if original.Transaction().HasAny(txtype.ProfitMargin | txtype.ProfitMarginSelfInvoice) {
			b = b.EditLines(func(_ int, l invoice.Line) invoice.Line { return l.MarginReason(codelists.MarginAntiques) })
		}
		note, err := b.Build()
		require.NoError(t, err, file)
		assert.Equal(t, summary(original.Totals()), summary(note.Totals()), file)
	}
}

func TestAnIssuersOwnRoundingIsMirrored(t *testing.T) {
	// 3 x 0.333 stated as 1.000, with a baisa more VAT: both are within the rules' tolerance.
	document := bytes.Replace(invoicetest.XML(t, header().AddLine(line("3", "0.333"))), []byte(">0.999<"), []byte(">1.000<"), 1)
	original := read(t, bytes.Replace(document, []byte(">0.050<"), []byte(">0.051<"), 1))
	mirrored := invoicetest.Build(t, credit(original)).Totals().Lines[0]
	assert.Equal(t, "1 0.051", mirrored.Net.String()+" "+mirrored.VAT.String())
}

func TestDeduct(t *testing.T) {
	advance := func(number, price string) *invoice.Builder {
		return header().Prepayment().Number(number).AddLine(line("1", price))
	}
	first, second := invoicetest.Build(t, advance("P-1", "100")), read(t, invoicetest.XML(t, advance("P-2", "200")))
	final := header().AddLine(line("1", "1000"))

	inv := invoicetest.Build(t, final.Deduct(first, second))
	assert.Equal(t, "lines 1000 -0 +0 net 1000 vat 50 (OMR 50) gross 1050 prepaid 315 rounding 0 payable 735", summary(inv.Totals()))
	references := inv.UBL().AdditionalReferences
	require.Len(t, references, 2)
	assert.Equal(t, []string{"PDR", "P-2", second.UUID()}, []string{references[1].DocumentTypeCode, references[1].ID.Value, references[1].UUID})

	for says, b := range map[string]*invoice.Builder{
		"deducted twice":           final.Deduct(first, first),
		"not a prepayment invoice": final.Deduct(invoicetest.Build(t, invoicetest.Invoice())),
		"another buyer":            final.Deduct(first).Buyer(invoicetest.Buyer().VATIN("OM1100000001")),
		"another seller":           final.Deduct(first).Seller(invoicetest.Seller().VATIN("OM1100000001")),
		"is in OMR":                final.Deduct(first).Currency(codelists.USD).ExchangeRate(d("0.3845")),
		"more than the total":      header().AddLine(line("1", "99")).Deduct(first),
	} {
		findings := refusal(t, b)
		require.Len(t, findings, 1, says)
		assert.Contains(t, findings[0].Message, says)
	}
}
