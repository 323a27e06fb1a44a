// A business gives a laptop away, and accounts for VAT on it as a deemed supply.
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

	inv, err := invoice.New().Simplified().DeemedSupply().
		Number("DS-2026-0004").
		IssuedAt(time.Date(2026, time.September, 15, 6, 30, 0, 0, time.UTC)).
		Seller(dealer).
		AddLine(invoice.Goods("Laptop, given as a prize", "847130000002").
			Price(decimal.RequireFromString("289.500"))).
		Build()
	if err != nil {
		log.Fatal(err)
	}
	if err := inv.WriteXML(os.Stdout); err != nil {
		log.Fatal(err)
	}
}
