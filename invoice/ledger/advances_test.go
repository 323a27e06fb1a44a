package ledger_test

import (
	"regexp"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/txtype"
)

func paid(advance *invoice.Invoice, amount string) invoice.Prepayment {
	return invoice.Prepayment{Invoice: advance.Reference(), Amount: d(amount)}
}

func TestVATIsCountedOnce(t *testing.T) {
	advance := issue(t, "A", 0, prepayment(goods("3000")))
	job := sale(goods("10000"))
	final := issue(t, "F", 10, job.Deduct(advance))
	cancelled := issue(t, "C", 20, cancel(final))

	t.Run("period by period", func(t *testing.T) {
		expect(t, sum(t, always, advance, final), "", "sales domestic S 10000 500")
		expect(t, sum(t, days(0, 9), advance, final, cancelled), "", "sales domestic S 3000 150")
		expect(t, sum(t, days(10, 10), advance, final, cancelled), "", "sales domestic S 7000 350")
		expect(t, sum(t, days(11, 20), advance, final, cancelled), "", "sales domestic S -7000 -350")
		expect(t, sum(t, always, advance, final, cancelled), "", "sales domestic S 3000 150")
	})
	t.Run("crediting the lines refunds the advance too", func(t *testing.T) {
		refund := issue(t, "C", 20, invoice.CreditFor(final, codelists.CorrectionReturn, invoice.WholeLine("1")))
		expect(t, sum(t, days(11, 20), advance, final, refund), "", "sales domestic S -10000 -500")
	})
	t.Run("missing", func(t *testing.T) {
		expect(t, sum(t, always, final), "missing-advance", "sales domestic S 10000 500")
		expect(t, sum(t, always, final, cancelled), "missing-advance missing-advance", "sales domestic S 0 0")
		expect(t, sum(t, days(11, 20), advance, cancelled), "missing-original", "sales domestic S -7000 -350")
	})
	t.Run("dated after its final invoice", func(t *testing.T) {
		late := issue(t, "A", 15, prepayment(goods("3000")))
		early := issue(t, "F", 10, job.Deduct(late))
		expect(t, sum(t, days(0, 10), late, early), "late-advance", "sales domestic S 10000 500")
		expect(t, sum(t, days(11, 20), late, early), "", "sales domestic S 0 0")
	})
	t.Run("deducted in parts", func(t *testing.T) {
		first := issue(t, "F1", 10, job.AddPrepayment(paid(advance, "1000")))
		second := issue(t, "F2", 20, job.AddPrepayment(paid(advance, "2150")))
		expect(t, sum(t, days(10, 10), advance, first, second), "", "sales domestic S 9047.62 452.38")
		expect(t, sum(t, always, advance, first, second), "", "sales domestic S 20000 1000")
	})
	t.Run("deducted twice", func(t *testing.T) {
		again := issue(t, "F2", 15, job.Deduct(advance))
		expect(t, sum(t, always, advance, final, again), "over-deducted", "sales domestic S 20000 1000")
		expect(t, sum(t, always, advance, final, again, cancelled), "", "sales domestic S 10000 500")
		expect(t, sum(t, days(16, 20), advance, final, again, cancelled), "", "sales domestic S -10000 -500")
	})
	t.Run("credited", func(t *testing.T) {
		refund := issue(t, "C", 5, cancel(advance))
		expect(t, sum(t, always, advance, refund, final), "over-deducted", "sales domestic S 10000 500")

		mixed := issue(t, "A", 0, prepayment(goods("3000"), goods("1000").VAT(food)))
		lessFood := issue(t, "C", 5, invoice.CreditFor(mixed, codelists.CorrectionReturn, invoice.WholeLine("2")))
		rest := issue(t, "F", 10, job.AddPrepayment(paid(mixed, "3150")))
		expect(t, sum(t, days(10, 10), mixed, lessFood, rest), "", "sales domestic S 7000 350")
	})
	t.Run("raised by a debit note", func(t *testing.T) {
		debit := issue(t, "D", 5, invoice.DebitFor(advance, codelists.CorrectionValue, invoice.AmountOnLine("1", d("1000"))))
		both := issue(t, "F", 10, job.Deduct(advance, debit))
		expect(t, sum(t, days(10, 10), advance, debit, both), "", "sales domestic S 6000 300")
	})
	t.Run("of another kind and category", func(t *testing.T) {
		exported := issue(t, "F", 10, invoicetest.For(txtype.Export).AddLine(goods("9975").VAT(invoice.ZeroRated(codelists.ZeroDirectExport))).AddPrepayment(paid(advance, "3150")))
		expect(t, sum(t, days(10, 10), advance, exported), "", "sales domestic S -3000 -150", "sales export Z VATZR-OM-10 10000 0")
	})
	t.Run("named with another UUID", func(t *testing.T) {
		payment := paid(advance, "3150")
		payment.Invoice.UUID = invoicetest.Preceding().UUID
		expect(t, sum(t, always, advance, issue(t, "F", 10, job.AddPrepayment(payment))), "other-uuid", "sales domestic S 10000 500")
	})
}

func TestAdvanceAtAnotherRate(t *testing.T) {
	advance := issue(t, "A", 0, prepayment(goods("3000")).Currency(codelists.USD).ExchangeRate(d("0.38")))
	final := issue(t, "F", 10, sale(goods("10000")).Currency(codelists.USD).ExchangeRate(d("0.39")).Deduct(advance))
	expect(t, sum(t, days(10, 10), advance, final), "", "sales domestic S 2760 138")
	expect(t, sum(t, always, advance, final), "", "sales domestic S 3900 195")

	inRials := issue(t, "F", 10, sale(goods("3900")).AddPrepayment(paid(advance, "1197")))
	expect(t, sum(t, always, advance, inRials), "", "sales domestic S 3900 195")
}

func TestAdvanceIsWholeHoweverItWasRounded(t *testing.T) {
	advance := issue(t, "A", 0, prepayment(goods("50.5")).Rounding(d("-0.03")))
	for _, amount := range []string{"53", "53.03"} {
		s := sum(t, always, advance, issue(t, "F", 1, sale(goods("101")).AddPrepayment(paid(advance, amount))))
		expect(t, s, "", "sales domestic S 101 5.05")
		assert.Equal(t, "5.05", s.Sales.ExactVAT.String())
	}
}

func TestPrepaymentInvoiceWithAPaidAmount(t *testing.T) {
	own := invoice.Reference{Number: "A", UUID: invoicetest.Preceding().UUID}
	for _, uuid := range []string{own.UUID, ""} {
		advance := issue(t, "A", 0, prepayment(goods("3000")).UUID(uuid).AddPrepayment(invoice.Prepayment{Invoice: own, Amount: d("3150")}))
		final := issue(t, "F", 10, sale(goods("10000")).AddPrepayment(paid(advance, "3150")))
		expect(t, sum(t, days(0, 0), advance, final), "", "sales domestic S 3000 150")
		expect(t, sum(t, always, advance, final), "", "sales domestic S 10000 500")
		assert.True(t, sum(t, always, advance, issue(t, "C", 1, cancel(advance))).Sales.VAT.IsZero())
	}

	first := issue(t, "A1", 0, prepayment(goods("1000")))
	cumulative := issue(t, "A2", 1, prepayment(goods("3000")).Deduct(first))
	final := issue(t, "F", 10, sale(goods("10000")).Deduct(first, cumulative))
	expect(t, sum(t, days(0, 1), first, cumulative, final), "", "sales domestic S 3000 150")
	expect(t, sum(t, always, first, cumulative, final), "", "sales domestic S 10000 500")
	expect(t, sum(t, always, first, cumulative, final, issue(t, "C", 11, cancel(final))), "", "sales domestic S 3000 150")
	byTheLast := issue(t, "F", 10, sale(goods("10000")).AddPrepayment(paid(cumulative, "3150")))
	expect(t, sum(t, always, first, cumulative, byTheLast), "", "sales domestic S 10000 500")
}

func TestOnePaidAmountForSeveralAdvances(t *testing.T) {
	first, second := issue(t, "A1", 0, prepayment(goods("1000"))), issue(t, "A2", 1, prepayment(goods("2000").VAT(food)))
	document, err := issue(t, "F", 10, sale(goods("8000"), goods("2000").VAT(food)).Deduct(first, second)).XML()
	require.NoError(t, err)
	final := read(t, regexp.MustCompile(`(?s)<cac:PrepaidPayment>.*</cac:PrepaidPayment>`).ReplaceAll(document, nil))
	require.Len(t, final.Prepayments(), 1)

	cancelled := issue(t, "C", 20, cancel(final))
	expect(t, sum(t, days(10, 10), first, second, final), "", "sales domestic S 7000 350", "sales domestic Z VATZR-OM-01 0 0")
	expect(t, sum(t, days(20, 20), first, second, final, cancelled), "", "sales domestic S -7000 -350", "sales domestic Z VATZR-OM-01 0 0")
	expect(t, sum(t, days(10, 10), second, final), "missing-advance", "sales domestic S 8000 400", "sales domestic Z VATZR-OM-01 0 0")
}

func TestAnotherSellersAdvanceIsNotTaken(t *testing.T) {
	advance := issue(t, "A", 0, bought(prepayment(goods("3000"))))
	final := issue(t, "F", 10, bought(sale(goods("10000"))).EditSeller(withVATIN("OM1100009036")).AddPrepayment(paid(advance, "3150")))
	expect(t, sum(t, always, advance, final), "missing-advance", "purchases domestic S 13000 650")
}
