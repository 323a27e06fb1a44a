package invoice_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/dev/testenv"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
)

func TestFactsAreTheSameOnEveryKindOfDocument(t *testing.T) {
	due, references := invoice.NewDate(2026, 10, 15), invoice.References{Order: "PO-7", Project: "Harbour"}
	for _, b := range []*invoice.Builder{header(), header().CreditNote().Corrects(invoicetest.Preceding(), codelists.CorrectionValue)} {
		b = b.DueDate(due).References(references).Currency(codelists.USD).ExchangeRate(d("0.3845")).AddLine(line("2", "3").VAT(food))
		for _, inv := range []*invoice.Invoice{invoicetest.Build(t, b), stored(t, b)} {
			assert.Equal(t, due, inv.DueDate())
			assert.Equal(t, references, inv.References())
			assert.Equal(t, "USD 0.3845", fmt.Sprint(inv.Currency(), " ", inv.ExchangeRate()))
			assert.Equal(t, "OM1100003554 OM1100003554 OM1100007821", inv.Seller().VATIN+" "+inv.Seller().EndpointID+" "+inv.Buyer().VATIN)
			assert.Equal(t, invoicetest.Address(), inv.Seller().Address)
			assert.Zero(t, inv.Payee())
			l := inv.Lines()[0]
			assert.Equal(t, "1 2 H87 3 {Z 0 VATZR-OM-01 } 6 0 6", fmt.Sprintf("%s %s %s %s %v %s %s %s", l.ID, l.Quantity, l.Unit, l.Price, l.Treatment, l.Net, l.VAT, l.Gross))
		}
	}
}

func TestALineGivesItsPriceAsAgreed(t *testing.T) {
	for want, b := range map[string]*invoice.Builder{
		"0.2047 per 1 less 0, with VAT false":    header().AddLine(line("100", "0.2047")),
		"0.0000145 per 1 less 0, with VAT false": header().AddLine(line("100", "0.0000145")),
		"0.2 per 1 less 0.0047, with VAT false":  header().AddLine(line("100", "0.2047").PriceDiscount(d("0.0047"))),
		"2.4 per 12 less 0, with VAT false":      header().AddLine(line("6", "0").PricePer(d("2.4"), d("12"))),
		"5 per 1000 less 0, with VAT false":      header().AddLine(line("6", "0").PricePer(d("5"), d("1000"))),
		"0.115 per 1 less 0, with VAT true":      till().AddLine(line("3", "0.115")),
		"2.455 per 1 less 0, with VAT true":      till().AddLine(line("0.047", "2.455")),
		"1 per 3 less 0, with VAT true":          till().AddLine(line("2", "0").PricePer(d("1"), d("3"))),
		"1.89 per 1 less 0.21, with VAT true":    till().AddLine(line("7", "2.1").PriceDiscount(d("0.21"))),
	} {
		l := stored(t, b).Lines()[0]
		assert.Equal(t, want, fmt.Sprintf("%s per %s less %s, with VAT %t", l.Price, l.PricePer, l.PriceDiscount, l.PriceIncludesVAT))
		assert.Empty(t, l.Properties)
	}
}

func TestAdjustmentsGiveTheirAmountsAsAgreed(t *testing.T) {
	// No net amount and 5% come to 0.011 or 0.074.
	inv := stored(t, till().AddLine(line("3", "1.990").Adjust(invoice.Discount().Percent(d("10")), coupon("0.011"))).Adjust(coupon("0.074")))
	var shown []string
	for _, a := range append(inv.Lines()[0].Adjustments, inv.Adjustments()...) {
		shown = append(shown, fmt.Sprint(a.Net.Add(a.VAT), " ", a.Percent.Valid))
	}
	assert.Equal(t, []string{"0.597 true", "0.011 false", "0.074 false"}, shown)
}

func TestAnEditedPriceOfATillSaleIncludesVAT(t *testing.T) {
	facts, _ := stored(t, till().AddLine(line("3", "0.115"))).Facts()
	inv := stored(t, facts.EditLines(repriced("2")))
	assert.True(t, inv.PricesIncludeVAT())
	assert.Equal(t, "{5.714 0.286 6 6}", fmt.Sprint(inv.Totals().Exact))
}

func TestLinesAndAdjustmentsAddUpToTheExactTotals(t *testing.T) {
	check := func(t *testing.T, inv *invoice.Invoice) {
		var sum invoice.Sums
		for _, l := range inv.Lines() {
			sum.Net, sum.VAT = sum.Net.Add(l.Net), sum.VAT.Add(l.VAT)
		}
		for _, a := range inv.Adjustments() {
			if !a.Charge {
				a.Net, a.VAT = a.Net.Neg(), a.VAT.Neg()
			}
			sum.Net, sum.VAT = sum.Net.Add(a.Net), sum.VAT.Add(a.VAT)
		}
		exact := inv.DocumentTotals().Exact
		require.Equal(t, fmt.Sprint(exact.Net, exact.VAT), fmt.Sprint(sum.Net, sum.VAT))
	}
	for n := range 200 {
		check(t, invoicetest.Build(t, invoicetest.Generate(5, n)))
	}
	t.Run("official examples", func(t *testing.T) {
		for _, file := range testenv.SharedFiles(t, "pint-om/examples/*/*.xml") {
			check(t, read(t, testenv.ReadFile(t, file)))
		}
	})
}

func TestAnInvoiceCannotBeChangedThroughWhatItReturns(t *testing.T) {
	inv := invoicetest.Build(t, header().Seller(invoicetest.Seller().ID(codelists.IDCommercialRegistration, "1")).
		AddLine(line("1", "1").AddProperty(invoice.Property{Name: "Grade", Value: "A"})).
		AddDocument(invoice.Document{ID: "A", Filename: "a.csv", MIMEType: "text/csv", Content: []byte("a")}).
		AddPayment(invoice.Payment{Means: codelists.PaymentCash, Remittance: []invoice.Remittance{{Text: "R"}}}))
	everything := func() string {
		facts, _ := inv.Facts()
		return fmt.Sprint(inv.Totals(), inv.Seller(), inv.Lines(), inv.Documents(), inv.Payments(), outcome(facts))
	}
	before := everything()
	inv.Totals().Lines[0].Net = d("9")
	inv.DocumentTotals().Breakdown[0].VAT = d("9")
	inv.Seller().Identifiers[0].Value = "9"
	inv.Lines()[0].Properties[0].Value = "9"
	inv.Documents()[0].Content[0] = '9'
	inv.Payments()[0].Remittance[0].Text = "9"
	assert.Equal(t, before, everything())
}

func TestGettersOnNoInvoice(t *testing.T) {
	var none *invoice.Invoice
	_, has := none.Line(0)
	assert.False(t, has)
	assert.Empty(t, none.Lines())
	assert.Zero(t, none.Seller())
	assert.Zero(t, none.DueDate())
	_, err := none.LeftToCredit()
	assert.ErrorContains(t, err, "give the invoice")
}

func TestBuildersFromOneTemplateShareNothing(t *testing.T) {
	template, _ := stored(t, header().AddLine(line("1", "10")).Adjust(coupon("1"), coupon("1"), coupon("1"))).Facts()
	first, second := template.Adjust(coupon("2")), template.Adjust(coupon("3"))
	for want, b := range map[string]*invoice.Builder{"7": template, "5": first, "4": second} {
		assert.Equal(t, want, invoicetest.Build(t, b).Totals().Net.String())
	}
}

func TestTooManyLinesAreRefused(t *testing.T) {
	assert.Equal(t, []string{"PINTOM-LIMIT Lines"}, where(refusal(t, header().AddLine(make([]invoice.Line, 200_001)...))))
}

func TestABuilderChangedInALoopKeepsEveryFact(t *testing.T) {
	b := header().Note("First").AddLine(line("1", "10"))
	for i := range 100 {
		b = b.Number(fmt.Sprint("N-", i)).AddTerms(invoice.Terms{Note: "Soon"})
	}
	inv := invoicetest.Build(t, b)
	assert.Equal(t, "N-99 First 100", fmt.Sprint(inv.Number(), " ", inv.Note(), " ", len(inv.Terms())))
}

func TestLongListsOfALineKeepTheirOrder(t *testing.T) {
	l := line("1", "10")
	var want []invoice.Property
	for i := range 100 {
		want = append(want, invoice.Property{Name: "Serial number", Value: fmt.Sprint(i)})
		l = l.AddProperty(want[i])
		l.AddProperty(invoice.Property{Name: "Dropped", Value: "x"})
	}
	assert.Equal(t, want, invoicetest.Build(t, header().AddLine(l)).Lines()[0].Properties)
}
