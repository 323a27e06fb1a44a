package vocabulary

// The code lists.
var (
	HSCode               = List{Type: "HSCode", Name: "HS code", Command: "hs", Group: "chapter", files: "HSCodes-1.gc HSCodes-2.gc", rows: hsChapters}
	ISIC                 = List{Type: "ISIC", Name: "ISIC code", Command: "isic", Group: "division", files: "ISIC.gc", rows: isicDivisions}
	ServiceType          = List{Type: "ServiceType", Name: "service type", Command: "service", files: "ServiceType.gc", rows: serviceTypes}
	Unit                 = List{Type: "Unit", Name: "unit", Command: "unit", files: "UNECERec20.gc", rows: units}
	Currency             = List{Type: "Currency", Name: "currency", Command: "currency", files: "ISO4217.gc", rows: currencies}
	Country              = List{Type: "Country", Name: "country", Command: "country", files: "ISO3166.gc", rows: countries}
	PaymentMeans         = List{Type: "PaymentMeans", Name: "payment means", Command: "payment", files: "UNCL4461.gc", rows: paymentMeans}
	VATCategory          = List{Type: "VATCategory", Name: "VAT category", Command: "vat", files: "Aligned-TaxCategoryCodes.gc", rows: vatCategories}
	Exemption            = List{Type: "Exemption", Name: "exemption reason", Command: "exemption", files: "Aligned-TaxExemptionCodes.gc", rows: exemptions}
	ZeroRating           = List{Type: "ZeroRating", Name: "zero-rating reason", Command: "zero-rating", files: "ZeroRating.gc", rows: zeroRatings}
	MarginReason         = List{Type: "MarginReason", Name: "profit-margin reason", Command: "margin", files: "ProfitMargin.gc", rows: marginReasons}
	CorrectionReason     = List{Type: "CorrectionReason", Name: "credit or debit reason", Command: "correction", files: "IssuanceReason.gc", rows: correctionReasons}
	IdentifierKind       = List{Type: "IdentifierKind", Name: "party identifier kind", Command: "id-kind", files: "BuyerSellerIdentifier.gc", rows: identifierKinds}
	Zone                 = List{Type: "Zone", Name: "zone", Command: "zone", files: "CountrySubdivision.gc", rows: zones}
	ItemType             = List{Type: "ItemType", Name: "item type", Command: "item-type", files: "ItemType.gc", rows: itemTypes}
	Incoterm             = List{Type: "Incoterm", Name: "Incoterm", Command: "incoterm", files: "Incoterms.gc", rows: incoterms}
	AllowanceReason      = List{Type: "AllowanceReason", Name: "allowance reason", Command: "allowance", files: "UNCL5189.gc", rows: allowanceReasons}
	ChargeReason         = List{Type: "ChargeReason", Name: "charge reason", Command: "charge", files: "UNCL7161.gc", rows: chargeReasons}
	DocumentType         = List{Type: "DocumentType", Name: "document type", Command: "document-type", files: "UNCL1001-inv.gc UNCL1001-cn.gc", rows: documentTypes}
	TaxPoint             = List{Type: "TaxPoint", Name: "tax point code", Command: "tax-point", files: "UNCL2005.gc", rows: taxPoints}
	EndpointScheme       = List{Type: "EndpointScheme", Name: "endpoint scheme", Command: "endpoint-scheme", files: "EAS.gc", rows: endpointSchemes}
	IdentifierScheme     = List{Type: "IdentifierScheme", Name: "identifier scheme", Command: "id-scheme", files: "ICD.gc", rows: identifierSchemes}
	ObjectScheme         = List{Type: "ObjectScheme", Name: "object scheme", Command: "object-scheme", files: "UNCL1153.gc"}
	ClassificationScheme = List{Type: "ClassificationScheme", Name: "classification scheme", Command: "classification-scheme", files: "UNCL7143.gc", rows: classificationSchemes}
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
