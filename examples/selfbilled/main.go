// A packing house buys dates and their crates from a farm, and issues the invoice for it.
// It pays OMR 181.50: 150 for the dates, 30 for the crates, and 1.50 of VAT on the crates.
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
	farm := invoice.NewParty("Wadi Example Date Farm").VATIN("OM1100003554").Phone("+968 2541 0101").Address(invoice.Address{
		Line1: "Farm 27", Line2: "Al Alain", Line3: "P.O. Box 12",
		City: "Nizwa", PostalCode: "611", Country: codelists.CountryOman,
	})
	packer := invoice.NewParty("Sample Date Packers LLC").VATIN("OM1100007821").Address(invoice.Address{
		Line1: "Building 3, Way 118", Line2: "Falaj Al Qabail", Line3: "P.O. Box 77",
		City: "Sohar", PostalCode: "322", Country: codelists.CountryOman,
	})

	inv, err := invoice.New().FullTax().SelfBilled().
		Number("SB-2026-0001").
		IssuedAt(time.Date(2026, time.September, 15, 6, 30, 0, 0, time.UTC)).
		Seller(farm).
		Buyer(packer).
		AddLine(invoice.Goods("Fresh dates", "080410100000").
			ISIC("012201").
			Quantity(decimal.NewFromInt(120), codelists.UnitKilogram).
			Price(decimal.RequireFromString("1.250")).
			VAT(invoice.ZeroRated(codelists.ZeroFood))). // Oman zero-rates basic foods
		AddLine(invoice.Goods("Plastic crates", "392310909999").
			ISIC("012201").
			Quantity(decimal.NewFromInt(12), codelists.UnitPiece).
			Price(decimal.RequireFromString("2.500"))). // a line that sets no VAT is standard-rated, at 5%
		Strict().Build()
	if err != nil {
		log.Fatal(err)
	}
	if err := inv.WriteXML(os.Stdout); err != nil {
		log.Fatal(err)
	}
}
