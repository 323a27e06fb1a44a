package ublmap

import (
	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/optional"
	"github.com/pint-om/pintom/invoice/values"
	"github.com/pint-om/pintom/ubl"
)

func takePeriod(periods []ubl.Period) values.Period {
	return values.Period{Start: TakeDate(&optional.FirstOrBlank(periods).StartDate), End: TakeDate(&optional.FirstOrBlank(periods).EndDate)}
}

func takeDelivery(deliveries []ubl.Delivery) (values.Delivery, values.Customs) {
	d := optional.FirstOrBlank(deliveries)
	location, shipment, terms := optional.OrBlank(d.Location), optional.OrBlank(d.Shipment), optional.Take(optional.FirstOrBlank(d.Terms).ID)
	delivery := values.Delivery{
		Date: TakeDate(&d.ActualDeliveryDate), Recipient: TakeText(&optional.FirstOrBlank(optional.OrBlank(d.Party).Names).Name),
		LocationID: TakeText(&optional.OrBlank(location.ID).Value), LocationScheme: codelists.IdentifierScheme(TakeText(&optional.OrBlank(location.ID).SchemeID)),
		Address: takeAddress(location.Address),
	}
	return delivery, values.Customs{Declaration: TakeText(&shipment.ID), ImportDate: TakeDate(&optional.OrBlank(shipment.Delivery).ActualDeliveryDate), Incoterm: codelists.Incoterm(Trim(terms.Value))}
}
