package model

import (
	"fmt"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/problems"
	"github.com/pint-om/pintom/rules"
)

// A Portion is the part of an invoice that a credit or debit note is about.
type Portion struct {
	Kind   portionKind
	LineID string              // the ID of the invoice's line
	Size   decimal.NullDecimal // a quantity, an amount or a percentage
	Basis  VATBasis
}

// portionKind says which of the builder's functions made a portion.
type portionKind uint8

// The kinds of portion. Those from PortionPerUnit on change a price.
const (
	PortionGoods portionKind = iota
	PortionRemainder
	PortionNone
	PortionPerUnit
	PortionAmountOnLine
	PortionAmountOnInvoice
	PortionPercentOfInvoice
)

// VATBasis says whether the amount of a portion includes VAT.
type VATBasis uint8

// The bases. The first follows the prices of the invoice.
const (
	BasisAsAgreed VATBasis = iota
	BasisWithVAT
	BasisWithoutVAT
)

// ChangesPrice reports whether the portion changes a price, and so moves no goods.
func (p Portion) ChangesPrice() bool { return p.Kind >= PortionPerUnit }

// OnOneLine reports whether the portion names a line.
func (p Portion) OnOneLine() bool {
	return p.Kind == PortionGoods || p.Kind == PortionPerUnit || p.Kind == PortionAmountOnLine
}

// Objection says what is wrong with the portion's number, if anything, and gives the values of that finding.
func (p Portion) Objection() (string, problems.Values) {
	what := "amount"
	switch {
	case !p.Size.Valid:
		return "", problems.Values{}
	case p.Kind == PortionGoods:
		what = "quantity"
	case p.Kind == PortionPercentOfInvoice:
		what = "percentage"
	}
	switch size := p.Size.Decimal; {
	case size.IsZero(): // whatever its exponent
		return "the " + what + " must be above zero", problems.Values{Kind: rules.KindOutOfRange, Found: "0", Expected: "0"}
	case !calc.InRange(size):
		return fmt.Sprintf("the %s may have at most %d digits before the point and %d after it", what, calc.MaxWholeDigits, calc.MaxDecimals), problems.Values{Kind: rules.KindOutOfRange}
	case size.IsNegative():
		return "the " + what + " must be above zero; a credit note gives it back, and a debit note charges it",
			problems.Values{Kind: rules.KindOutOfRange, Found: size.String(), Expected: "0"}
	case (p.Kind == PortionAmountOnLine || p.Kind == PortionAmountOnInvoice) && !calc.Fits(size, calc.LinePlaces):
		return fmt.Sprintf("an amount may have at most three decimals; found %s, round it", size),
			problems.Values{Kind: rules.KindWrongForm, Found: size.String(), Expected: size.Round(calc.LinePlaces).String()}
	}
	return "", problems.Values{}
}
