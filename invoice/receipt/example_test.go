package receipt_test

import (
	"bytes"
	"fmt"
	"image/png"
	"log"
	"regexp"

	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/invoice/receipt"
	"github.com/pint-om/pintom/txtype"
)

func ExampleWriteHTML() {
	inv, err := invoicetest.Invoice().Build() // or any invoice from Build or Read
	if err != nil {
		log.Fatal(err)
	}
	var page bytes.Buffer // or a file, or an http.ResponseWriter
	if err := receipt.WriteHTML(&page, inv, receipt.A4); err != nil {
		log.Fatal(err)
	}
	fmt.Println(regexp.MustCompile(`<title>.*</title>`).FindString(page.String()))
	// Output: <title>Tax Invoice INV-2026-0001</title>
}

func ExampleOptions_WriteHTML() {
	inv, err := invoicetest.For(txtype.Simplified).Build()
	if err != nil {
		log.Fatal(err)
	}
	options := receipt.Options{Layout: receipt.Till, Footer: "Returns within 14 days", AmountInWords: true}
	var page bytes.Buffer
	if err := options.WriteHTML(&page, inv); err != nil {
		log.Fatal(err)
	}
	fmt.Println(regexp.MustCompile(`[\w -]+ only`).FindString(page.String()))
	// Output: Twenty-six Omani rials and two hundred fifty baisa only
}

// A program that lays out its own receipt needs only the QR code.
func ExampleWritePNG() {
	inv, err := invoicetest.For(txtype.Simplified).Build()
	if err != nil {
		log.Fatal(err)
	}
	content, ok := inv.QR()
	if !ok {
		log.Fatal("only consumer and profit-margin sales have a QR code")
	}
	var file bytes.Buffer
	if err := receipt.WritePNG(&file, content); err != nil {
		log.Fatal(err)
	}
	picture, err := png.DecodeConfig(&file)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(picture.Width, "pixels a side")
	// Output: 488 pixels a side
}
