package ublmap

import (
	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/optional"
	"github.com/pint-om/pintom/invoice/values"
	"github.com/pint-om/pintom/ubl"
)

func writePeriod(p values.Period, event codelists.TaxPoint) []ubl.Period {
	if p == (values.Period{}) && event == "" {
		return nil
	}
	return []ubl.Period{{StartDate: writeDate(p.Start), EndDate: writeDate(p.End), DescriptionCodes: optional.List(event)}}
}

func writeDelivery(d values.Delivery, c values.Customs) []ubl.Delivery {
	if d == (values.Delivery{}) && c == (values.Customs{}) {
		return nil
	}
	return []ubl.Delivery{{
		ActualDeliveryDate: writeDate(d.Date),
		Location: optional.Pointer(ubl.Location{
			ID:      optional.Pointer(ubl.Identifier{Value: d.LocationID, SchemeID: string(d.LocationScheme)}),
			Address: writeAddress(d.Address),
		}),
		Party: optional.PointerIf(d.Recipient != "", ubl.Party{Names: []ubl.PartyName{{Name: d.Recipient}}}),
		Terms: optional.ListIf(c.Incoterm != "", ubl.DeliveryTerms{ID: &ubl.Identifier{Value: string(c.Incoterm), SchemeID: "incoterms"}}),
		Shipment: optional.Pointer(ubl.Shipment{
			ID:       c.Declaration,
			Delivery: optional.PointerIf(!c.ImportDate.IsZero(), ubl.Delivery{ActualDeliveryDate: writeDate(c.ImportDate)}),
		}),
	}}
}
