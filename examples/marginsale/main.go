// A dealer sells an antique under the profit-margin scheme. The invoice refers
// to the purchase, and shows the customer no VAT.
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
	dealer := invoice.NewParty("Example Antiques LLC").VATIN("OM1100002675").Phone("+968 2470 0155").Address(invoice.Address{
		Line1: "Shop 5, Way 2985", Line2: "Ruwi", Line3: "P.O. Box 230",
		City: "Muscat", PostalCode: "112", Country: codelists.CountryOman,
	})
	customer := invoice.NewParty("Private customer").ID(codelists.IDCivil, "10000002").Address(invoice.Address{
		Line1: "Building 14, Way 3021", Line2: "Al Khuwair", Line3: "P.O. Box 410",
		City: "Muscat", PostalCode: "133", Country: codelists.CountryOman,
	})

	inv, err := invoice.New().FullTax().ProfitMargin().
		Number("PM-2026-0077").
		IssuedAt(time.Date(2026, time.September, 15, 6, 30, 0, 0, time.UTC)).
		AddPreceding(invoice.Reference{Number: "BUY-2024-0311", UUID: invoice.LegacyUUID}).
		Seller(dealer).
		Buyer(customer).
		AddLine(invoice.Goods("Carved chest, about 1900", "970690100000").
			ISIC("477401").
			MarginReason(codelists.MarginAntiques).
			Price(decimal.NewFromInt(1150))).
		Build()
	if err != nil {
		log.Fatal(err)
	}
	if err := inv.WriteXML(os.Stdout); err != nil {
		log.Fatal(err)
	}
}
