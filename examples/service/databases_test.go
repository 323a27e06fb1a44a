package main

import (
	"crypto/rand"
	"database/sql"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// onEachDatabase runs a test with the address of an empty SQLite database, and then of an empty PostgreSQL one.
func onEachDatabase(t *testing.T, test func(t *testing.T, address string)) {
	t.Run("SQLite", func(t *testing.T) { test(t, filepath.Join(t.TempDir(), "test.db")) })
	t.Run("PostgreSQL", func(t *testing.T) { test(t, emptyPostgres(t)) })
}

// emptyPostgres returns the address of a schema of the test's own, on the server that PINTOM_POSTGRES names.
func emptyPostgres(t *testing.T) string {
	address := os.Getenv("PINTOM_POSTGRES")
	if address == "" {
		const need = "needs a PostgreSQL server: set PINTOM_POSTGRES to its address, such as postgres://user@localhost/test"
		if os.Getenv("PINTOM_REQUIRE_TOOLS") != "" {
			t.Fatal(need)
		}
		t.Skip(need)
	}
	db, name := connect(t, "pgx", address), "test_"+strings.ToLower(rand.Text())
	execute(t, db, "create schema "+name)
	t.Cleanup(func() { execute(t, db, "drop schema "+name+" cascade") })
	return withSetting(t, address, "search_path", name)
}

func withSetting(t *testing.T, address, name, value string) string {
	parsed, err := url.Parse(address)
	require.NoError(t, err)
	settings := parsed.Query()
	settings.Set(name, value)
	parsed.RawQuery = settings.Encode()
	return parsed.String()
}

func connect(t *testing.T, driver, address string) *sql.DB {
	db, err := sql.Open(driver, address)
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, db.Close()) })
	return db
}

func execute(t *testing.T, db *sql.DB, statement string, args ...any) {
	t.Helper()
	_, err := db.Exec(statement, args...)
	require.NoError(t, err)
}
