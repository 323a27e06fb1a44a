package main

import (
	"context"
	"database/sql"
	_ "embed"
	"errors"
	"fmt"
	"strings"

	_ "github.com/jackc/pgx/v5/stdlib"
	_ "modernc.org/sqlite"

	"github.com/pint-om/pintom/invoice"
)

//go:embed schema.sql
var schema string

// A store is the service's database. Many goroutines and many processes may use it at once.
type store struct {
	db *sql.DB
	// forUpdate ends a select that locks its rows until the transaction is over.
	forUpdate string
}

// openStore takes a PostgreSQL address or the name of a SQLite file, and creates the tables that are missing.
func openStore(ctx context.Context, address string) (*store, error) {
	driver, forUpdate := "pgx", " for update"
	// Without the lock, two programs that start together would both try to create the tables.
	create := "select pg_advisory_xact_lock(hashtext('selfbilling schema'));" + schema
	if !strings.HasPrefix(address, "postgres://") && !strings.HasPrefix(address, "postgresql://") {
		// SQLite has no row locks. Instead each transaction takes the lock on
		// the whole file when it begins, and waits up to a minute for it.
		driver, forUpdate, create = "sqlite", "", "begin immediate;"+schema+"commit;"
		address += "?_txlock=immediate&_pragma=busy_timeout(60000)&_pragma=foreign_keys(1)"
	}
	db, err := sql.Open(driver, address)
	if err != nil {
		return nil, err
	}
	if _, err := db.ExecContext(ctx, create); err != nil {
		return nil, errors.Join(fmt.Errorf("opening the database: %w", err), db.Close())
	}
	return &store{db, forUpdate}, nil
}

// issue runs work in a transaction. The document that it returns exists only
// once that has committed; after an error nothing has changed.
func (s *store) issue(ctx context.Context, work func(*sql.Tx) (*invoice.Invoice, error)) (*invoice.Invoice, error) {
	// At this level, a query that follows a lock sees what the lock's last holder wrote.
	tx, err := s.db.BeginTx(ctx, &sql.TxOptions{Isolation: sql.LevelReadCommitted})
	if err != nil {
		return nil, err
	}
	defer func() { _ = tx.Rollback() }() // does nothing after Commit
	document, err := work(tx)
	if err != nil {
		return nil, err
	}
	if err := tx.Commit(); err != nil {
		return nil, err
	}
	return document, nil
}

// nextNumber takes the next number of a series. The counter's row stays locked
// until the transaction ends, so no number is given twice. A rollback gives the
// number back, so there is no gap, as there would be with a database sequence.
func nextNumber(ctx context.Context, tx *sql.Tx, prefix string) (string, error) {
	var n int
	err := tx.QueryRowContext(ctx, `
		insert into series (prefix, last_number) values ($1, 1)
		on conflict (prefix) do update set last_number = series.last_number + 1
		returning last_number`, prefix).Scan(&n)
	return fmt.Sprintf("%s-%06d", prefix, n), err
}

// A querier is a database or a transaction.
type querier interface {
	QueryContext(ctx context.Context, query string, args ...any) (*sql.Rows, error)
}

// column returns the values that a query for one column gives.
func column[T any](ctx context.Context, q querier, query string, args ...any) ([]T, error) {
	rows, err := q.QueryContext(ctx, query, args...)
	if err != nil {
		return nil, err
	}
	defer func() { _ = rows.Close() }() // rows.Err reports a failure
	var values []T
	for rows.Next() {
		var v T
		if err := rows.Scan(&v); err != nil {
			return nil, err
		}
		values = append(values, v)
	}
	return values, rows.Err()
}

// documents returns all invoices and credit notes, in the order of their numbers.
func (s *store) documents(ctx context.Context) ([]*invoice.Invoice, error) {
	return column[*invoice.Invoice](ctx, s.db, `select document from documents order by corrects is not null, number`)
}
