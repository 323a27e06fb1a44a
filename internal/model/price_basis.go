package model

import (
	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/txtype"
)

// A PriceBasis says whether a document's prices were agreed with VAT, as at a shop's till.
type PriceBasis int

// The bases of prices.
const (
	PricesWithoutVAT PriceBasis = iota
	PricesWithVAT               // the lines state their prices with VAT
	// PricesProbablyWithVAT is a document that states only net prices, and whose
	// amounts are those of a till. Other issuers write such documents.
	PricesProbablyWithVAT
)

// PriceBasis says whether the prices were agreed with VAT. Credit notes and the printed page both go by it.
func (m *Document) PriceBasis() PriceBasis {
	if m.Amounts.Till {
		return PricesWithVAT
	}
	lines := func(yield func(calc.Line) bool) {
		for i := range m.Lines {
			if !yield(m.Lines[i].Facts.Numbers(false)) {
				return
			}
		}
	}
	rounding := decimal.NullDecimal{Decimal: m.Totals.Rounding, Valid: m.HasRounding}
	if !m.StatesNetPrices && m.Facts.tillSigns(m.Amounts, m.Totals.Gross, rounding).SuggestTill(lines) {
		return PricesProbablyWithVAT
	}
	return PricesWithoutVAT
}

// NeedsNetPriceMark reports whether the document of a draft with net prices
// would be taken for a till's, unless it said that it is none.
func (d *Draft) NeedsNetPriceMark(a *Amounts) bool {
	if !a.Totals.Rounding.Valid || a.Totals.Till || d.Facts.PricesMayIncludeVAT {
		return false
	}
	lines := func(yield func(calc.Line) bool) {
		for _, l := range a.Lines {
			if !yield(calc.Line{Quantity: l.Quantity, Price: l.GrossPrice(), Per: l.Per}) {
				return
			}
		}
	}
	return d.Facts.tillSigns(a.Totals.Stated, a.Totals.Gross, a.Totals.Rounding).SuggestTill(lines)
}

func (f *Facts) tillSigns(amounts calc.Stated, gross decimal.Decimal, rounding decimal.NullDecimal) calc.TillSigns {
	return calc.TillSigns{Amounts: amounts, Gross: gross, Rounding: rounding, Simplified: f.Transaction.HasAny(txtype.Simplified), Note: f.IsNote()}
}
