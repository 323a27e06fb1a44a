package invoice_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"strconv"
	"testing"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/dev/testenv"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/ubl"
)

// leftOf is the quantity and net amount that is left of each line, and the gross amount of all.
func leftOf(t *testing.T, original *invoice.Invoice, notes ...*invoice.Invoice) (text string) {
	t.Helper()
	left, err := original.LeftToCredit(notes...)
	require.NoError(t, err)
	for _, l := range left.Lines {
		text += fmt.Sprintf("%s for %s, ", l.Quantity, l.Net)
	}
	return text + "in all " + left.Gross.String()
}

func TestSupplierCreditsFollowTheImport(t *testing.T) {
	order := billOf(billed("Pump", "10", "100"), billed("Rice", "50", "2"))
	order.charges = []string{"55"}
	original := read(t, xmlOf(t, order.imported(t, 1)))

	returned := invoicetest.Build(t, noteOf("G-1", billed(" rice", "20", "2")).credit(t, original))
	assert.Equal(t, "40 + 0", netAndVAT(returned), "no share of the freight, and the treatment of the import")
	assert.Equal(t, codelists.DocumentSelfBilledCreditNote, returned.TypeCode())
	assert.Equal(t, original.Transaction(), returned.Transaction())
	doc, was := returned.UBL(), original.UBL()
	assert.Equal(t, []any{was.Buyer, was.Seller.Party, was.Deliveries, was.TaxExchangeRate, was.Lines[1].Item.Classifications, was.Lines[1].Item.OriginCountry},
		[]any{doc.Buyer, doc.Seller.Party, doc.Deliveries, doc.TaxExchangeRate, doc.Lines[0].Item.Classifications, doc.Lines[0].Item.OriginCountry})
	assert.Equal(t, original.UUID(), doc.BillingReferences[0].Invoice.UUID)
	assert.Equal(t, "G-1", doc.AdditionalReferences[0].ID.Value)

	cheaper := invoicetest.Build(t, noteOf("G-2", billed("Rebate on Pump", "10", "5")).credit(t, original, returned))
	assert.Equal(t, "10 for 950, 30 for 60, in all 1115", leftOf(t, original, returned, cheaper))

	// A negative invoice, at the price that the rebate has left.
	negative := invoicetest.Build(t, bill{number: "G-3", lines: []billLine{billed("Pump", "-4", "95")}}.credit(t, original, returned, cheaper))
	assert.Equal(t, "380 + 19", netAndVAT(negative))
	assert.Equal(t, "6 for 570, 30 for 60, in all 716", leftOf(t, original, returned, cheaper, negative))

	earlier := []*invoice.Invoice{returned, cheaper, negative}
	assert.Contains(t, where(refusal(t, noteOf("G-4", billed("Rice", "31", "2")).credit(t, original, earlier...))), "PINTOM-CREDIT Lines[0].Quantity")
	assert.Contains(t, where(refusal(t, noteOf("G-4", billed("Rice", "1", "61")).credit(t, original, earlier...))), "PINTOM-CREDIT Lines[0].Price")
	assert.Contains(t, where(refusal(t, noteOf("G-2", billed("Pump", "1", "5")).credit(t, original, earlier...))), "PINTOM-CREDIT AfterCredits[1]")

	rest := invoicetest.Build(t, invoice.CreditFor(original, codelists.CorrectionReturn, invoice.Remainder()).
		Number("CN-9").IssuedAt(invoicetest.Now()).AfterCredits(earlier...))
	assert.Equal(t, "0 for 0, 0 for 0, in all 0", leftOf(t, original, append(earlier, rest)...))
	t.Run("official", func(t *testing.T) {
		testenv.OfficialAccepts(t, [][]byte{xmlOf(t, returned), xmlOf(t, cheaper), xmlOf(t, negative), xmlOf(t, rest)})
	})
}

func TestSupplierSharesOfADiscountAddUp(t *testing.T) {
	var documents [][]byte
	for _, c := range [][4]string{{"33.33", "3.33", "66.67", "6.67"}, {"66.67", "6.67", "33.33", "3.33"}, {"33.35", "3.34", "66.65", "6.66"}} {
		rice, pump := billed("Rice", "1", c[0]), billed("Pump", "1", c[2])
		order, first, second := billOf(rice, pump), noteOf("G-1", rice), noteOf("G-2", pump)
		order.allowances, first.allowances, second.allowances = []string{"10"}, []string{c[1]}, []string{c[3]}
		original := order.imported(t, 0)
		one := invoicetest.Build(t, first.credit(t, original))
		two := invoicetest.Build(t, second.credit(t, original, one))
		assert.Equal(t, d(c[0]).Sub(d(c[1])).String(), one.Totals().Net.String())
		assert.Equal(t, d(c[2]).Sub(d(c[3])).String(), two.Totals().Net.String())
		assert.Equal(t, original.Totals().Payable.String(), one.Totals().Payable.Add(two.Totals().Payable).String())
		assert.Equal(t, "0 for 0, 0 for 0, in all 0", leftOf(t, original, one, two))
		documents = append(documents, xmlOf(t, one), xmlOf(t, two))
	}
	t.Run("official", func(t *testing.T) { testenv.OfficialAccepts(t, documents) })
}

func TestSupplierCreditMatchesLines(t *testing.T) {
	identified := func(l billLine, id string) billLine {
		l.item = "<cac:SellersItemIdentification><cbc:ID>" + id + "</cbc:ID></cac:SellersItemIdentification>"
		return l
	}
	original := billOf(identified(billed("Hose", "2", "10"), "H-1"), identified(billed("Hose", "2", "10"), "H-2"), billed("Seal", "2", "5"), billed("Seal", "2", "5"), billed("Seal", "2", "7")).imported(t)
	left := func(notes ...bill) string {
		var built []*invoice.Invoice
		for _, n := range notes {
			built = append(built, invoicetest.Build(t, n.credit(t, original, built...)))
		}
		return leftOf(t, original, built...)
	}
	assert.Equal(t, "2 for 20, 1 for 10, 2 for 10, 2 for 10, 2 for 14, in all 67.2", left(noteOf("1", identified(billed("Schlauch", "1", "10"), "H-2"))))
	assert.Equal(t, "2 for 20, 2 for 20, 2 for 10, 2 for 10, 1 for 7, in all 70.35", left(noteOf("1", billed("Seal", "1", "7"))))
	assert.Equal(t, "2 for 20, 2 for 20, 0 for 0, 0 for 0, 2 for 14, in all 56.7", left(noteOf("1", billed("Seal", "2", "5")), noteOf("2", billed("Seal", "2", "5"))))
	assert.Equal(t, "2 for 18, 2 for 20, 2 for 10, 2 for 10, 2 for 14, in all 75.6",
		left(noteOf("1", identified(billed("Hose", "2", "10"), "H-1"), identified(billed("Hose", "-2", "9"), "H-1"))), "given back and charged again")

	// Another article of the same name, on a line with the ID of the invoice's first.
	own := noteOf("1", identified(billed("Hose", "1", "10"), "H-3")).credit(t, original)
	assert.ElementsMatch(t, []string{"IBR-079-OM Lines[0].HSCode", "IBR-084-OM Lines[0].Origin"}, where(refusal(t, own).Of("error")))
	note := invoicetest.Build(t, own.EditLines(func(_ int, l invoice.Line) invoice.Line { return l.HSCode("940310100000").Origin("DE") }))
	assert.Equal(t, "2 for 20, 2 for 20, 2 for 10, 2 for 10, 2 for 14, in all 67.2", leftOf(t, original, note))
}

func TestSupplierCreditRefusesWithTheCause(t *testing.T) {
	order, note := billOf(billed("Pump", "10", "100")), noteOf("G-1", billed("Pump", "1", "100"))
	original := order.imported(t)
	for cause, source := range map[string]bill{
		`another supplier, "Beispiel Pumpen GmbH" (DE000000017)`: note.edited("DE000000017", "DE000000025"),
		"the source is in USD, and the import invoice in EUR":    note.edited("EUR", "USD"),
		`the source corrects the invoice "R-99"`:                 note.edited("R-100", "R-99"),
		"give it to FromForeign":                                 order,
		"a credit note with a total of -100":                     noteOf("G-1", billed("Pump", "-1", "100")),
		"total without tax is zero":                              noteOf("G-1", billed("Pump", "1", "0")),
	} {
		_, err := invoice.CreditFromForeign(source.document(t), original, codelists.CorrectionReturn)
		assert.ErrorContains(t, err, cause)
	}
	for cause, other := range map[string]*invoice.Invoice{"give the invoice to correct": nil, "is no import": invoicetest.Build(t, header().AddLine(line("1", "1")))} {
		_, err := invoice.CreditFromForeign(note.document(t), other, codelists.CorrectionReturn)
		assert.ErrorContains(t, err, cause)
	}
	_, err := invoice.CreditFromForeign(nil, original, codelists.CorrectionReturn)
	assert.Error(t, err)
	for _, source := range []bill{note, billOf(billed("Pump", "-1", "100")), order.edited(">380<", ">381<")} {
		_, err := invoice.FromForeign(source.document(t))
		assert.ErrorContains(t, err, "CreditFromForeign")
	}
}

func TestPeppolsCorrectionsCancelItsBaseExample(t *testing.T) {
	example := func(name string) *ubl.Document {
		source, err := ubl.Read(bytes.NewReader(testenv.ReadFile(t, testenv.Shared(t, "foreign/eu-bis/"+name))))
		require.NoError(t, err)
		return source
	}
	draft, err := invoice.FromForeign(example("base-example.xml"))
	require.NoError(t, err)
	original := invoicetest.Build(t, asImport(draft))
	for _, name := range []string{"base-creditnote-correction.xml", "base-negative-inv-correction.xml"} {
		draft, err := invoice.CreditFromForeign(example(name), original, codelists.CorrectionReturn)
		require.NoError(t, err, name)
		note := invoicetest.Build(t, draft.Number("CN-1").IssuedAt(invoicetest.Now()))
		assert.Equal(t, "1325 + 66.25", netAndVAT(note), name)
		assert.Equal(t, "0 for 0, in all 0", leftOf(t, original, note), name)
	}
}

// Imports with negative lines, three decimals and mixed treatments keep the
// supplier's net total, and the supplier's notes on them add up to them.
func TestSupplierDocumentsKeepTheLawsOfMoney(t *testing.T) {
	random := rand.New(rand.NewPCG(14, 1))
	netOf := func(source bill) string {
		return d(string(source.document(t).MonetaryTotal.TaxExclusiveAmount.Value)).Round(2).String()
	}
	var documents [][]byte
	for round := range testenv.Count(t, "PINTOM_IMPORTS", 30) {
		places := int32(2 + round%2)
		amount := func(least, spread int64) string { return decimal.New(least+random.Int64N(spread), -places).String() }
		order, zeroRated := billOf(), []int{}
		var notes []bill
		for i := range 1 + random.IntN(3) {
			name, price, quantity := "Item "+strconv.Itoa(i), amount(500, 3000), 1+random.IntN(3)
			order.lines = append(order.lines, billed(name, strconv.Itoa(quantity), price))
			if random.IntN(3) == 0 {
				zeroRated = append(zeroRated, i)
			}
			for range quantity {
				notes = append(notes, noteOf(strconv.Itoa(len(notes)), billed(name, "1", price)))
			}
		}
		plain := order.imported(t, zeroRated...)
		var built []*invoice.Invoice
		var refunded decimal.Decimal
		for _, n := range notes {
			draft := n.credit(t, plain, built...)
			note := invoicetest.Build(t, draft)
			require.Equal(t, netOf(n), note.Totals().Net.String(), "%+v", order)
			stored, err := json.Marshal(draft)
			require.NoError(t, err)
			require.NoError(t, json.Unmarshal(stored, draft))
			require.Equal(t, summary(note.Totals()), summary(invoicetest.Build(t, draft).Totals()), "%+v", order)
			built, refunded, documents = append(built, note), refunded.Add(note.Totals().Payable), append(documents, xmlOf(t, note))
		}
		require.Equal(t, plain.Totals().Payable.String(), refunded.String(), "%+v", order)
		require.Regexp(t, `^(0 for 0, )+in all 0$`, leftOf(t, plain, built...), "%+v", order)

		order.lines = append(order.lines, billed("Item 0", "-1", amount(1, 200)), billed("Bonus", "1", "-"+amount(1, 100)))
		order.allowances, order.charges = []string{amount(-50, 100)}, []string{amount(-50, 100)}
		mixed := order.imported(t, zeroRated...)
		require.Equal(t, netOf(order), mixed.Totals().Net.String(), "%+v", order)
		order.creditNote = true
		whole := invoicetest.Build(t, order.credit(t, mixed))
		require.Equal(t, summary(mixed.Totals()), summary(whole.Totals()), "%+v", order)
		documents = append(documents, xmlOf(t, mixed), xmlOf(t, whole))
	}
	t.Run("official", func(t *testing.T) { testenv.OfficialAccepts(t, documents[:min(len(documents), 200)]) })
}
