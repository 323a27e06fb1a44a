// An importer issues the invoice for goods that have cleared customs.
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
	supplier := invoice.NewParty("Specimen Systems Pvt Ltd").ID(codelists.IDTaxNumber, "32AAAAA0000A1Z5").Phone("+91 484 000 0000").Address(invoice.Address{
		Line1: "Plot 7", Line2: "Harbour Estate", Line3: "Unit 12",
		City: "Kochi", PostalCode: "682003", Country: codelists.CountryIndia,
	})
	importer := invoice.NewParty("Example Water Systems LLC").VATIN("OM1100008117").ID(codelists.IDImporter, "IMP-204518").Address(invoice.Address{
		Line1: "Building 3, Way 118", Line2: "Falaj Al Qabail", Line3: "P.O. Box 77",
		City: "Sohar", PostalCode: "322", Country: codelists.CountryOman,
	})

	inv, err := invoice.New().FullTax().ImportOfGoods().
		Number("IMP-2026-0140").
		IssuedAt(time.Date(2026, time.September, 15, 6, 30, 0, 0, time.UTC)).
		Seller(supplier).
		Buyer(importer).
		Customs(invoice.Customs{
			Declaration: "DEC-2026-55012", ImportDate: invoice.NewDate(2026, time.September, 10), Incoterm: codelists.IncotermCIF,
		}).
		AddLine(invoice.Goods("Submersible pump", "841370000001").
			Origin(codelists.CountryIndia).
			Quantity(decimal.NewFromInt(40), codelists.UnitPiece).
			Price(decimal.RequireFromString("86.400"))).
		Build()
	if err != nil {
		log.Fatal(err)
	}
	if err := inv.WriteXML(os.Stdout); err != nil {
		log.Fatal(err)
	}
}
