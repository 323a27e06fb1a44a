package compat_test

var writtenByD5d96c0 = []document{
	{ // 4 x 312.500 less 10%, and 2.5 x 18.250
		name:   "d5d96c0/380-sale",
		header: "380 INV-701 2026-10-05",
		uuid:   "df934c32-5048-5291-a392-1456594a0675",
		totals: "OMR, net 1170.63, VAT 58.53, gross 1229.16, payable 1229.16",
		lines:  []string{"4 for 1125 + 56.25", "2.5 for 45.625 + 2.281"},
		content: []string{
			"PartyLegalEntity/RegistrationName=Example Office & Home LLC",
			"PartyLegalEntity/RegistrationName=Sample Marine Services SAOC",
			"PartyTaxScheme/CompanyID=OM1100006230",
			"Invoice/Note=Deliver to gate <B>",
			"Invoice/DueDate=2026-11-04",
			"Item/Name=Network setup",
			"CardAccount/NetworkID=OmanNet",
		},
	},
	{ // 3 x 2.100 and 3.500, less a coupon of 1.000, all with VAT
		name:   "d5d96c0/380-till-coupon",
		header: "380 T1-5520 2026-10-06",
		uuid:   "96f8d14f-8035-5983-91cf-845f3ee1f36a",
		totals: "OMR, allowances 0.95, net 8.38, VAT 0.42, gross 8.8, payable 8.8",
		lines:  []string{"3 for 6 + 0.3", "1 for 3.333 + 0.167"},
		content: []string{
			"PartyLegalEntity/RegistrationName=مخبز المثال",
			"Item/Name=كعكة التمر",
			"AllowanceCharge/AllowanceChargeReason=Coupon",
		},
	},
	{ // 3 x 820.40 dollars at 0.3845
		name:   "d5d96c0/380-dollars",
		header: "380 INV-702 2026-10-07",
		uuid:   "e9d8747a-8b1f-5dc1-87d9-c0b2fe3c8fd9",
		totals: "USD, net 2461.2, VAT 123.06, VAT in OMR 47.32, gross 2584.26, payable 2584.26",
		lines:  []string{"3 for 2461.2 + 123.06"},
		content: []string{
			"Item/Name=Laptop, 13 inch",
			"TaxExchangeRate/CalculationRate=0.3845",
		},
	},
	{ // an advance of 600
		name:   "d5d96c0/386-advance",
		header: "386 ADV-31 2026-10-01",
		uuid:   "7fc821d2-98c7-53a5-a4a4-2c8b2ef96036",
		totals: "OMR, net 600, VAT 30, gross 630, payable 630",
		lines:  []string{"1 for 600 + 30"},
		content: []string{
			"Item/Name=Advance on 6 laptops",
		},
	},
	{ // 6 x 275, less the advance
		name:   "d5d96c0/380-final",
		header: "380 INV-703 2026-10-12",
		uuid:   "419af37d-7216-5b6e-ba83-75a218de772a",
		totals: "OMR, net 1650, VAT 82.5, gross 1732.5, prepaid 630, payable 1102.5",
		lines:  []string{"6 for 1650 + 82.5"},
		content: []string{
			"AdditionalDocumentReference/ID=ADV-31",
			"AdditionalDocumentReference/UUID=7fc821d2-98c7-53a5-a4a4-2c8b2ef96036",
		},
	},
	{ // one of the sale's four laptops
		name:   "d5d96c0/381-return",
		header: "381 CN-44 2026-10-09",
		uuid:   "75a3a960-8b7f-5059-bae6-7e8f8b3184b8",
		totals: "OMR, net 281.25, VAT 14.06, gross 295.31, payable 295.31",
		lines:  []string{"1 for 281.25 + 14.063"},
		content: []string{
			"InvoiceDocumentReference/ID=INV-701",
			"InvoiceDocumentReference/UUID=df934c32-5048-5291-a392-1456594a0675",
			"Item/Name=Laptop, 15 inch",
		},
	},
	{ // 2 x 18.250 more on the sale
		name:   "d5d96c0/383-extra-hours",
		header: "383 DN-12 2026-10-10",
		uuid:   "46ec3a57-2d93-51bb-a4a5-17a709b69a8d",
		totals: "OMR, net 36.5, VAT 1.83, gross 38.33, payable 38.33",
		lines:  []string{"2 for 36.5 + 1.825"},
		content: []string{
			"InvoiceDocumentReference/ID=INV-701",
			"InvoiceLine/InvoicedQuantity@unitCode=HUR",
		},
	},
	{ // 80 kg at 1.375
		name:   "d5d96c0/389-purchase",
		header: "389 SB-208 2026-10-13",
		uuid:   "379c20b0-4581-5f4c-9673-d68fcc217a99",
		totals: "OMR, net 110, VAT 5.5, gross 115.5, payable 115.5",
		lines:  []string{"80 for 110 + 5.5"},
		content: []string{
			"PartyLegalEntity/RegistrationName=Example Oasis Farm",
			"Invoice/ProfileID=urn:peppol:bis:selfbilling",
		},
	},
	{ // 16 kg of the purchase
		name:   "d5d96c0/261-spoiled",
		header: "261 SBC-9 2026-10-14",
		uuid:   "be30bb92-7921-565a-b5bb-9cf7767377fd",
		totals: "OMR, net 22, VAT 1.1, gross 23.1, payable 23.1",
		lines:  []string{"16 for 22 + 1.1"},
		content: []string{
			"InvoiceDocumentReference/ID=SB-208",
			"InvoiceDocumentReference/UUID=379c20b0-4581-5f4c-9673-d68fcc217a99",
			"Item/Name=Fresh dates",
		},
	},
	{ // 12 x 64.250
		name:   "d5d96c0/389-import",
		header: "389 IMP-77 2026-10-15",
		uuid:   "a9e3b9a7-a68f-51db-9a8b-5a5c21d5d773",
		totals: "OMR, net 771, VAT 38.55, gross 809.55, payable 809.55",
		lines:  []string{"12 for 771 + 38.55"},
		content: []string{
			"PartyLegalEntity/RegistrationName=Specimen Pumps Pvt Ltd",
			"PartyIdentification/ID=IMP-310277",
			"OriginCountry/IdentificationCode=IN",
			"Shipment/ID=DEC-2026-60418",
		},
	},
}
