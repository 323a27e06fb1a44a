package problems

import (
	"slices"
	"strconv"
	"strings"

	"github.com/pint-om/pintom/rules"
)

// Unindexed is a field without its positions: Lines.Allowances.Amount.
func Unindexed(field string) string {
	names := strings.Split(field, ".")
	for i := range names {
		names[i], _, _ = strings.Cut(names[i], "[")
	}
	return strings.Join(names, ".")
}

// Indexed names one entry of a list of fields, as in Lines[2].
func Indexed(list string, i int) string { return list + "[" + strconv.Itoa(i) + "]" }

// CutLine splits a field such as Lines[2].Price into the line's place and ".Price".
func CutLine(field string) (place int, rest string, onLine bool) {
	after, onLine := strings.CutPrefix(field, "Lines[")
	digits, rest, _ := strings.Cut(after, "]")
	place, err := strconv.Atoi(digits)
	return place, rest, onLine && err == nil
}

func lastName(field string) string { return Unindexed(field[strings.LastIndex(field, ".")+1:]) }

func feedsAmounts(field string) bool {
	last := field[strings.LastIndex(field, ".")+1:]
	return slices.Contains([]string{"Lines", "Quantity", "Price", "PricePer", "PriceDiscount", "Amount", "Percent", "Base", "Allowances", "Category"}, last)
}

// SpoilsAmounts reports whether an error leaves some amount of the document unknown or wrong.
func SpoilsAmounts(f rules.Finding) bool {
	switch name := lastName(f.Field); {
	case f.Rule == rules.RuleCredit, f.Rule == rules.RuleLimit, feedsAmounts(f.Field):
		return true
	case name == "VAT": // an allowance's own treatment on a line, as opposed to a reason too many
		return f.Rule == rules.RuleInput
	case name == "Prepayments", name == "SetOffs", name == "Retentions", name == "Terms":
		return name == f.Field // their sum, and not a detail of one
	case name == "Transaction": // the kind of an import
		return f.Rule == rules.RuleInput
	default:
		return slices.Contains(strings.Fields("Currency ExchangeRate Rate SaleValue Rounding NetRounding VATRounding OMRRounding Totals Portions After AfterCredits Deduct"), name)
	}
}
