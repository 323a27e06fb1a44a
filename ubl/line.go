package ubl

// Line is an InvoiceLine or a CreditNoteLine.
type Line struct {
	ID                  string               `xml:"cbc:ID"`
	Notes               []string             `xml:"cbc:Note"`
	Quantity            *Quantity            `xml:"cbc:InvoicedQuantity"`
	LineExtensionAmount *Amount              `xml:"cbc:LineExtensionAmount"`
	AccountingCost      string               `xml:"cbc:AccountingCost,omitempty"`
	Periods             []Period             `xml:"cac:InvoicePeriod"`
	OrderLines          []OrderLineReference `xml:"cac:OrderLineReference"`
	DespatchLines       []LineReference      `xml:"cac:DespatchLineReference"`
	DocumentReferences  []DocumentReference  `xml:"cac:DocumentReference"`
	AllowanceCharges    []AllowanceCharge    `xml:"cac:AllowanceCharge"`
	TaxTotals           []TaxTotal           `xml:"cac:TaxTotal"`
	Item                *Item                `xml:"cac:Item"`
	Price               *Price               `xml:"cac:Price"`
	PriceExtension      *PriceExtension      `xml:"cac:ItemPriceExtension"`
}

// Item is the goods or the service on a line.
type Item struct {
	Descriptions    []string            `xml:"cbc:Description"`
	Name            string              `xml:"cbc:Name,omitempty"`
	BuyersID        *Identification     `xml:"cac:BuyersItemIdentification"`
	SellersID       *Identification     `xml:"cac:SellersItemIdentification"`
	StandardID      *Identification     `xml:"cac:StandardItemIdentification"`
	AdditionalIDs   []Identification    `xml:"cac:AdditionalItemIdentification"`       // the ISIC code, with scheme name CC
	Specifications  []DocumentReference `xml:"cac:ItemSpecificationDocumentReference"` // item type and service type, with scheme name MP
	OriginCountry   *Country            `xml:"cac:OriginCountry"`
	Classifications []Classification    `xml:"cac:CommodityClassification"`
	TaxCategories   []TaxCategory       `xml:"cac:ClassifiedTaxCategory"`
	Properties      []ItemProperty      `xml:"cac:AdditionalItemProperty"`
}

// Classification is a class of an item, such as its HS code.
type Classification struct {
	NatureCode string `xml:"cbc:NatureCode,omitempty"`
	Code       *Code  `xml:"cbc:ItemClassificationCode"`
}

// ItemProperty is a named attribute of an item.
type ItemProperty struct {
	Name     string `xml:"cbc:Name"`
	NameCode string `xml:"cbc:NameCode,omitempty"` // the profit-margin reason
	Value    string `xml:"cbc:Value,omitempty"`
}

// Price is an item's net price.
type Price struct {
	PriceAmount      Amount            `xml:"cbc:PriceAmount"`
	BaseQuantity     *Quantity         `xml:"cbc:BaseQuantity"`
	AllowanceCharges []AllowanceCharge `xml:"cac:AllowanceCharge"`
}

// PriceExtension is a line's total with VAT (BTOM-017) and its VAT (BTOM-016).
type PriceExtension struct {
	Amount    Amount     `xml:"cbc:Amount"`
	TaxTotals []TaxTotal `xml:"cac:TaxTotal"`
}
