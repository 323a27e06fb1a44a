package invoice

import (
	"fmt"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/calc"
)

// Portion is a part of an invoice that a credit or debit note is about: goods,
// or a change of price. Lines that had no ID set are "1", "2" and so on.
//
// A change of price follows the VAT treatment of its line, uses up no quantity,
// and lowers what a later return refunds. Its amount includes VAT if the
// invoice's prices did, unless [Portion.WithVAT] or [Portion.WithoutVAT] says otherwise.
type Portion struct{ f portionFacts }

// A portionFacts is the part of an invoice that a credit or debit note is about.
type portionFacts struct {
	kind  portionKind
	line  string              // the ID of the invoice's line
	size  decimal.NullDecimal // a quantity, an amount or a percentage
	basis basis
}

type portionKind uint8

const (
	goods portionKind = iota
	remainder
	nothing
	perUnit
	amountOnLine
	amountOnInvoice
	percentOfInvoice
)

type basis uint8

const (
	asAgreed basis = iota
	gross
	net
)

// WholeLine is all goods of the line with that ID.
func WholeLine(id string) Portion { return Portion{portionFacts{line: id}} }

// PartOfLine is a quantity of the line with that ID.
func PartOfLine(id string, quantity decimal.Decimal) Portion {
	return Portion{portionFacts{line: id, size: calc.Present(quantity)}}
}

// Remainder is all goods that the earlier credit notes have not returned.
func Remainder() Portion { return Portion{portionFacts{kind: remainder}} }

// NoLines is none of the invoice's lines, for a note that gets lines of its own.
func NoLines() Portion { return Portion{portionFacts{kind: nothing}} }

// PerUnit changes the price of a line by an amount for each unit that has not been returned.
func PerUnit(id string, amount decimal.Decimal) Portion {
	return Portion{portionFacts{kind: perUnit, line: id, size: calc.Present(amount)}}
}

// AmountOnLine changes the price of a line by one amount.
func AmountOnLine(id string, amount decimal.Decimal) Portion {
	return Portion{portionFacts{kind: amountOnLine, line: id, size: calc.Present(amount)}}
}

// AmountOnInvoice changes the price of the whole invoice, as a rebate does. The
// amount is shared among its VAT treatments and lines by what is left of each.
func AmountOnInvoice(amount decimal.Decimal) Portion {
	return Portion{portionFacts{kind: amountOnInvoice, size: calc.Present(amount)}}
}

// PercentOfInvoice is [AmountOnInvoice] for a percentage of what is left of the invoice: 10 is 10%.
func PercentOfInvoice(percent decimal.Decimal) Portion {
	return Portion{portionFacts{kind: percentOfInvoice, size: calc.Present(percent)}}
}

// WithVAT says that the amount of a change of price includes VAT.
func (p Portion) WithVAT() Portion { p.f.basis = gross; return p }

// WithoutVAT says that VAT comes on top of the amount of a change of price.
func (p Portion) WithoutVAT() Portion { p.f.basis = net; return p }

func (p portionFacts) changesPrice() bool { return p.kind >= perUnit }

func (p portionFacts) onOneLine() bool {
	return p.kind == goods || p.kind == perUnit || p.kind == amountOnLine
}

// objection says what is wrong with the portion's number, if anything.
func (p portionFacts) objection() string {
	what := "amount"
	switch {
	case !p.size.Valid:
		return ""
	case p.kind == goods:
		what = "quantity"
	case p.kind == percentOfInvoice:
		what = "percentage"
	}
	switch size := p.size.Decimal; {
	case !size.IsPositive():
		return "the " + what + " must be above zero; a credit note gives it back, and a debit note charges it"
	case !calc.InRange(size):
		return fmt.Sprintf("the %s may have at most %d digits before the point and %d after it", what, calc.MaxWholeDigits, calc.MaxDecimals)
	case (p.kind == amountOnLine || p.kind == amountOnInvoice) && !calc.Fits(size, calc.LinePlaces):
		return fmt.Sprintf("an amount may have at most three decimals; found %s, round it", size)
	}
	return ""
}
