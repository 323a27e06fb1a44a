package ledger_test

import (
	"flag"
	"fmt"
	"math/big"
	"strconv"
	"strings"
	"testing"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/dev/testenv"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/invoice/ledger"
	"github.com/pint-om/pintom/txtype"
)

// The simulation trades from March to July, and books each amount as it makes
// it up. It works in big.Rat from prices and quantities, and takes no amount from pintom.

type sums struct{ taxable, vat, exactTaxable, exactVAT *big.Rat }

func noSums() sums { return sums{new(big.Rat), new(big.Rat), new(big.Rat), new(big.Rat)} }

func (s sums) plus(o sums) sums {
	return sums{add(s.taxable, o.taxable), add(s.vat, o.vat), add(s.exactTaxable, o.exactTaxable), add(s.exactVAT, o.exactVAT)}
}

func add(a, b *big.Rat) *big.Rat { return new(big.Rat).Add(a, b) }

func mul(a, b *big.Rat) *big.Rat { return new(big.Rat).Mul(a, b) }

// round takes halves away from zero, as FloatString does.
func round(a *big.Rat, places int) *big.Rat {
	rounded, _ := new(big.Rat).SetString(a.FloatString(places))
	return rounded
}

// A book has sums for "side/kind/category/reason", and for "side/kind/category".
// A document states only the latter, so the former has the exact amounts alone.
type book map[string]sums

func (b book) enter(row string, s sums) {
	if _, known := b[row]; !known {
		b[row] = noSums()
	}
	b[row] = b[row].plus(s)
}

func (b book) times(factor *big.Rat) book {
	scaled := book{}
	for row, s := range b {
		scaled[row] = sums{round(mul(s.taxable, factor), 2), round(mul(s.vat, factor), 2), round(mul(s.exactTaxable, factor), 3), round(mul(s.exactVAT, factor), 3)}
	}
	return scaled
}

func (b book) texts() map[string]string {
	texts := map[string]string{}
	for row, s := range b {
		text := s.taxable.RatString() + " " + s.vat.RatString() + " " + s.exactTaxable.RatString() + " " + s.exactVAT.RatString()
		if text != "0 0 0 0" {
			texts[row] = text
		}
	}
	return texts
}

func bookOf(s ledger.Summary) book {
	b, none := book{}, new(big.Rat)
	for _, r := range s.Rows {
		category := fmt.Sprintf("%s/%s/%s", r.Side, r.Kind, r.Category)
		b.enter(category, sums{r.Taxable.Rat(), r.VAT.Rat(), none, none})
		b.enter(category+"/"+r.Reason, sums{none, none, r.ExactTaxable.Rat(), r.ExactVAT.Rat()})
	}
	return b
}

type treatment struct {
	vat              invoice.VAT
	category, reason string
}

var treatments = []treatment{
	{invoice.StandardRated(), "S", ""},
	{invoice.StandardRated(), "S", ""},
	{invoice.StandardRated(), "S", ""},
	{invoice.ZeroRated(codelists.ZeroFood), "Z", "VATZR-OM-01"},
	{invoice.ZeroRated(codelists.ZeroMedicine), "Z", "VATZR-OM-02"},
	{invoice.Exempt(codelists.ExemptEducation), "E", "VATEX-OM-02"},
	{invoice.Exempt(codelists.ExemptHealthcare), "E", "VATEX-OM-03"},
	{invoice.OutOfScope(), "O", ""},
}

type item struct {
	treatment
	baisa, quantity int64
}

// A deal is one kind of trade, with the taxpayer on one side.
type deal struct {
	transaction txtype.Type
	side, kind  string
	rate        int64 // in ten-thousandths, for dollars; 0 for rials
}

var deals = []deal{
	{txtype.FullTax, "sales", "domestic", 0},
	{txtype.FullTax, "purchases", "domestic", 0},
	{txtype.SelfBilled, "sales", "domestic", 0},
	{txtype.SelfBilled, "purchases", "domestic", 0},
	{txtype.Simplified, "sales", "domestic", 0},
	{txtype.ThirdParty, "sales", "domestic", 0},
	{txtype.Export, "sales", "export", 0},
	{txtype.ImportOfGoods, "purchases", "import of goods", 0},
	{txtype.ImportOfServices, "purchases", "import of services", 0},
	{txtype.ProfitMargin, "sales", "margin", 0},
	{txtype.ProfitMarginSelfInvoice, "purchases", "margin", 0},
}

// book is what a document with these items states, by the formulas of docs/amounts.md.
func (d deal) book(items []item) book {
	rate, none := big.NewRat(1, 1), new(big.Rat)
	if d.rate != 0 {
		rate = big.NewRat(d.rate, 10000)
	}
	own := book{}
	for _, it := range items {
		net, vat := big.NewRat(it.baisa*it.quantity, 1000), none
		if it.category == "S" {
			vat = round(mul(net, big.NewRat(5, 100)), 3)
		}
		category := d.side + "/" + d.kind + "/" + it.category
		own.enter(category, sums{net, vat, none, none})
		own.enter(category+"/"+it.reason, sums{none, none, net, vat})
	}
	return own.times(big.NewRat(1, 1)).times(rate)
}

type entry struct {
	day  int
	book book
}

type simulation struct {
	*rapid.T
	documents [][]byte
	entries   []entry
}

func (s *simulation) upTo(most int) int { return rapid.IntRange(1, most).Draw(s.T, "number") }

func (s *simulation) items(d deal, count int) (items []item) {
	for range count {
		it := item{treatments[s.upTo(len(treatments))-1], int64(100 + s.upTo(90000)), int64(s.upTo(9))}
		switch d.kind {
		case "export":
			it.treatment = treatment{invoice.ZeroRated(codelists.ZeroDirectExport), "Z", "VATZR-OM-10"}
		case "margin":
			it.treatment = treatment{invoice.OutOfScope(), "O", ""}
		case "import of services":
			it.treatment = treatments[0]
		}
		items = append(items, it)
	}
	return items
}

func (s *simulation) start(d deal, extra txtype.Type, items []item) *invoice.Builder {
	b := invoicetest.For(d.transaction | extra)
	var template invoice.Line
	b.EditLines(func(_ int, l invoice.Line) invoice.Line { template = l; return l })
	for i, it := range items {
		line := template.Quantity(decimal.NewFromInt(it.quantity), codelists.UnitPiece).Price(decimal.New(it.baisa, -3)).VAT(it.vat)
		if i == 0 {
			b = b.EditLines(func(int, invoice.Line) invoice.Line { return line })
		} else {
			b = b.AddLine(line)
		}
	}
	if d.side == "purchases" {
		b = bought(b)
	}
	if d.rate != 0 {
		b = b.Currency(codelists.USD).ExchangeRate(decimal.New(d.rate, -4))
	}
	return b
}

// issue builds a document on a day counted from 1 March, books it, and reads it back.
func (s *simulation) issue(b *invoice.Builder, day int, books ...book) *invoice.Invoice {
	b = b.Number(fmt.Sprint("N-", len(s.documents))).IssuedAt(march1.AddDate(0, 0, day)).Clock(invoicetest.Now)
	inv, err := b.Build()
	require.NoError(s, err)
	if customs := inv.Customs(); !customs.ImportDate.IsZero() && len(inv.Preceding()) == 0 {
		customs.ImportDate = dayOf(day) // the fixture's is in September
		inv, err = b.Customs(customs).Build()
		require.NoError(s, err)
	}
	document, err := inv.XML()
	require.NoError(s, err)
	s.documents = append(s.documents, document)
	for _, one := range books {
		s.entries = append(s.entries, entry{day, one})
	}
	return read(s, document)
}

var minusOne = big.NewRat(-1, 1)

// trade is one sale or purchase with its advances and corrections.
func (s *simulation) trade() {
	d, day := deals[s.upTo(len(deals))-1], s.upTo(110)
	later := func() int { day += s.upTo(15) - 1; return day }
	inDollars := s.upTo(4) == 4 && d.kind != "margin"
	newRate := func() {
		if inDollars {
			d.rate = int64(3840 + s.upTo(20))
		}
	}
	var items []item
	var advances []*invoice.Invoice
	var counted []book // on the day of the final invoice
	for range s.upTo(3) - 1 {
		if d.transaction == txtype.ProfitMarginSelfInvoice {
			break // it cannot be a prepayment
		}
		newRate()
		part := s.items(d, s.upTo(3))
		advance := s.issue(s.start(d, txtype.Prepayment, part), later(), d.book(part))
		if s.upTo(5) == 5 {
			s.issue(invoice.CreditFor(advance, codelists.CorrectionReturn), later(), d.book(part).times(minusOne))
			continue
		}
		items, advances, counted = append(items, part...), append(advances, advance), append(counted, d.book(part).times(minusOne))
	}
	newRate()
	items = append(items, s.items(d, s.upTo(3))...)
	final := s.start(d, 0, items).Deduct(advances...)
	counted = append(counted, d.book(items))
	inv := s.issue(final, later(), counted...)

	line := s.upTo(len(items)) - 1
	id, one := strconv.Itoa(line+1), items[line:line+1]
	switch s.upTo(6) {
	case 1: // cancelled, and perhaps issued again
		var cancelled []book
		for _, b := range counted {
			cancelled = append(cancelled, b.times(minusOne))
		}
		s.issue(invoice.CreditFor(inv, codelists.CorrectionReturn), later(), cancelled...)
		if s.upTo(2) == 2 {
			s.issue(final, day+s.upTo(2)-1, counted...)
		}
	case 2:
		if len(items) > 1 {
			s.issue(invoice.CreditFor(inv, codelists.CorrectionReturn, invoice.WholeLine(id)), later(), d.book(one).times(minusOne))
		}
	case 3:
		if inv.Profile() == invoice.Billing {
			s.issue(invoice.DebitFor(inv, codelists.CorrectionQuantity, invoice.WholeLine(id)), later(), d.book(one))
		}
	}
}

// PINTOM_HISTORIES and PINTOM_SEED scale and vary the test.
func TestQuarterAgreesWithAnIndependentTally(t *testing.T) {
	require.NoError(t, flag.Set("rapid.checks", strconv.Itoa(testenv.Count(t, "PINTOM_HISTORIES", 12))))
	require.NoError(t, flag.Set("rapid.seed", strconv.Itoa(testenv.Count(t, "PINTOM_SEED", 1))))
	require.NoError(t, flag.Set("rapid.nofailfile", "true"))
	documents := 0
	rapid.Check(t, func(t *rapid.T) {
		s := &simulation{T: t}
		for range 30 {
			s.trade()
		}
		documents += len(s.documents)
		copies := s.upTo(4) - 1
		var files []file
		for i, document := range append(s.documents, s.documents[:copies]...) {
			files = append(files, file{fmt.Sprint(i, ".xml"), read(t, document)})
		}
		for _, days := range [][2]int{{0, 30}, {31, 121}, {122, 190}} { // March, the second quarter, the rest
			period := invoice.Period{Start: dayOf(days[0]), End: dayOf(days[1])}
			want := book{}
			for _, e := range s.entries {
				for row, amounts := range e.book {
					if e.day >= days[0] && e.day <= days[1] {
						want.enter(row, amounts)
					}
				}
			}
			got := summaryOf(t, period, rapid.Permutation(files).Draw(t, "order"))
			require.Equal(t, want.texts(), bookOf(got).texts())
			require.Equal(t, strings.Repeat("copy ", copies), codesOf(got))
			require.Equal(t, asJSON(t, summaryOf(t, period, files)), asJSON(t, got))
		}
	})
	t.Logf("%d documents", documents)
}
