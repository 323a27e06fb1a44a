package ubl_test

import (
	"fmt"
	"log"
	"os"

	"github.com/pint-om/pintom/ubl"
)

// Read gives the XML elements of a document as they were written. It does not
// apply Oman's rules: use invoice.Read for a document that must be valid.
func Example() {
	file, err := os.Open("../examples/testdata/selfbilled.xml")
	if err != nil {
		log.Fatal(err)
	}
	defer func() { _ = file.Close() }()

	doc, err := ubl.Read(file)
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(doc.Kind, doc.ID, "of", doc.IssueDate)
	line := doc.Lines[0]
	fmt.Println(line.Quantity.Value, line.Quantity.Unit, "at", line.Price.PriceAmount.Value)
	// Output:
	// Invoice SB-2026-0001 of 2026-09-15
	// 120 KGM at 1.250
}
