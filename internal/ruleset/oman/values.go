package oman

import (
	"strings"

	. "github.com/pint-om/pintom/internal/ruleset/engine"
	"github.com/pint-om/pintom/internal/ruleset/pint"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

func valueRules() []Group {
	threeDecimals := Must("IBR-DEC-03-OM", "an amount may have at most three decimals", Form(func(s string) bool {
		n, ok := xsdvalue.Split(s)
		return ok && n.Places() <= 3
	}))
	totals := []string{
		"LineExtensionAmount", "TaxExclusiveAmount", "TaxInclusiveAmount", "AllowanceTotalAmount",
		"ChargeTotalAmount", "PrepaidAmount", "PayableRoundingAmount", "PayableAmount",
	}
	return []Group{
		On("ReceivedDate", "InstallmentDueDate", "DueDate").Check(
			Must("IBR-171-A-OM", "write a due date or a payment's date as YYYY-MM-DD, with no time zone or spaces", pint.PlainDate),
		),
		On("Amount", "BaseAmount", "PriceAmount", "TaxTotal/TaxSubtotal/TaxAmount|TaxableAmount").Check(threeDecimals),
		On("AdditionalDocumentReference/DocumentDescription").Where(func(c *Checker, n Node) bool {
			if n.Index == 0 { // once, however many descriptions follow
				factsOf(c).inMarginTotal = ReferenceTypePath.Holds(n.Parent, "PM_TOTAL")
			}
			return factsOf(c).inMarginTotal
		}).Check(threeDecimals),
		On(totals...).Where(func(_ *Checker, n Node) bool { return !MonetaryTotalPath.Ends(n.Parent) }).Check(threeDecimals),
		On("TaxTotal/TaxAmount").Where(func(c *Checker, n Node) bool { return n.Parent.Parent != c.Root }).Check(threeDecimals),
		On("Percent").Check(Must("IBR-046-OM", "a VAT rate must be a plain number from 0 to 100 with at most two decimals", Form(isPercentage))),
	}
}

func signRules() []Group {
	return []Group{On(
		"TaxExclusiveAmount", "TaxInclusiveAmount", "AllowanceTotalAmount", "ChargeTotalAmount", "PrepaidAmount", "PayableAmount",
		"Amount", "PriceAmount", "BaseAmount", "TaxAmount", "LineExtensionAmount", "Quantity", "BaseQuantity", Quantity,
	).Check(Must("IBR-137-OM", "amounts and quantities may not be negative, except the rounding amount; use a credit note or an allowance", func(c *Checker, n Node) {
		if strings.Contains(n.Text, "-") && Digits(n).IsNegative() {
			c.FailExpected(n, "0")
		}
	}).As(KindOutOfRange))}
}

func isPercentage(s string) bool {
	whole, fraction, dot := strings.Cut(s, ".")
	if whole == "" || whole[0] < '0' || dot && (fraction == "" || len(fraction) > 2) {
		return false
	}
	whole = strings.TrimLeft(whole, "0")
	return len(whole) < 3 || whole == "100" && strings.Trim(fraction, "0") == ""
}
