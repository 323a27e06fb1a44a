package compat_test

var writtenBy984493b = []document{
	{ // 3 x 2.100, 2 x 1.250 zero-rated, and 3 for 1.000, all with VAT
		name:   "984493b/380-till",
		header: "380 T1-6100 2026-11-02",
		uuid:   "11e20846-1d26-56a7-ac90-8a67e74f9911",
		totals: "OMR, net 9.45, VAT 0.35, gross 9.8, payable 9.8",
		lines:  []string{"3 for 6 + 0.3", "2 for 2.5 + 0", "3 for 0.952 + 0.048"},
		content: []string{
			"Item/Name=دفتر",
			"AdditionalItemProperty/Name=Price including VAT",
			"AdditionalItemProperty/Value=2.100",
			"AdditionalItemProperty/Value=1.000 per 3",
		},
	},
	{ // one of the till's three at 2.100
		name:   "984493b/381-till-return",
		header: "381 T1-6101 2026-11-03",
		uuid:   "76cf599c-7083-5d08-af8f-ec88d0dc4a7e",
		totals: "OMR, net 2, VAT 0.1, gross 2.1, payable 2.1",
		lines:  []string{"1 for 2 + 0.1"},
		content: []string{
			"InvoiceDocumentReference/ID=T1-6100",
			"AdditionalItemProperty/Value=2.100",
			"AdditionalItemProperty/Name=Correction",
			"AdditionalItemProperty/Value=return of line 1",
		},
	},
	{ // 100 crates at 10 and 20 kg of zero-rated dates at 5, less 10%
		name:   "984493b/380-order",
		header: "380 INV-801 2026-11-04",
		uuid:   "deb51a0e-1833-53b2-9880-13230aa3e679",
		totals: "OMR, allowances 110, net 990, VAT 45, gross 1035, payable 1035",
		lines:  []string{"100 for 1000 + 50", "20 for 100 + 0"},
		content: []string{
			"TaxCategory/TaxExemptionReasonCode=VATZR-OM-01",
		},
	},
	{ // 1 off each of the order's crates
		name:   "984493b/381-order-price-cut",
		header: "381 CN-51 2026-11-05",
		uuid:   "e189c5f0-3e8e-5a00-9518-b49a33da96f4",
		totals: "OMR, net 100, VAT 5, gross 105, payable 105",
		lines:  []string{"100 for 100 + 5"},
		content: []string{
			"InvoiceDocumentReference/ID=INV-801",
			"AdditionalItemProperty/Value=price of line 1",
		},
	},
	{ // then 30 crates at 9, less their 30 of the discount
		name:   "984493b/381-order-return",
		header: "381 CN-52 2026-11-06",
		uuid:   "fb6e7aff-de12-5922-8fc9-fcb37c0b8280",
		totals: "OMR, allowances 30, net 240, VAT 12, gross 252, payable 252",
		lines:  []string{"30 for 270 + 13.5"},
		content: []string{
			"AdditionalItemProperty/Value=return of line 1",
		},
	},
	{ // then 10% of what is left: 560 of crates and 90 of dates
		name:   "984493b/381-order-rebate",
		header: "381 CN-53 2026-11-07",
		uuid:   "3f31fae6-df65-5ad8-89ff-85ed8b5689e0",
		totals: "OMR, net 65, VAT 2.8, gross 67.8, payable 67.8",
		lines:  []string{"1 for 56 + 2.8", "1 for 9 + 0"},
		content: []string{
			"AdditionalItemProperty/Value=price of line 1",
			"AdditionalItemProperty/Value=price of line 2",
		},
	},
	{ // 80 x 2.500, with a set-off and a retention
		name:   "984493b/389-settlement",
		header: "389 SB-301 2026-11-08",
		uuid:   "50a6d1d0-3140-5328-823b-c00beb5aebd7",
		totals: "OMR, net 200, VAT 10, gross 210, payable 210, set off 5.25, retained 20",
		lines:  []string{"80 for 200 + 10"},
		content: []string{
			"PaymentMeans/PaymentMeansCode=97",
			"PaymentTerms/Note=Fuel, invoice F-17",
			"PaymentTerms/Note=Retention: until inspection",
			"PaymentTerms/InstallmentDueDate=2026-12-15",
		},
	},
	{ // 8 of those 80
		name:   "984493b/261-settlement-return",
		header: "261 SBC-14 2026-11-09",
		uuid:   "335646f9-a6b6-59ca-81bf-a6dbd913437b",
		totals: "OMR, net 20, VAT 1, gross 21, payable 21",
		lines:  []string{"8 for 20 + 1"},
		content: []string{
			"InvoiceDocumentReference/ID=SB-301",
			"AdditionalItemProperty/Value=return of line 1",
		},
	},
	{ // an advance of 300
		name:   "984493b/386-advance",
		header: "386 ADV-40 2026-11-10",
		uuid:   "c3c46cbd-c2d0-59fa-8839-2d982fadb656",
		totals: "OMR, net 300, VAT 15, gross 315, payable 315",
		lines:  []string{"1 for 300 + 15"},
		content: []string{
			"Item/Name=Advance on 50 crates",
		},
	},
	{ // 50 x 20, less the advance
		name:   "984493b/380-final",
		header: "380 INV-802 2026-11-11",
		uuid:   "5f41fc5d-bbf8-5cd6-8554-1d29030efa20",
		totals: "OMR, net 1000, VAT 50, gross 1050, prepaid 315, payable 735",
		lines:  []string{"50 for 1000 + 50"},
		content: []string{
			"AdditionalDocumentReference/ID=ADV-40",
			"AdditionalDocumentReference/UUID=c3c46cbd-c2d0-59fa-8839-2d982fadb656",
		},
	},
	{ // 10 of those 50
		name:   "984493b/381-final-return",
		header: "381 CN-54 2026-11-12",
		uuid:   "b695040a-8836-56dd-b268-16474cf428fb",
		totals: "OMR, net 200, VAT 10, gross 210, payable 210",
		lines:  []string{"10 for 200 + 10"},
		content: []string{
			"InvoiceDocumentReference/ID=INV-802",
			"AdditionalItemProperty/Value=return of line 1",
		},
	},
}
