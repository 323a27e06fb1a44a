package invoice

import (
	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/ubl"
)

func writePeriod(p Period, event codelists.TaxPoint) []ubl.Period {
	if p == (Period{}) && event == "" {
		return nil
	}
	return []ubl.Period{{StartDate: writeDate(p.Start), EndDate: writeDate(p.End), DescriptionCodes: listed(event)}}
}

func writeDelivery(d Delivery, c Customs) []ubl.Delivery {
	if d == (Delivery{}) && c == (Customs{}) {
		return nil
	}
	return []ubl.Delivery{{
		ActualDeliveryDate: writeDate(d.Date),
		Location: optional(ubl.Location{
			ID:      optional(ubl.Identifier{Value: d.LocationID, SchemeID: string(d.LocationScheme)}),
			Address: writeAddress(d.Address),
		}),
		Party: pointerIf(d.Recipient != "", ubl.Party{Names: []ubl.PartyName{{Name: d.Recipient}}}),
		Terms: listIf(c.Incoterm != "", ubl.DeliveryTerms{ID: &ubl.Identifier{Value: string(c.Incoterm), SchemeID: "incoterms"}}),
		Shipment: optional(ubl.Shipment{
			ID:       c.Declaration,
			Delivery: pointerIf(!c.ImportDate.IsZero(), ubl.Delivery{ActualDeliveryDate: writeDate(c.ImportDate)}),
		}),
	}}
}
