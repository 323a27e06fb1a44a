package oman

import . "github.com/pint-om/pintom/internal/ruleset/engine"

func codeRules(r *Release) []Group {
	const category, specification = "TaxCategory|ClassifiedTaxCategory", "Item/ItemSpecificationDocumentReference"
	reasonOf := func(id string) Condition {
		return func(_ *Checker, n Node) bool { return Collapsed(IDPath.First(n.Parent)) == id }
	}
	base := func(ok func(fullTax, simplified bool) bool) Test {
		return func(c *Checker, _ Node) {
			if !ok(baseTypes(BitmapOf(c))) {
				failBitmap(c, Found(BitmapOf(c)))
			}
		}
	}
	return []Group{
		On("BillingReference/InvoiceDocumentReference/DocumentStatusCode").Check(
			Must("CL-02-OM", "the reason for a credit or debit note (BTOM-032) must be from Oman's list", r.Listed(CorrectionReasonList, "")),
		),
		On("InvoiceTypeCode|CreditNoteTypeCode[@name]").Check(
			Must("CL-03-OM-1", "a document cannot be both FullTax and Simplified", base(func(a, b bool) bool { return !a || !b })).As(KindConflict),
			Must("CL-03-OM-2", "a document must be either FullTax or Simplified", base(func(a, b bool) bool { return a || b })).As(KindMissing),
		),
		On(category + "/ID").Check(Must("CL-04-OM", "a VAT category must be S, Z, E or O", r.Listed(VATCategoryList, ""))),
		On(category+"/TaxExemptionReasonCode").Check(
			Must("CL-05-OM", "the reason for an exemption must be from Oman's VATEX list", When(reasonOf("E"), r.Listed(ExemptionList, ""))),
			Must("CL-10-OM", "the reason for a zero rating must be from Oman's VATZR list", When(reasonOf("Z"), r.Listed(ZeroRatingList, ""))),
		),
		On("Seller/PartyIdentification/ID[@schemeName]", "Buyer/PartyIdentification/ID[@schemeName]").Check(
			Must("CL-06-OM", "the kind of a seller's or buyer's identifier must be from Oman's list", r.Listed(IdentifierKindList, "schemeName")),
		),
		On(ItemType).Check(Must("CL-07-OM", "the item type (BTOM-019) must be G for goods or S for a service", r.Listed(ItemTypeList, ""))),
		On(hsCode).Where(Not(IsEmpty)).Check(Must("CL-08-OM-HS", "an HS code must be in Oman's customs tariff", r.Listed(HSCodeList, ""))),
		On("Item/AdditionalItemIdentification/ID[@schemeName=CC]").Where(Not(IsEmpty)).Check(
			Must("CL-08-OM-ISIC", "an activity code (BTOM-033) must be on Oman's ISIC list", r.Listed(ISICList, "")),
		),
		On("Delivery/DeliveryTerms/ID").Check(Must("CL-09-OM", "the terms of delivery (BTOM-022) must be an Incoterm", r.Listed(IncotermList, ""))),
		On("AdditionalItemProperty/NameCode").Check(
			Must("CL-11-OM", "on a profit-margin document an item property's code (BTOM-025) must be from Oman's VATPM list", When(Is(Margins), r.Listed(MarginReasonList, ""))),
		),
		On(specification + "/ID[@schemeName=MP]").Check(Must("CL-12-OM", "a service type (BTOM-034) must be from Oman's list", r.Listed(ServiceTypeList, ""))),
		On("Seller/PostalAddress/CountrySubentityCode", "Buyer/PostalAddress/CountrySubentityCode").Check(
			Must("CL-13-OM", "a seller's or buyer's zone must be from Oman's list", r.Listed(ZoneList, "")),
		),
	}
}
