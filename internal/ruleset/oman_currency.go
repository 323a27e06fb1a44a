package ruleset

import "github.com/pint-om/pintom/codelists"

const omr = string(codelists.OMR)

var (
	ratePath     = path("TaxExchangeRate/CalculationRate")
	taxTotalPath = path("TaxTotal")
)

func omanCurrency() []rule {
	foreign := func(c *checker, _ node) bool { return c.currency != omr }
	converted := func(c *checker, _ node) bool { return c.currency != omr && c.taxCurrency == omr }
	sourcePath, targetPath := path("TaxExchangeRate/SourceCurrencyCode"), path("TaxExchangeRate/TargetCurrencyCode")
	return []rule{
		must("ALIGNED-IBRP-003-OM", "the VAT accounting currency (IBT-006) must be OMR", func(c *checker, n node) {
			if c.taxCurrency != "" && c.taxCurrency != omr {
				c.wrongExpected(n, taxCurrencyPath, omr)
			}
		}),
		must("IBR-034-OM", "a document in another currency needs OMR as its VAT accounting currency (IBT-006)", when(foreign, filled("TaxCurrencyCode"))),
		must("IBR-004-OM", "a document in another currency needs the exchange rate to OMR (BTOM-003)", when(foreign, present("TaxExchangeRate/CalculationRate"))),
		must("IBR-172-OM", "a document in OMR may not have an exchange rate (BTOM-003)", when(not(foreign), absent("TaxExchangeRate/CalculationRate"))),
		must("IBR-005-OM", "give the exchange rate (BTOM-003) with at most 7 decimals", when(converted, func(c *checker, n node) {
			if rate := ratePath.First(n); rate == nil || digits(rate).Places() > 7 {
				c.wrong(n, ratePath)
			}
		})),
		must("IBR-059-OM", "the exchange rate must go from the invoice currency to the VAT accounting currency", func(c *checker, n node) {
			switch {
			case digits(ratePath.First(n)).IsZero():
			case !sourcePath.Holds(n, c.currency):
				c.wrongExpected(n, sourcePath, c.currency)
			case !targetPath.Holds(n, c.taxCurrency):
				c.wrongExpected(n, targetPath, c.taxCurrency)
			}
		}),
		must("IBR-065-OM", "the total VAT in OMR (IBT-111) must be the total VAT times the exchange rate", when(converted, convertedTax)),
		must("IBR-066-OM", "with a standard-rated amount in another currency, the OMR tax total needs the standard-rate breakdown, with its rate",
			when(foreign, convertedBreakdown())),
		must("IBR-136-OM", "one tax total must be in the VAT accounting currency, with all its breakdowns", taxCurrencyTotal),
	}
}

func taxIn(document node, currency string) node {
	for tax := range taxTotalAmountPath.All(document) {
		if tax.Attr("currencyID") == currency {
			return tax
		}
	}
	return nil
}

func convertedTax(c *checker, n node) {
	rate, tax, rials := ratePath.First(n), taxIn(n, c.currency), taxIn(n, omr)
	switch {
	case rate == nil:
		c.missing(n, ratePath)
	case tax == nil || rials == nil:
		c.report(n, "/cac:TaxTotal", "it needs a tax total in each currency")
	case !within(value(rials), binaryProduct(value(rate), value(tax)), cent):
		c.differs(rials.Parent, taxAmountPath, value(rate).mul(value(tax)).round(2))
	}
}

func convertedBreakdown() test {
	categoryID, standard := path("TaxCategory/ID"), path("TaxTotal/TaxSubtotal/TaxCategory[ID=S]/Percent")
	return func(c *checker, n node) {
		for percent := range standard.All(n) {
			subtotal := percent.Parent.Parent
			if taxAmountPath.First(subtotal).Attr("currencyID") == c.taxCurrency && taxAmountPath.First(subtotal.Parent).Attr("currencyID") == c.taxCurrency {
				return
			}
		}
		for m := n; m != nil; m = m.Following() {
			if m.Text == "S" && categoryID.Ends(m) {
				c.report(n, "/cac:TaxTotal/cac:TaxSubtotal", "")
				return
			}
		}
	}
}

func taxCurrencyTotal(c *checker, n node) {
	if c.taxCurrency == "" {
		return
	}
	for total := range taxTotalPath.All(n) {
		same := taxAmountPath.First(total).Attr("currencyID") == c.taxCurrency
		for tax := range subtotalTaxPath.All(total) {
			same = same && tax.Attr("currencyID") == c.taxCurrency
		}
		if same {
			return
		}
	}
	c.report(n, "/cac:TaxTotal", "")
}
