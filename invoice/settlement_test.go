package invoice_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/dev/testenv"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/txtype"
)

func whoPays(t invoice.Totals) string {
	return fmt.Sprintf("payable %s buyer's VAT %s due %s set off %s retained %s transfer %s", t.Payable, t.BuyerVAT, t.DueToSeller, t.SetOff, t.Retained, t.Transfer)
}

// imported is an import of one line, in dollars.
func imported(kind txtype.Type, quantity, price string) *invoice.Builder {
	return invoicetest.For(kind).Currency(codelists.USD).ExchangeRate(d("0.3845")).
		EditLines(func(_ int, l invoice.Line) invoice.Line {
			return l.Quantity(d(quantity), codelists.UnitPiece).Price(d(price))
		})
}

func TestAForeignSellerIsNotPaidOmansVAT(t *testing.T) {
	for _, kind := range []txtype.Type{txtype.ImportOfServices, txtype.ImportOfGoods} {
		b := imported(kind, "1", "1000")
		assert.Equal(t, "payable 1050 buyer's VAT 50 due 1000 set off 0 retained 0 transfer 1000", whoPays(stored(t, b).Totals()))

		// Of an advance of 300, stated as 315, the seller got 300.
		b = b.AddPrepayment(invoice.Prepayment{Invoice: invoicetest.Preceding(), Amount: d("315")})
		assert.Equal(t, "payable 735 buyer's VAT 35 due 700 set off 0 retained 0 transfer 700", whoPays(stored(t, b).Totals()))
		assert.Equal(t, []string{"PINTOM-INPUT SetOffs"}, where(refusal(t, b.AddSetOff(invoice.SetOff{Name: "Samples", Amount: d("700.01")}))))

		// The notes state 10.61 and 10.60, and the seller gives back 10.10 each time.
		supplier := sold(t, imported(kind, "2", "10.10"))
		assert.Equal(t, "10.1 10.1", fmt.Sprint(supplier.giveBack("1", "1").DueToSeller, supplier.giveBack("1", "1").DueToSeller))
	}
}

func TestSetOffAndRetentionChangeOnlyThePayment(t *testing.T) {
	milk := header().SelfBilled().AddLine(line("400", "0.250"))
	feed := invoice.SetOff{Name: "Feed <F-17>", Amount: d("5.25")}
	held := invoice.Retention{Name: "until the laboratory's result", Amount: d("10.125"), DueDate: invoice.NewDate(2026, 10, 15)}
	b := milk.AddSetOff(feed).AddRetention(held).AddTerms(invoice.Terms{Note: "Within 7 days"}).
		AddPayment(invoice.Payment{Means: codelists.PaymentCash, ID: "set-off-1"})

	plain, inv := stored(t, milk), stored(t, b.Strict())
	assert.Equal(t, summary(plain.Totals()), summary(inv.Totals()))
	assert.Equal(t, plain.UUID(), inv.UUID())
	assert.Equal(t, "payable 105 buyer's VAT 0 due 105 set off 5.25 retained 10.125 transfer 89.625", whoPays(inv.Totals()))
	assert.Equal(t, fmt.Sprint([]invoice.SetOff{feed}, []invoice.Retention{held}), fmt.Sprint(inv.SetOffs(), inv.Retentions()))
	assert.Len(t, inv.Payments(), 1)
	assert.Len(t, inv.Terms(), 1)

	facts, notes := throughJSON(t, inv)
	assert.Empty(t, notes)
	assert.Equal(t, string(xmlOf(t, inv)), string(invoicetest.XML(t, facts)))

	note := stored(t, credit(inv))
	assert.Equal(t, whoPays(inv.Totals()), whoPays(note.Totals()))
	dated := stored(t, credit(inv).AddSetOff(feed).DueDate(held.DueDate))
	assert.Equal(t, "89.625 2026-10-15", fmt.Sprint(dated.Totals().Transfer, " ", dated.DueDate()))
	t.Run("official", func(t *testing.T) { testenv.OfficialAccepts(t, [][]byte{xmlOf(t, inv), xmlOf(t, dated)}) })
}

func TestSettlementMistakesAreRefused(t *testing.T) {
	milk := header().SelfBilled().AddLine(line("400", "0.250"))
	all := milk.AddSetOff(invoice.SetOff{Name: "Cash collected", Amount: d("105")})
	require.True(t, stored(t, all).Totals().Transfer.IsZero())
	for _, m := range []mistake{
		{all.AddSetOff(invoice.SetOff{Name: "Feed", Amount: d("0.001")}), "PINTOM-INPUT SetOffs"},
		{all.AddRetention(invoice.Retention{Amount: d("0.001")}), "PINTOM-INPUT Retentions"},
		{milk.AddSetOff(invoice.SetOff{}), "PINTOM-INPUT SetOffs[0].Name, PINTOM-INPUT SetOffs[0].Amount"},
		{milk.AddRetention(invoice.Retention{Amount: d("-1")}), "IBR-137-OM Retentions[0].Amount"},
	} {
		assert.Equal(t, m.want, strings.Join(where(refusal(t, m.b)), ", "))
	}
}

func TestASaleValueDecidesWhatIsDue(t *testing.T) {
	b := invoicetest.For(txtype.ProfitMargin).AddPrepayment(invoice.Prepayment{Invoice: invoicetest.Preceding(), Amount: d("50")}).
		EditLines(func(_ int, l invoice.Line) invoice.Line {
			return l.Quantity(d("2"), codelists.UnitPiece).Price(d("50")).VAT(invoice.StandardRated()).SaleValue(d("1105"))
		})
	inv := invoicetest.Build(t, b)
	assert.Equal(t, "payable 55 buyer's VAT 0 due 1055 set off 0 retained 0 transfer 1055", whoPays(inv.Totals()))
	assert.Contains(t, where(inv.Findings()), "PINTOM-INPUT Lines[0].SaleValue")

	dealer := sold(t, b)
	assert.Equal(t, []string{"PINTOM-CREDIT Portions[0]"}, where(refusal(t, dealer.draft(codelists.CorrectionValue, invoice.AmountOnLine("1", d("5"))))))
	assert.Equal(t, "552.5 552.5", fmt.Sprint(dealer.giveBack("1", "1").DueToSeller, dealer.giveBack("1", "1").DueToSeller))
}

func TestLawOfWhoPaysWhom(t *testing.T) {
	checkLaw(t, 150, func(h history) {
		b := h.sale().builder
		isImport := h.chance(2)
		if isImport {
			b = imported(txtype.ImportOfServices, fmt.Sprint(h.upTo(30)), h.money().String())
		}
		plain := h.issue(b).Totals()
		if isImport {
			requireSame(h, plain.Net, plain.DueToSeller, "due to a foreign seller")
		} else {
			requireSame(h, plain.Payable, plain.DueToSeller, "due to the seller")
		}
		setOff := h.partOf(plain.DueToSeller)
		retained := h.partOf(plain.DueToSeller.Sub(setOff))
		if setOff.IsPositive() {
			b = b.AddSetOff(invoice.SetOff{Name: "Feed", Amount: setOff})
		}
		if retained.IsPositive() {
			b = b.AddRetention(invoice.Retention{Amount: retained})
		}
		settled := h.issue(b).Totals()
		require.Equal(h, summary(plain), summary(settled))
		requireSame(h, plain.DueToSeller.Sub(setOff).Sub(retained), settled.Transfer, "the transfer")
		_, err := b.AddRetention(invoice.Retention{Amount: settled.Transfer.Add(d("0.001"))}).Build()
		require.ErrorContains(h, err, "more than")
	})
}
