// A dealer buys an antique from a private person, to sell it under the
// profit-margin scheme, and issues the invoice.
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
	owner := invoice.NewParty("Private seller").ID(codelists.IDCivil, "10000001").Phone("+968 9000 0001").Address(invoice.Address{
		Line1: "Farm 27", Line2: "Al Alain", Line3: "P.O. Box 12",
		City: "Nizwa", PostalCode: "611", Country: codelists.CountryOman,
	})
	dealer := invoice.NewParty("Example Antiques LLC").VATIN("OM1100002675").Phone("+968 2470 0155").Address(invoice.Address{
		Line1: "Shop 5, Way 2985", Line2: "Ruwi", Line3: "P.O. Box 230",
		City: "Muscat", PostalCode: "112", Country: codelists.CountryOman,
	})

	inv, err := invoice.New().FullTax().ProfitMarginSelfInvoice().
		Number("BUY-2026-0042").
		IssuedAt(time.Date(2026, time.September, 1, 6, 30, 0, 0, time.UTC)).
		Seller(owner).
		Buyer(dealer).
		AddLine(invoice.Goods("Carved chest, about 1900", "970690100000").
			MarginReason(codelists.MarginAntiques).
			Price(decimal.NewFromInt(800))).
		Build()
	if err != nil {
		log.Fatal(err)
	}
	if err := inv.WriteXML(os.Stdout); err != nil {
		log.Fatal(err)
	}
}
