package ruleset

import (
	"strings"

	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

func omanValues() []group {
	threeDecimals := must("IBR-DEC-03-OM", "an amount may have at most three decimals", form(func(s string) bool {
		n, ok := xsdvalue.Split(s)
		return ok && n.Places() <= 3
	}))
	totals := []string{
		"LineExtensionAmount", "TaxExclusiveAmount", "TaxInclusiveAmount", "AllowanceTotalAmount",
		"ChargeTotalAmount", "PrepaidAmount", "PayableRoundingAmount", "PayableAmount",
	}
	return []group{
		on("ReceivedDate", "InstallmentDueDate", "DueDate").check(
			must("IBR-171-A-OM", "write a due date or a payment's date as YYYY-MM-DD, with no time zone or spaces", plainDate),
		),
		on("Amount", "BaseAmount", "PriceAmount", "TaxTotal/TaxSubtotal/TaxAmount|TaxableAmount").check(threeDecimals),
		on("AdditionalDocumentReference/DocumentDescription").where(func(c *checker, n node) bool {
			if n.Index == 0 { // once, however many descriptions follow
				c.inMarginTotal = referenceType.Holds(n.Parent, "PM_TOTAL")
			}
			return c.inMarginTotal
		}).check(threeDecimals),
		on(totals...).where(func(_ *checker, n node) bool { return !monetaryTotalPath.Ends(n.Parent) }).check(threeDecimals),
		on("TaxTotal/TaxAmount").where(func(c *checker, n node) bool { return n.Parent.Parent != c.root }).check(threeDecimals),
		on("Percent").check(must("IBR-046-OM", "a VAT rate must be a plain number from 0 to 100 with at most two decimals", form(isPercentage))),
	}
}

func omanSigns() []group {
	return []group{on(
		"TaxExclusiveAmount", "TaxInclusiveAmount", "AllowanceTotalAmount", "ChargeTotalAmount", "PrepaidAmount", "PayableAmount",
		"Amount", "PriceAmount", "BaseAmount", "TaxAmount", "LineExtensionAmount", "Quantity", "BaseQuantity", quantity,
	).check(must("IBR-137-OM", "amounts and quantities may not be negative, except the rounding amount; use a credit note or an allowance", func(c *checker, n node) {
		if strings.Contains(n.Text, "-") && digits(n).IsNegative() {
			c.fail(n)
		}
	}))}
}

func isPercentage(s string) bool {
	whole, fraction, dot := strings.Cut(s, ".")
	if whole == "" || whole[0] < '0' || dot && (fraction == "" || len(fraction) > 2) {
		return false
	}
	whole = strings.TrimLeft(whole, "0")
	return len(whole) < 3 || whole == "100" && strings.Trim(fraction, "0") == ""
}
