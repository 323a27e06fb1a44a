package invoice_test

import (
	"fmt"
	"os"
	"slices"
	"testing"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/dev/reference"
	"github.com/pint-om/pintom/internal/dev/testenv"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
)

// Laws 10 to 12, on histories that are worked out by hand.

// A trail is the documents of one sale, each read back from its XML.
type trail struct {
	t         *testing.T
	documents []*invoice.Invoice
}

func newTrail(t *testing.T) *trail {
	tr := &trail{t: t}
	t.Cleanup(func() {
		if os.Getenv(reference.StylesheetsVariable) == "" || t.Failed() {
			return
		}
		var all [][]byte
		for _, inv := range tr.documents {
			all = append(all, xmlOf(t, inv))
		}
		testenv.OfficialAccepts(t, all)
	})
	return tr
}

// next gives a builder the next number, and all documents so far, the newest first.
func (tr *trail) next(b *invoice.Builder) *invoice.Builder {
	earlier := slices.Clone(tr.documents)
	slices.Reverse(earlier)
	return b.Number(fmt.Sprint("D-", len(earlier)+1)).IssuedAt(invoicetest.Now()).After(earlier...)
}

func (tr *trail) issue(b *invoice.Builder) *invoice.Invoice { return tr.keep(tr.next(b)) }

// keep issues a document that is given no history.
func (tr *trail) keep(b *invoice.Builder) *invoice.Invoice {
	tr.t.Helper()
	inv := stored(tr.t, b.Number(fmt.Sprint("D-", len(tr.documents)+1)).IssuedAt(invoicetest.Now()))
	tr.documents = append(tr.documents, inv)
	return inv
}

// paid is what the buyer has transferred in all.
func (tr *trail) paid() string { return transferred(tr.documents).String() }

func transferred(documents []*invoice.Invoice) (sum decimal.Decimal) {
	for _, inv := range documents {
		if inv.TypeCode().IsCreditNote() {
			sum = sum.Sub(inv.Totals().Transfer)
		} else {
			sum = sum.Add(inv.Totals().Transfer)
		}
	}
	return sum
}

func pays(inv *invoice.Invoice) string { return inv.Totals().Transfer.String() }

func giveBack(sale *invoice.Invoice, id, quantity string) *invoice.Builder {
	return credit(sale, invoice.PartOfLine(id, d(quantity)))
}

func cut(sale *invoice.Invoice, portion invoice.Portion) *invoice.Builder {
	return invoice.CreditFor(sale, codelists.CorrectionValue, portion)
}

func raise(sale *invoice.Invoice, id, amount string) *invoice.Builder {
	return invoice.DebitFor(sale, codelists.CorrectionValue, invoice.PerUnit(id, d(amount)))
}

func more(sale *invoice.Invoice, quantity string) *invoice.Builder {
	return invoice.DebitFor(sale, codelists.CorrectionQuantity, invoice.PartOfLine("1", d(quantity)))
}

func taxed(v invoice.VAT) func(int, invoice.Line) invoice.Line {
	return func(_ int, l invoice.Line) invoice.Line { return l.VAT(v) }
}

var tenPercent = invoice.Discount().Percent(d("10"))

func TestAReturnAfterAPriceRise(t *testing.T) {
	tr := newTrail(t)
	sale := tr.issue(header().AddLine(line("100", "10")))
	rise := tr.issue(raise(sale, "1", "1"))
	note := tr.issue(giveBack(sale, "1", "30"))
	assert.Equal(t, "346.5", pays(note))
	assert.Equal(t, rise.Reference(), note.Preceding()[1].Reference, "it corrects the debit note too")

	left, err := sale.LeftToCredit(tr.documents...)
	require.NoError(t, err)
	assert.Equal(t, "{[{1 70 770 38.5 808.5}] 770 38.5 808.5 808.5}", fmt.Sprint(left))

	// The note has refunded 30 of the debit note's 100 already.
	assert.Contains(t, refusal(t, tr.next(credit(rise)))[0].Message, "start from that invoice")
	forgetful := invoicetest.Build(t, giveBack(sale, "1", "1").After(note))
	assert.Equal(t, []string{"PINTOM-CREDIT After[0]"}, where(forgetful.Findings()))
}

func TestAReturnAfterMoreGoods(t *testing.T) {
	tr := newTrail(t)
	sale := tr.issue(header().AddLine(line("100", "10")))
	tr.issue(more(sale, "10"))
	assert.Equal(t, "1155", pays(invoicetest.Build(t, tr.next(credit(sale)))), "a whole credit takes them too")
	assert.Equal(t, "1102.5", pays(tr.issue(giveBack(sale, "1", "105"))))
	assert.Equal(t, []string{"PINTOM-CREDIT Portions[0]"}, where(refusal(t, tr.next(giveBack(sale, "1", "6")))))
}

func TestMoreGoodsAreAtThePresentPrice(t *testing.T) {
	tr := newTrail(t)
	sale := tr.issue(header().AddLine(line("10", "10")))
	tr.issue(cut(sale, invoice.PerUnit("1", d("2"))))
	assert.Equal(t, "42", pays(tr.issue(more(sale, "5"))))
	tr.issue(credit(sale, invoice.Remainder()))
	assert.Equal(t, "8.4", pays(tr.issue(more(sale, "1"))))
	assert.Equal(t, "8.4", tr.paid())
}

func TestADebitNoteThatIsTakenBack(t *testing.T) {
	tr := newTrail(t)
	sale := tr.issue(header().AddLine(line("100", "10")))
	tr.issue(credit(tr.issue(raise(sale, "1", "1"))))
	tr.issue(giveBack(tr.issue(more(sale, "10")), "1", "4"))
	assert.Equal(t, "315", pays(tr.issue(giveBack(sale, "1", "30"))))
	assert.Equal(t, "798", tr.paid()) // 76 at 10
}

func TestALineThatADebitNoteAdds(t *testing.T) {
	tr := newTrail(t)
	sale := tr.issue(header().AddLine(line("10", "10")).Adjust(tenPercent))
	tr.issue(invoice.DebitFor(sale, codelists.CorrectionOther, invoice.NoLines()).AddLine(line("4", "5").Name("Crates")))
	crates := tr.issue(giveBack(sale, "2", "1"))
	assert.Equal(t, "5.25 Crates", pays(crates)+" "+crates.Lines()[0].Name, "they have no share of the invoice's discount")
	assert.Equal(t, "11.03", pays(tr.issue(cut(sale, invoice.PercentOfInvoice(d("10")))))) // of 90 and 15
	tr.issue(credit(sale, invoice.Remainder()))
	assert.Equal(t, "0", tr.paid())
}

func TestAdvancesThatWereCredited(t *testing.T) {
	for _, c := range []struct{ advance, credited, final, want string }{
		{"300", "100", "1000", "840"}, {"1000", "200", "800", "0"}, {"300", "300", "1000", "1050"}, {"50.505", "0.005", "50.5", "0"},
	} {
		tr := newTrail(t)
		advance := tr.issue(header().Prepayment().AddLine(line("1", c.advance)))
		note := tr.issue(cut(advance, invoice.AmountOnInvoice(d(c.credited))))
		final := header().AddLine(line("1", c.final)).Strict()
		assert.Equal(t, c.want, pays(stored(t, final.Deduct(note).Deduct(advance))))
		sale := tr.issue(final)
		assert.Equal(t, c.want, pays(sale))
		assert.Contains(t, refusal(t, final.Deduct(note))[0].Message, "give D-1 too")
		tr.issue(credit(sale, invoice.Remainder()))
		assert.Equal(t, "0", tr.paid())
	}
}

func TestProgressBills(t *testing.T) {
	tr := newTrail(t)
	tr.issue(header().Prepayment().AddLine(line("1", "300")))
	second := tr.issue(header().Prepayment().AddLine(line("1", "700")))
	assert.Equal(t, "420", pays(second))
	final := header().AddLine(line("1", "1000").VAT(invoice.StandardRated()))
	both := invoicetest.Build(t, final.Deduct(tr.documents...).Strict())
	assert.Equal(t, "315", pays(both))
	assert.Empty(t, both.Findings())

	alone := invoicetest.Build(t, final.Deduct(second))
	assert.Equal(t, "315", pays(alone))
	assert.Equal(t, []string{"PINTOM-DOUBT-DEDUCTS-PAID Deduct[0]"}, where(alone.Findings()))

	tr.issue(cut(second, invoice.AmountOnInvoice(d("500")))) // more than the second bill asked for
	assert.Equal(t, "840", pays(tr.issue(final)))
	assert.Equal(t, "1050", tr.paid())
}

func TestAnAdvanceIsUsedOnce(t *testing.T) {
	tr := newTrail(t)
	advance := tr.issue(header().Prepayment().AddLine(line("1", "300")))
	final := tr.issue(header().AddLine(line("1", "1000")))
	assert.Contains(t, refusal(t, tr.next(credit(advance)))[0].Message, "D-2 has deducted 315 of this advance")
	assert.Equal(t, "105", pays(invoicetest.Build(t, tr.next(header().AddLine(line("1", "100"))))))
	left, err := advance.LeftToCredit(final)
	require.NoError(t, err)
	assert.Equal(t, "0", left.Payable.String())

	tr.issue(credit(final))
	assert.Equal(t, "630", pays(tr.issue(header().AddLine(line("1", "900")))), "a cancelled invoice gives it back")
	assert.Equal(t, "945", tr.paid())
}

func importing() *invoice.Builder {
	return invoice.New().Clock(invoicetest.Now).FullTax().ImportOfServices().Number("T-1").IssuedAt(invoicetest.Now()).
		Seller(invoicetest.ForeignParty()).Buyer(invoicetest.Buyer()).Currency(codelists.USD).ExchangeRate(d("0.3845"))
}

func service(quantity, price string) invoice.Line {
	return invoicetest.Service().Quantity(d(quantity), codelists.UnitPiece).Price(d(price))
}

func TestAnImportWithAnAdvance(t *testing.T) {
	tr := newTrail(t)
	advance := tr.issue(importing().Prepayment().AddLine(service("1", "10000")))
	b := importing().AddLine(service("1", "10000"), service("1", "10000").VAT(food))
	final := tr.issue(b)
	assert.Equal(t, "payable 10000 buyer's VAT 0 due 10000 set off 0 retained 0 transfer 10000", whoPays(final.Totals()))
	facts, _ := throughJSON(t, final)
	assert.Equal(t, "10100", pays(stored(t, facts.AddLine(service("1", "100")))))

	byHand := invoice.Prepayment{Invoice: advance.Reference(), Amount: d("10500")}
	assert.Equal(t, []string{"PINTOM-INPUT Prepayments[0].PaidToSeller"}, where(invoicetest.Build(t, b.AddPrepayment(byHand)).Findings()))
	byHand.PaidToSeller = decimal.NewNullDecimal(d("10000"))
	assert.Equal(t, "10000", pays(stored(t, b.AddPrepayment(byHand))))

	assert.Equal(t, "10000", pays(stored(t, tr.next(credit(final)))), "a cancellation leaves the advance")
	assert.Equal(t, "20000", pays(tr.issue(credit(final, invoice.Remainder()))))
}

func TestAnImportReturnedInHalves(t *testing.T) {
	tr := newTrail(t)
	sale := tr.issue(importing().AddLine(service("3", "99.99")))
	assert.Equal(t, "149.99 149.98", pays(tr.issue(giveBack(sale, "1", "1.5")))+" "+pays(tr.issue(giveBack(sale, "1", "1.5"))))
	assert.Equal(t, "0", tr.paid())
	assert.Empty(t, tr.documents[2].Terms())
}

func TestSetOffsAreMirrored(t *testing.T) {
	b := header().SelfBilled().AddLine(line("10", "10")).AddSetOff(invoice.SetOff{Name: "Feed", Amount: d("5.25")})
	tr := newTrail(t)
	assert.Equal(t, "99.75", pays(tr.issue(credit(tr.issue(b)))))
	tr.keep(b)
	assert.Equal(t, "99.75", tr.paid())

	// A return leaves them alone, until the rest of the sale is too small for them.
	tr = newTrail(t)
	sale := tr.issue(b.AddRetention(invoice.Retention{Amount: d("10")}))
	assert.Equal(t, "84", pays(tr.issue(giveBack(sale, "1", "8"))))
	assert.Equal(t, "payable 10.5 buyer's VAT 0 due 10.5 set off 0 retained 4.75 transfer 5.75", whoPays(tr.issue(giveBack(sale, "1", "1")).Totals()))
	assert.Equal(t, "payable 10.5 buyer's VAT 0 due 10.5 set off 5.25 retained 5.25 transfer 0", whoPays(tr.issue(giveBack(sale, "1", "1")).Totals()))
	assert.Equal(t, "0", tr.paid())
}

func onMargin(price, saleValue string) invoice.Line {
	return line("1", price).MarginReason(codelists.MarginAntiques).SaleValue(d(saleValue))
}

func marginSale() *invoice.Builder {
	return header().ProfitMargin().AddPreceding(invoicetest.Preceding())
}

func TestADepositOnAMarginSale(t *testing.T) {
	for deposit, want := range map[string]string{"150": "1350", "1200": "300"} {
		tr := newTrail(t)
		tr.issue(marginSale().Prepayment().AddLine(onMargin("100", deposit)))
		final := tr.issue(marginSale().AddLine(onMargin("1000", "1500")))
		assert.Equal(t, want, pays(final))
		assert.Equal(t, "1500", pays(tr.issue(credit(final, invoice.Remainder()))))
	}
}

func TestAMarginSaleIsCreditedByItsSaleValues(t *testing.T) {
	tr := newTrail(t)
	sale := tr.issue(marginSale().AddLine(onMargin("1000", "1500")))
	left, err := sale.LeftToCredit()
	require.NoError(t, err)
	assert.Equal(t, "1500 1500", fmt.Sprint(left.Gross, left.Payable))
	own := invoice.CreditFor(sale, codelists.CorrectionOther, invoice.NoLines())
	assert.Equal(t, []string{"PINTOM-CREDIT Lines[0].SaleValue"}, where(refusal(t, tr.next(own.AddLine(onMargin("100", "5000"))))))
	tr.issue(own.AddLine(onMargin("100", "200")))
	assert.Equal(t, "1300", pays(tr.issue(credit(sale, invoice.Remainder()))))
}

func TestADocumentOfAnotherSaleIsRefusedByName(t *testing.T) {
	sale := stored(t, marginSale().AddLine(onMargin("10", "15")))
	other := stored(t, marginSale().Number("OTHER").AddLine(onMargin("10", "15"))) // both name the same purchase
	for _, stranger := range []*invoice.Invoice{other, stored(t, credit(other).Number("OTHER"))} {
		assert.Contains(t, refusal(t, credit(sale).After(stranger))[0].Message, "OTHER is not a credit note on the invoice T-1")
		_, err := sale.LeftToCredit(stranger)
		assert.ErrorContains(t, err, "OTHER")
	}
}

func TestALineKeepsItsShareOfADiscount(t *testing.T) {
	tr := newTrail(t)
	sale := tr.issue(header().AddLine(line("1", "100"), line("1", "100")).Adjust(tenPercent))
	assert.Equal(t, []string{"PINTOM-CREDIT Portions[0]"}, where(invoicetest.Build(t, tr.next(cut(sale, invoice.AmountOnLine("1", d("95"))))).Findings()))
	tr.issue(cut(sale, invoice.AmountOnLine("1", d("50"))))
	assert.Equal(t, "94.5", pays(invoicetest.Build(t, tr.next(giveBack(sale, "2", "1")))))

	tr.issue(cut(sale, invoice.PercentOfInvoice(d("10")))) // 4 of line 1, and 9 of line 2
	assert.Equal(t, "85.05", pays(tr.issue(giveBack(sale, "2", "1"))))
	assert.Equal(t, "37.8", pays(tr.issue(giveBack(sale, "1", "1"))))
}

func TestADiscountComesBackUnderItsOwnReason(t *testing.T) {
	tr := newTrail(t)
	sale := tr.issue(header().AddLine(line("1", "100").VAT(food), line("1", "100").VAT(invoice.ZeroRated(codelists.ZeroMedicine))).Adjust(tenPercent))
	shares := tr.issue(giveBack(sale, "2", "1")).Adjustments()
	require.Len(t, shares, 1)
	assert.Equal(t, fmt.Sprint("10 ", codelists.ZeroMedicine), fmt.Sprint(shares[0].Net, " ", shares[0].Treatment.Reason))
}

func TestGoodsChargedAgainKeepTheirDiscount(t *testing.T) {
	for want, b := range map[string]*invoice.Builder{"94.5": header(), "90": till()} {
		tr := newTrail(t)
		sale := tr.issue(b.AddLine(line("10", "10").VAT(food)).Adjust(tenPercent))
		tr.issue(invoice.CreditFor(sale, codelists.CorrectionVAT))
		again := invoice.DebitFor(sale, codelists.CorrectionVAT).EditLines(taxed(invoice.StandardRated()))
		assert.Equal(t, want, pays(stored(t, again.Number("X").IssuedAt(invoicetest.Now()))))
		assert.Equal(t, want, pays(tr.issue(again)))
		assert.Equal(t, d(want).Div(d("5")).String(), pays(tr.issue(giveBack(sale, "1", "2"))))
	}
}

func TestACreditGivesBackOnlyWhatWasSold(t *testing.T) {
	sale := stored(t, header().AddLine(line("1", "100"), line("1", "10").VAT(food)))
	own := func(l invoice.Line) *invoice.Builder { return credit(sale, invoice.NoLines()).AddLine(l) }
	for name, b := range map[string]*invoice.Builder{
		"edited":         credit(sale, invoice.WholeLine("1")).EditLines(taxed(food)),
		"and repriced":   credit(sale, invoice.WholeLine("1")).EditLines(repriced("5")).EditLines(taxed(food)),
		"never sold":     own(line("1", "5").VAT(invoice.OutOfScope())),
		"another reason": own(line("1", "5").VAT(invoice.ZeroRated(codelists.ZeroMedicine))),
	} {
		findings := refusal(t, b)
		assert.Equal(t, []string{"PINTOM-CREDIT Lines[0].VAT"}, where(findings), name)
		assert.Contains(t, findings[0].Message, "Reissue", name)
	}
	assert.Contains(t, refusal(t, own(line("1", "11").VAT(food)))[0].Message, "has 10 of that left")
	assert.Equal(t, "105", pays(stored(t, credit(sale, invoice.WholeLine("1")).EditLines(taxed(invoice.StandardRated())))))
}

func TestAdviceOnNotes(t *testing.T) {
	sale, atTill := stored(t, header().AddLine(line("1", "100"))), stored(t, till().AddLine(line("1", "10")))
	dollars := stored(t, header().Currency(codelists.USD).ExchangeRate(d("0.3845")).AddLine(line("1", "100")))
	for want, b := range map[string]*invoice.Builder{
		"Portions[0]: this changes the price":                         invoice.CreditFor(sale, codelists.CorrectionVAT, invoice.AmountOnInvoice(d("5"))),
		"ExchangeRate: the invoice has the exchange rate 0.3845":      credit(dollars).ExchangeRate(d("0.385")),
		"Lines[0].Price: the invoice's prices included VAT":           credit(atTill).EditLines(repriced("8")),
		"Allowances[0].Amount: the invoice's prices included VAT, bu": credit(atTill).Adjust(coupon("1")),
	} {
		b = b.Number("CN-1").IssuedAt(invoicetest.Now()).Strict()
		assert.Contains(t, fmt.Sprint(invoicetest.Build(t, b).Findings()), want)
		_, err := b.MarshalJSON()
		assert.NoError(t, err)
	}
	assert.Equal(t, "8", pays(stored(t, credit(atTill).EditLines(repriced("8")).PricesIncludeVAT())))
	assert.Equal(t, "9", pays(stored(t, credit(atTill).Adjust(coupon("1")).PricesIncludeVAT())))
}

func TestAFurtherSelfBilledInvoiceIsNamed(t *testing.T) {
	tr := newTrail(t)
	sale := tr.issue(header().SelfBilled().AddLine(line("100", "10")))
	tr.keep(header().SelfBilled().AddPreceding(sale.Reference()).AddLine(line("100", "1")))
	note := invoicetest.Build(t, tr.next(giveBack(sale, "1", "30")))
	assert.Equal(t, "315", pays(note))
	assert.Equal(t, []string{"PINTOM-CREDIT After[0]"}, where(note.Findings()))
}

func TestAnAdvanceWasPaidOnItsTaxPointDate(t *testing.T) {
	paidOn := invoice.DateOf(invoicetest.Now().AddDate(0, 0, -3))
	advance := stored(t, header().Prepayment().Number("P-1").TaxPointDate(paidOn).AddLine(line("1", "300")))
	final := stored(t, header().AddLine(line("1", "1000")).Deduct(advance))
	assert.Equal(t, paidOn, final.Prepayments()[0].ReceivedOn)
	assert.Equal(t, "735", pays(stored(t, credit(final))))
}

func TestARetentionThatMayHaveBeenPaidIsNamed(t *testing.T) {
	today := invoice.DateOf(invoicetest.Now())
	sale := stored(t, header().AddLine(line("1", "100")).AddRetention(invoice.Retention{Amount: d("10"), DueDate: today}))
	note := invoicetest.Build(t, credit(sale))
	assert.Equal(t, "95", pays(note))
	assert.Equal(t, []string{"PINTOM-CREDIT Retentions[0]"}, where(note.Findings()))
}

func TestAReissuedInvoiceTakesItsHistory(t *testing.T) {
	b, tr := header().AddLine(line("10", "10").VAT(food)), newTrail(t)
	sale := tr.issue(b)
	note := tr.issue(invoice.CreditFor(sale, codelists.CorrectionVAT, invoice.PartOfLine("1", d("4"))))
	assert.Equal(t, "42", pays(tr.issue(invoice.Reissue(sale, note).EditLines(taxed(invoice.StandardRated())))))
	assert.Equal(t, "102", tr.paid())
	assert.Contains(t, refusal(t, b.After(sale, note))[0].Message, "D-1 is not a prepayment invoice")
}

func TestARefundedProgressBillOnAnImportLosesNoCent(t *testing.T) {
	tr := newTrail(t)
	tr.issue(importing().Prepayment().AddLine(service("1", "0.035")))
	second := tr.issue(importing().Prepayment().AddLine(service("1", "0.094")))
	tr.issue(cut(second, invoice.AmountOnInvoice(d("0.059"))))
	tr.issue(importing().AddLine(service("1", "100")))
	assert.Equal(t, "100", tr.paid())
}

func TestTinyReturnsOnAnImportLoseNoCent(t *testing.T) {
	tr := newTrail(t)
	sale := tr.issue(importing().AddLine(service("40", "0.175")).Adjust(invoice.Discount().Percent(d("47"))))
	for range 40 {
		tr.issue(giveBack(sale, "1", "1"))
	}
	assert.Equal(t, "0", tr.paid())
}
