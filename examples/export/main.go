// An export of goods, zero-rated, to a buyer outside the Peppol network.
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
	abroad := invoice.Address{
		Line1: "Plot 7", Line2: "Harbour Estate", Line3: "Unit 12",
		City: "Kochi", PostalCode: "682003", Country: codelists.CountryIndia,
	}
	importer := invoice.NewParty("Specimen Foods Pvt Ltd").ID(codelists.IDTaxNumber, "32AAAAA0000A1Z5").Address(abroad)

	inv, err := invoice.New().FullTax().Export().
		Number("EXP-2026-0019").
		IssuedAt(time.Date(2026, time.September, 15, 6, 30, 0, 0, time.UTC)).
		Seller(farm).
		Buyer(importer).
		Delivery(invoice.Delivery{Address: abroad}).
		Customs(invoice.Customs{Incoterm: codelists.IncotermFOB}).
		AddLine(invoice.Goods("Pressed dates", "080410210000").
			ISIC("012201").
			Quantity(decimal.NewFromInt(8), codelists.UnitTonne).
			Price(decimal.NewFromInt(640)).
			VAT(invoice.ZeroRated(codelists.ZeroDirectExport))).
		Build()
	if err != nil {
		log.Fatal(err)
	}
	if err := inv.WriteXML(os.Stdout); err != nil {
		log.Fatal(err)
	}
}
