package invoice_test

import (
	"fmt"
	"slices"
	"strconv"
	"testing"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
)

// Law 10: after any history, the buyer has paid what one fresh invoice for the
// final agreement would ask. The agreement is kept here as quantities and unit
// prices, and shares no code with corrections.

// An agreedItem is goods that the buyer keeps.
type agreedItem struct {
	quantity decimal.Decimal
	listed   decimal.Decimal // the unit price, after price changes
	paid     decimal.Decimal // that, with the unit's share of the invoice's discounts and charges
	vat      invoice.VAT
}

// A deal is a sale as its parties see it, and the documents that they have exchanged.
type deal struct {
	history
	start      *invoice.Builder
	selfBilled bool // and so has no debit notes
	line       func(quantity, price string) invoice.Line

	items     []agreedItem    // by the invoice's lines
	others    []agreedItem    // on other documents, and never corrected
	setOff    decimal.Decimal // that the buyer has kept back
	advanced  decimal.Decimal // to the seller, before the invoice
	sale      *invoice.Invoice
	documents []*invoice.Invoice
}

func (h history) deal() *deal {
	x := &deal{history: h, start: header(), line: line}
	switch h.upTo(7) {
	case 1:
		x.start = till()
	case 2:
		x.start = header().PricesIncludeVAT()
	case 3:
		x.start, x.line, x.selfBilled = importing(), service, true
	case 4:
		x.start, x.line = importing().Profile(invoice.Billing), service
	case 5:
		x.start, x.selfBilled = header().SelfBilled(), true
	}
	return x
}

// next issues a document that follows from all so far, in any order.
func (x *deal) next(b *invoice.Builder) *invoice.Invoice {
	return x.keep(b.After(rapid.Permutation(x.documents).Draw(x.T, "order")...))
}

func (x *deal) keep(b *invoice.Builder) *invoice.Invoice {
	inv := x.issue(b.Number(fmt.Sprint("D-", len(x.documents)+1)).IssuedAt(invoicetest.Now()))
	x.documents = append(x.documents, inv)
	return inv
}

// fraction is from a tenth to a half of an amount, to the baisa.
func (x *deal) fraction(whole decimal.Decimal) decimal.Decimal {
	return whole.Mul(decimal.New(int64(9+x.upTo(41)), -2)).RoundFloor(3)
}

func (x *deal) worth() (sum decimal.Decimal) {
	for _, it := range x.items {
		sum = sum.Add(it.quantity.Mul(it.paid))
	}
	return sum
}

// scale changes what is paid for the goods that the buyer still has, by an amount in all.
func (x *deal) scale(by decimal.Decimal, listedToo bool) {
	factor := by.DivRound(x.worth(), 20)
	for i := range x.items {
		if it := &x.items[i]; it.quantity.IsPositive() {
			change := it.paid.Mul(factor).Round(12)
			if it.paid = it.paid.Add(change); listedToo {
				it.listed = it.listed.Add(change)
			}
		}
	}
}

func (x *deal) agree() {
	b := x.start
	for range x.upTo(4) {
		price := x.money().Add(d("0.5"))
		it := agreedItem{oneOf(x.history, decimal.NewFromInt(int64(x.upTo(40))), decimal.New(int64(999+x.upTo(9000)), -3)), price, price, x.treatment()}
		l := x.line(it.quantity.String(), price.String()).VAT(it.vat)
		if x.chance(4) {
			l, it.listed = l.Adjust(invoice.Discount().Percent(d("15"))), price.Mul(d("0.85"))
			it.paid = it.listed
		}
		b, x.items = b.AddLine(l), append(x.items, it)
	}
	if x.chance(2) {
		percent := decimal.NewFromInt(int64(x.upTo(30)))
		b = b.Adjust(invoice.Discount().Percent(percent))
		x.scale(x.worth().Mul(percent).Shift(-2).Neg(), false)
	}
	if x.chance(3) {
		off := x.fraction(x.worth())
		b = b.Adjust(coupon(off.String()))
		x.scale(off.Neg(), false)
	}
	if x.chance(4) {
		freight := x.fraction(x.worth())
		b = b.Adjust(invoice.Charge(codelists.ChargeFreight).Amount(freight))
		x.scale(freight, false)
	}
	x.payAdvances()
	if x.chance(3) {
		x.setOff = x.fraction(x.worth().Div(d("4")))
		b = b.AddSetOff(invoice.SetOff{Name: "Feed", Amount: x.setOff})
	}
	x.sale = x.next(b)
}

// payAdvances issues prepayment invoices for less than half of the sale, each by itself or as a progress bill, and notes on them.
func (x *deal) payAdvances() {
	vat, progress := x.treatment(), x.chance(2)
	var billed decimal.Decimal
	for range oneOf(x.history, 0, 0, 1, 2) {
		price := x.fraction(x.worth().Div(d("3")))
		billed = billed.Add(price)
		var advance *invoice.Invoice
		if progress {
			advance = x.next(x.start.Prepayment().AddLine(x.line("1", billed.String()).VAT(vat)))
		} else {
			advance = x.keep(x.start.Prepayment().AddLine(x.line("1", price.String()).VAT(vat)))
		}
		if change := oneOf(x.history, x.fraction(price), x.fraction(price), price); x.chance(3) && change.IsPositive() {
			x.keep(invoice.CreditFor(advance, codelists.CorrectionValue, invoice.AmountOnInvoice(change)))
			billed = billed.Sub(change)
		}
	}
	x.advanced = x.dueToSeller()
}

// correct issues one more document, and changes the agreement as it does.
func (x *deal) correct() {
	i := x.upTo(len(x.items)) - 1
	it, id := &x.items[i], strconv.Itoa(i+1)
	some := decimal.Min(it.quantity, oneOf(x.history, d("1"), d("2"), d("0.5"), it.quantity))
	if it.quantity.Sub(some).LessThan(d("0.5")) {
		some = it.quantity
	}
	change, sign := invoice.CreditFor, d("-1")
	isDebit := !x.selfBilled && x.chance(3)
	if isDebit {
		change, sign = invoice.DebitFor, d("1")
	}
	each := x.fraction(decimal.Min(it.listed, it.paid))
	reprice := func(portion invoice.Portion, unit decimal.Decimal) {
		x.next(change(x.sale, codelists.CorrectionValue, portion))
		it.listed, it.paid = it.listed.Add(unit.Mul(sign)), it.paid.Add(unit.Mul(sign))
	}
	switch kind := x.upTo(9); {
	case it.quantity.IsZero() || each.LessThan(d("0.01")):
	case kind <= 3:
		x.next(change(x.sale, codelists.CorrectionQuantity, invoice.PartOfLine(id, some)))
		it.quantity = it.quantity.Add(some.Mul(sign))
	case kind == 4:
		reprice(invoice.PerUnit(id, each), each)
	case kind == 5:
		amount := each.Mul(it.quantity).Round(3)
		reprice(invoice.AmountOnLine(id, amount), amount.DivRound(it.quantity, 12))
	case kind == 6:
		percent := decimal.NewFromInt(int64(4 + x.upTo(16)))
		x.next(change(x.sale, codelists.CorrectionValue, invoice.PercentOfInvoice(percent)))
		x.scale(x.worth().Mul(percent).Shift(-2).Mul(sign), true)
	case kind == 7:
		amount := x.fraction(x.worth().Div(d("2")))
		x.next(change(x.sale, codelists.CorrectionValue, invoice.AmountOnInvoice(amount)))
		x.scale(amount.Mul(sign), true)
	case kind == 8 && isDebit: // a price rise that is taken back
		x.next(credit(x.next(invoice.DebitFor(x.sale, codelists.CorrectionValue, invoice.PerUnit(id, each)))))
	case kind == 9:
		vat := x.treatment()
		note := x.next(invoice.CreditFor(x.sale, codelists.CorrectionVAT, invoice.PartOfLine(id, some)))
		x.next(invoice.Reissue(x.sale, note).EditLines(taxed(vat)))
		it.quantity, x.others = it.quantity.Sub(some), append(x.others, agreedItem{quantity: some, paid: it.paid, vat: vat})
	}
}

func (x *deal) dueToSeller() (sum decimal.Decimal) {
	for _, inv := range x.documents {
		if due := inv.Totals().DueToSeller; inv.TypeCode().IsCreditNote() {
			sum = sum.Sub(due)
		} else {
			sum = sum.Add(due)
		}
	}
	return sum
}

// fresh is the totals of one invoice for these goods.
func (x *deal) fresh(items []agreedItem) invoice.Totals {
	b := x.start.AddLine(x.line("1", "0"))
	for _, it := range items {
		if it.quantity.IsPositive() {
			b = b.AddLine(x.line(it.quantity.String(), it.paid.Round(9).String()).VAT(it.vat))
		}
	}
	inv, err := b.Build()
	require.NoError(x, err)
	return inv.Totals()
}

func (x *deal) requireNear(want, got, tolerance decimal.Decimal, what string) {
	require.True(x, want.Sub(got).Abs().LessThanOrEqual(tolerance), "%s: %s, where a fresh invoice has %s", what, got, want)
}

// check compares the history with the fresh invoice. Each invoice rounds its own totals
// to two decimals, and each note its lines to three, so the two may differ by that much.
func (x *deal) check() {
	fresh := x.fresh(slices.Concat(x.items, x.others))
	baisas := decimal.New(int64(2*(len(x.items)+len(x.documents))), -3)
	cents := decimal.New(int64(3+2*len(x.others)), -2)
	x.requireNear(fresh.DueToSeller, x.dueToSeller(), baisas.Add(cents), "due to the seller")

	left, err := x.sale.LeftToCredit(x.documents...)
	require.NoError(x, err)
	kept := x.fresh(x.items).Exact
	x.requireNear(kept.Net, left.Net, baisas, "net amount left")
	x.requireNear(kept.VAT, left.VAT, baisas, "VAT left")
	for i, it := range x.items {
		requireSame(x.history, it.quantity, left.Lines[i].Quantity, "quantity left")
	}
}

func TestLawOfTheWay(t *testing.T) {
	checkLaw(t, 150, func(h history) {
		x := h.deal()
		x.agree()
		x.check()
		covered := true // what is left of the sale has always been more than the set-off
		for range h.upTo(7) {
			x.correct()
			x.check()
			covered = covered && x.fresh(x.items).DueToSeller.Sub(x.advanced).GreaterThan(x.setOff.Add(d("0.1")))
			if covered {
				requireSame(h, x.dueToSeller().Sub(x.setOff), transferred(x.documents), "transferred")
			}
		}
		if len(x.others) == 0 && x.worth().IsPositive() {
			x.next(credit(x.sale, invoice.Remainder()))
			requireSame(h, decimal.Zero, transferred(x.documents), "transferred when all is returned")
		}
	})
}
