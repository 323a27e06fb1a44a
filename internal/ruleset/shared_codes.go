package ruleset

import (
	"strings"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/codes/vocabulary"
	"github.com/pint-om/pintom/internal/xml/schema"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

const mimeTypes = "application/pdf image/png image/jpeg text/csv application/xml " +
	"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet application/vnd.oasis.opendocument.spreadsheet"

func sharedCodes() []group {
	currency, country := listed[codelists.Currency](""), listed[codelists.Country]("")
	scheme := listed[codelists.IdentifierScheme]("schemeID")
	supplier, payee := schema.Named("AccountingSupplierParty"), schema.Named("PayeeParty")
	creditor := func(_ *checker, n node) bool {
		return xsdvalue.Trim(n.Attr("schemeID")) == "SEPA" && (n.Within(supplier) || n.Within(payee))
	}
	notRials := func(_ *checker, n node) bool { return n.Attr("currencyID") != omr } // saves most look-ups
	ofCharge := func(c *checker, n node) bool { return isCharge(c, n.Parent) }
	coded := func(id, text string, t test, contexts ...string) group {
		return on(contexts...).check(must(id, text, t))
	}
	return []group{
		coded("ibr-cl-01", "the document type code (IBT-003) must suit the document and its profile: self-billing has 389 and 261 only, billing has neither",
			documentType, "InvoiceTypeCode|CreditNoteTypeCode"),
		coded("ibr-cl-03", "an amount's currency must be an ISO 4217 code", when(notRials, listed[codelists.Currency]("currencyID")),
			"Amount", "BaseAmount", "PriceAmount", "TaxAmount", "TaxableAmount", "LineExtensionAmount", "TaxExclusiveAmount",
			"TaxInclusiveAmount", "AllowanceTotalAmount", "ChargeTotalAmount", "PrepaidAmount", "PayableRoundingAmount", "PayableAmount"),
		coded("ibr-cl-04", "the invoice currency (IBT-005) must be an ISO 4217 code", currency, "DocumentCurrencyCode"),
		coded("ibr-cl-05", "the VAT accounting currency (IBT-006) must be an ISO 4217 code", currency, "TaxCurrencyCode"),
		coded("ibr-cl-07", "an invoiced object's scheme must be from UNCL 1153", listed[codelists.ObjectScheme]("schemeID"),
			"AdditionalDocumentReference|DocumentReference[DocumentTypeCode=130]/ID[@schemeID]"),
		coded("ibr-cl-10", "a party identifier's scheme must be from ISO 6523, or SEPA for a seller or payee", when(not(creditor), scheme),
			"PartyIdentification/ID[@schemeID]"),
		coded("ibr-cl-11", "a legal registration's scheme must be from ISO 6523", scheme, "PartyLegalEntity/CompanyID[@schemeID]"),
		coded("ibr-cl-13", "an item classification's scheme must be from UNCL 7143", listed[codelists.ClassificationScheme]("listID"),
			"CommodityClassification/ItemClassificationCode[@listID]"),
		coded("ibr-cl-14", "a country must be a two-letter ISO 3166 code", country, "Country/IdentificationCode"),
		coded("ibr-cl-15", "a country of origin (IBT-159) must be a two-letter ISO 3166 code", country, "OriginCountry/IdentificationCode"),
		coded("ibr-cl-16", "the payment means (IBT-081) must be from UNCL 4461", listed[codelists.PaymentMeans](""), "PaymentMeans/PaymentMeansCode"),
		coded("ibr-cl-19", "an allowance's reason code must be from UNCL 5189", listed[codelists.AllowanceReason](""),
			"AllowanceCharge/AllowanceChargeReasonCode").where(not(ofCharge)),
		coded("ibr-cl-20", "a charge's reason code must be from UNCL 7161", listed[codelists.ChargeReason](""), "AllowanceCharge/AllowanceChargeReasonCode"),
		coded("ibr-cl-21", "the scheme of an item's standard identifier must be from ISO 6523", scheme, "StandardItemIdentification/ID[@schemeID]"),
		coded("ibr-cl-23", "a unit must be from UN/ECE Recommendation 20 or 21", listed[codelists.Unit]("unitCode"),
			quantity+"[@unitCode]", "BaseQuantity[@unitCode]"),
		coded("ibr-cl-24", "an attachment must be PDF, PNG, JPEG, CSV, XML, XLSX or ODS", func(c *checker, n node) {
			if mime := n.Attr("mimeCode"); !oneOf(mime, mimeTypes) {
				c.report(n, "/@mimeCode", found(mime)+", use one of "+strings.ReplaceAll(mimeTypes, " ", ", "))
			}
		}, "EmbeddedDocumentBinaryObject[@mimeCode]"),
		coded("ibr-cl-25", "an endpoint's scheme must be from the EAS list", listed[codelists.EndpointScheme]("schemeID"), "EndpointID[@schemeID]"),
		coded("ibr-cl-26", "a delivery location's scheme must be from ISO 6523", scheme, "DeliveryLocation/ID[@schemeID]"),
	}
}

func documentType(c *checker, n node) {
	suits := func(code codelists.DocumentType) bool {
		return codelists.Valid(code) && code.IsSelfBilled() == c.selfBilling && code.IsCreditNote() == (c.root.Name.Space() == schema.CreditNote)
	}
	if suits(codelists.DocumentType(collapsed(n))) {
		return
	}
	var usual []string
	for e := range vocabulary.DocumentType.Entries() {
		if suits(codelists.DocumentType(e.Code)) {
			usual = append(usual, vocabulary.DocumentType.Describe(e.Code))
		}
	}
	detail := found(n.Text)
	if label := vocabulary.DocumentType.Label(collapsed(n)); label != "" {
		detail += " (" + label + ")"
	}
	c.report(n, "", detail+", use "+strings.Join(usual, " or "))
}
