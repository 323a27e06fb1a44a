package singapore

import (
	"slices"

	"github.com/pint-om/pintom/internal/ruleset/countrylists"
	. "github.com/pint-om/pintom/internal/ruleset/engine"
	"github.com/pint-om/pintom/internal/ruleset/pint"
)

// europeanRules is what Singapore BIS Billing 3 takes from EN 16931, apart from the syntax rules.
func europeanRules(r *Release, same borrower) []Pattern {
	return []Pattern{
		{Layer: layerEurope, Groups: onBIS.europeanGroups()},
		{Layer: layerEurope, Groups: slices.Concat(europeanDocument(same), europeanParties(same), europeanLines(same))},
		{Layer: layerEurope, Groups: europeanCodes(r, same)},
		{Layer: layer, Groups: []Group{
			On("PartyTaxScheme").Check(Should("UBL-SR-53-SG", "give each tax registration its number and its scheme", Present("CompanyID", "TaxScheme/ID"))),
		}},
	}
}

func europeanDocument(same borrower) []Group {
	return []Group{
		On(Root).Check(
			same("BR-01", "ibr-001"), same("BR-02", "ibr-002"), same("BR-03", "ibr-003"), same("BR-04", "ibr-004"), same("BR-05", "ibr-005"),
			same("BR-06", "ibr-006"), same("BR-07", "ibr-007"), same("BR-08", "ibr-008"), same("BR-10", "ibr-010"),
			Implied("BR-16", "give at least one line (BG-25)"), same("BR-66", "ibr-066"), same("BR-67", "ibr-067"),
			Must("BR-CO-03", taxPointText, taxPoint()),
		),
		On("AdditionalDocumentReference").Check(same("BR-52", "ibr-052")),
		On("BillingReference").Check(same("BR-55", "ibr-055")),
		On(Line+"/InvoicePeriod").Check(same("BR-30", "ibr-030"), same("BR-CO-20", "ibr-co-20")),
		On("InvoicePeriod").Check(same("BR-29", "ibr-029"), same("BR-CO-19", "ibr-co-19")),
		On("PaymentMeans").Check(
			Implied("BR-49", "give the payment means code (BT-81)"),
			Must("BR-61", "a credit transfer needs the account to pay into (BT-84)",
				When(Below("PaymentMeansCode").Where(CodeIs("30 58")).Exists, Present("PayeeFinancialAccount/ID"))),
		),
		On(Root+"/AllowanceCharge").Where(pint.IsCharge).Check(
			Implied("BR-36", "give a document charge's amount (BT-99)"), same("BR-38", "ibr-038"), same("BR-CO-22", "ibr-038"),
		),
		On(Root+"/AllowanceCharge").Check(same("BR-33", "ibr-033"), same("BR-CO-21", "ibr-033")),
		On("LegalMonetaryTotal").Check(same("BR-12", "ibr-012"), Implied("BR-15", "give the payable amount (BT-115)"), same("BR-DEC-18", "ibr-091")),
	}
}

func europeanParties(same borrower) []Group {
	return []Group{
		On("Seller/EndpointID").Check(same("BR-62", "ibr-062")),
		On("Seller/PostalAddress").Check(same("BR-09", "ibr-009")),
		On("Buyer/EndpointID").Check(same("BR-63", "ibr-063")),
		On("PayeeParty").Check(same("BR-17", "ibr-017")),
		On(representative).Check(same("BR-18", "ibr-018"), same("BR-19", "ibr-019")),
		On(representative + "/PostalAddress").Check(same("BR-20", "ibr-020")),
		On("Delivery/DeliveryLocation/Address").Check(same("BR-57", "ibr-057")),
	}
}

func europeanLines(same borrower) []Group {
	return []Group{
		On(Line).Check(
			same("BR-21", "ibr-021"), same("BR-22", "ibr-022"), same("BR-23", "ibr-023"), same("BR-24", "ibr-024"),
			same("BR-25", "ibr-025"), same("BR-26", "ibr-026"), same("BR-27", "ibr-027"), same("BR-28", "ibr-028"),
		),
		On(Line+"/AllowanceCharge").Where(pint.IsCharge).Check(
			Implied("BR-43", "give a line charge's amount (BT-141)"), same("BR-44", "ibr-044"), same("BR-CO-24", "ibr-044"),
		),
		On(Line+"/AllowanceCharge").Check(
			Implied("BR-41", "give a line allowance's amount (BT-136)"), same("BR-42", "ibr-042"), same("BR-CO-23", "ibr-042"),
		),
		On("AdditionalItemProperty").Check(same("BR-54", "ibr-054")),
		On(Line + "/Item/CommodityClassification/ItemClassificationCode").Check(same("BR-65", "ibr-065")),
		On(Line + "/Item/StandardItemIdentification/ID").Check(same("BR-64", "ibr-064")),
	}
}

// onAmounts starts a group for the amounts whose currency the rules check.
func onAmounts(taxAmount string) Group {
	return On("Amount", "BaseAmount", "PriceAmount", taxAmount, "TaxableAmount", "LineExtensionAmount", "TaxExclusiveAmount",
		"TaxInclusiveAmount", "AllowanceTotalAmount", "ChargeTotalAmount", "PrepaidAmount", "PayableRoundingAmount", "PayableAmount")
}

func europeanCodes(r *Release, same borrower) []Group {
	coded := func(number string, contexts ...string) Group {
		return On(contexts...).Check(same("BR-CL-"+number, "ibr-cl-"+number))
	}
	return []Group{
		On("InvoiceTypeCode|CreditNoteTypeCode").Check(
			Must("BR-CL-01", "the document type code (BT-3) must be from UNCL 1001, and suit an invoice or a credit note", countrylists.TypeCodes(r, "BR-CL-01", 1)),
		),
		onAmounts("TaxAmount").Check(same("BR-CL-03", "ibr-cl-03")),
		coded("04", "DocumentCurrencyCode"),
		coded("05", "TaxCurrencyCode"),
		On("InvoicePeriod/DescriptionCode").Check(r.Coded("BR-CL-06", taxPointCodeText)),
		coded("07", "AdditionalDocumentReference|DocumentReference[DocumentTypeCode=130]/ID[@schemeID]"),
		coded("10", "PartyIdentification/ID[@schemeID]"),
		coded("11", "PartyLegalEntity/CompanyID[@schemeID]"),
		coded("13", "CommodityClassification/ItemClassificationCode[@listID]"),
		coded("14", "Country/IdentificationCode"),
		coded("15", "OriginCountry/IdentificationCode"),
		coded("20", "AllowanceCharge/AllowanceChargeReasonCode").Where(OfParent(pint.IsCharge)),
		coded("19", "AllowanceCharge/AllowanceChargeReasonCode"),
		coded("21", "StandardItemIdentification/ID[@schemeID]"),
		coded("23", Quantity+"[@unitCode]", "BaseQuantity[@unitCode]"),
		On("EmbeddedDocumentBinaryObject[@mimeCode]").Check(Must("BR-CL-24", attachmentText, exactly(r, attachmentRule, "mimeCode"))),
		coded("25", "EndpointID[@schemeID]"),
		coded("26", "DeliveryLocation/ID[@schemeID]"),
	}
}
