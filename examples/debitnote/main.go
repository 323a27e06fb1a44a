// Eleven laptops were delivered and ten invoiced. A debit note charges the last.
package main

import (
	"log"
	"os"
	"time"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/invoice"
)

func main() {
	dealer := invoice.NewParty("Example Computers LLC").VATIN("OM1100005102").Phone("+968 2400 0101").Address(invoice.Address{
		Line1: "Building 14, Way 3021", Line2: "Al Khuwair", Line3: "P.O. Box 410",
		City: "Muscat", PostalCode: "133", Country: codelists.CountryOman,
	})
	client := invoice.NewParty("Sample Logistics SAOC").VATIN("OM1100007821").Address(invoice.Address{
		Line1: "Building 3, Way 118", Line2: "Falaj Al Qabail", Line3: "P.O. Box 77",
		City: "Sohar", PostalCode: "322", Country: codelists.CountryOman,
	})

	original, err := invoice.New().FullTax().
		Number("INV-2026-0412").
		IssuedAt(time.Date(2026, time.September, 15, 6, 30, 0, 0, time.UTC)).
		Seller(dealer).
		Buyer(client).
		AddLine(invoice.Goods("Laptop, 14 inch", "847130000002").
			ISIC("465101").
			Quantity(decimal.NewFromInt(10), codelists.UnitPiece).
			Price(decimal.RequireFromString("289.500"))).
		Build()
	if err != nil {
		log.Fatal(err)
	}

	inv, err := invoice.DebitFor(original, codelists.CorrectionQuantity, invoice.PartOfLine("1", decimal.NewFromInt(1))).
		Number("DN-2026-0007").
		IssuedAt(time.Date(2026, time.September, 20, 6, 30, 0, 0, time.UTC)).
		Build()
	if err != nil {
		log.Fatal(err)
	}
	if err := inv.WriteXML(os.Stdout); err != nil {
		log.Fatal(err)
	}
}
