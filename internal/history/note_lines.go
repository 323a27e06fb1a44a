package history

import (
	"fmt"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/internal/problems"
	"github.com/pint-om/pintom/rules"
)

// A note gives the lines of one credit or debit note their amounts.
type note struct {
	*Sale
	*problems.List
	balance *calc.Balance
	amounts *calc.Note
	debit   bool
	rebates map[int]map[int]calc.Item // by portion and line
	// mirrors says that the note is the whole invoice as it was, with nothing added.
	mirrors bool
	// overdrawn is the lines that the caller priced above what is left of them.
	overdrawn problems.List
}

func newNote(c *Sale, balance *calc.Balance, debit bool, p *problems.List) *note {
	n := &note{Sale: c, List: p, balance: balance, amounts: balance.Credit(), debit: debit, rebates: map[int]map[int]calc.Item{}}
	if debit {
		n.amounts = balance.Debit()
	}
	return n
}

// carry works out a line that stems from a portion. It reports false if the
// portion has nothing for this line.
func (n *note) carry(l *model.Line, i int, pricesIncludeVAT bool) bool {
	from := l.Carried
	var item calc.Item
	switch from.Portion.Kind {
	case model.PortionGoods:
		quantity := n.withinQuantity(from.Line, l.Quantity.Decimal, i)
		item = n.amounts.Goods(from.Line, quantity)
	case model.PortionRemainder:
		if !n.balance.Open(from.Line) {
			return false
		}
		quantity, _, _ := n.balance.Line(from.Line)
		item = n.amounts.Goods(from.Line, quantity)
	case model.PortionPerUnit, model.PortionAmountOnLine:
		item = n.changeLine(from, n.includesVAT(from, pricesIncludeVAT))
	default:
		var shared bool
		if item, shared = n.rebate(from, pricesIncludeVAT)[from.Line]; !shared {
			return false
		}
	}
	n.setItem(l, item)
	return true
}

func (n *note) setItem(l *model.Line, item calc.Item) {
	sold := &n.Lines[l.Carried.Line]
	l.Allowances, l.Charges = sold.Allowances, sold.Charges
	l.SetNumbers(item.Line)
	l.PriceWithVAT, l.SaleValue = model.ShelfPrice(item.Shelf), item.SaleValue
	if portion := l.Carried.Portion; portion.ChangesPrice() && portion.Kind != model.PortionPerUnit {
		l.Unit = codelists.UnitOne
	}
}

// withinQuantity refuses to return more of a line than is left.
func (n *note) withinQuantity(line int, quantity decimal.Decimal, i int) decimal.Decimal {
	left, _, _ := n.balance.Line(line)
	if n.debit || quantity.LessThanOrEqual(left) {
		return quantity
	}
	n.RefuseValue(rules.RuleCredit, problems.Indexed("Lines", i)+".Quantity", fmt.Sprintf("line %s has a quantity of %s left to credit, not %s; Remainder takes what is left", n.Lines[line].ID, left, quantity),
		above(quantity, left))
	return left
}

// includesVAT decides how the amount of a change of price is meant.
func (n *note) includesVAT(from *model.Carried, pricesIncludeVAT bool) bool {
	m := n.original
	switch {
	case from.Portion.Basis != model.BasisAsAgreed:
		return from.Portion.Basis == model.BasisWithVAT
	case pricesIncludeVAT, m.Amounts.Till:
		return true
	case from.Portion.Kind != model.PortionPercentOfInvoice && m.Totals.Exact.VAT.IsPositive() && n.basis == model.PricesProbablyWithVAT:
		n.Refuse(rules.RuleCredit, problems.Indexed("Portions", from.PortionIndex), "the invoice does not say whether its prices included VAT; say of this amount WithVAT or WithoutVAT")
	}
	return false
}

func basisOf(includesVAT bool) string {
	if includesVAT {
		return "with VAT"
	}
	return "without VAT"
}

func (n *note) changeLine(from *model.Carried, includesVAT bool) calc.Item {
	field, id, size := problems.Indexed("Portions", from.PortionIndex), n.Lines[from.Line].ID, from.Portion.Size.Decimal
	quantity, left, _ := n.balance.Line(from.Line)
	var item calc.Item
	if from.Portion.Kind == model.PortionPerUnit {
		item = n.amounts.PerUnit(from.Line, size, includesVAT)
	} else {
		item = n.amounts.OnLine(from.Line, size, includesVAT)
	}
	switch asked, most := item.Exact.Amount(includesVAT), left.Amount(includesVAT); {
	case asked.IsZero():
		n.Refuse(rules.RuleCredit, field, fmt.Sprintf("line %s has a quantity of %s left, on which %s a unit comes to less than a baisa", id, quantity, size))
	case !n.debit && asked.GreaterThan(most):
		n.RefuseValue(rules.RuleCredit, field, fmt.Sprintf("line %s has %s left to credit %s, not %s", id, most, basisOf(includesVAT), asked),
			above(asked, most))
	}
	return item
}

// rebate shares a change of the whole invoice among its lines, once.
func (n *note) rebate(from *model.Carried, pricesIncludeVAT bool) map[int]calc.Item {
	if items, done := n.rebates[from.PortionIndex]; done {
		return items
	}
	includesVAT := n.includesVAT(from, pricesIncludeVAT)
	amount, most := from.Portion.Size.Decimal, n.amounts.Rebatable(includesVAT)
	if from.Portion.Kind == model.PortionPercentOfInvoice {
		amount = n.amounts.PercentOfRebatable(amount, includesVAT)
	}
	var items map[int]calc.Item
	switch field := problems.Indexed("Portions", from.PortionIndex); {
	case most.IsZero() || !n.debit && amount.GreaterThan(most):
		n.RefuseValue(rules.RuleCredit, field, fmt.Sprintf("the invoice has %s left %s, which cannot be changed by %s", most, basisOf(includesVAT), amount),
			above(amount, most))
	case amount.IsZero():
		n.Refuse(rules.RuleCredit, field, fmt.Sprintf("%s%% of the %s that is left is less than a baisa", from.Portion.Size.Decimal, most))
	default:
		items = n.amounts.OnInvoice(amount, includesVAT)
	}
	n.rebates[from.PortionIndex] = items
	return items
}

// count takes a line whose amounts the caller has set: one of the note's own,
// or one of the invoice that was edited. At another price and with the reason
// CorrectionValue, that changes the price and returns nothing.
func (n *note) count(l *model.Line, i int, pricesIncludeVAT bool) {
	n.amounts.Chosen()
	if !n.Has(l.Corrects) {
		return
	}
	line, numbers := l.Corrects.Line-1, l.Numbers(pricesIncludeVAT)
	amounts := numbers.Amounts().Exact
	if n.Reason == codelists.CorrectionValue {
		l.Corrects.Kind = model.LinkPrice
	}
	credit := calc.Credit{Line: line, Returns: l.Corrects.Kind == model.LinkReturn, Exact: amounts, Gross: calc.ValueOr(l.SaleValue, amounts.Gross())}
	if credit.Returns {
		credit.Quantity = n.withinQuantity(line, numbers.Quantity, i)
	}
	_, left, gross := n.balance.Line(line)
	asked, most := amounts.Amount(numbers.IncludesVAT), left.Amount(numbers.IncludesVAT)
	if l.SaleValue.Valid && asked.LessThanOrEqual(most) {
		asked, most = credit.Gross, gross
	}
	if !n.debit && asked.GreaterThan(most) {
		n.overdrawn.RefuseValue(rules.RuleCredit, problems.Indexed("Lines", i)+".Price", fmt.Sprintf("line %s has %s left to credit, not %s", n.Lines[line].ID, most, asked),
			above(asked, most))
	}
	n.amounts.Add(credit)
}

// above is the values of a note that asks for more than is left.
func above(asked, left decimal.Decimal) problems.Values {
	return problems.Values{Found: asked.String(), Expected: left.String()}
}
