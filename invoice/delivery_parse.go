package invoice

import (
	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/ubl"
)

func takePeriod(periods []ubl.Period) Period {
	return Period{takeDate(&firstOrBlank(periods).StartDate), takeDate(&firstOrBlank(periods).EndDate)}
}

func takeDelivery(deliveries []ubl.Delivery) (Delivery, Customs) {
	d := firstOrBlank(deliveries)
	location, shipment, terms := orBlank(d.Location), orBlank(d.Shipment), take(firstOrBlank(d.Terms).ID)
	delivery := Delivery{
		Date: takeDate(&d.ActualDeliveryDate), Recipient: takeText(&firstOrBlank(orBlank(d.Party).Names).Name),
		LocationID: takeText(&orBlank(location.ID).Value), LocationScheme: codelists.IdentifierScheme(takeText(&orBlank(location.ID).SchemeID)),
		Address: takeAddress(location.Address),
	}
	return delivery, Customs{takeText(&shipment.ID), takeDate(&orBlank(shipment.Delivery).ActualDeliveryDate), codelists.Incoterm(trim(terms.Value))}
}
