// A monthly electricity bill. Its price is finer than a baisa, and stays exact.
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
	utility := invoice.NewParty("Example Power SAOC").VATIN("OM1100006248").Phone("+968 2400 0199").Address(invoice.Address{
		Line1: "Building 14, Way 3021", Line2: "Al Khuwair", Line3: "P.O. Box 410",
		City: "Muscat", PostalCode: "133", Country: codelists.CountryOman,
	})
	client := invoice.NewParty("Sample Logistics SAOC").VATIN("OM1100007821").Address(invoice.Address{
		Line1: "Building 3, Way 118", Line2: "Falaj Al Qabail", Line3: "P.O. Box 77",
		City: "Sohar", PostalCode: "322", Country: codelists.CountryOman,
	})

	inv, err := invoice.New().FullTax().ContinuousSupply().
		Number("EL-2026-08-99120").
		IssuedAt(time.Date(2026, time.September, 1, 6, 30, 0, 0, time.UTC)).
		Period(invoice.NewDate(2026, time.August, 1), invoice.NewDate(2026, time.August, 31)).
		References(invoice.References{Object: invoice.Object{ID: "MTR-551203", Scheme: "MG"}}).
		Seller(utility).
		Buyer(client).
		AddLine(invoice.Service("Electricity", codelists.ServiceUtilities).
			ISIC("351002").
			Quantity(decimal.NewFromInt(12450), codelists.UnitKilowattHour).
			Price(decimal.RequireFromString("0.0145"))).
		Build()
	if err != nil {
		log.Fatal(err)
	}
	if err := inv.WriteXML(os.Stdout); err != nil {
		log.Fatal(err)
	}
}
