package ruleset

import (
	"strings"

	"github.com/pint-om/pintom/internal/xml/xmltree"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

var (
	allowanceTotalPath  = path("AllowanceTotalAmount")
	chargeTotalPath     = path("ChargeTotalAmount")
	exclusivePath       = path("TaxExclusiveAmount")
	inclusivePath       = path("TaxInclusiveAmount")
	prepaidPath         = path("PrepaidAmount")
	roundingPath        = path("PayableRoundingAmount")
	payablePath         = path("PayableAmount")
	monetaryTotalPath   = path("LegalMonetaryTotal")
	allowanceChargePath = path("AllowanceCharge")
	taxTotalAmountPath  = path("TaxTotal/TaxAmount")
	taxIncludedPath     = path("TaxTotal/TaxIncludedIndicator")
	subtotalTaxPath     = path("TaxSubtotal/TaxAmount")
)

func sharedTotals() []group {
	inExtension := path("ItemPriceExtension")
	extension, _ := inExtension.Leaf()
	sameCurrency := must("ibr-126", "an amount must be in the invoice currency (IBT-005)", func(c *checker, n node) {
		if !c.inDocumentCurrency(n) && !n.Within(extension) {
			c.reportExpected(n, "/@currencyID", found(n.Attr("currencyID")), c.currency)
		}
	})
	return []group{
		on("LegalMonetaryTotal").check(
			give("ibr-012", "the sum of line net amounts (IBT-106)", "LineExtensionAmount"),
			give("ibr-013", "the total without VAT (IBT-109)", "TaxExclusiveAmount"),
			give("ibr-014", "the total with VAT (IBT-112)", "TaxInclusiveAmount"),
			give("ibr-015", "the payable amount (IBT-115)", "PayableAmount"),
			twoDecimals("ibr-121", "the sum of allowances (IBT-107)", allowanceTotalPath),
			twoDecimals("ibr-122", "the sum of charges (IBT-108)", chargeTotalPath),
			twoDecimals("ibr-123", "the total without VAT (IBT-109)", exclusivePath),
			twoDecimals("ibr-125", "the total with VAT (IBT-112)", inclusivePath),
			twoDecimals("ibr-091", "the payable amount (IBT-115)", payablePath),
			must("ibr-co-10", "the sum of lines (IBT-106) must be the line net amounts added up, to two decimals", func(c *checker, n node) {
				c.expect(n, netPath, c.sumsOf().lines.round(2))
			}),
			must("ibr-co-11", "the sum of allowances (IBT-107) must be the document allowances added up", adjustmentTotal(allowanceTotalPath, false)),
			must("ibr-co-12", "the sum of charges (IBT-108) must be the document charges added up", adjustmentTotal(chargeTotalPath, true)),
			must("ibr-co-13", "the total without VAT (IBT-109) must be the sum of lines, less allowances, plus charges", totalWithoutTax),
			must("ibr-co-16", "the payable amount (IBT-115) must be the total with VAT, less the amount paid, plus rounding", payable),
		),
		// A misspelt context keeps the official rules off credit notes: see gaps.
		on("Invoice/TaxTotal").check(
			twoDecimals("ibr-124", "the total VAT (IBT-110)", taxAmountPath),
			must("ibr-co-14", "the total VAT (IBT-110) must be the VAT of the breakdowns added up", taxTotal),
		),
		on("TaxSubtotal").check(once("ibr-sr-32", "a breakdown's exemption text (IBT-120)", "TaxCategory/TaxExemptionReason")),
		on("Amount", "BaseAmount", "PriceAmount", "LineExtensionAmount", "TaxExclusiveAmount", "TaxInclusiveAmount",
			"AllowanceTotalAmount", "ChargeTotalAmount", "PrepaidAmount", "PayableRoundingAmount", "PayableAmount").check(sameCurrency),
		on("TaxTotal/TaxSubtotal/TaxableAmount|TaxAmount").where(func(c *checker, n node) bool {
			return c.inDocumentCurrency(taxAmountPath.First(n.Parent.Parent))
		}).check(sameCurrency),
	}
}

func (c *checker) inDocumentCurrency(amount node) bool {
	return c.currencyNode != nil && amount.Attr("currencyID") == c.currencyNode.Text
}

// expect needs the amount at the path to be there and to equal want.
func (c *checker) expect(n node, p xmltree.Path, want exact) {
	if m := p.First(n); m == nil || !value(m).equal(want) {
		c.differs(n, p, want)
	}
}

// twoDecimals counts characters as written, so 1.500 has three decimals.
func twoDecimals(id, what string, p xmltree.Path) rule {
	return must(id, "write "+what+" with at most two decimals", func(c *checker, n node) {
		m := p.First(n)
		if _, fraction, _ := strings.Cut(m.Value(), "."); len(fraction) > 2 {
			c.fail(m)
		}
	})
}

func adjustmentTotal(stated xmltree.Path, charges bool) test {
	return func(c *checker, n node) {
		var total exact
		some := stated.Has(n)
		for a := range allowanceChargePath.All(n.Parent) {
			if isCharge(c, a) == charges {
				total, some = total.add(value(amountPath.First(a))), true
			}
		}
		if some {
			c.expect(n, stated, total.round(2))
		}
	}
}

func taxIncluded(document node) bool {
	for indicator := range taxIncludedPath.All(document) {
		if included, _ := xsdvalue.Bool(indicator.Text); included {
			return true
		}
	}
	return false
}

func totalWithoutTax(c *checker, n node) {
	lines, allowances, charges := netPath.First(n), allowanceTotalPath.First(n), chargeTotalPath.First(n)
	switch {
	case taxIncluded(n.Parent):
	case lines == nil:
		c.missing(n, netPath)
	case allowances == nil && charges == nil:
		c.expect(n, exclusivePath, value(lines))
	default:
		c.expect(n, exclusivePath, value(lines).add(value(charges)).sub(value(allowances)).round(2))
	}
}

func totalWithTax(c *checker, n node) {
	totals, tax := monetaryTotalPath.First(n), taxTotalAmountPath.First(n)
	switch {
	case taxIncluded(n):
	case !exclusivePath.Has(totals):
		c.missing(totals, exclusivePath)
	case tax == nil:
		c.missing(n, taxTotalAmountPath)
	case !c.inDocumentCurrency(tax):
		c.reportExpected(tax, "/@currencyID", found(tax.Attr("currencyID")), c.currency)
	default:
		c.expect(totals, inclusivePath, value(exclusivePath.First(totals)).add(value(tax)).round(2))
	}
}

func payable(c *checker, n node) {
	if !inclusivePath.Has(n) {
		c.missing(n, inclusivePath)
		return
	}
	want, got := value(inclusivePath.First(n)), value(payablePath.First(n))
	if prepaid := value(prepaidPath.First(n)); prepaid.sign() != 0 {
		want = want.sub(prepaid).round(2)
	}
	rounding := value(roundingPath.First(n))
	if rounding.sign() != 0 {
		got = got.sub(rounding).round(2)
	}
	if !got.equal(want) {
		c.differs(n, payablePath, want.add(rounding))
	}
}

func taxTotal(c *checker, n node) {
	if subtotalTaxPath.Has(n) {
		c.expect(n, taxAmountPath, sum(n, subtotalTaxPath).round(2))
	}
}

func taxInTaxCurrency(c *checker, n node) {
	currency := taxCurrencyPath.First(n)
	if currency == nil {
		return
	}
	for m := n; m != nil; m = m.Following() {
		if taxTotalAmountPath.Ends(m) && m.Attr("currencyID") == currency.Text {
			return
		}
	}
	c.fail(currency)
}

func sameTaxSign(c *checker, n node) {
	currency := taxCurrencyPath.First(n)
	if currency == nil {
		return
	}
	some := func(currency string, notSign int) bool {
		for tax := range taxTotalAmountPath.All(n) {
			if tax.Attr("currencyID") == currency && value(tax).sign() != notSign {
				return true
			}
		}
		return false
	}
	both := func(notSign int) bool { return some(c.taxCurrency, notSign) && some(c.currency, notSign) }
	if !both(-1) && !both(1) {
		c.report(currency, "", "")
	}
}
