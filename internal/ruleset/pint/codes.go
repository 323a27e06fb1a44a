package pint

import (
	"strings"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/codes/vocabulary"
	. "github.com/pint-om/pintom/internal/ruleset/engine"
	"github.com/pint-om/pintom/internal/xml/schema"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

const mimeTypes = "application/pdf image/png image/jpeg text/csv application/xml " +
	"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet application/vnd.oasis.opendocument.spreadsheet"

func codeRules(r *Release) []Group {
	currency, country := r.Listed(CurrencyList, ""), r.Listed(CountryList, "")
	scheme := r.Listed(IdentifierSchemeList, "schemeID")
	supplier, payee := schema.Named("AccountingSupplierParty"), schema.Named("PayeeParty")
	creditor := func(_ *Checker, n Node) bool {
		return xsdvalue.Trim(n.Attr("schemeID")) == "SEPA" && (n.Within(supplier) || n.Within(payee))
	}
	otherCurrency := func(_ *Checker, n Node) bool { return n.Attr("currencyID") != r.Currency } // saves most look-ups
	ofCharge := func(c *Checker, n Node) bool { return IsCharge(c, n.Parent) }
	coded := func(id, text string, t Test, contexts ...string) Group {
		return On(contexts...).Check(Must(id, text, t))
	}
	return []Group{
		coded("ibr-cl-01", "the document type code (IBT-003) must suit the document and its profile: self-billing has 389 and 261 only, billing has neither",
			documentType, "InvoiceTypeCode|CreditNoteTypeCode"),
		coded("ibr-cl-03", "an amount's currency must be an ISO 4217 code", When(otherCurrency, r.Listed(CurrencyList, "currencyID")),
			"Amount", "BaseAmount", "PriceAmount", "TaxAmount", "TaxableAmount", "LineExtensionAmount", "TaxExclusiveAmount",
			"TaxInclusiveAmount", "AllowanceTotalAmount", "ChargeTotalAmount", "PrepaidAmount", "PayableRoundingAmount", "PayableAmount"),
		coded("ibr-cl-04", "the invoice currency (IBT-005) must be an ISO 4217 code", currency, "DocumentCurrencyCode"),
		coded("ibr-cl-05", "the VAT accounting currency (IBT-006) must be an ISO 4217 code", currency, "TaxCurrencyCode"),
		coded("ibr-cl-07", "an invoiced object's scheme must be from UNCL 1153", r.Listed(ObjectSchemeList, "schemeID"),
			"AdditionalDocumentReference|DocumentReference[DocumentTypeCode=130]/ID[@schemeID]"),
		coded("ibr-cl-10", "a party identifier's scheme must be from ISO 6523, or SEPA for a seller or payee", When(Not(creditor), scheme),
			"PartyIdentification/ID[@schemeID]"),
		coded("ibr-cl-11", "a legal registration's scheme must be from ISO 6523", scheme, "PartyLegalEntity/CompanyID[@schemeID]"),
		coded("ibr-cl-13", "an item classification's scheme must be from UNCL 7143", r.Listed(ClassificationSchemeList, "listID"),
			"CommodityClassification/ItemClassificationCode[@listID]"),
		coded("ibr-cl-14", "a country must be a two-letter ISO 3166 code", country, "Country/IdentificationCode"),
		coded("ibr-cl-15", "a country of origin (IBT-159) must be a two-letter ISO 3166 code", country, "OriginCountry/IdentificationCode"),
		coded("ibr-cl-16", "the payment means (IBT-081) must be from UNCL 4461", r.Listed(PaymentMeansList, ""), "PaymentMeans/PaymentMeansCode"),
		coded("ibr-cl-19", "an allowance's reason code must be from UNCL 5189", r.Listed(AllowanceReasonList, ""),
			"AllowanceCharge/AllowanceChargeReasonCode").Where(Not(ofCharge)),
		coded("ibr-cl-20", "a charge's reason code must be from UNCL 7161", r.Listed(ChargeReasonList, ""), "AllowanceCharge/AllowanceChargeReasonCode"),
		coded("ibr-cl-21", "the scheme of an item's standard identifier must be from ISO 6523", scheme, "StandardItemIdentification/ID[@schemeID]"),
		coded("ibr-cl-23", "a unit must be from UN/ECE Recommendation 20 or 21", r.Listed(UnitList, "unitCode"),
			Quantity+"[@unitCode]", "BaseQuantity[@unitCode]"),
		coded("ibr-cl-24", "an attachment must be PDF, PNG, JPEG, CSV, XML, XLSX or ODS", func(c *Checker, n Node) {
			if mime := n.Attr("mimeCode"); !OneOf(mime, mimeTypes) {
				c.Report(n, "/@mimeCode", Found(mime)+", use one of "+strings.ReplaceAll(mimeTypes, " ", ", "))
			}
		}, "EmbeddedDocumentBinaryObject[@mimeCode]"),
		coded("ibr-cl-25", "an endpoint's scheme must be from the EAS list", r.Listed(EndpointSchemeList, "schemeID"), "EndpointID[@schemeID]"),
		coded("ibr-cl-26", "a delivery location's scheme must be from ISO 6523", scheme, "DeliveryLocation/ID[@schemeID]"),
	}
}

func documentType(c *Checker, n Node) {
	suits := func(code codelists.DocumentType) bool {
		return c.Release.Codes[DocumentTypeList].Has(string(code)) && code.IsSelfBilled() == c.SelfBilling && code.IsCreditNote() == (c.Root.Name.Space() == schema.CreditNote)
	}
	if suits(codelists.DocumentType(Collapsed(n))) {
		return
	}
	var usual []string
	for e := range vocabulary.DocumentType.Entries() {
		if suits(codelists.DocumentType(e.Code)) {
			usual = append(usual, vocabulary.DocumentType.Describe(e.Code))
		}
	}
	detail := Found(n.Text)
	if label := vocabulary.DocumentType.Label(Collapsed(n)); label != "" {
		detail += " (" + label + ")"
	}
	kind := KindUnknownCode
	if c.Release.Codes[DocumentTypeList].Has(Collapsed(n)) {
		kind = KindConflict
	}
	c.ReportAs(kind, func() { c.Report(n, "", detail+", use "+strings.Join(usual, " or ")) })
}
