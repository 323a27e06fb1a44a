package calc

import (
	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
)

// Adjustment is an allowance or a charge on the whole document.
type Adjustment struct {
	Size
	Charge      bool
	IncludesVAT bool
	Treatment   Treatment // if empty, it is shared among those of the lines
}

// Part is the part of an adjustment that falls under one treatment.
type Part struct {
	Size          // as the document states it: without VAT, the amount to two decimals
	Source    int // the adjustment that it is part of
	Charge    bool
	Treatment Treatment
	Exact     Exact
}

// Excess is how far the allowances of a category exceed its amounts.
type Excess struct {
	Category codelists.VATCategory
	Amount   decimal.Decimal
}

func (p *Part) signedAmount() decimal.Decimal {
	if p.Charge {
		return p.Amount.Decimal
	}
	return p.Amount.Decimal.Neg()
}

// split shares one adjustment among the treatments that it applies to.
func (s *Sale) split(source int) (parts []Part) {
	a, pools := &s.Adjustments[source], s.Lines
	if a.Treatment.Category != "" {
		pools = Pools{{a.Treatment, pools.Category(a.Treatment.Category).Exact}}
	}
	weights := make([]decimal.Decimal, len(pools))
	for i, p := range pools {
		weights[i] = p.amount(a.IncludesVAT)
	}
	bases := weights
	if a.Base.Valid {
		bases = share(a.Base.Decimal, weights)
	}
	whole := a.on(sumOf(weights)).Amount.Decimal
	shares := share(whole, weights)

	unrounded := make([]decimal.Decimal, len(pools))
	for i, p := range pools {
		base := bases[i]
		unrounded[i] = shares[i]
		if a.IncludesVAT && p.standard() {
			base, unrounded[i] = withoutVAT(base), shares[i].DivRound(grossFactor, finePlaces)
		}
		if !a.Base.Valid {
			base = p.Net
		}
		if a.Percent.Valid && !a.Amount.Valid {
			unrounded[i] = percentOf(base, a.Percent.Decimal)
		}
		parts = append(parts, Part{
			Size:   Size{Percent: a.Percent, Base: decimal.NullDecimal{Decimal: base, Valid: a.Percent.Valid || a.Base.Valid}},
			Source: source, Charge: a.Charge, Treatment: p.Treatment, Exact: p.of(shares[i], a.IncludesVAT),
		})
	}
	kept := parts[:0]
	for i, amount := range Apportion(unrounded, DocumentPlaces) {
		parts[i].Amount = Present(amount)
		if !amount.IsZero() || !shares[i].IsZero() || i == 0 && whole.IsZero() {
			kept = append(kept, parts[i])
		}
	}
	return kept
}

// adjust splits the adjustments, and keeps the allowances within what there is.
func (s *Sale) adjust(t *Totals) {
	for i := range s.Adjustments {
		t.Parts = append(t.Parts, s.split(i)...)
	}
	for _, id := range s.Lines.categories(t.Parts) {
		s.limit(t, id)
	}
	rest := t.LineNet
	for i := range t.Parts {
		rest = rest.Add(t.Parts[i].signedAmount())
	}
	trim(t.Parts, "", rest.Neg())
	for _, p := range t.Parts {
		if p.Charge {
			t.Charges = t.Charges.Add(p.Amount.Decimal)
		} else {
			t.Allowances = t.Allowances.Add(p.Amount.Decimal)
		}
		t.Exact = t.Exact.adjusted(p.Exact, p.Charge)
	}
}

// limit notes allowances that are more than their category holds. An excess
// of under a cent an allowance is rounding, and is trimmed.
func (s *Sale) limit(t *Totals, id codelists.VATCategory) {
	exact := s.Lines.Category(id).Exact
	written, allowances := exact.Net, int64(0)
	for i := range t.Parts {
		p := &t.Parts[i]
		if p.Treatment.Category != id {
			continue
		}
		exact, written = exact.adjusted(p.Exact, p.Charge), written.Add(p.signedAmount())
		if !p.Charge {
			allowances++
		}
	}
	excess := exact.amount(s.PricesIncludeVAT).Neg()
	if allowances > 0 && excess.GreaterThanOrEqual(decimal.New(allowances, -DocumentPlaces)) {
		t.Excesses = append(t.Excesses, Excess{id, excess})
	}
	trim(t.Parts, id, written.Neg().RoundFloor(DocumentPlaces))
}

// trim takes an excess off the last allowances of a category, or of any.
func trim(parts []Part, id codelists.VATCategory, excess decimal.Decimal) {
	for i := len(parts) - 1; i >= 0 && excess.IsPositive(); i-- {
		if p := &parts[i]; !p.Charge && (id == "" || p.Treatment.Category == id) {
			cut := decimal.Min(excess, p.Amount.Decimal)
			p.Amount.Decimal, excess = p.Amount.Decimal.Sub(cut), excess.Sub(cut)
		}
	}
}
