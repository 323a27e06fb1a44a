// One invoice sums up a month's deliveries.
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
	august := func(day int) invoice.Date { return invoice.NewDate(2026, time.August, day) }
	dates := invoice.Goods("Fresh dates", "080410100000").ISIC("012201").Price(decimal.RequireFromString("1.250")).
		VAT(invoice.ZeroRated(codelists.ZeroFood)) // Oman zero-rates basic foods

	inv, err := invoice.New().FullTax().Summary().
		Number("SUM-2026-08").
		IssuedAt(time.Date(2026, time.September, 1, 6, 30, 0, 0, time.UTC)).
		Period(august(1), august(31)).
		Seller(farm).
		Buyer(packer).
		AddLine(dates.Quantity(decimal.NewFromInt(340), codelists.UnitKilogram).Period(august(1), august(15))).
		AddLine(dates.Quantity(decimal.NewFromInt(515), codelists.UnitKilogram).Period(august(16), august(31))).
		Build()
	if err != nil {
		log.Fatal(err)
	}
	if err := inv.WriteXML(os.Stdout); err != nil {
		log.Fatal(err)
	}
}
