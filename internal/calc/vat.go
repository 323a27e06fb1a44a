package calc

import (
	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
)

// Treatment is a VAT category with its rate, or with its exemption or zero-rating reason.
type Treatment struct {
	Category codelists.VATCategory
	Reason   string
	Rate     Rate // of the standard category; the others have none
}

func (t Treatment) standard() bool { return t.Category == codelists.VATStandard }

// onNet adds the treatment's VAT to a net amount.
func (t Treatment) onNet(net decimal.Decimal) Exact {
	if !t.standard() {
		return Exact{Net: net}
	}
	return Exact{net, product(net, t.Rate.fraction())}
}

// inGross finds the treatment's VAT in an amount that includes it.
func (t Treatment) inGross(gross decimal.Decimal) Exact {
	if !t.standard() {
		return Exact{Net: gross}
	}
	net := t.Rate.withoutVAT(gross)
	return Exact{net, gross.Sub(net)}
}

// of is an amount that is given with VAT or without.
func (t Treatment) of(amount decimal.Decimal, includesVAT bool) Exact {
	if includesVAT {
		return t.inGross(amount)
	}
	return t.onNet(amount)
}

// Exact is a net amount and its VAT, to the baisa.
type Exact struct{ Net, VAT decimal.Decimal }

// Gross is the amount with its VAT.
func (e Exact) Gross() decimal.Decimal { return Plus(e.Net, e.VAT) }

// Plus adds another amount.
func (e Exact) Plus(other Exact) Exact { return Exact{Plus(e.Net, other.Net), Plus(e.VAT, other.VAT)} }

// Minus takes another amount off.
func (e Exact) Minus(other Exact) Exact {
	return Exact{minus(e.Net, other.Net), minus(e.VAT, other.VAT)}
}

// adjusted adds a charge, or takes an allowance off.
func (e Exact) adjusted(by Exact, charge bool) Exact {
	if charge {
		return e.Plus(by)
	}
	return e.Minus(by)
}

// Amount is the gross or the net amount.
func (e Exact) Amount(includesVAT bool) decimal.Decimal {
	if includesVAT {
		return e.Gross()
	}
	return e.Net
}

// IsZero reports whether both the net amount and the VAT are zero.
func (e Exact) IsZero() bool { return e.Net.IsZero() && e.VAT.IsZero() }

// Equal reports whether both the net amounts and the VAT are equal.
func (e Exact) Equal(other Exact) bool { return e.Net.Equal(other.Net) && e.VAT.Equal(other.VAT) }

// positive and negative are the parts of the amount that have that sign, without it.
func (e Exact) positive() Exact { return Exact{notNegative(e.Net), notNegative(e.VAT)} }
func (e Exact) negative() Exact { return Exact{}.Minus(e).positive() }

// withVAT is a gross or net amount that holds this VAT.
func withVAT(amount decimal.Decimal, includesVAT bool, vat decimal.Decimal) Exact {
	if includesVAT {
		return Exact{amount.Sub(vat), vat}
	}
	return Exact{amount, vat}
}
