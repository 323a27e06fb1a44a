package invoice

import (
	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/model"
)

// Portion is a part of an invoice that a credit or debit note is about: goods,
// or a change of price. Lines that had no ID set are "1", "2" and so on.
//
// A change of price follows the VAT treatment of its line, uses up no quantity,
// and lowers what a later return refunds. Its amount includes VAT if the
// invoice's prices did, unless [Portion.WithVAT] or [Portion.WithoutVAT] says otherwise.
type Portion struct{ f model.Portion }

// WholeLine is all goods of the line with that ID.
func WholeLine(id string) Portion { return Portion{model.Portion{LineID: id}} }

// PartOfLine is a quantity of the line with that ID.
func PartOfLine(id string, quantity decimal.Decimal) Portion {
	return Portion{model.Portion{LineID: id, Size: calc.Present(quantity)}}
}

// Remainder is all goods that the earlier credit notes have not returned.
func Remainder() Portion { return Portion{model.Portion{Kind: model.PortionRemainder}} }

// NoLines is none of the invoice's lines, for a note that gets lines of its own.
func NoLines() Portion { return Portion{model.Portion{Kind: model.PortionNone}} }

// PerUnit changes the price of a line by an amount for each unit that has not been returned.
func PerUnit(id string, amount decimal.Decimal) Portion {
	return Portion{model.Portion{Kind: model.PortionPerUnit, LineID: id, Size: calc.Present(amount)}}
}

// AmountOnLine changes the price of a line by one amount.
func AmountOnLine(id string, amount decimal.Decimal) Portion {
	return Portion{model.Portion{Kind: model.PortionAmountOnLine, LineID: id, Size: calc.Present(amount)}}
}

// AmountOnInvoice changes the price of the whole invoice, as a rebate does. The
// amount is shared among its VAT treatments and lines by what is left of each.
func AmountOnInvoice(amount decimal.Decimal) Portion {
	return Portion{model.Portion{Kind: model.PortionAmountOnInvoice, Size: calc.Present(amount)}}
}

// PercentOfInvoice is [AmountOnInvoice] for a percentage of what is left of the invoice: 10 is 10%.
func PercentOfInvoice(percent decimal.Decimal) Portion {
	return Portion{model.Portion{Kind: model.PortionPercentOfInvoice, Size: calc.Present(percent)}}
}

// WithVAT says that the amount of a change of price includes VAT.
func (p Portion) WithVAT() Portion { p.f.Basis = model.BasisWithVAT; return p }

// WithoutVAT says that VAT comes on top of the amount of a change of price.
func (p Portion) WithoutVAT() Portion { p.f.Basis = model.BasisWithoutVAT; return p }
