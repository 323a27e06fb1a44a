// An online shop sells to a consumer, and delivers.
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
	shop := invoice.NewParty("Example Perfumes LLC").VATIN("OM1100004983").Phone("+968 2470 0177").Address(invoice.Address{
		Line1: "Shop 5, Way 2985", Line2: "Ruwi", Line3: "P.O. Box 230",
		City: "Muscat", PostalCode: "112", Country: codelists.CountryOman,
	})
	home := invoice.Address{
		Line1: "Building 3, Way 118", Line2: "Falaj Al Qabail", Line3: "P.O. Box 77",
		City: "Sohar", PostalCode: "322", Country: codelists.CountryOman,
	}
	customer := invoice.NewParty("Online customer").ID(codelists.IDOther, "ACCOUNT-88213")

	inv, err := invoice.New().Simplified().ECommerce().PricesIncludeVAT().
		Number("WEB-550912").
		IssuedAt(time.Date(2026, time.September, 15, 6, 30, 0, 0, time.UTC)).
		Seller(shop).
		Buyer(customer).
		Delivery(invoice.Delivery{Address: home}).
		AddLine(invoice.Goods("Frankincense perfume, 50 ml", "330300100001").
			Price(decimal.RequireFromString("24.900"))).
		Adjust(invoice.Charge(codelists.ChargeDelivery).Amount(decimal.RequireFromString("1.500"))).
		Build()
	if err != nil {
		log.Fatal(err)
	}
	if err := inv.WriteXML(os.Stdout); err != nil {
		log.Fatal(err)
	}
}
