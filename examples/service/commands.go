// A small self-billing service on SQLite or PostgreSQL. It takes deliveries from
// a table, issues and stores each month's invoices, and credits returned goods.
package main

import (
	"context"
	"database/sql"
	_ "embed"
	"errors"
	"flag"
	"fmt"
	"io"
	"log"
	"os"
	"time"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/invoice"
)

const usage = `usage: service [-db ADDRESS] [COMMAND]

  (no command)                        load sample deliveries, bill August 2026 and credit a return
  bill YYYY-MM                        issue that month's invoices
  credit CLAIM INVOICE LINE QUANTITY  issue a credit note for returned goods
  list                                list all documents
  show NUMBER                         print a document's XML`

func main() {
	log.SetFlags(0)
	address := flag.String("db", "selfbilling.db", "a SQLite file, or an `address` such as postgres://user@localhost/billing")
	flag.Usage = func() { log.Print(usage, "\n\n"); flag.PrintDefaults() }
	flag.Parse()
	if err := run(context.Background(), *address, flag.Args(), os.Stdout); err != nil {
		log.Fatal(err)
	}
}

func run(ctx context.Context, address string, args []string, out io.Writer) (err error) {
	s, err := openStore(ctx, address)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, s.db.Close()) }()

	var documents []*invoice.Invoice
	switch {
	case len(args) == 0:
		documents, err = demonstrate(ctx, s)
	case args[0] == "bill" && len(args) == 2:
		documents, err = bill(ctx, s, args[1])
	case args[0] == "credit" && len(args) == 5:
		documents, err = credit(ctx, s, claim{id: args[1], invoice: args[2], line: args[3]}, args[4])
	case args[0] == "list" && len(args) == 1:
		documents, err = s.documents(ctx)
	case args[0] == "show" && len(args) == 2:
		return show(ctx, s, args[1], out)
	default:
		return errors.New(usage)
	}
	return errors.Join(err, list(out, documents))
}

//go:embed sample.sql
var sample string

// demonstrate can be repeated: a second time it issues nothing new.
func demonstrate(ctx context.Context, s *store) ([]*invoice.Invoice, error) {
	if _, err := s.db.ExecContext(ctx, sample); err != nil {
		return nil, err
	}
	firstOfSeptember := time.Date(2026, time.September, 1, 5, 0, 0, 0, time.UTC)
	if _, err := s.billMonth(ctx, 2026, time.August, firstOfSeptember); err != nil {
		return nil, err
	}
	brokenCrates := claim{id: "RETURN-1", invoice: "SB-000001", line: "3", quantity: decimal.NewFromInt(4)}
	if _, err := s.credit(ctx, brokenCrates, firstOfSeptember.AddDate(0, 0, 5)); err != nil {
		return nil, err
	}
	return s.documents(ctx)
}

func bill(ctx context.Context, s *store, month string) ([]*invoice.Invoice, error) {
	start, err := time.Parse("2006-01", month)
	if err != nil {
		return nil, fmt.Errorf("write the month as YYYY-MM, not %q", month)
	}
	return s.billMonth(ctx, start.Year(), start.Month(), time.Now())
}

func credit(ctx context.Context, s *store, c claim, quantity string) (notes []*invoice.Invoice, err error) {
	if c.quantity, err = decimal.NewFromString(quantity); err != nil {
		return nil, fmt.Errorf("write the quantity like 12.5, not %q", quantity)
	}
	note, err := s.credit(ctx, c, time.Now())
	if err != nil {
		return nil, err
	}
	return []*invoice.Invoice{note}, nil
}

func show(ctx context.Context, s *store, number string, out io.Writer) error {
	var document invoice.Invoice
	err := s.db.QueryRowContext(ctx, `select document from documents where number = $1`, number).Scan(&document)
	if errors.Is(err, sql.ErrNoRows) {
		return fmt.Errorf("there is no document %s", number)
	} else if err != nil {
		return err
	}
	return document.WriteXML(out)
}

func list(out io.Writer, documents []*invoice.Invoice) error {
	for _, d := range documents {
		t := d.DocumentTotals()
		_, err := fmt.Fprintf(out, "%-10s  %s  %-18s  net %8s  VAT %6s  payable %8s\n",
			d.Number(), d.IssueDate(), d.Seller().Name, t.Net.StringFixed(3), t.VAT.StringFixed(3), t.Payable.StringFixed(3))
		if err != nil {
			return err
		}
	}
	return nil
}
