package main

import (
	"context"
	"database/sql"
	"encoding/json"
	"path/filepath"
	"testing"
	"time"
	_ "time/tzdata"

	"github.com/jackc/pgx/v5"
	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/invoice/ledger"
	"github.com/pint-om/pintom/invoice/receipt"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/txtype"
	"github.com/pint-om/pintom/ubl"
)

// These tests try pintom's values with real drivers. They are in this module
// so that pintom's own has no driver among its requirements.

// A client is one way to talk to a database.
type client struct {
	postgres bool
	exec     func(statement string, args ...any) error
	scan     func(query string, target any) error
}

func sqlClient(db *sql.DB, postgres bool) client {
	db.SetMaxOpenConns(1) // a temporary table belongs to one connection
	return client{
		postgres,
		func(statement string, args ...any) error { _, err := db.Exec(statement, args...); return err },
		func(query string, target any) error { return db.QueryRow(query).Scan(target) },
	}
}

func withEachClient(t *testing.T, test func(*testing.T, client)) {
	t.Run("SQLite", func(t *testing.T) {
		test(t, sqlClient(connect(t, "sqlite", filepath.Join(t.TempDir(), "test.db")), false))
	})
	t.Run("pgx through sql", func(t *testing.T) { test(t, sqlClient(connect(t, "pgx", emptyPostgres(t)), true)) })
	// The simple protocol is for connection pools such as PgBouncer.
	for _, mode := range []string{"describe_exec", "simple_protocol"} {
		t.Run("pgx with "+mode, func(t *testing.T) {
			conn, err := pgx.Connect(t.Context(), withSetting(t, emptyPostgres(t), "default_query_exec_mode", mode))
			require.NoError(t, err)
			t.Cleanup(func() { require.NoError(t, conn.Close(context.Background())) })
			test(t, client{
				true,
				func(statement string, args ...any) error {
					_, err := conn.Exec(t.Context(), statement, args...)
					return err
				},
				func(query string, target any) error { return conn.QueryRow(t.Context(), query).Scan(target) },
			})
		})
	}
}

// store makes the value the only one in a column of that type.
func (c client) store(t *testing.T, columnType string, value any) error {
	require.NoError(t, c.exec("create temporary table if not exists of_"+columnType+" (v "+columnType+")"))
	require.NoError(t, c.exec("delete from of_"+columnType))
	return c.exec("insert into of_"+columnType+" values ($1)", value)
}

func (c client) load(columnType string, target any) error {
	return c.scan("select v from of_"+columnType, target)
}

func roundTrip[T any](t *testing.T, c client, columnType string, value any) (back T) {
	t.Helper()
	require.NoError(t, c.store(t, columnType, value), columnType)
	require.NoError(t, c.load(columnType, &back), columnType)
	return back
}

func xmlOf(t *testing.T, inv *invoice.Invoice) string {
	document, err := inv.XML()
	require.NoError(t, err)
	return string(document)
}

func TestAnInvoiceComesBackWhole(t *testing.T) {
	inv := invoicetest.Build(t, invoicetest.Invoice().Note(`\\server\101 <b> 'تمر' $1`))
	asJSON, err := json.Marshal(inv)
	require.NoError(t, err)
	withEachClient(t, func(t *testing.T, c client) {
		for _, columnType := range []string{"text", "xml", "bytea"} {
			assert.Equal(t, xmlOf(t, inv), xmlOf(t, roundTrip[*invoice.Invoice](t, c, columnType, inv)), columnType)
			byValue := roundTrip[invoice.Invoice](t, c, columnType, *inv)
			assert.Equal(t, xmlOf(t, inv), xmlOf(t, &byValue), columnType)
			assert.Nil(t, roundTrip[*invoice.Invoice](t, c, columnType, (*invoice.Invoice)(nil)), columnType)
			assert.Nil(t, roundTrip[*invoice.Invoice](t, c, columnType, invoice.Invoice{}), columnType)
			assert.Zero(t, roundTrip[invoice.Invoice](t, c, columnType, nil), columnType)
		}
		assert.Equal(t, xmlOf(t, inv), xmlOf(t, roundTrip[*invoice.Invoice](t, c, "jsonb", string(asJSON))))
		if c.postgres {
			assert.Error(t, c.store(t, "jsonb", inv), "XML is no JSON")
		}
	})
}

func TestADayIsTheSameInEveryTimeZone(t *testing.T) {
	zones := []string{"UTC", "Asia/Muscat", "America/Los_Angeles", "Pacific/Auckland"}
	day := invoice.NewDate(2026, time.September, 1)
	for _, programZone := range zones {
		t.Run(programZone, func(t *testing.T) {
			setLocalZone(t, programZone)
			withEachClient(t, func(t *testing.T, c client) {
				for _, serverZone := range zones {
					if c.postgres {
						require.NoError(t, c.exec("set time zone '"+serverZone+"'"))
					}
					for _, columnType := range []string{"date", "text", "timestamp"} {
						assert.Equal(t, day, roundTrip[invoice.Date](t, c, columnType, day), columnType)
						assert.Equal(t, &day, roundTrip[*invoice.Date](t, c, columnType, &day), columnType)
						assert.Nil(t, roundTrip[*invoice.Date](t, c, columnType, invoice.Date{}), columnType)
						assert.Zero(t, roundTrip[invoice.Date](t, c, columnType, (*invoice.Date)(nil)), columnType)
					}

					// This column holds a moment, and forgets in which zone that was midnight.
					var back invoice.Date
					require.NoError(t, c.store(t, "timestamptz", day))
					if err := c.load("timestamptz", &back); err == nil {
						assert.Equal(t, day, back)
					} else {
						assert.ErrorContains(t, err, "depends on the time zone")
						assert.NotContains(t, []string{"UTC", "Asia/Muscat", programZone}, serverZone)
					}
				}
			})
		})
	}
}

func setLocalZone(t *testing.T, name string) {
	zone, err := time.LoadLocation(name)
	require.NoError(t, err)
	before := time.Local
	time.Local = zone
	t.Cleanup(func() { time.Local = before })
}

func comesBack[T any](t *testing.T, c client, value T, columnTypes ...string) {
	t.Helper()
	for _, columnType := range columnTypes {
		assert.Equal(t, value, roundTrip[T](t, c, columnType, value), columnType)
	}
}

func TestOtherValuesComeBackOrAreRefused(t *testing.T) {
	finding := rules.Finding{Rule: "ibr-002", Severity: rules.SeverityError, Field: "Number", Path: "/Invoice/cbc:ID", Message: "give the number"}
	book, err := ledger.New("OM1100007821", invoice.Period{})
	require.NoError(t, err)
	withEachClient(t, func(t *testing.T, c client) {
		comesBack(t, c, finding, "text", "jsonb")
		comesBack(t, c, ledger.Finding{Code: ledger.Copy, File: "a.xml", Number: "A-1"}, "text", "jsonb")
		comesBack(t, c, txtype.Conflict{Rule: "CL-03-OM-1", Type: txtype.FullTax, With: txtype.Simplified}, "text", "jsonb")
		comesBack(t, c, txtype.Simplified|txtype.ECommerce, "text")
		comesBack(t, c, codelists.UnitLitre, "text")

		amount, amountColumn := decimal.RequireFromString("123456789012345.678"), "text"
		if c.postgres {
			amountColumn = "numeric"
		}
		assert.Equal(t, amount.String(), roundTrip[decimal.Decimal](t, c, amountColumn, amount).String())

		for _, value := range []any{
			invoicetest.Invoice(), invoicetest.Seller(), invoicetest.Goods(), invoice.StandardRated(), invoice.Discount(),
			&ubl.Document{ID: "A-1"}, invoicetest.Preceding(), invoice.Totals{}, ledger.Summary{},
		} {
			assert.Error(t, c.store(t, "text", value), "%T", value)
		}
		for _, value := range []any{book, receipt.Logo{}, invoice.Remainder()} {
			for _, columnType := range []string{"text", "xml", "jsonb"} {
				assert.Error(t, c.store(t, columnType, value), "%T in %s", value, columnType)
			}
		}
	})
}
