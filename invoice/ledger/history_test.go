package ledger_test

import (
	"testing"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/invoice"
)

func TestAReturnTakesItsDiscountOutOfItsOwnRow(t *testing.T) {
	food, medicine := invoice.ZeroRated(codelists.ZeroFood), invoice.ZeroRated(codelists.ZeroMedicine)
	sold := issue(t, "A", 0, sale(goods("100").VAT(food), goods("100").VAT(medicine)).Adjust(invoice.Discount().Percent(decimal.NewFromInt(10))))
	returned := issue(t, "C", 1, invoice.CreditFor(sold, codelists.CorrectionReturn, invoice.WholeLine("2")))
	expect(t, sum(t, days(0, 9), sold, returned), "", "sales domestic Z VATZR-OM-01 90 0", "sales domestic Z VATZR-OM-02 0 0")
}

func TestCreditsAreComparedWithTheInvoiceAndItsDebitNotes(t *testing.T) {
	sold := issue(t, "A", 0, sale(goods("100")))
	rise := issue(t, "D", 1, invoice.DebitFor(sold, codelists.CorrectionValue, invoice.PerUnit("1", decimal.NewFromInt(10))))
	half := invoice.PartOfLine("1", decimal.RequireFromString("0.5"))
	returning := invoice.CreditFor(sold, codelists.CorrectionReturn, half).After(rise)
	first := issue(t, "C1", 2, returning)
	second := issue(t, "C2", 3, returning.After(first))
	expect(t, sum(t, days(0, 9), sold, rise, first, second), "", "sales domestic S 0 0")

	forgetful := issue(t, "C3", 4, returning)
	expect(t, sum(t, days(0, 9), sold, rise, first, second, forgetful), "over-credited", "sales domestic S -55 -2.75")
}

func TestAnAdvanceWithNotesIsCountedOnce(t *testing.T) {
	advance := issue(t, "P", 0, prepayment(goods("300")))
	rise := issue(t, "D", 1, invoice.DebitFor(advance, codelists.CorrectionValue, invoice.AmountOnInvoice(decimal.NewFromInt(50))))
	refund := issue(t, "C", 2, invoice.CreditFor(advance, codelists.CorrectionValue, invoice.AmountOnInvoice(decimal.NewFromInt(100))).After(rise))
	final := issue(t, "F", 12, sale(goods("1000")).After(advance, rise, refund))
	expect(t, sum(t, days(0, 9), advance, rise, refund, final), "", "sales domestic S 250 12.5")
	expect(t, sum(t, days(10, 19), advance, rise, refund, final), "", "sales domestic S 750 37.5")
}
