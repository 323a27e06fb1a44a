package invoice_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
)

// The laws of docs/laws.md, on sales that are worked out by hand.

func till() *invoice.Builder {
	return invoice.New().Clock(invoicetest.Now).Simplified().PricesIncludeVAT().Number("T-1").IssuedAt(invoicetest.Now()).Seller(invoicetest.Seller())
}

func coupon(amount string) invoice.Adjustment { return invoice.Discount().Amount(d(amount)) }

// stored builds a document and reads it back from its XML.
func stored(t testing.TB, b *invoice.Builder) *invoice.Invoice {
	t.Helper()
	return read(t, invoicetest.XML(t, b))
}

// A creditor issues the credit notes on one invoice, each knowing the earlier ones.
type creditor struct {
	t     testing.TB
	sale  *invoice.Invoice
	notes []*invoice.Invoice
}

func sold(t testing.TB, b *invoice.Builder) *creditor { return &creditor{t: t, sale: stored(t, b)} }

func (c *creditor) draft(reason codelists.CorrectionReason, portions ...invoice.Portion) *invoice.Builder {
	return invoice.CreditFor(c.sale, reason, portions...).AfterCredits(c.notes...).Number(fmt.Sprint("CN-", len(c.notes)+1)).IssuedAt(invoicetest.Now())
}

func (c *creditor) issue(b *invoice.Builder) invoice.Totals {
	c.t.Helper()
	c.notes = append(c.notes, stored(c.t, b))
	return c.notes[len(c.notes)-1].Totals()
}

func (c *creditor) giveBack(line, quantity string) invoice.Totals {
	c.t.Helper()
	return c.issue(c.draft(codelists.CorrectionReturn, invoice.PartOfLine(line, d(quantity))))
}

func (c *creditor) lower(portions ...invoice.Portion) invoice.Totals {
	c.t.Helper()
	return c.issue(c.draft(codelists.CorrectionValue, portions...))
}

func (c *creditor) sums() (sum invoice.Sums) {
	for _, note := range c.notes {
		t := note.DocumentTotals()
		sum = invoice.Sums{Net: sum.Net.Add(t.Exact.Net), VAT: sum.VAT.Add(t.Exact.VAT), Gross: sum.Gross.Add(t.Exact.Gross), Payable: sum.Payable.Add(t.Payable)}
	}
	return sum
}

func (c *creditor) requireAllCredited() {
	c.t.Helper()
	t := c.sale.Totals()
	require.Equal(c.t, fmt.Sprint(invoice.Sums{Net: t.Exact.Net, VAT: t.Exact.VAT, Gross: t.Exact.Gross, Payable: t.Gross.Add(t.Rounding)}), fmt.Sprint(c.sums()))
}

func repriced(price string) func(int, invoice.Line) invoice.Line {
	return func(_ int, l invoice.Line) invoice.Line { return l.Price(d(price)) }
}

func TestCreditsAddUp(t *testing.T) {
	for _, c := range []struct {
		sale    *invoice.Builder
		refunds string
	}{
		{header().AddLine(line("2", "1.100")), "1.16 1.15"},
		{header().AddLine(line("10", "0.105")), strings.Repeat("0.11 ", 9) + "0.11"},
		{till().AddLine(line("24", "0.115")), strings.Repeat("0.12 0.11 ", 11) + "0.12 0.11"},
		{till().AddLine(line("3", "5.000")).Adjust(coupon("1.000")), "4.67 4.66 4.67"},
		{till().AddLine(line("1", "1.240")).Rounding(d("-0.04")), "1.2"},
		{till().AddLine(line("2", "0.620")).Rounding(d("-0.04")), "0.62 0.58"},
	} {
		shop := sold(t, c.sale)
		var refunds []string
		for range len(strings.Fields(c.refunds)) {
			refunds = append(refunds, shop.giveBack("1", "1").Payable.String())
		}
		assert.Equal(t, c.refunds, strings.Join(refunds, " "))
		shop.requireAllCredited()
	}
}

func TestAPriceCorrectionLowersLaterReturns(t *testing.T) {
	for name, lower := range map[string]func(*creditor) invoice.Totals{
		"a unit":    func(c *creditor) invoice.Totals { return c.lower(invoice.PerUnit("1", d("0.020"))) },
		"a line":    func(c *creditor) invoice.Totals { return c.lower(invoice.AmountOnLine("1", d("2"))) },
		"with VAT":  func(c *creditor) invoice.Totals { return c.lower(invoice.AmountOnLine("1", d("2.1")).WithVAT()) },
		"a rebate":  func(c *creditor) invoice.Totals { return c.lower(invoice.AmountOnInvoice(d("2"))) },
		"a percent": func(c *creditor) invoice.Totals { return c.lower(invoice.PercentOfInvoice(d("8"))) },
		"an edit": func(c *creditor) invoice.Totals {
			return c.issue(c.draft(codelists.CorrectionValue, invoice.WholeLine("1")).EditLines(repriced("0.020")))
		},
	} {
		farm := sold(t, header().AddLine(line("100", "0.250")))
		assert.Equal(t, "{2 0.1 2.1 2.1}", fmt.Sprint(lower(farm).Exact), name)
		assert.Equal(t, "{6.9 0.345 7.245 7.245}", fmt.Sprint(farm.giveBack("1", "30").Exact), name)

		left, err := farm.sale.LeftToCredit(farm.notes...)
		require.NoError(t, err)
		assert.Equal(t, "{[{1 70 16.1 0.805 16.905}] 16.1 0.805 16.905 16.9}", fmt.Sprint(left), name)
		farm.issue(farm.draft(codelists.CorrectionReturn, invoice.Remainder()))
		farm.requireAllCredited()
		assert.Equal(t, []string{"PINTOM-CREDIT Portions"}, where(refusal(t, farm.draft(codelists.CorrectionReturn, invoice.Remainder()))))
	}
}

func TestARebateIsSharedOverTheTreatments(t *testing.T) {
	shop := sold(t, header().AddLine(line("1", "200"), line("4", "25").VAT(food)).Adjust(invoice.Discount().Percent(d("10"))))
	// 180 taxed and 90 zero-rated are left after the discount.
	assert.Equal(t, "[{S  18 0.9 18 0.9} {Z VATZR-OM-01 9 0 9 0}]", fmt.Sprint(shop.lower(invoice.PercentOfInvoice(d("10"))).Breakdown))
	assert.Equal(t, "20.25", shop.giveBack("2", "1").Payable.String()) // 25, less 10% twice
	shop.lower(invoice.PercentOfInvoice(d("100")))
	shop.requireAllCredited()
}

func TestALineOfTheNotesOwnReturnsNoGoods(t *testing.T) {
	for _, own := range []invoice.Line{line("100", "2"), line("100", "2").ID("1")} {
		shop := sold(t, header().AddLine(line("100", "20")))
		assert.Equal(t, "210", shop.issue(shop.draft(codelists.CorrectionValue, invoice.NoLines()).AddLine(own)).Payable.String())
		assert.Equal(t, "105", shop.giveBack("1", "5").Payable.String())
		// The last goods give back no more than is left.
		assert.Equal(t, "lines 1900 -200 +0 net 1700 vat 85 (OMR 85) gross 1785 prepaid 0 rounding 0 payable 1785", summary(shop.giveBack("1", "95")))
		shop.requireAllCredited()
	}
}

func TestALineOfTheNotesOwnTakesTheSalesTreatment(t *testing.T) {
	own := func(c *creditor, l invoice.Line) *invoice.Builder {
		return c.draft(codelists.CorrectionValue, invoice.NoLines()).AddLine(l)
	}
	grocer := sold(t, header().AddLine(line("100", "20").VAT(food)))
	assert.Contains(t, refusal(t, own(grocer, line("100", "2").VAT(invoice.StandardRated())))[0].Message, "gives back VAT of 10, and the invoice has VAT of 0 left")
	assert.Equal(t, "200", grocer.issue(own(grocer, line("100", "2"))).Payable.String())

	untaxed := sold(t, header().AddLine(line("1", "20").VAT(food), line("1", "20").VAT(invoice.OutOfScope())))
	assert.Equal(t, []string{"PINTOM-CREDIT Lines[0].VAT"}, where(refusal(t, own(untaxed, line("1", "2")))))
}

func TestWhatCarriesOverIsNotRestated(t *testing.T) {
	for _, sale := range []*invoice.Builder{till().AddLine(line("1", "10.500")), till().AddLine(line("1", "11.550"), line("1", "5")).Adjust(coupon("1.505"))} {
		shop := sold(t, sale)
		assert.Equal(t, "10.5", invoicetest.Build(t, shop.draft(codelists.CorrectionReturn, invoice.WholeLine("1")).PricesIncludeVAT()).Totals().Payable.String())
	}
	shop := sold(t, till().AddLine(line("1", "10.500")))
	for _, b := range []*invoice.Builder{
		shop.draft(codelists.CorrectionValue, invoice.AmountOnLine("1", d("1.050"))),
		shop.draft(codelists.CorrectionValue, invoice.PerUnit("1", d("1")).WithoutVAT()),
		shop.draft(codelists.CorrectionValue, invoice.WholeLine("1")).PricesIncludeVAT().EditLines(repriced("1.050")),
		shop.draft(codelists.CorrectionValue, invoice.NoLines()).PricesIncludeVAT().AddLine(line("1", "1.050")),
	} {
		assert.Equal(t, "lines 1 -0 +0 net 1 vat 0.05 (OMR 0.05) gross 1.05 prepaid 0 rounding 0 payable 1.05", summary(invoicetest.Build(t, b).Totals()))
	}
}

func TestWhatAnEarlierNoteKeptBackStaysBack(t *testing.T) {
	shop := sold(t, header().AddLine(line("3", "10")))
	assert.Equal(t, "8", shop.issue(shop.draft(codelists.CorrectionReturn, invoice.PartOfLine("1", d("1"))).EditLines(repriced("8"))).Net.String())
	assert.Equal(t, "9", shop.issue(shop.draft(codelists.CorrectionReturn, invoice.PartOfLine("1", d("1"))).Adjust(coupon("1"))).Net.String())
	assert.Equal(t, "10.5", shop.giveBack("1", "1").Payable.String())
}

func TestARequestThatCannotBeMetIsRefused(t *testing.T) {
	shop := sold(t, header().AddLine(line("1", "25"), line("1", "25"), line("1", "50").VAT(food)).Adjust(coupon("10").VAT(food)))
	lower := func(portions ...invoice.Portion) *invoice.Builder {
		return shop.draft(codelists.CorrectionValue, portions...)
	}
	for says, b := range map[string]*invoice.Builder{
		"Lines[0].Price: line 1 has 25 left to credit, not 45":     lower(invoice.WholeLine("1")).EditLines(repriced("45")),
		"line 1 has 25 left to credit without VAT, not 25.001":     lower(invoice.AmountOnLine("1", d("25.001"))),
		"line 2 has 26.25 left to credit with VAT, not 27":         lower(invoice.PerUnit("2", d("27")).WithVAT()),
		"Portions[1]: line 1 has 5 left":                           lower(invoice.AmountOnLine("1", d("20")), invoice.AmountOnLine("1", d("6"))),
		"has 90 left without VAT, which cannot be changed by 90.9": lower(invoice.PercentOfInvoice(d("101"))),
		"credits 45 of VAT category Z":                             lower(invoice.AmountOnLine("3", d("45"))),
		"less than a baisa":                                        lower(invoice.PerUnit("1", d("0.0004"))),
		"at most three decimals":                                   lower(invoice.AmountOnInvoice(d("1.0005"))),
		"must be above zero":                                       lower(invoice.AmountOnInvoice(d("-1"))),
		"Rounding: with this rounding the note refunds 93.5":       lower().Rounding(d("1")),
	} {
		_, err := b.Build()
		assert.ErrorContains(t, err, says)
	}
	finding := refusal(t, lower(invoice.AmountOnLine("1", d("30"))))[0]
	assert.Equal(t, "30 25", finding.Found+" "+finding.Expected)
}

func TestDebitNotesRaisePrices(t *testing.T) {
	shop := sold(t, header().AddLine(line("100", "0.250"), line("1", "25").VAT(food)))
	shop.giveBack("1", "30")
	for want, portion := range map[string]invoice.Portion{
		"{1.4 0.07 1.47 1.47}":       invoice.PerUnit("1", d("0.020")),
		"{100 5 105 105}":            invoice.AmountOnLine("1", d("105")).WithVAT(),
		"{4.25 0.088 4.338 4.338}":   invoice.PercentOfInvoice(d("10")),
		"{425 8.75 433.75 433.75}":   invoice.AmountOnInvoice(d("425")),
		"{0.75 0.038 0.788 0.788}":   invoice.PartOfLine("1", d("3")),
		"{42.5 0.875 43.375 43.375}": invoice.Remainder(),
	} {
		b := invoice.DebitFor(shop.sale, codelists.CorrectionValue, portion).AfterCredits(shop.notes...).Number("DN-1").IssuedAt(invoicetest.Now())
		assert.Equal(t, want, fmt.Sprint(stored(t, b).Totals().Exact))
	}
}

func advancesOf(t testing.TB, b *invoice.Builder, prices ...string) (advances []*invoice.Invoice) {
	for i, price := range prices {
		advances = append(advances, stored(t, b.Prepayment().Number(fmt.Sprint("P-", i)).AddLine(line("1", price))))
	}
	return advances
}

func TestAdvancesSettle(t *testing.T) {
	for _, c := range []struct {
		start    *invoice.Builder
		advances []string
		final    string
		want     string
	}{
		{header(), []string{"50.500", "50.500"}, "101", "prepaid 106.06 rounding 0.01 payable 0"},
		{header(), []string{"511.250", "511.250"}, "1022.5", "prepaid 1073.62 rounding -0.01 payable 0"},
		{till(), []string{"10.345"}, "10.345", "prepaid 10.35 rounding 0.01 payable 0"},
		{header(), []string{"50", "49.99"}, "100", "prepaid 104.99 rounding 0 payable 0.01"},
		{header(), []string{"50", "50.02"}, "100", "more than the total"},
		{header(), []string{"100.01"}, "100", "more than the total"},
	} {
		final, advances := c.start.AddLine(line("1", c.final)), advancesOf(t, c.start, c.advances...)
		byHand := final
		for _, a := range advances {
			byHand = byHand.AddPrepayment(invoice.Prepayment{Invoice: a.Reference(), Amount: a.Totals().Payable})
		}
		for _, b := range []*invoice.Builder{final.Deduct(advances...), byHand} {
			inv, err := b.Build()
			assert.Contains(t, fmt.Sprint(summary(inv.Totals()), err), c.want)
		}
	}
	taxed := advancesOf(t, header(), "100")
	assert.Equal(t, []string{"IBR-137-OM Prepayments"}, where(refusal(t, header().AddLine(line("1", "100").VAT(food)).Deduct(taxed...))))
}

func TestCreditingAFinalInvoice(t *testing.T) {
	job := sold(t, header().AddLine(line("1", "1000")).Deduct(advancesOf(t, header(), "300")...))
	assert.Contains(t, summary(invoicetest.Build(t, job.draft(codelists.CorrectionReturn)).Totals()), "prepaid 315 rounding 0 payable 735")
	assert.Contains(t, summary(job.giveBack("1", "1")), "prepaid 0 rounding 0 payable 1050")
}

func TestFreeIsZero(t *testing.T) {
	all := invoice.Discount().Percent(d("100"))
	for name, b := range map[string]*invoice.Builder{
		"ten lines less 100%": header().AddLine(slices.Repeat([]invoice.Line{line("1", "1.010")}, 10)...).Adjust(all),
		"a coupon":            till().AddLine(line("1", "2.000")).Adjust(coupon("2.000")),
		"two coupons":         till().AddLine(line("1", "0.335"), line("1", "0.665").VAT(food)).Adjust(coupon("0.5"), coupon("0.5")),
		"many small lines":    till().AddLine(slices.Repeat([]invoice.Line{line("1", "0.050")}, 200)...).Adjust(all),
	} {
		totals := stored(t, b).Totals()
		assert.Equal(t, "0 0 0 0 {0 0 0 0}", fmt.Sprint(totals.Net, totals.VAT, totals.Gross, totals.Payable, totals.Exact), name)
	}
}

func TestStorageKeepsTheBaisa(t *testing.T) {
	for want, b := range map[string]*invoice.Builder{
		"{4.286 0.214 4.5 4.5}":       till().AddLine(line("1", "5.000")).Adjust(coupon("0.500")),
		"{4.752 0.237 4.989 4.989}":   till().AddLine(line("1", "5.000")).Adjust(coupon("0.011")),
		"{4.286 0.214 4.5 4.5} ":      till().AddLine(line("1", "5.000")).Adjust(invoice.Discount().Percent(d("10"))),
		"{9.875 0.494 10.369 10.369}": header().AddLine(line("1", "10")).Adjust(coupon("0.125")),
	} {
		assert.Equal(t, strings.TrimSpace(want), fmt.Sprint(invoicetest.Build(t, b).Totals().Exact))
		assert.Equal(t, strings.TrimSpace(want), fmt.Sprint(stored(t, b).Totals().Exact))
	}
	written := stored(t, till().AddLine(line("1", "5.000")).Adjust(coupon("1.000"))).UBL().AllowanceCharges[0]
	assert.Equal(t, "0.95 95.238095 1.00", fmt.Sprintf("%s %s %s", written.Amount.Value, written.Percent, written.BaseAmount.Value))
}

func TestAPriceFromADivisionCanBeUsed(t *testing.T) {
	price := decimal.NewFromInt(10).Div(d("1.05"))
	for quantity, want := range map[string]string{"1": "9.524 9.524", "1000": "9.52381 9523.81", "999999999": "9523809514.286 9523809514.286"} {
		built := invoicetest.Build(t, header().AddLine(line(quantity, "0").Price(price).VAT(invoice.StandardRated())))
		assert.Equal(t, []string{"PINTOM-ADJUSTED Lines[0].Price"}, where(built.Findings()))
		shop := &creditor{t: t, sale: read(t, xmlOf(t, built))}
		l := shop.sale.Lines()[0]
		assert.Equal(t, want, fmt.Sprint(l.Price, l.Net))
		shop.giveBack("1", "0.5")
		shop.issue(shop.draft(codelists.CorrectionReturn, invoice.Remainder()))
		shop.requireAllCredited()
	}
}

func TestAStoredPriceForVeryManyUnitsCanBeCredited(t *testing.T) {
	document := strings.NewReplacer(
		">9.524</cbc:PriceAmount>", `>9523809523809523.800</cbc:PriceAmount><cbc:BaseQuantity unitCode="H87">1000000000000000</cbc:BaseQuantity>`,
	).Replace(string(invoicetest.XML(t, header().AddLine(line("1", "9.524")))))
	shop := &creditor{t: t, sale: read(t, []byte(document))}
	assert.Equal(t, "9.5238095238095238", shop.sale.Lines()[0].Price.String())
	shop.issue(shop.draft(codelists.CorrectionReturn))
	shop.requireAllCredited()
}

// Such notes do not say which line they correct, and round their share of a coupon to two decimals.
func TestAnotherIssuersNotesCount(t *testing.T) {
	shop := sold(t, header().AddLine(line("10", "0.105")).Adjust(coupon("0.06")))
	theirs := func(reason codelists.CorrectionReason, l invoice.Line) *invoice.Builder {
		return header().CreditNote().Corrects(shop.sale.Reference(), reason).Number(fmt.Sprint("X-", len(shop.notes))).AddLine(l)
	}
	shop.issue(theirs(codelists.CorrectionValue, line("10", "0.005")))
	for range 8 {
		shop.issue(theirs(codelists.CorrectionReturn, line("1", "0.100")).Adjust(coupon("0.01")))
	}
	left, err := shop.sale.LeftToCredit(shop.notes...)
	require.NoError(t, err)
	assert.Equal(t, "2 0.2", fmt.Sprint(left.Lines[0].Quantity, left.Lines[0].Net))
	shop.giveBack("1", "2")
	shop.requireAllCredited()
}

func TestCouponsStayAsAgreedOnANearlyFreeSale(t *testing.T) {
	inv := stored(t, till().AddLine(slices.Repeat([]invoice.Line{line("1", "0.010")}, 20)...).Adjust(coupon("0.171"), coupon("0.010")))
	first, second := inv.Adjustments()[0], inv.Adjustments()[1]
	assert.Equal(t, "0.171 0.01 {0.019 0 0.019 0.019}", fmt.Sprint(first.Net.Add(first.VAT), second.Net.Add(second.VAT), inv.Totals().Exact))
}
