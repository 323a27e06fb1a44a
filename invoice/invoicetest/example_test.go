package invoicetest_test

import (
	"fmt"
	"log"

	"github.com/pint-om/pintom/invoice/invoicetest"
)

// Start from a valid builder, and change only what your test is about.
func Example() {
	inv, err := invoicetest.Invoice().Number("INV-7").Build()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(inv.Number(), inv.Totals().Payable)
	// Output: INV-7 26.25
}
