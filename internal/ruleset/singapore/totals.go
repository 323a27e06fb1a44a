package singapore

import (
	. "github.com/pint-om/pintom/internal/ruleset/engine"
	"github.com/pint-om/pintom/internal/ruleset/exact"
	"github.com/pint-om/pintom/internal/ruleset/pint"
	"github.com/pint-om/pintom/internal/ruleset/tax"
	"github.com/pint-om/pintom/internal/xml/xmltree"
)

func (v variant) totalRules() []Group {
	decimals := v.pick("-SG", "-GST-SG")
	lines := Anywhere(Line + "/LineExtensionAmount")
	return []Group{
		On("LegalMonetaryTotal").Check(
			Give("BR-13-GST-SG", "the total without GST (BT-109)", "TaxExclusiveAmount"),
			Give("BR-14-GST-SG", "the total with GST (BT-112)", "TaxInclusiveAmount"),
			pint.TwoDecimals("BR-DEC-12"+decimals, "the total without GST (BT-109)", ExclusivePath),
			pint.TwoDecimals("BR-DEC-14"+decimals, "the total with GST (BT-112)", inclusivePath),
			Unchecked("BR-DEC-13-GST-SG", "write the total GST (BT-110) with at most two decimals"),
			Unchecked("BR-DEC-15"+decimals, "write the total GST in the accounting currency (BT-111) with at most two decimals"),
			Must("BR-CO-10-SG", "the sum of lines (BT-106) must be the line net amounts added up, to two decimals", func(c *Checker, n Node) {
				expectRounded(c, n, NetPath, sumOf(c, n, lines))
			}),
			Must("BR-CO-11-SG", "the sum of allowances (BT-107) must be the document allowances added up", adjustmentTotal("AllowanceTotalAmount", Not(pint.IsCharge))),
			Must("BR-CO-12-SG", "the sum of charges (BT-108) must be the document charges added up", adjustmentTotal("ChargeTotalAmount", pint.IsCharge)),
			Must("BR-CO-13-GST-SG", "the total without GST (BT-109) must be the sum of lines, less allowances, plus charges", totalWithoutGST),
			Must("BR-CO-16-GST-SG", "the payable amount (BT-115) must be the total with GST, less the amount paid, plus rounding", payable),
		),
		On(Root + "/TaxTotal").Where(Has("TaxSubtotal")).Check(
			Must("BR-CO-14-GST-SG", "the total GST (BT-110) must be the GST of the breakdowns added up", func(c *Checker, n Node) {
				expectRounded(c, n, TaxAmountPath, Sum(n, SubtotalTaxPath))
			}),
		),
	}
}

var (
	inclusivePath      = Path("TaxInclusiveAmount")
	allowanceTotalPath = Path("AllowanceTotalAmount")
	chargeTotalPath    = Path("ChargeTotalAmount")
)

func sumOf(c *Checker, n Node, amounts Selection) (total exact.Number) {
	for m := range amounts.All(c, n) {
		total = total.Add(Value(m))
	}
	return total
}

// expectRounded needs the amount at the path to be there, and to equal want once both are rounded to two decimals.
func expectRounded(c *Checker, n Node, p xmltree.Path, want exact.Number) {
	if m := p.First(n); m == nil || !Value(m).Round(2).Equal(want.Round(2)) {
		c.Differs(n, p, want.Round(2))
	}
}

func adjustmentTotal(text string, kind Condition) Test {
	stated, amounts := Path(text), Below("AllowanceCharge/Amount").Where(OfParent(kind))
	return func(c *Checker, n Node) {
		if stated.Has(n) || amounts.Exists(c, n.Parent) {
			expectRounded(c, n, stated, sumOf(c, n.Parent, amounts))
		}
	}
}

func totalWithoutGST(c *Checker, n Node) {
	lines, allowances, charges := NetPath.First(n), allowanceTotalPath.First(n), chargeTotalPath.First(n)
	switch {
	case lines == nil:
		c.Missing(n, NetPath)
	case allowances == nil && charges == nil:
		c.Expect(n, ExclusivePath, Value(lines))
	default:
		expectRounded(c, n, ExclusivePath, Value(lines).Add(Value(charges)).Sub(Value(allowances)))
	}
}

func payable(c *Checker, n Node) {
	inclusive, prepaid, rounding := inclusivePath.First(n), PrepaidPath.First(n), RoundingPath.First(n)
	due := Value(inclusive).Sub(Value(prepaid))
	switch {
	case inclusive == nil:
		c.Missing(n, inclusivePath)
	case prepaid == nil && rounding == nil:
		c.Expect(n, PayablePath, due)
	case !Value(PayablePath.First(n)).Sub(Value(rounding)).Round(2).Equal(due.Round(2)):
		c.Differs(n, PayablePath, due.Round(2).Add(Value(rounding)))
	}
}

// totalWithGST counts the tax totals of the lines too, as the official rule does.
func totalWithGST() Test {
	invoiced := (*Checker).InDocumentCurrency
	own, all := Below("TaxTotal/TaxAmount").Where(invoiced), Anywhere("TaxTotal/TaxAmount").Where(invoiced)
	return When(Has("DocumentCurrencyCode"), AllOf(own.Present, all.AtMostOne, func(c *Checker, n Node) {
		totals, gst := MonetaryTotalPath.First(n), own.First(c, n)
		if exclusive := ExclusivePath.First(totals); exclusive == nil {
			c.Missing(totals, ExclusivePath)
		} else if gst != nil {
			c.Expect(totals, inclusivePath, Value(exclusive).Add(Value(gst)).Round(2))
		}
	}))
}

func (v variant) breakdownRules() []Group {
	decimals := v.pick("-SG", "-GST-SG")
	return []Group{
		On("TaxTotal/TaxSubtotal").Check(
			Give("BR-45-GST-SG", "each GST breakdown its taxable amount (BT-116)", "TaxableAmount"),
			Implied("BR-46-GST-SG", "give each GST breakdown its GST amount (BT-117)"),
			Give("BR-47-GST-SG", "each GST breakdown its category (BT-118), under the scheme GST", "TaxCategory[TaxScheme/ID=GST]/ID"),
			Unchecked("BR-48-GST-SG", "give each GST breakdown its rate (BT-119), unless its category is NG"),
			Must("BR-CO-17-GST-SG", "a breakdown's GST (BT-117) must differ by less than 2 from its taxable amount times its rate", breakdownGST),
			Unchecked("BR-DEC-19"+decimals, "write a breakdown's taxable amount (BT-116) with at most two decimals"),
			Unchecked("BR-DEC-20"+decimals, "write a breakdown's GST (BT-117) with at most two decimals"),
		),
		On(tax.BreakdownCategory).Where(tax.GST.Category("NG")).Check(
			Must("BR-NG-08-GST-SG", "the taxable amount (BT-116) of category NG must be exactly its lines and charges less its allowances", tax.TaxableIsShare),
			Must("BR-NG-09-GST-SG", "the GST (BT-117) of category NG must be 0", OnParent(Zero("TaxAmount"))),
		),
	}
}

var gstRate = Below("TaxCategory/Percent").Where(OfParent(tax.GST.Holds))

// breakdownGST compares the amounts without their signs. With a rate that rounds to 0, the GST must round to 0.
func breakdownGST(c *Checker, n Node) {
	rate, gst, taxable := Value(gstRate.First(c, n)), Value(TaxAmountPath.First(n)), TaxablePath.First(n)
	switch {
	case rate.Round(0).Sign() == 0:
		if gst.Round(0).Sign() != 0 {
			c.Differs(n, TaxAmountPath, exact.Number{})
		}
	case taxable == nil:
		c.Missing(n, TaxablePath)
	case gst.Abs().Sub(exact.PercentOf(Value(taxable).Abs(), rate).Round(2)).Abs().Cmp(exact.New(2, 0)) >= 0:
		c.Differs(n, TaxAmountPath, exact.PercentOf(Value(taxable), rate).Round(2))
	}
}
