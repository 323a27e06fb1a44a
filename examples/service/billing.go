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

// buyer is the company that runs this service, and issues the invoices for its suppliers.
var buyer = invoice.NewParty("Example Dairy LLC").VATIN("OM1100007821").Address(invoice.Address{
	Line1: "Building 3", Line2: "Way 310", Line3: "P.O. Box 45", City: "Sohar", PostalCode: "322", Country: codelists.CountryOman,
})

// billMonth issues one invoice for each supplier with deliveries in that month
// that are not billed yet. It is safe to repeat, and to run twice at once.
// If one supplier's invoice fails, the others are still issued.
func (s *store) billMonth(ctx context.Context, year int, month time.Month, now time.Time) ([]*invoice.Invoice, error) {
	lastDay := time.Date(year, month+1, 0, 0, 0, 0, 0, time.UTC).Day()
	period := invoice.Period{Start: invoice.NewDate(year, month, 1), End: invoice.NewDate(year, month, lastDay)}
	if !period.End.Before(invoice.DateOf(now)) {
		return nil, fmt.Errorf("%s %d is not over yet", month, year)
	}
	suppliers, err := column[string](ctx, s.db, `select id from suppliers order by id`)
	if err != nil {
		return nil, err
	}
	var issued []*invoice.Invoice
	var failures []error
	for _, supplier := range suppliers {
		inv, err := s.issue(ctx, func(tx *sql.Tx) (*invoice.Invoice, error) { return s.billSupplier(ctx, tx, supplier, period, now) })
		if err != nil {
			failures = append(failures, fmt.Errorf("supplier %s: %w", supplier, err))
		} else if inv != nil {
			issued = append(issued, inv)
		}
	}
	return issued, errors.Join(failures...)
}

// billSupplier returns nil if there is nothing to bill. The number, the document
// and the marks on the deliveries are stored together or not at all.
func (s *store) billSupplier(ctx context.Context, tx *sql.Tx, supplier string, period invoice.Period, now time.Time) (*invoice.Invoice, error) {
	// A second run waits here, and then finds the deliveries billed.
	seller, err := s.lockSupplier(ctx, tx, supplier)
	if err != nil {
		return nil, err
	}
	deliveries, lines, err := unbilled(ctx, tx, supplier, period)
	if err != nil || len(lines) == 0 {
		return nil, err
	}
	number, err := nextNumber(ctx, tx, "SB")
	if err != nil {
		return nil, err
	}
	inv, err := invoice.New().FullTax().SelfBilled().Summary().
		Number(number).IssuedAt(now).Period(period.Start, period.End).
		Seller(seller).Buyer(buyer).AddLine(lines...).
		Strict("LATE"). // refuses likely mistakes, but a late invoice must still be issued
		Build()
	if err != nil {
		return nil, err
	}
	_, err = tx.ExecContext(ctx, `insert into documents (number, issued, document) values ($1, $2, $3)`, number, inv.IssueDate(), inv)
	if err != nil {
		return nil, err
	}
	// By ID, because another delivery may have been entered since these were read.
	for _, id := range deliveries {
		if _, err := tx.ExecContext(ctx, `update deliveries set invoice = $1 where id = $2`, number, id); err != nil {
			return nil, err
		}
	}
	return inv, nil
}

func (s *store) lockSupplier(ctx context.Context, tx *sql.Tx, id string) (invoice.Party, error) {
	var name, vatin, phone string
	address := invoice.Address{Country: codelists.CountryOman}
	err := tx.QueryRowContext(ctx, `select name, vatin, phone, building, street, po_box, city, postal_code from suppliers where id = $1`+s.forUpdate, id).
		Scan(&name, &vatin, &phone, &address.Line1, &address.Line2, &address.Line3, &address.City, &address.PostalCode)
	return invoice.NewParty(name).VATIN(vatin).Phone(phone).Address(address), err
}

// unbilled returns the IDs of a supplier's deliveries that are on no invoice yet, and a line for each.
func unbilled(ctx context.Context, tx *sql.Tx, supplier string, period invoice.Period) (ids []int, lines []invoice.Line, err error) {
	rows, err := tx.QueryContext(ctx, `
		select d.id, d.day, d.quantity, d.price, p.name, p.hs_code, p.isic, p.unit, p.zero_rating
		from deliveries d join products p on p.id = d.product
		where d.supplier = $1 and d.day between $2 and $3 and d.invoice is null
		order by d.day, d.id`, supplier, period.Start, period.End)
	if err != nil {
		return nil, nil, err
	}
	defer func() { _ = rows.Close() }() // rows.Err reports a failure
	for rows.Next() {
		var (
			id              int
			day             invoice.Date
			quantity, price decimal.Decimal
			name            string
			hsCode          codelists.HSCode
			isic            codelists.ISIC
			unit            codelists.Unit
			zeroRating      sql.Null[codelists.ZeroRating]
		)
		if err := rows.Scan(&id, &day, &quantity, &price, &name, &hsCode, &isic, &unit, &zeroRating); err != nil {
			return nil, nil, err
		}
		vat := invoice.StandardRated()
		if zeroRating.Valid {
			vat = invoice.ZeroRated(zeroRating.V)
		}
		ids = append(ids, id)
		lines = append(lines, invoice.Goods(name, hsCode).ISIC(isic).Period(day, day).Quantity(quantity, unit).Price(price).VAT(vat))
	}
	return ids, lines, rows.Err()
}
