package problems

import (
	"slices"
	"strconv"
	"strings"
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

func feedsAmounts(field string) bool {
	last := field[strings.LastIndex(field, ".")+1:]
	return slices.Contains([]string{"Lines", "Quantity", "Price", "PricePer", "Amount", "Percent", "Base", "Allowances", "Category"}, last)
}
