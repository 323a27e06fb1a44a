package invoice_test

import (
	"errors"
	"fmt"
	"log"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/rules"
)

func ExampleNew() {
	inv, err := invoice.New().FullTax().SelfBilled().
		Number("SB-2026-0001").
		IssuedAt(invoicetest.Now()).
		Seller(invoicetest.Seller()).
		Buyer(invoicetest.Buyer()).
		AddLine(invoice.Goods("Fresh dates", "080410100000").
			ISIC("012201").
			Quantity(decimal.NewFromInt(120), codelists.UnitKilogram).
			Price(decimal.RequireFromString("1.250")).
			VAT(invoice.ZeroRated(codelists.ZeroFood))). // Oman zero-rates basic foods
		AddLine(invoice.Goods("Plastic crates", "392310909999").
			ISIC("012201").
			Quantity(decimal.NewFromInt(12), codelists.UnitPiece).
			Price(decimal.RequireFromString("2.500"))). // a line that sets no VAT is standard-rated, at 5%
		Build()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(inv.TypeCode(), inv.Totals().VAT, inv.Totals().Payable)
	// Output: 389 1.5 181.5
}

func ExampleBuilder_Build_refusal() {
	_, err := invoicetest.Invoice().AddLine(invoicetest.Goods().Quantity(decimal.NewFromInt(1), "KG")).Number("").Build()

	var refused *rules.Error
	if errors.As(err, &refused) {
		for _, f := range refused.Findings {
			fmt.Println(f)
		}
	}
	// Output:
	// ibr-002 Number: give the document's number (IBT-001)
	// ibr-cl-23 Lines[1].Unit: a unit must be from UN/ECE Recommendation 20 or 21; "KG" is not a known unit; nearest: KGM (kilogram)
}

func ExampleBuilder_PricesIncludeVAT() {
	inv, err := invoice.New().Simplified().PricesIncludeVAT().
		Number("T1-0001").IssuedAt(invoicetest.Now()).Seller(invoicetest.Seller()).
		AddLine(invoice.Item("Karak tea").Quantity(decimal.NewFromInt(3), codelists.UnitPiece).Price(decimal.RequireFromString("0.115"))).
		Build()
	if err != nil {
		log.Fatal(err)
	}
	t := inv.Totals()
	fmt.Println("till:", t.Exact.Payable, "document:", t.Payable, "difference:", t.Difference.Payable)
	// Output: till: 0.345 document: 0.35 difference: 0.005
}

func ExampleCreditFor() {
	original, err := invoice.New().FullTax().
		Number("INV-2026-0001").IssuedAt(invoicetest.Now()).Seller(invoicetest.Seller()).Buyer(invoicetest.Buyer()).
		AddLine(invoice.Goods("Plastic crates", "392310909999").
			ISIC("012201").
			Quantity(decimal.NewFromInt(10), codelists.UnitPiece).
			Price(decimal.RequireFromString("2.500"))).
		Build()
	if err != nil {
		log.Fatal(err)
	}
	note, err := invoice.CreditFor(original, codelists.CorrectionReturn, invoice.PartOfLine("1", decimal.NewFromInt(4))).
		Number("CN-2026-0001").IssuedAt(invoicetest.Now()).Build()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(note.TypeCode(), note.Totals().Payable)
	// Output: 381 10.5
}

func ExampleBuilder_Deduct() {
	job := invoice.New().FullTax().IssuedAt(invoicetest.Now()).Seller(invoicetest.Seller()).Buyer(invoicetest.Buyer())
	advice := invoice.Service("Management advice", codelists.ServiceBusiness).ISIC("702001")

	advance, err := job.Prepayment().Number("PRE-1").AddLine(advice.Price(decimal.NewFromInt(300))).Build()
	if err != nil {
		log.Fatal(err)
	}
	final, err := job.Number("INV-1").AddLine(advice.Price(decimal.NewFromInt(1000))).Deduct(advance).Build()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(final.Totals().Gross, final.Totals().Prepaid, final.Totals().Payable)
	// Output: 1050 315 735
}

func ExampleReadJSON() {
	_, err := invoice.ReadJSON(strings.NewReader(`{"version": 1, "numbr": "INV-1"}`))
	fmt.Println(err)
	// Output: PINTOM-JSON numbr (line 1): column 16: unknown key "numbr"; the nearest known key is "number"
}
