package clean

import (
	"strings"

	"github.com/pint-om/pintom/internal/problems"
)

// insteadOfNegative says what the caller who gave a negative number most likely wants.
func insteadOfNegative(field string) string {
	name := "." + problems.Unindexed(field)
	is := func(suffix string) bool { return strings.HasSuffix(name, suffix) }
	switch {
	case is(".Base"):
		return "give the amount that the percentage is taken of"
	case is(".Allowances.Amount"), is(".Allowances.Percent"):
		return "a discount is taken off already, so leave out the minus sign, or use a charge to add to the price"
	case is(".Charges.Amount"), is(".Charges.Percent"):
		return "a charge adds to the price, so use a discount to take something off"
	case is(".PriceDiscount"):
		return "a discount is taken off already, so leave out the minus sign, or raise the price or use a charge to add to it"
	case is(".Quantity"):
		return "returned goods go on a credit note (CreditFor), where quantities are positive too"
	case is(".Price"), is(".SaleValue"):
		return "use a discount (an allowance) to take something off, or a credit note, where prices are positive too"
	case is(".Prepayments.Amount"), is(".SetOffs.Amount"), is(".Retentions.Amount"):
		return "it is taken off already, so leave out the minus sign"
	case is(".ExchangeRate"):
		return "give the rials for one unit of the currency"
	}
	return "leave out the minus sign"
}
