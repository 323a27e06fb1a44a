package oman

import (
	. "github.com/pint-om/pintom/internal/ruleset/engine"
)

var (
	correctedPath = Path("BillingReference/InvoiceDocumentReference")
	taxDatePaths  = Paths("IssueDate", "TaxPointDate")
)

// StandardRateOf returns the rate that all standard-rated amounts of the document
// must have. That is the release's, unless the document may use an earlier rate
// and starts with one. A credit or debit note may, because it follows its sale.
// An invoice may if it was issued, or has its tax point, while that rate applied.
func StandardRateOf(c *Checker) string {
	for _, earlier := range c.Release.EarlierRates {
		if used := SumsOf(c).rates; len(used) > 0 && used[0] == earlier.Percent && (isCorrection(c) || isTaxedBy(c.Root, earlier.LastDay)) {
			return earlier.Percent
		}
	}
	return c.Release.StandardRate
}

func isCorrection(c *Checker) bool {
	return OneOf(Collapsed(c.TypeCode), "381 383 261") && correctedPath.Has(c.Root)
}

func isTaxedBy(document Node, lastDay string) bool {
	for _, path := range taxDatePaths {
		// A date may have a time zone after it.
		if day := Collapsed(path.First(document)); len(day) >= len(lastDay) && day[:len(lastDay)] <= lastDay {
			return true
		}
	}
	return false
}
