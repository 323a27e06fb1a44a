// An importer makes the self-billed invoice from its Japanese supplier's own
// Peppol invoice, and adds only what the supplier cannot know.
package main

import (
	_ "embed"
	"log"
	"os"
	"strings"
	"time"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/ubl"
)

//go:embed supplier.xml
var supplierInvoice string

func main() {
	importer := invoice.NewParty("Example Water Systems LLC").VATIN("OM1100008117").ID(codelists.IDImporter, "IMP-204518").Address(invoice.Address{
		Line1: "Building 3, Way 118", Line2: "Falaj Al Qabail", Line3: "P.O. Box 77",
		City: "Sohar", PostalCode: "322", Country: codelists.CountryOman,
	})

	source, err := ubl.Read(strings.NewReader(supplierInvoice))
	if err != nil {
		log.Fatal(err)
	}
	draft, err := invoice.FromForeign(source)
	if err != nil {
		log.Fatal(err)
	}
	inv, err := draft.ImportOfGoods().
		Number("IMP-2026-0141").
		IssuedAt(time.Date(2026, time.September, 15, 6, 30, 0, 0, time.UTC)).
		ExchangeRate(decimal.RequireFromString("0.00256")).
		Buyer(importer).
		Customs(invoice.Customs{
			Declaration: "DEC-2026-55012", ImportDate: invoice.NewDate(2026, time.September, 10), Incoterm: codelists.IncotermCIF,
		}).
		EditSeller(func(p invoice.Party) invoice.Party {
			return p.CompleteAddress(invoice.Address{Line3: "Floor 4"})
		}).
		EditLines(func(_ int, l invoice.Line) invoice.Line {
			return l.HSCode("8413.70.00.00.01").Origin(codelists.CountryJapan)
		}).
		Build()
	if err != nil {
		log.Fatal(err)
	}
	if err := inv.WriteXML(os.Stdout); err != nil {
		log.Fatal(err)
	}
}
