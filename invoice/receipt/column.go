package receipt

import "github.com/shopspring/decimal"

// A row is one amount in a column of figures.
type row struct {
	Label  label
	Name   string // the caller's own wording, in place of the label
	Note   string
	Due    string // a date
	Amount string
	Kind   rowKind
	Parts  []row // which add up to the amount
}

// A rowKind says how a row counts. It is also its class in the page.
type rowKind string

const (
	stepRow     rowKind = "step"     // is added to the rows above
	subtotalRow rowKind = "subtotal" // is their sum
	finalRow    rowKind = "final"    // is the last sum
	asideRow    rowKind = "aside"    // does not count
)

// A column is rows that add up. It keeps their sum, and so no subtotal can be
// reached without a row for the difference.
type column struct {
	page *page
	rows []row
	sum  decimal.Decimal
}

func (c *column) step(r row, amount decimal.Decimal) {
	r.Kind, r.Amount = stepRow, c.page.money(amount)
	c.rows, c.sum = append(c.rows, r), c.sum.Add(amount)
}

// add adds a step, unless it is zero.
func (c *column) add(name string, amount decimal.Decimal) {
	if !amount.IsZero() {
		c.step(row{Label: labelFor(name)}, amount)
	}
}

func (c *column) roundTo(amount decimal.Decimal) { c.add("Rounding", amount.Sub(c.sum)) }

// start opens the column with the sum of the lines.
func (c *column) start(sum decimal.Decimal) { c.step(row{Label: labelFor("Sum of lines")}, sum) }

// reach adds a subtotal, after the rounding that leads to it. It takes the place
// of an opening row that it would only repeat.
func (c *column) reach(name string, amount decimal.Decimal) {
	c.roundTo(amount)
	if len(c.rows) == 1 && c.rows[0].Kind == stepRow {
		c.rows = nil
	}
	c.rows = append(c.rows, row{Label: labelFor(name), Amount: c.page.money(amount), Kind: subtotalRow})
}

// parts returns the rows as the parts of another, which needs none if it would only repeat one.
func (c *column) parts() []row {
	if len(c.rows) == 1 {
		return nil
	}
	return c.rows
}

// finish makes the last subtotal the figure to pay.
func (c *column) finish() []row {
	last := &c.rows[len(c.rows)-1]
	last.Kind, last.Amount = finalRow, c.page.withCurrency(c.sum)
	return c.rows
}
