package invoice_test

import (
	"bytes"
	"fmt"
	"log"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
)

// saleOfCrates is an invoice for 100 crates at OMR 10, which still needs its number.
func saleOfCrates() *invoice.Builder {
	crates := invoice.Goods("Plastic crates", "392310909999").
		ISIC("012201").
		Quantity(decimal.NewFromInt(100), codelists.UnitPiece).
		Price(decimal.NewFromInt(10))
	return invoice.New().FullTax().Seller(invoicetest.Seller()).Buyer(invoicetest.Buyer()).AddLine(crates)
}

// mustIssue gives a document its number and time, and builds it.
func mustIssue(number string, b *invoice.Builder) *invoice.Invoice {
	inv, err := b.Number(number).IssuedAt(invoicetest.Now()).Build()
	if err != nil {
		log.Fatal(err)
	}
	return inv
}

func ExampleRead() {
	document, err := mustIssue("INV-1", saleOfCrates()).XML()
	if err != nil {
		log.Fatal(err)
	}
	inv, err := invoice.Read(bytes.NewReader(document))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(inv.Number(), inv.Lines()[0].Name, inv.Totals().Payable)
	// Output: INV-1 Plastic crates 1050
}

func ExampleInvoice_Facts() {
	facts, _ := mustIssue("INV-1", saleOfCrates()).Facts()
	next := mustIssue("INV-2", facts.EditLines(func(_ int, l invoice.Line) invoice.Line {
		return l.Quantity(decimal.NewFromInt(20), codelists.UnitPiece)
	}))
	fmt.Println(next.Totals().Payable)
	// Output: 210
}

func ExampleDebitFor() {
	sale := mustIssue("INV-1", saleOfCrates())
	oneRialMoreEach := invoice.PerUnit("1", decimal.NewFromInt(1))
	note := mustIssue("DN-1", invoice.DebitFor(sale, codelists.CorrectionValue, oneRialMoreEach))
	fmt.Println(note.Totals().Payable)
	// Output: 105
}

// The price rises from 10 to 11, and then 30 crates come back.
func ExampleBuilder_After() {
	sale := mustIssue("INV-1", saleOfCrates())
	rise := mustIssue("DN-1", invoice.DebitFor(sale, codelists.CorrectionValue, invoice.PerUnit("1", decimal.NewFromInt(1))))

	thirty := invoice.PartOfLine("1", decimal.NewFromInt(30))
	note := mustIssue("CN-1", invoice.CreditFor(sale, codelists.CorrectionReturn, thirty).After(rise))
	fmt.Println(note.Totals().Payable)
	// Output: 346.5
}

func ExampleInvoice_LeftToCredit() {
	sale := mustIssue("INV-1", saleOfCrates())
	note := mustIssue("CN-1", invoice.CreditFor(sale, codelists.CorrectionReturn, invoice.PartOfLine("1", decimal.NewFromInt(30))))

	left, err := sale.LeftToCredit(note)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(left.Lines[0].Quantity, left.Payable)
	// Output: 70 735
}

// The crates were sold with 10% off and no VAT, but should have carried 5%.
func ExampleReissue() {
	withVAT := func(v invoice.VAT) func(int, invoice.Line) invoice.Line {
		return func(_ int, l invoice.Line) invoice.Line { return l.VAT(v) }
	}
	tenPercentOff := invoice.Discount().Percent(decimal.NewFromInt(10))
	wrong := mustIssue("INV-1", saleOfCrates().Adjust(tenPercentOff).EditLines(withVAT(invoice.OutOfScope())))

	note := mustIssue("CN-1", invoice.CreditFor(wrong, codelists.CorrectionVAT))
	right := mustIssue("INV-2", invoice.Reissue(wrong, note).EditLines(withVAT(invoice.StandardRated())))
	fmt.Println(wrong.Totals().Payable, note.Totals().Payable, right.Totals().Payable)
	// Output: 900 900 945
}

func ExampleBuilder_AddSetOff() {
	feed := invoice.SetOff{Name: "Feed, invoice F-17", Amount: decimal.NewFromInt(50)}
	totals := mustIssue("SB-1", saleOfCrates().SelfBilled().AddSetOff(feed)).Totals()
	fmt.Println("payable:", totals.Payable, "transfer:", totals.Transfer)
	// Output: payable: 1050 transfer: 1000
}
