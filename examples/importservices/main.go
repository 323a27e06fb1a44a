// A business buys a service from abroad, and accounts for the VAT itself.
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
	client := invoice.NewParty("Sample Logistics SAOC").VATIN("OM1100007821").Address(invoice.Address{
		Line1: "Building 3, Way 118", Line2: "Falaj Al Qabail", Line3: "P.O. Box 77",
		City: "Sohar", PostalCode: "322", Country: codelists.CountryOman,
	})

	inv, err := invoice.New().FullTax().ImportOfServices().
		Number("RCM-2026-0012").
		IssuedAt(time.Date(2026, time.September, 15, 6, 30, 0, 0, time.UTC)).
		Seller(supplier).
		Buyer(client).
		AddLine(invoice.Service("Software maintenance", codelists.ServiceEngineering).
			Quantity(decimal.NewFromInt(12), codelists.UnitMonth).
			Price(decimal.NewFromInt(210))).
		Build()
	if err != nil {
		log.Fatal(err)
	}
	if err := inv.WriteXML(os.Stdout); err != nil {
		log.Fatal(err)
	}
}
