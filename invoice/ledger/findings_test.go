package ledger_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/invoice/ledger"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/txtype"
)

func TestACopyMayDifferInItsLines(t *testing.T) {
	inv, rebuilt := issue(t, "1", 0, sale(goods("100.001"))), issue(t, "1", 0, sale(goods("100.002")))
	require.Equal(t, inv.UUID(), rebuilt.UUID())
	s := sum(t, always, inv, rebuilt)
	expect(t, s, "copy", "sales domestic S 100 5")
	assert.Contains(t, s.Findings[0].Message, "with the same totals but other details; counted once")
	assert.Equal(t, s.Sales, sum(t, always, rebuilt, inv).Sales, "the names of the files do not decide which is counted")

	// Credit notes and advances find the one that is counted.
	expect(t, sum(t, always, inv, rebuilt, issue(t, "C", 1, cancel(inv))), "copy", "sales domestic S 0 0")
}

func TestAnotherPaidAmountIsNoCopy(t *testing.T) {
	advance := issue(t, "A", 0, prepayment(goods("30")))
	plain, final := issue(t, "1", 1, sale(goods("100"))), issue(t, "1", 1, sale(goods("100")).Deduct(advance))
	require.Equal(t, plain.UUID(), final.UUID())
	expect(t, sum(t, always, advance, plain, final), "same-number", "sales domestic S 200 10")
}

// Build drops invisible marks, so they are put into the XML, as the first release and other issuers leave them.
func TestNumbersThatLookAlike(t *testing.T) {
	inv := issue(t, "INV-7", 0, sale(goods("100")))
	for _, number := range []string{"inv-7", "INV\u200f-7", "\ufeffInv-7", "INV-٧"} {
		sameUUID := withNumber(t, inv, number)
		expect(t, sum(t, always, inv, sameUUID), "same-number", "sales domestic S 200 10")
		otherUUID := withNumber(t, issue(t, "INV-7", 1, sale(goods("200"))), number)
		expect(t, sum(t, always, inv, otherUUID), "same-number", "sales domestic S 300 15")
	}
	s := sum(t, always, inv, withNumber(t, inv, "INV\u200f-7"))
	assert.Contains(t, s.Findings[0].Message, `"INV-7", which is "INV\u200f-7" but for`)
	expect(t, sum(t, always, inv, issue(t, "INV7", 0, sale(goods("100")))), "", "sales domestic S 200 10")
}

func TestSupplyInAnotherPeriod(t *testing.T) {
	march, april, may := days(0, 30), days(31, 60), days(61, 91)
	imported := invoicetest.For(txtype.ImportOfGoods)
	for date, b := range map[string]*invoice.Builder{
		"tax point date": sale(goods("100")).TaxPointDate(dayOf(30)),
		"delivery date":  sale(goods("100")).Delivery(invoice.Delivery{Date: dayOf(30)}),
		"import date":    bought(imported).Customs(invoice.Customs{Declaration: "DEC-1", ImportDate: dayOf(30), Incoterm: codelists.IncotermCIF}),
	} {
		t.Run(date, func(t *testing.T) {
			inv := issue(t, "1", 31, b)
			supplied, issued := sum(t, march, inv), sum(t, april, inv)
			expect(t, supplied, "other-period")
			assert.Equal(t, "0.xml: warning other-period: 1 is not counted, as it was issued on 2026-04-01, but it has the "+date+
				" 2026-03-31, in this period; its VAT may belong here", supplied.Findings[0].String())
			require.Len(t, issued.Findings, 1)
			assert.Equal(t, "1 is counted, as it was issued on 2026-04-01, but it has the "+date+
				" 2026-03-31, outside this period; its VAT may belong there", issued.Findings[0].Message)
			assert.Equal(t, 1, issued.Counted)
			for _, period := range []invoice.Period{may, days(30, 31), always} {
				assert.Empty(t, sum(t, period, inv).Findings)
			}
		})
	}

	early := issue(t, "1", 30, sale(goods("100")).TaxPointDate(dayOf(31)).Delivery(invoice.Delivery{Date: dayOf(32)}))
	s := sum(t, april, early)
	expect(t, s, "other-period")
	assert.Contains(t, s.Findings[0].Message, "the tax point date 2026-04-01 and the delivery date 2026-04-02")
}

func TestANoteMayRepeatTheDatesOfItsSale(t *testing.T) {
	march, april := days(0, 30), days(31, 60)
	for _, delivered := range []int{8, 10} {
		inv := issue(t, "1", 10, sale(goods("100")).Delivery(invoice.Delivery{Date: dayOf(delivered)}))
		note := issue(t, "C", 40, cancel(inv))
		require.Equal(t, dayOf(delivered), note.Delivery().Date)
		expect(t, sum(t, march, inv, note), "", "sales domestic S 100 5")
		expect(t, sum(t, april, inv, note), "", "sales domestic S -100 -5")
		expect(t, sum(t, april, note), "missing-original", "sales domestic S -100 -5")
		backdated := issue(t, "C", 40, cancel(inv).TaxPointDate(dayOf(10)))
		expect(t, sum(t, april, backdated), "missing-original other-period", "sales domestic S -100 -5")

		more := issue(t, "D", 40, invoice.DebitFor(inv, codelists.CorrectionQuantity).Delivery(invoice.Delivery{Date: dayOf(28)}))
		expect(t, sum(t, april, inv, more), "other-period", "sales domestic S 100 5")
	}
}

func TestVATOwedOnImports(t *testing.T) {
	imported := func(kind txtype.Type, price string) *invoice.Builder {
		return bought(invoicetest.For(kind)).EditLines(func(_ int, l invoice.Line) invoice.Line {
			return l.Quantity(d("1"), codelists.UnitPiece).Price(d(price))
		})
	}
	advance := issue(t, "A", 190, imported(txtype.ImportOfServices|txtype.Prepayment, "300"))
	services := issue(t, "S", 195, imported(txtype.ImportOfServices, "1000").Deduct(advance))
	pumps := issue(t, "G", 195, imported(txtype.ImportOfGoods, "400"))
	rebate := issue(t, "C", 196, invoice.CreditFor(pumps, codelists.CorrectionValue, invoice.AmountOnLine("1", d("100"))))
	documents := []*invoice.Invoice{advance, services, pumps, rebate, issue(t, "1", 195, sale(goods("2000"))), issue(t, "P", 195, bought(sale(goods("60"))))}

	s := sum(t, always, documents...)
	assert.Equal(t, []string{"100", "68", "65", "1300"},
		[]string{s.Sales.VAT.String(), s.Purchases.VAT.String(), s.Imports.VAT.String(), s.Imports.Taxable.String()})
	assert.Equal(t, "50", sum(t, days(195, 196), documents...).Imports.VAT.String(), "the advance's 15 was owed earlier")
}

func TestNoteAtAnotherExchangeRate(t *testing.T) {
	inDollars := func(line invoice.Line) *invoice.Invoice {
		return issue(t, "1", 0, sale(line).Currency(codelists.USD).ExchangeRate(d("0.4")))
	}
	inv := inDollars(goods("10000"))
	expect(t, sum(t, always, inv, issue(t, "C", 1, cancel(inv).ExchangeRate(d("0.4000")))), "", "sales domestic S 0 0")

	note := issue(t, "C", 1, cancel(inv).ExchangeRate(d("0.45")))
	s := sum(t, always, inv, note)
	expect(t, s, "other-rate", "sales domestic S -500 -25")
	assert.Equal(t, ledger.Finding{
		Code: ledger.OtherRate, Severity: rules.SeverityAdvice, File: "1.xml", Number: "C",
		Message: "C has the exchange rate 0.45, but corrects 1 (0.xml), which has 0.4; its VAT counts as OMR 225.000, and would be 200.000 at that rate",
	}, s.Findings[0])
	expect(t, sum(t, days(0, 0), inv, note), "", "sales domestic S 4000 200")
	expect(t, sum(t, days(1, 1), inv, note), "other-rate", "sales domestic S -4500 -225")

	debit := issue(t, "D", 1, invoice.DebitFor(inv, codelists.CorrectionQuantity).ExchangeRate(d("0.38")))
	expect(t, sum(t, always, inv, debit), "other-rate", "sales domestic S 7800 390")

	untaxed := inDollars(goods("100").VAT(food))
	s = sum(t, always, untaxed, issue(t, "C", 1, cancel(untaxed).ExchangeRate(d("0.45"))))
	require.Len(t, s.Findings, 1)
	assert.Contains(t, s.Findings[0].Message, "its amount counts as OMR 45.000, and would be 40.000")
}
