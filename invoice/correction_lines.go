package invoice

import (
	"fmt"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/rules"
)

// A note gives the lines of one credit or debit note their amounts.
type note struct {
	*correction
	*problems
	balance *calc.Balance
	amounts *calc.Note
	debit   bool
	rebates map[int]map[int]calc.Item // by portion and line
	// mirrors says that the note is the whole invoice as it was, with nothing added.
	mirrors bool
	// overdrawn is the lines that the caller priced above what is left of them.
	overdrawn problems
}

func newNote(c *correction, balance *calc.Balance, debit bool, p *problems) *note {
	n := &note{correction: c, problems: p, balance: balance, amounts: balance.Credit(), debit: debit, rebates: map[int]map[int]calc.Item{}}
	if debit {
		n.amounts = balance.Debit()
	}
	return n
}

// carry works out a line that stems from a portion. It reports false if the
// portion has nothing for this line.
func (n *note) carry(l *lineFacts, i int, pricesIncludeVAT bool) bool {
	from := l.Carried
	var item calc.Item
	switch from.portion.kind {
	case goods:
		quantity := n.withinQuantity(from.line, l.Quantity.Decimal, i)
		item = n.amounts.Goods(from.line, quantity)
	case remainder:
		if !n.balance.Open(from.line) {
			return false
		}
		quantity, _, _ := n.balance.Line(from.line)
		item = n.amounts.Goods(from.line, quantity)
	case perUnit, amountOnLine:
		item = n.changeLine(from, n.includesVAT(from, pricesIncludeVAT))
	default:
		var shared bool
		if item, shared = n.rebate(from, pricesIncludeVAT)[from.line]; !shared {
			return false
		}
	}
	n.setItem(l, item)
	return true
}

func (n *note) setItem(l *lineFacts, item calc.Item) {
	sold := &n.lines[l.Carried.line]
	l.Allowances, l.Charges = sold.Allowances, sold.Charges
	l.setNumbers(item.Line)
	l.PriceWithVAT, l.SaleValue = shelfPrice(item.Shelf), item.SaleValue
	if portion := l.Carried.portion; portion.changesPrice() && portion.kind != perUnit {
		l.Unit = codelists.UnitOne
	}
}

// withinQuantity refuses to return more of a line than is left.
func (n *note) withinQuantity(line int, quantity decimal.Decimal, i int) decimal.Decimal {
	left, _, _ := n.balance.Line(line)
	if n.debit || quantity.LessThanOrEqual(left) {
		return quantity
	}
	n.refuseValue(rules.RuleCredit, indexed("Lines", i)+".Quantity", fmt.Sprintf("line %s has a quantity of %s left to credit, not %s; Remainder takes what is left", n.lines[line].ID, left, quantity),
		above(quantity, left))
	return left
}

// includesVAT decides how the amount of a change of price is meant.
func (n *note) includesVAT(from *carried, pricesIncludeVAT bool) bool {
	m := n.original
	switch {
	case from.portion.basis != asAgreed:
		return from.portion.basis == gross
	case pricesIncludeVAT, m.amounts.Till:
		return true
	case from.portion.kind != percentOfInvoice && m.totals.Exact.VAT.IsPositive() && m.looksLikeTill():
		n.refuse(rules.RuleCredit, indexed("Portions", from.index), "the invoice does not say whether its prices included VAT; say of this amount WithVAT or WithoutVAT")
	}
	return false
}

func basisOf(includesVAT bool) string {
	if includesVAT {
		return "with VAT"
	}
	return "without VAT"
}

func (n *note) changeLine(from *carried, includesVAT bool) calc.Item {
	field, id, size := indexed("Portions", from.index), n.lines[from.line].ID, from.portion.size.Decimal
	quantity, left, _ := n.balance.Line(from.line)
	var item calc.Item
	if from.portion.kind == perUnit {
		item = n.amounts.PerUnit(from.line, size, includesVAT)
	} else {
		item = n.amounts.OnLine(from.line, size, includesVAT)
	}
	switch asked, most := item.Exact.Amount(includesVAT), left.Amount(includesVAT); {
	case asked.IsZero():
		n.refuse(rules.RuleCredit, field, fmt.Sprintf("line %s has a quantity of %s left, on which %s a unit comes to less than a baisa", id, quantity, size))
	case !n.debit && asked.GreaterThan(most):
		n.refuseValue(rules.RuleCredit, field, fmt.Sprintf("line %s has %s left to credit %s, not %s", id, most, basisOf(includesVAT), asked),
			above(asked, most))
	}
	return item
}

// rebate shares a change of the whole invoice among its lines, once.
func (n *note) rebate(from *carried, pricesIncludeVAT bool) map[int]calc.Item {
	if items, done := n.rebates[from.index]; done {
		return items
	}
	includesVAT := n.includesVAT(from, pricesIncludeVAT)
	amount, most := from.portion.size.Decimal, n.amounts.Rebatable(includesVAT)
	if from.portion.kind == percentOfInvoice {
		amount = n.amounts.PercentOfRebatable(amount, includesVAT)
	}
	var items map[int]calc.Item
	switch field := indexed("Portions", from.index); {
	case most.IsZero() || !n.debit && amount.GreaterThan(most):
		n.refuseValue(rules.RuleCredit, field, fmt.Sprintf("the invoice has %s left %s, which cannot be changed by %s", most, basisOf(includesVAT), amount),
			above(amount, most))
	case amount.IsZero():
		n.refuse(rules.RuleCredit, field, fmt.Sprintf("%s%% of the %s that is left is less than a baisa", from.portion.size.Decimal, most))
	default:
		items = n.amounts.OnInvoice(amount, includesVAT)
	}
	n.rebates[from.index] = items
	return items
}

// count takes a line whose amounts the caller has set: one of the note's own,
// or one of the invoice that was edited. At another price and with the reason
// CorrectionValue, that changes the price and returns nothing.
func (n *note) count(l *lineFacts, i int, pricesIncludeVAT bool) {
	n.amounts.Chosen()
	if !n.has(l.Corrects) {
		return
	}
	line, numbers := l.Corrects.Line-1, l.numbers(pricesIncludeVAT)
	amounts := numbers.Amounts().Exact
	if n.reason == codelists.CorrectionValue {
		l.Corrects.Kind = linkPrice
	}
	credit := calc.Credit{Line: line, Returns: l.Corrects.Kind == linkReturn, Exact: amounts, Gross: calc.ValueOr(l.SaleValue, amounts.Gross())}
	if credit.Returns {
		credit.Quantity = n.withinQuantity(line, numbers.Quantity, i)
	}
	_, left, gross := n.balance.Line(line)
	asked, most := amounts.Amount(numbers.IncludesVAT), left.Amount(numbers.IncludesVAT)
	if l.SaleValue.Valid && asked.LessThanOrEqual(most) {
		asked, most = credit.Gross, gross
	}
	if !n.debit && asked.GreaterThan(most) {
		n.overdrawn.refuseValue(rules.RuleCredit, indexed("Lines", i)+".Price", fmt.Sprintf("line %s has %s left to credit, not %s", n.lines[line].ID, most, asked),
			above(asked, most))
	}
	n.amounts.Add(credit)
}

// above is the values of a note that asks for more than is left.
func above(asked, left decimal.Decimal) values { return values{asked.String(), left.String()} }
