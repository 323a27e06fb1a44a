package ruleset

import "github.com/pint-om/pintom/codelists"

func omanCodes() []group {
	const category, specification = "TaxCategory|ClassifiedTaxCategory", "Item/ItemSpecificationDocumentReference"
	reasonOf := func(id string) condition {
		return func(_ *checker, n node) bool { return collapsed(idPath.First(n.Parent)) == id }
	}
	base := func(ok func(fullTax, simplified bool) bool) test {
		return func(c *checker, _ node) {
			if !ok(baseTypes(c.bitmap)) {
				c.failBitmap(found(c.bitmap))
			}
		}
	}
	return []group{
		on("BillingReference/InvoiceDocumentReference/DocumentStatusCode").check(
			must("CL-02-OM", "the reason for a credit or debit note (BTOM-032) must be from Oman's list", listed[codelists.CorrectionReason]("")),
		),
		on("InvoiceTypeCode|CreditNoteTypeCode[@name]").check(
			must("CL-03-OM-1", "a document cannot be both FullTax and Simplified", base(func(a, b bool) bool { return !a || !b })),
			must("CL-03-OM-2", "a document must be either FullTax or Simplified", base(func(a, b bool) bool { return a || b })),
		),
		on(category + "/ID").check(must("CL-04-OM", "a VAT category must be S, Z, E or O", listed[codelists.VATCategory](""))),
		on(category+"/TaxExemptionReasonCode").check(
			must("CL-05-OM", "the reason for an exemption must be from Oman's VATEX list", when(reasonOf("E"), listed[codelists.Exemption](""))),
			must("CL-10-OM", "the reason for a zero rating must be from Oman's VATZR list", when(reasonOf("Z"), listed[codelists.ZeroRating](""))),
		),
		on("Seller/PartyIdentification/ID[@schemeName]", "Buyer/PartyIdentification/ID[@schemeName]").check(
			must("CL-06-OM", "the kind of a seller's or buyer's identifier must be from Oman's list", listed[codelists.IdentifierKind]("schemeName")),
		),
		on(itemType).check(must("CL-07-OM", "the item type (BTOM-019) must be G for goods or S for a service", listed[codelists.ItemType](""))),
		on(hsCode).where(not(isEmpty)).check(must("CL-08-OM-HS", "an HS code must be in Oman's customs tariff", listed[codelists.HSCode](""))),
		on("Item/AdditionalItemIdentification/ID[@schemeName=CC]").where(not(isEmpty)).check(
			must("CL-08-OM-ISIC", "an activity code (BTOM-033) must be on Oman's ISIC list", listed[codelists.ISIC]("")),
		),
		on("Delivery/DeliveryTerms/ID").check(must("CL-09-OM", "the terms of delivery (BTOM-022) must be an Incoterm", listed[codelists.Incoterm](""))),
		on("AdditionalItemProperty/NameCode").check(
			must("CL-11-OM", "on a profit-margin document an item property's code (BTOM-025) must be from Oman's VATPM list", when(is(margins), listed[codelists.MarginReason](""))),
		),
		on(specification + "/ID[@schemeName=MP]").check(must("CL-12-OM", "a service type (BTOM-034) must be from Oman's list", listed[codelists.ServiceType](""))),
		on("Seller/PostalAddress/CountrySubentityCode", "Buyer/PostalAddress/CountrySubentityCode").check(
			must("CL-13-OM", "a seller's or buyer's zone must be from Oman's list", listed[codelists.Zone]("")),
		),
	}
}
