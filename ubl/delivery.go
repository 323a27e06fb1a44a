package ubl

// Delivery says where, when and on what terms goods or services arrive.
type Delivery struct {
	ActualDeliveryDate Date            `xml:"cbc:ActualDeliveryDate,omitempty"`
	Location           *Location       `xml:"cac:DeliveryLocation"`
	Party              *Party          `xml:"cac:DeliveryParty"`
	Terms              []DeliveryTerms `xml:"cac:DeliveryTerms"`
	Shipment           *Shipment       `xml:"cac:Shipment"`
}

// Location is a place of delivery.
type Location struct {
	ID      *Identifier `xml:"cbc:ID"`
	Address *Address    `xml:"cac:Address"`
}

// DeliveryTerms is an Incoterm (BTOM-022).
type DeliveryTerms struct {
	ID *Identifier `xml:"cbc:ID"`
}

// Shipment is the customs side of a delivery.
type Shipment struct {
	ID       string    `xml:"cbc:ID"`       // the customs declaration number
	Delivery *Delivery `xml:"cac:Delivery"` // holds the import date
}
