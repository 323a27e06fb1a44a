package receipt

import (
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/invoice"
)

// The decimals of a document's totals, and of its lines.
const (
	centPlaces  = 2
	baisaPlaces = 3
)

var (
	one  = decimal.New(1, 0)
	cent = decimal.New(1, -centPlaces)
)

func baisas(count int) decimal.Decimal { return decimal.New(int64(count), -baisaPlaces) }

func near(a, b, tolerance decimal.Decimal) bool { return a.Sub(b).Abs().LessThanOrEqual(tolerance) }

func percentOf(amount, percent decimal.Decimal) decimal.Decimal {
	return amount.Mul(percent).Shift(-2).Round(baisaPlaces)
}

// money writes an amount with grouped thousands, and at least that many decimals.
func money(amount decimal.Decimal, places int) string {
	whole, fraction, _ := strings.Cut(amount.Abs().String(), ".")
	for at := len(whole) - 3; at > 0; at -= 3 {
		whole = whole[:at] + "," + whole[at:]
	}
	if amount.IsNegative() {
		whole = "−" + whole
	}
	return whole + "." + fraction + strings.Repeat("0", max(0, places-len(fraction)))
}

func (p *page) money(amount decimal.Decimal) string { return money(amount, p.places) }

// withCurrency writes an amount that is to be paid.
func (p *page) withCurrency(amount decimal.Decimal) string {
	return money(amount, usualPlaces(p.Currency)) + " " + string(p.Currency)
}

func usualPlaces(currency codelists.Currency) int {
	if slices.Contains([]codelists.Currency{codelists.OMR, codelists.KWD, codelists.BHD}, currency) {
		return baisaPlaces
	}
	return centPlaces
}

// columnPlaces is the decimals at which a document's columns line up. Lines and
// adjustments can have three in any currency.
func (s *sale) columnPlaces() int {
	isFine := func(amount decimal.Decimal) bool { return !amount.Equal(amount.Round(centPlaces)) }
	fineAdjustment := func(a invoice.AdjustmentDetails) bool { return isFine(a.Net) || isFine(a.VAT) }
	fineLine := func(l invoice.LineDetails) bool { return isFine(l.Net) || isFine(l.VAT) || isFine(l.Gross) }
	if slices.ContainsFunc(s.lines, fineLine) || slices.ContainsFunc(s.adjustments, fineAdjustment) {
		return baisaPlaces
	}
	return usualPlaces(s.Currency)
}
