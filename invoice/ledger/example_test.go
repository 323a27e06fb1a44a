package ledger_test

import (
	"fmt"
	"log"
	"time"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/invoice/ledger"
)

// A business sums its third quarter: one sale, and one service bought from abroad.
func Example() {
	business := invoicetest.Seller()
	advice := invoice.Service("Management advice", codelists.ServiceBusiness).ISIC("702001")
	september := invoice.New().FullTax().IssuedAt(time.Date(2026, time.September, 15, 6, 30, 0, 0, time.UTC))

	sold, err := september.Number("INV-1").Seller(business).Buyer(invoicetest.Buyer()).
		AddLine(advice.Price(decimal.NewFromInt(1000))).Build()
	if err != nil {
		log.Fatal(err)
	}
	imported, err := september.ImportOfServices().Number("IMP-1").Seller(invoicetest.ForeignParty()).Buyer(business).
		AddLine(advice.Price(decimal.NewFromInt(400))).Build()
	if err != nil {
		log.Fatal(err)
	}

	quarter := invoice.Period{Start: invoice.NewDate(2026, time.July, 1), End: invoice.NewDate(2026, time.September, 30)}
	book, err := ledger.New("OM1100003554", quarter)
	if err != nil {
		log.Fatal(err)
	}
	book.Add("INV-1.xml", sold) // a stored document comes from invoice.Read
	book.Add("IMP-1.xml", imported)
	book.Add("resent.xml", sold)

	summary := book.Summary()
	fmt.Println("VAT on sales:", summary.Sales.VAT)
	fmt.Println("VAT owed on imports:", summary.Imports.VAT)
	fmt.Println("VAT on purchases, with imports:", summary.Purchases.VAT)
	for _, finding := range summary.Findings {
		fmt.Println(finding)
	}
	// Output:
	// VAT on sales: 50
	// VAT owed on imports: 20
	// VAT on purchases, with imports: 20
	// resent.xml: advice copy: INV-1 is a copy of INV-1.xml; counted once
}
