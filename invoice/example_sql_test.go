package invoice_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
)

// database/sql calls Value for you, when you pass an invoice as an argument:
//
//	db.Exec("insert into documents (number, document) values ($1, $2)", inv.Number(), inv)
func ExampleInvoice_Value() {
	inv, err := invoicetest.Invoice().Build()
	if err != nil {
		log.Fatal(err)
	}
	column, err := inv.Value()
	if err != nil {
		log.Fatal(err)
	}
	firstLine, _, _ := strings.Cut(column.(string), "\n")
	fmt.Println(firstLine)
	// Output: <?xml version="1.0" encoding="UTF-8"?>
}

// database/sql calls Scan for you, when you scan a column into an invoice:
//
//	db.QueryRow("select document from documents where number = $1", number).Scan(&stored)
func ExampleInvoice_Scan() {
	inv, err := invoicetest.Invoice().Number("INV-000042").Build()
	if err != nil {
		log.Fatal(err)
	}
	column, err := inv.Value()
	if err != nil {
		log.Fatal(err)
	}

	var stored invoice.Invoice
	if err := stored.Scan(column); err != nil {
		log.Fatal(err)
	}
	fmt.Println(stored.Number(), stored.UUID() == inv.UUID())
	// Output: INV-000042 true
}
