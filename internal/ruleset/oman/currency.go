package oman

import (
	"github.com/pint-om/pintom/codelists"
	. "github.com/pint-om/pintom/internal/ruleset/engine"
	"github.com/pint-om/pintom/internal/ruleset/exact"
)

// OMR is the code of the rial.
const OMR = string(codelists.OMR)

var taxTotalPath = Path("TaxTotal")

func currencyRules() []Rule {
	foreign := func(c *Checker, _ Node) bool { return c.Currency != OMR }
	converted := func(c *Checker, _ Node) bool { return c.Currency != OMR && c.TaxCurrency == OMR }
	sourcePath, targetPath := Path("TaxExchangeRate/SourceCurrencyCode"), Path("TaxExchangeRate/TargetCurrencyCode")
	return []Rule{
		Must("ALIGNED-IBRP-003-OM", "the VAT accounting currency (IBT-006) must be OMR", func(c *Checker, n Node) {
			if c.TaxCurrency != "" && c.TaxCurrency != OMR {
				c.WrongExpected(n, TaxCurrencyPath, OMR)
			}
		}),
		Must("IBR-034-OM", "a document in another currency needs OMR as its VAT accounting currency (IBT-006)", When(foreign, Filled("TaxCurrencyCode"))),
		Must("IBR-004-OM", "a document in another currency needs the exchange rate to OMR (BTOM-003)", When(foreign, Present("TaxExchangeRate/CalculationRate"))),
		Must("IBR-172-OM", "a document in OMR may not have an exchange rate (BTOM-003)", When(Not(foreign), Absent("TaxExchangeRate/CalculationRate"))),
		Must("IBR-005-OM", "give the exchange rate (BTOM-003) with at most 7 decimals", When(converted, func(c *Checker, n Node) {
			if rate := ExchangeRatePath.First(n); rate == nil || Digits(rate).Places() > 7 {
				c.Wrong(n, ExchangeRatePath)
			}
		})).As(KindWrongForm),
		Must("IBR-059-OM", "the exchange rate must go from the invoice currency to the VAT accounting currency", func(c *Checker, n Node) {
			switch {
			case Digits(ExchangeRatePath.First(n)).IsZero():
			case !sourcePath.Holds(n, c.Currency):
				c.WrongExpected(n, sourcePath, c.Currency)
			case !targetPath.Holds(n, c.TaxCurrency):
				c.WrongExpected(n, targetPath, c.TaxCurrency)
			}
		}),
		Must("IBR-065-OM", "the total VAT in OMR (IBT-111) must be the total VAT times the exchange rate", When(converted, convertedTax)),
		Must("IBR-066-OM", "with a standard-rated amount in another currency, the OMR tax total needs the standard-rate breakdown, with its rate",
			When(foreign, convertedBreakdown())),
		Must("IBR-136-OM", "one tax total must be in the VAT accounting currency, with all its breakdowns", taxCurrencyTotal),
	}
}

// TaxIn returns the document's first tax total in a currency, or nil.
func TaxIn(document Node, currency string) Node {
	for tax := range TaxTotalAmountPath.All(document) {
		if tax.Attr("currencyID") == currency {
			return tax
		}
	}
	return nil
}

func convertedTax(c *Checker, n Node) {
	rate, tax, rials := ExchangeRatePath.First(n), TaxIn(n, c.Currency), TaxIn(n, OMR)
	switch {
	case rate == nil:
		c.Missing(n, ExchangeRatePath)
	case tax == nil || rials == nil:
		c.Report(n, "/cac:TaxTotal", "it needs a tax total in each currency")
	case !exact.Within(Value(rials), exact.BinaryProduct(Value(rate), Value(tax)), exact.Cent):
		c.Differs(rials.Parent, TaxAmountPath, Value(rate).Mul(Value(tax)).Round(2))
	}
}

func convertedBreakdown() Test {
	categoryID, standard := Path("TaxCategory/ID"), Path("TaxTotal/TaxSubtotal/TaxCategory[ID=S]/Percent")
	return func(c *Checker, n Node) {
		for percent := range standard.All(n) {
			subtotal := percent.Parent.Parent
			if TaxAmountPath.First(subtotal).Attr("currencyID") == c.TaxCurrency && TaxAmountPath.First(subtotal.Parent).Attr("currencyID") == c.TaxCurrency {
				return
			}
		}
		for m := n; m != nil; m = m.Following() {
			if m.Text == "S" && categoryID.Ends(m) {
				c.Report(n, "/cac:TaxTotal/cac:TaxSubtotal", "")
				return
			}
		}
	}
}

func taxCurrencyTotal(c *Checker, n Node) {
	if c.TaxCurrency == "" {
		return
	}
	for total := range taxTotalPath.All(n) {
		same := TaxAmountPath.First(total).Attr("currencyID") == c.TaxCurrency
		for tax := range SubtotalTaxPath.All(total) {
			same = same && tax.Attr("currencyID") == c.TaxCurrency
		}
		if same {
			return
		}
	}
	c.Report(n, "/cac:TaxTotal", "")
}
