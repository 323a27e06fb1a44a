package pdf_test

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"log"

	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/invoice/pdf"
)

func ExampleWrite() {
	inv, err := invoicetest.Invoice().Build() // or any invoice from Build or Read
	if err != nil {
		log.Fatal(err)
	}
	var file bytes.Buffer // or a file, or an http.ResponseWriter
	if err := pdf.Write(&file, inv, pdf.A4); err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.8s\n", &file)
	// Output: %PDF-1.7
}

// An invoice from an archive is printed with the archived file attached.
func ExampleOptions_WriteStored() {
	inv, err := invoicetest.Invoice().Build()
	if err != nil {
		log.Fatal(err)
	}
	stored, err := inv.XML()
	if err != nil {
		log.Fatal(err)
	}

	options := pdf.Options{Layout: pdf.Till, Footer: "Returns within 14 days", AmountInWords: true}
	var file bytes.Buffer
	if err := options.WriteStored(&file, stored); err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.8s\n", &file)
	// Output: %PDF-1.7
}

// The built-in fonts have no Chinese. To print it, put a font from [pdf.ReadFont] in Options.Fonts.
func ExampleMissingError() {
	inv, err := invoicetest.Invoice().AddLine(invoicetest.Goods().Name("Green tea 绿茶")).Build()
	if err != nil {
		log.Fatal(err)
	}
	var missing *pdf.MissingError
	if err := pdf.Write(io.Discard, inv, pdf.A4); errors.As(err, &missing) {
		fmt.Println(string(missing.Characters), "in", missing.Text)
	}
	// Output: 绿茶 in Green tea 绿茶
}
