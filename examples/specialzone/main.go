// A supply from one special zone to another, zero-rated.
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
	smelter := invoice.NewParty("Example Aluminium SFZ LLC").VATIN("OM1100001590").Phone("+968 2685 0101").
		ID(codelists.IDZoneLicence, "SFZ-0815").Address(invoice.Address{
		Line1: "Plot 41", Line2: "Metals Cluster", Line3: "P.O. Box 9",
		City: "Sohar", PostalCode: "322", Zone: codelists.ZoneSohar, Country: codelists.CountryOman,
	})
	works := invoice.NewParty("Sample Cables Duqm LLC").VATIN("OM1100003308").
		ID(codelists.IDZoneLicence, "SEZ-2207").Address(invoice.Address{
		Line1: "Plot 208", Line2: "Light Industry Area", Line3: "P.O. Box 25",
		City: "Duqm", PostalCode: "700", Zone: codelists.ZoneDuqm, Country: codelists.CountryOman,
	})

	inv, err := invoice.New().FullTax().SpecialZone().
		Number("SZ-2026-0265").
		IssuedAt(time.Date(2026, time.September, 15, 6, 30, 0, 0, time.UTC)).
		Seller(smelter).
		Buyer(works).
		AddLine(invoice.Goods("Aluminium ingots", "760110000000").
			ISIC("242004").
			Quantity(decimal.NewFromInt(24), codelists.UnitTonne).
			Price(decimal.NewFromInt(985)).
			VAT(invoice.ZeroRated(codelists.ZeroWithinZones))).
		Build()
	if err != nil {
		log.Fatal(err)
	}
	if err := inv.WriteXML(os.Stdout); err != nil {
		log.Fatal(err)
	}
}
