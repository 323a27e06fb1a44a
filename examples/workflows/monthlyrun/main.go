// A dairy's monthly self-billing run: deliveries in, one invoice a farm, feed set
// off, a later price correction, and the list of transfers. The documents go to
// the folder that is its argument, if it has one.
package main

import (
	"fmt"
	"log"
	"os"
	"path/filepath"
	"time"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/invoice"
)

var dec = decimal.RequireFromString

type farm struct {
	code, name, vatin string
	feed              decimal.Decimal // what the farm owes the dairy for feed, which has an invoice of its own
}

type delivery struct {
	farm   string
	day    int
	litres decimal.Decimal
}

var (
	farms = []farm{
		{"F1", "Wadi Example Farm", "OM1100003554", dec("5.250")},
		{"F2", "Sample Hills Farm", "OM1100005102", dec("0")},
	}
	deliveries = []delivery{{"F1", 3, dec("150")}, {"F2", 4, dec("612.5")}, {"F1", 17, dec("250")}, {"F2", 18, dec("588")}}
	milkPrice  = dec("0.250")
)

func main() {
	var documents []*invoice.Invoice
	for _, f := range farms {
		inv, err := monthOf(f).Strict().Build()
		if err != nil {
			log.Fatalf("%s: %v", f.name, err)
		}
		documents = append(documents, inv)
	}

	// The laboratory finds too little fat in the second farm's first delivery.
	note, err := invoice.CreditFor(documents[1], codelists.CorrectionValue, invoice.PerUnit("1", dec("0.020"))).
		Number("SBC-2026-08-F2").
		IssuedAt(time.Date(2026, time.September, 6, 5, 0, 0, 0, time.UTC)).
		Strict().
		Build()
	if err != nil {
		log.Fatal(err)
	}
	documents = append(documents, note)

	printTransfers(documents)
	if len(os.Args) > 1 {
		if err := store(os.Args[1], documents); err != nil {
			log.Fatal(err)
		}
	}
}

func august(day int) invoice.Date { return invoice.NewDate(2026, time.August, day) }

func address(line, city, postalCode string) invoice.Address {
	return invoice.Address{Line1: line, Line2: "Way 118", Line3: "P.O. Box 12", City: city, PostalCode: postalCode, Country: codelists.CountryOman}
}

// monthOf states one farm's invoice, with a line for each delivery.
func monthOf(f farm) *invoice.Builder {
	b := invoice.New().FullTax().SelfBilled().Summary().
		Number("SB-2026-08-"+f.code).
		IssuedAt(time.Date(2026, time.September, 1, 5, 0, 0, 0, time.UTC)).
		Period(august(1), august(31)).
		DueDate(invoice.NewDate(2026, time.September, 10)).
		Seller(invoice.NewParty(f.name).VATIN(f.vatin).Phone("+968 2541 0101").Address(address("Farm "+f.code, "Nizwa", "611"))).
		Buyer(invoice.NewParty("Example Dairy LLC").VATIN("OM1100007821").Address(address("Building 3", "Sohar", "322")))
	for _, d := range deliveries {
		if d.farm == f.code {
			b = b.AddLine(invoice.Goods("Raw milk", "040120920000").ISIC("014102").
				Period(august(d.day), august(d.day)).
				Quantity(d.litres, codelists.UnitLitre).
				Price(milkPrice).
				VAT(invoice.ZeroRated(codelists.ZeroFood))) // Oman zero-rates milk as a basic food
		}
	}
	if f.feed.IsPositive() {
		b = b.AddSetOff(invoice.SetOff{Name: "Feed bought in August", Amount: f.feed})
	}
	return b
}

func printTransfers(documents []*invoice.Invoice) {
	transfers := map[string]decimal.Decimal{}
	for _, inv := range documents {
		t := inv.DocumentTotals()
		fmt.Printf("%-15s net %7s  VAT %6s  payable %7s  set off %5s\n",
			inv.Number(), t.Net.StringFixed(2), t.VAT.StringFixed(2), t.Payable.StringFixed(2), t.SetOff.StringFixed(2))
		amount := t.Transfer
		if inv.TypeCode().IsCreditNote() {
			amount = amount.Neg()
		}
		vatin := inv.Seller().VATIN
		transfers[vatin] = transfers[vatin].Add(amount)
	}
	for _, f := range farms {
		fmt.Printf("Transfer %7s OMR to %s\n", transfers[f.vatin].StringFixed(3), f.name)
	}
}

func store(folder string, documents []*invoice.Invoice) error {
	if err := os.MkdirAll(folder, 0o755); err != nil {
		return err
	}
	for _, inv := range documents {
		xml, err := inv.XML()
		if err != nil {
			return err
		}
		if err := os.WriteFile(filepath.Join(folder, inv.Number()+".xml"), xml, 0o644); err != nil {
			return err
		}
	}
	return nil
}
