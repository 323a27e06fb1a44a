// A shop sells to a consumer. Its shelf prices include VAT, and the payable
// amount is what the till charged.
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
	shop := invoice.NewParty("بقالة المثال").TradingName("Example Grocery").VATIN("OM1100004410").Phone("+968 2470 0101").Address(invoice.Address{
		Line1: "محل 5، سكة 2985", Line2: "روي", Line3: "ص.ب 230",
		City: "مسقط", PostalCode: "112", Country: codelists.CountryOman,
	})

	inv, err := invoice.New().Simplified().PricesIncludeVAT().
		Number("T3-018842").
		IssuedAt(time.Date(2026, time.September, 15, 14, 30, 0, 0, time.UTC)).
		Seller(shop).
		AddLine(invoice.Item("لبان عماني 250 غ").
			Quantity(decimal.NewFromInt(2), codelists.UnitPiece).
			Price(decimal.RequireFromString("1.850"))).
		AddLine(invoice.Item("Halwa, Sultani حلوى").
			Quantity(decimal.RequireFromString("0.75"), codelists.UnitKilogram).
			Price(decimal.RequireFromString("6.400")).
			Adjust(invoice.Discount().Percent(decimal.NewFromInt(10)))).
		AddLine(invoice.Item("Basmati rice 5 kg").
			Price(decimal.RequireFromString("3.250")).
			VAT(invoice.ZeroRated(codelists.ZeroFood))).
		AddPayment(invoice.Payment{Means: codelists.PaymentDebitCard, Card: invoice.Card{Number: "****4242", Network: "OmanNet"}}).
		Build()
	if err != nil {
		log.Fatal(err)
	}
	if err := inv.WriteXML(os.Stdout); err != nil {
		log.Fatal(err)
	}
}
