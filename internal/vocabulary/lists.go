package vocabulary

// The code lists.
var (
	HSCode               = List{Type: "HSCode", Name: "HS code", Command: "hs", Group: "chapter", rows: hsChapters}
	ISIC                 = List{Type: "ISIC", Name: "ISIC code", Command: "isic", Group: "division", rows: isicDivisions}
	ServiceType          = List{Type: "ServiceType", Name: "service type", Command: "service", rows: serviceTypes}
	Unit                 = List{Type: "Unit", Name: "unit", Command: "unit", rows: units}
	Currency             = List{Type: "Currency", Name: "currency", Command: "currency", rows: currencies}
	Country              = List{Type: "Country", Name: "country", Command: "country", rows: countries}
	PaymentMeans         = List{Type: "PaymentMeans", Name: "payment means", Command: "payment", rows: paymentMeans}
	VATCategory          = List{Type: "VATCategory", Name: "VAT category", Command: "vat", rows: vatCategories}
	Exemption            = List{Type: "Exemption", Name: "exemption reason", Command: "exemption", rows: exemptions}
	ZeroRating           = List{Type: "ZeroRating", Name: "zero-rating reason", Command: "zero-rating", rows: zeroRatings}
	MarginReason         = List{Type: "MarginReason", Name: "profit-margin reason", Command: "margin", rows: marginReasons}
	CorrectionReason     = List{Type: "CorrectionReason", Name: "credit or debit reason", Command: "correction", rows: correctionReasons}
	IdentifierKind       = List{Type: "IdentifierKind", Name: "party identifier kind", Command: "id-kind", rows: identifierKinds}
	Zone                 = List{Type: "Zone", Name: "zone", Command: "zone", rows: zones}
	ItemType             = List{Type: "ItemType", Name: "item type", Command: "item-type", rows: itemTypes}
	Incoterm             = List{Type: "Incoterm", Name: "Incoterm", Command: "incoterm", rows: incoterms}
	AllowanceReason      = List{Type: "AllowanceReason", Name: "allowance reason", Command: "allowance", rows: allowanceReasons}
	ChargeReason         = List{Type: "ChargeReason", Name: "charge reason", Command: "charge", rows: chargeReasons}
	DocumentType         = List{Type: "DocumentType", Name: "document type", Command: "document-type", rows: documentTypes}
	TaxPoint             = List{Type: "TaxPoint", Name: "tax point code", Command: "tax-point", rows: taxPoints}
	EndpointScheme       = List{Type: "EndpointScheme", Name: "endpoint scheme", Command: "endpoint-scheme", rows: endpointSchemes}
	IdentifierScheme     = List{Type: "IdentifierScheme", Name: "identifier scheme", Command: "id-scheme", rows: identifierSchemes}
	ObjectScheme         = List{Type: "ObjectScheme", Name: "object scheme", Command: "object-scheme"}
	ClassificationScheme = List{Type: "ClassificationScheme", Name: "classification scheme", Command: "classification-scheme", rows: classificationSchemes}
)

// Lists returns every list, the most used first.
func Lists() []*List {
	return []*List{
		&HSCode, &ISIC, &ServiceType, &Unit, &Currency, &Country, &PaymentMeans, &VATCategory, &Exemption, &ZeroRating,
		&MarginReason, &CorrectionReason, &IdentifierKind, &Zone, &ItemType, &Incoterm, &AllowanceReason, &ChargeReason,
		&DocumentType, &TaxPoint, &EndpointScheme, &IdentifierScheme, &ObjectScheme, &ClassificationScheme,
	}
}

// Find returns the list that has this type name or message name, or nil.
func Find(name string) *List {
	for _, l := range Lists() {
		if l.Type == name || l.Name == name {
			return l
		}
	}
	return nil
}
