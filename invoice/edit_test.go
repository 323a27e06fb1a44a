package invoice_test

import (
	"fmt"
	"testing"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
)

// Law 13: an edit means the same after storage.

func quantity(q string) func(int, invoice.Line) invoice.Line {
	return func(_ int, l invoice.Line) invoice.Line { return l.Quantity(d(q), codelists.UnitPiece) }
}

func firstLine(edit func(int, invoice.Line) invoice.Line) func(int, invoice.Line) invoice.Line {
	return func(i int, l invoice.Line) invoice.Line {
		if i > 0 {
			return l
		}
		return edit(i, l)
	}
}

type edit = func(*invoice.Builder) *invoice.Builder

func editLines(change func(int, invoice.Line) invoice.Line) edit {
	return func(b *invoice.Builder) *invoice.Builder { return b.EditLines(change) }
}

func addLine(l invoice.Line) edit {
	return func(b *invoice.Builder) *invoice.Builder { return b.AddLine(l) }
}

func TestAnEditMeansTheSameAfterStorage(t *testing.T) {
	two := header().AddLine(line("1", "100"), line("1", "100"))
	mixed := header().AddLine(line("1", "100"), line("1", "100").VAT(food))
	for i, c := range []struct {
		sale *invoice.Builder
		edit edit
		want string
	}{
		{till().AddLine(line("1", "10.000")), addLine(line("1", "10.000")), "20"},
		{till().AddLine(line("1", "10.000")), (*invoice.Builder).PricesIncludeVAT, "10"},
		{till().AddLine(line("1", "0.115")), editLines(quantity("100")), "11.5"},
		{two.Adjust(tenPercent), editLines(firstLine(taxed(food))), "184.5"}, // 180 net
		{two.Adjust(coupon("20")), editLines(taxed(food)), "180"},
		{mixed.Adjust(coupon("20")), editLines(taxed(food)), "180"},
		{mixed.Adjust(tenPercent.VAT(food)), editLines(firstLine(quantity("2"))), "300"},
		{till().AddLine(line("2", "1.500").Adjust(tenPercent), line("1", "2").VAT(food)).Adjust(coupon("0.500")), editLines(firstLine(quantity("4"))), "6.9"},
		{header().AddLine(line("1", "0").Adjust(tenPercent)), editLines(repriced("100")), "94.5"},
		{till().AddLine(line("1", "1.240")).Rounding(d("-0.04")), editLines(quantity("2")), "2.44"},
	} {
		facts, _ := throughJSON(t, stored(t, c.sale))
		assert.Equal(t, c.want, pays(stored(t, c.edit(facts))), i)
		assert.Equal(t, string(invoicetest.XML(t, c.edit(c.sale))), string(invoicetest.XML(t, c.edit(facts))), i)
	}
}

func TestLawOfEdits(t *testing.T) {
	checkLaw(t, 200, func(h history) {
		b := h.goods()
		sale, rest := b.builder, b.total
		// Discounts leave something of the sale: of one that is free, a document cannot say how that came about.
		if h.chance(2) {
			sale, rest = sale.Adjust(invoice.Discount().Percent(decimal.NewFromInt(int64(h.upTo(40))))), rest.Div(d("2"))
		}
		if off := h.partOf(rest.Div(d("2"))); h.chance(2) && off.IsPositive() {
			sale = sale.Adjust(invoice.Discount().ReasonText("Coupon").Amount(off))
		}
		changes := []edit{addLine(line("3", h.money().String())), editLines(taxed(h.treatment())), editLines(firstLine(taxed(h.treatment())))}
		// A document keeps only as many decimals of a very long price as its own quantity needs.
		if b.firstPrice.Equal(b.firstPrice.Round(4)) {
			changes = append(changes, editLines(firstLine(quantity("5000"))))
		}
		change := oneOf(h, changes...)
		facts, _ := h.issue(sale).Facts()
		want := h.issue(change(sale)).Totals().Exact
		require.Equal(h, fmt.Sprint(want), fmt.Sprint(h.issue(change(facts)).Totals().Exact))
	})
}

func TestReissueMendsWrongVAT(t *testing.T) {
	mend := func(tr *trail, sale *invoice.Invoice, portions ...invoice.Portion) *invoice.Invoice {
		note := tr.issue(invoice.CreditFor(sale, codelists.CorrectionVAT, portions...))
		return tr.keep(invoice.Reissue(sale, note).EditLines(taxed(invoice.StandardRated())))
	}
	t.Run("the whole invoice", func(t *testing.T) {
		tr := newTrail(t)
		sale := tr.issue(header().SelfBilled().AddLine(line("10", "10").VAT(food)).Adjust(tenPercent).AddSetOff(invoice.SetOff{Name: "Feed", Amount: d("4")}))
		again := mend(tr, sale)
		assert.Equal(t, "94.5 90.5", again.Totals().Payable.String()+" "+tr.paid())
		assert.Equal(t, sale.Reference(), again.Preceding()[0].Reference)
		assert.Equal(t, "9.45", pays(tr.issue(giveBack(again, "1", "1"))))
	})
	t.Run("one line, after a price cut and a return", func(t *testing.T) {
		tr := newTrail(t)
		sale := tr.issue(header().AddLine(line("10", "10").VAT(food), line("1", "100").VAT(food)).Adjust(tenPercent))
		tr.issue(cut(sale, invoice.PerUnit("1", d("1"))))
		tr.issue(giveBack(sale, "1", "5"))
		assert.Equal(t, "42", pays(mend(tr, sale, invoice.PartOfLine("1", d("5"))))) // 5 at 9, less 1 each
		assert.Equal(t, "132", tr.paid())
	})
	t.Run("at a till", func(t *testing.T) {
		tr := newTrail(t)
		sale := tr.issue(till().AddLine(line("3", "0.700").VAT(food), line("1", "0.900").VAT(food)).Adjust(coupon("0.300")))
		assert.Equal(t, "{1.8 0.09 1.89 1.89}", fmt.Sprint(mend(tr, sale, invoice.WholeLine("1")).Totals().Exact))
		assert.Equal(t, "2.7", tr.paid())
	})
	t.Run("after an advance", func(t *testing.T) {
		tr := newTrail(t)
		tr.issue(header().Prepayment().AddLine(line("1", "300").VAT(food)))
		assert.Equal(t, "750", pays(mend(tr, tr.issue(header().AddLine(line("1", "1000").VAT(food))))))
		assert.Equal(t, "1050", tr.paid())
	})
	sale := stored(t, header().AddLine(line("1", "1")))
	assert.Equal(t, []string{"PINTOM-CREDIT Credit"}, where(refusal(t, invoice.Reissue(sale, sale))))
	assert.Equal(t, []string{"PINTOM-INPUT Credit"}, where(refusal(t, invoice.Reissue(sale, nil))))
	assert.Equal(t, []string{"PINTOM-INPUT Original"}, where(refusal(t, invoice.Reissue(nil, nil))))
}

func TestTheFactsOfANoteForLessThanABaisaAUnitBuild(t *testing.T) {
	tr := newTrail(t)
	sale := tr.issue(till().AddLine(line("2.5", "0.0002").Adjust(coupon("0"))))
	tr.issue(giveBack(sale, "1", "1"))
	note := tr.issue(giveBack(sale, "1", "1.5"))
	facts, _ := note.Facts()
	assert.Equal(t, fmt.Sprint(note.Totals()), fmt.Sprint(stored(t, facts).Totals()))
}
