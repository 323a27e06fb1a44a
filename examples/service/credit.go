package main

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"time"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/invoice"
)

// A claim asks for a credit note for goods that were returned.
type claim struct {
	id       string // the caller's name for the request, such as the number of the return slip
	invoice  string // the invoice's number
	line     string
	quantity decimal.Decimal
}

// credit issues the note for a claim. If the claim was credited before, it returns that note.
func (s *store) credit(ctx context.Context, c claim, now time.Time) (*invoice.Invoice, error) {
	return s.issue(ctx, func(tx *sql.Tx) (*invoice.Invoice, error) {
		// Lock the invoice first, and only then read its notes. pintom refuses to credit more
		// than the notes have left, but it knows only those that it is given. Without the
		// lock, two credits at once would each miss the other, and refund the same goods twice.
		var sale *invoice.Invoice
		err := tx.QueryRowContext(ctx, `select document from documents where number = $1 and corrects is null`+s.forUpdate, c.invoice).Scan(&sale)
		if errors.Is(err, sql.ErrNoRows) {
			return nil, fmt.Errorf("there is no invoice %s", c.invoice)
		} else if err != nil {
			return nil, err
		}
		if note, err := noteFor(ctx, tx, c); note != nil || err != nil {
			return note, err
		}
		earlier, err := column[*invoice.Invoice](ctx, tx, `select document from documents where corrects = $1`, c.invoice)
		if err != nil {
			return nil, err
		}
		number, err := nextNumber(ctx, tx, "SBC")
		if err != nil {
			return nil, err
		}
		note, err := invoice.CreditFor(sale, codelists.CorrectionReturn, invoice.PartOfLine(c.line, c.quantity)).
			After(earlier...).
			Number(number).IssuedAt(now).
			Build()
		if err != nil {
			return nil, err
		}
		_, err = tx.ExecContext(ctx, `insert into documents (number, issued, corrects, claim, document) values ($1, $2, $3, $4, $5)`,
			number, note.IssueDate(), c.invoice, c.id, note)
		return note, err
	})
}

// noteFor returns the note that was issued for the claim, or nil.
func noteFor(ctx context.Context, tx *sql.Tx, c claim) (*invoice.Invoice, error) {
	notes, err := column[*invoice.Invoice](ctx, tx, `select document from documents where claim = $1`, c.id)
	if err != nil || len(notes) == 0 {
		return nil, err
	}
	note, line := notes[0], notes[0].Lines()[0]
	if note.Preceding()[0].Number != c.invoice || line.ID != c.line || !line.Quantity.Equal(c.quantity) {
		return nil, fmt.Errorf("claim %s was for other goods, and has the note %s; give a new claim a name of its own", c.id, note.Number())
	}
	return note, nil
}
