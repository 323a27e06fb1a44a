package invoicetest

import (
	"strings"
	"sync"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/txtype"
)

const (
	seller   = "AccountingSupplierParty/Party/"
	buyer    = "AccountingCustomerParty/Party/"
	country  = "PostalAddress/Country/IdentificationCode"
	typeName = "InvoiceTypeCode @name := "
	line     = "InvoiceLine/"
	item     = line + "Item/"
	lineVAT  = line + "ItemPriceExtension/TaxTotal"
	lineRate = item + "ClassifiedTaxCategory/Percent"
	hsCode   = item + "CommodityClassification/ItemClassificationCode"
	subtotal = "TaxTotal/TaxSubtotal/"
)

type book map[string]recipe

func (b book) add(rules string, base *invoice.Builder, edits ...string) {
	for _, rule := range strings.Fields(rules) {
		b[rule] = recipe{base, edits}
	}
}

var recipes = sync.OnceValue(func() book {
	b := book{}
	b.header()
	b.parties()
	b.scenarios()
	b.currencies()
	b.categories()
	b.adjustments()
	b.lines()
	return b
})

func (b book) header() {
	plain := Invoice()
	b.add("ALIGNED-IBRP-001-OM", plain, "CustomizationID := urn:peppol:pint:billing-1@ae-1")
	b.add("ALIGNED-IBRP-002-OM", plain, "ProfileID := urn:peppol:pint:billing")
	b.add("ALIGNED-IBRP-016-OM", plain, "-IssueTime")
	b.add("IBR-002-OM", plain, "UUID := 3f0c2a9e-6d1b-4c47-9a52-8e4b7d10c6f3")
	b.add("IBR-171-OM", plain, "IssueDate := 2999-01-01")
	b.add("IBR-171-A-OM ibr-073", plain, "DueDate := 2026-10-15Z")
	b.add("ALIGNED-IBRP-000-OM IBR-043-OM CL-03-OM-2", plain, typeName+txtype.Type(0).String())
	b.add("IBR-001-OM", plain, typeName+"1000")
	b.add("IBR-177-OM", SelfBilledInvoice(), typeName+txtype.FullTax.String())
	for _, c := range (txtype.Prepayment<<1 - 1).Conflicts() {
		clash := c.Type | c.With&-c.With
		if !clash.HasAny(txtype.Simplified) {
			clash |= txtype.FullTax
		}
		b.add(c.Rule, plain, typeName+clash.String())
	}
	const corrected = "BillingReference/InvoiceDocumentReference/"
	b.add("IBR-023-OM", CreditNote(), "-"+corrected+"DocumentStatusCode")
	b.add("IBR-032-OM", CreditNote(), "-"+corrected+"UUID")
	b.add("CL-02-OM", CreditNote(), corrected+"DocumentStatusCode := RET")
	b.add("IBR-058-OM", plain.AddPrepayment(invoice.Prepayment{Invoice: Preceding(), Amount: decimal.New(5, 0)}), "-AdditionalDocumentReference")

	b.add("ibr-001", plain, "-CustomizationID")
	b.add("ibr-002 ibr-079", plain, "ID := ")
	b.add("ibr-cl-01", plain, "InvoiceTypeCode := 389")
	b.add("ibr-091", plain, "LegalMonetaryTotal/PayableAmount := 26.250")
	b.add("ibr-co-10 ibr-co-13", plain, "LegalMonetaryTotal/LineExtensionAmount := 26.00")
	b.add("ibr-co-14 ibr-co-15", plain, "TaxTotal/TaxAmount := 1.30")
	b.add("ibr-co-16", plain, "LegalMonetaryTotal/PayableAmount := 27.00")
	b.add("ibr-126", plain, line+"Price/PriceAmount @currencyID := USD")
}

func (b book) parties() {
	plain := Invoice()
	b.add("ibr-006", plain, "-"+seller+"PartyLegalEntity")
	b.add("ibr-007", plain, "-"+buyer+"PartyLegalEntity")
	b.add("ibr-080", plain, "-"+buyer+"EndpointID")
	b.add("ibr-081", plain, "-"+seller+"EndpointID")
	b.add("ibr-cl-14", plain, buyer+country+" := OMN")
	b.add("ALIGNED-IBRP-SR-12", plain, "+"+seller+"PartyTaxScheme")
	b.add("IBR-003-OM", plain, seller+"PartyTaxScheme/CompanyID := 1100003554")
	b.add("IBR-006-OM", plain, "-"+seller+"PartyTaxScheme")
	b.add("IBR-009-OM", plain, subtotal+"TaxCategory/TaxScheme/ID := GST")
	b.add("IBR-010-OM", plain, "-"+seller+"PostalAddress/CityName")
	b.add("IBR-011-OM", plain, "-"+seller+"Contact")
	b.add("IBR-016-OM", plain, "-"+buyer+"PartyTaxScheme")
	b.add("IBR-019-OM", plain, "-"+buyer+"PostalAddress/PostalZone")
	b.add("IBR-017-OM", SelfBilledInvoice(), "-"+buyer+"PartyTaxScheme")
	b.add("IBR-020-OM", SelfBilledInvoice(), buyer+country+" := AE")
	b.add("IBR-015-OM", For(txtype.ThirdParty), "-"+seller+"AgentParty")
	b.add("IBR-173-OM", For(txtype.Simplified), "-AccountingSupplierParty/AdditionalAccountID")
	b.add("IBR-007-OM", For(txtype.ImportOfServices), "-"+seller+"PartyIdentification")
	b.add("IBR-160-OM", For(txtype.ImportOfServices), seller+country+" := OM")
	b.add("CL-06-OM", For(txtype.ImportOfServices), seller+"PartyIdentification/ID @schemeName := GSTIN")
	b.add("IBR-087-OM", For(txtype.ProfitMarginSelfInvoice), seller+country+" := AE")
	b.add("IBR-153-OM", For(txtype.ImportOfGoods), "-"+buyer+"PartyIdentification")
	zone := For(txtype.SpecialZone)
	b.add("IBR-150-OM", zone, "-"+buyer+"PostalAddress/CountrySubentityCode")
	b.add("IBR-151-OM", zone, seller+"PartyIdentification/ID @schemeName := CR")
	b.add("IBR-152-OM", zone, buyer+"PostalAddress/CountrySubentityCode := SEZAD")
	b.add("CL-13-OM", zone, seller+"PostalAddress/CountrySubentityCode := SOHAR")
}

func (b book) scenarios() {
	export, reason := For(txtype.Export), item+"ClassifiedTaxCategory/TaxExemptionReasonCode := "
	b.add("IBR-014-OM", export, "-Delivery")
	b.add("IBR-012-OM", export, reason+"VATZR-OM-09", "Delivery/DeliveryLocation/Address/Country/IdentificationCode := OM")
	b.add("IBR-013-OM", export, reason+"VATZR-OM-12")
	b.add("IBR-155-OM", export, reason+"VATZR-OM-09", "-"+item+"ItemSpecificationDocumentReference")
	summary := For(txtype.Summary)
	b.add("IBR-036-OM", summary, "InvoicePeriod/EndDate := 2026-09-01")
	b.add("IBR-037-OM", summary, "-InvoicePeriod")
	b.add("IBR-057-OM", summary, line+"InvoicePeriod/EndDate := 2026-09-01")
	b.add("IBR-072-OM", summary, "-"+line+"InvoicePeriod")
	b.add("IBR-040-OM", For(txtype.ECommerce), "-Delivery")
	imported := For(txtype.ImportOfGoods)
	b.add("IBR-084-OM", imported, "-"+item+"OriginCountry")
	b.add("IBR-085-OM", imported, "-Delivery/Shipment")
	b.add("IBR-156-OM", imported, "Delivery/Shipment/Delivery/ActualDeliveryDate := 2026-09-10+04:00")
	b.add("CL-09-OM", imported, "Delivery/DeliveryTerms/ID := DAT")
	margin := For(txtype.ProfitMargin)
	b.add("IBR-082-OM", margin, "AdditionalDocumentReference/DocumentDescription := 1.000")
	b.add("IBR-169-OM", margin, "AdditionalDocumentReference/ID := USD")
	b.add("IBR-175-OM", margin, "-BillingReference")
	b.add("IBR-091-OM", margin, hsCode+" := 710110000000")
	b.add("CL-11-OM", margin, item+"AdditionalItemProperty/NameCode := VATPM-OM-99")
	b.add("IBR-086-OM", For(txtype.ProfitMarginSelfInvoice), item+"ClassifiedTaxCategory/ID := E")
}

func inDollars(b *invoice.Builder) *invoice.Builder {
	return b.Currency(codelists.USD).ExchangeRate(decimal.New(3845, -4))
}

func (b book) currencies() {
	dollars := inDollars(Invoice())
	b.add("ALIGNED-IBRP-003-OM IBR-136-OM", dollars, "TaxCurrencyCode := EUR")
	b.add("IBR-004-OM", dollars, "-TaxExchangeRate")
	b.add("IBR-005-OM", dollars, "TaxExchangeRate/CalculationRate := 0.38450001")
	b.add("IBR-034-OM", dollars, "-TaxCurrencyCode")
	b.add("IBR-059-OM", dollars, "TaxExchangeRate/SourceCurrencyCode := EUR")
	b.add("IBR-065-OM", dollars, "TaxExchangeRate/CalculationRate := 0.5")
	b.add("IBR-066-OM", dollars, subtotal+"TaxAmount @currencyID := USD")
	b.add("IBR-053-OM", dollars, subtotal+"TaxCategory/Percent := 10")
	b.add("IBR-172-OM", Invoice(), "TaxExchangeRate/SourceCurrencyCode := OMR", "TaxExchangeRate/TargetCurrencyCode := OMR", "TaxExchangeRate/CalculationRate := 1")
}

func treatments() map[string]invoice.VAT {
	return map[string]invoice.VAT{
		"S": invoice.StandardRated(), "Z": invoice.ZeroRated(codelists.ZeroFood), "E": invoice.Exempt(codelists.ExemptHealthcare), "O": invoice.OutOfScope(),
	}
}

// taxed is an invoice whose one line is in the category.
func taxed(category string) *invoice.Builder {
	return scenario(txtype.FullTax).AddLine(Goods().VAT(treatments()[category]))
}

func (b book) categories() {
	const rate, reason = subtotal + "TaxCategory/Percent", subtotal + "TaxCategory/TaxExemptionReasonCode"
	for id := range treatments() {
		b.add("ALIGNED-IBRP-"+id+"-01-OM", taxed(id), "-TaxTotal/TaxSubtotal")
		b.add("ALIGNED-IBRP-"+id+"-05-OM", taxed(id), lineRate+" := 10")
		b.add("ALIGNED-IBRP-"+id+"-08-OM", taxed(id), subtotal+"TaxableAmount := 20.00")
		b.add("ALIGNED-IBRP-"+id+"-09-OM", taxed(id), subtotal+"TaxAmount := 2.00")
	}
	for id, rule := range map[string]string{"E": "IBR-095-OM", "O": "IBR-096-OM", "Z": "IBR-097-OM"} {
		b.add(rule, inDollars(taxed(id).AddLine(Service())), subtotal+"TaxCategory[ID="+id+"]/Percent := 5")
	}
	for id, rule := range map[string]string{"E": "IBR-039-OM", "O": "IBR-054-OM", "Z": "IBR-077-OM"} {
		b.add(rule, taxed(id), lineVAT+"/TaxAmount := 1.250")
	}
	b.add("ALIGNED-IBRP-045", taxed("S"), "-"+subtotal+"TaxableAmount")
	b.add("ALIGNED-IBRP-047", taxed("S"), "-"+subtotal+"TaxCategory/ID")
	b.add("ALIGNED-IBRP-048", taxed("S"), "-"+rate)
	b.add("ALIGNED-IBRP-S-10-OM", taxed("S"), reason+" := VATEX-OM-01")
	b.add("IBR-046-OM", taxed("S"), rate+" := 5.000")
	b.add("CL-04-OM", taxed("S"), item+"ClassifiedTaxCategory/ID := SR")
	b.add("IBR-061-OM", taxed("O"), rate+" := 0")
	b.add("IBR-070-OM", taxed("O"), reason+" := VATEX-OM-01")
	b.add("IBR-067-OM", taxed("E"), rate+" := 0")
	b.add("IBR-069-OM", taxed("E"), "-"+reason)
	b.add("CL-05-OM", taxed("E"), reason+" := VATZR-OM-01")
	b.add("CL-10-OM", taxed("Z"), reason+" := VATEX-OM-01")
	ten := Invoice()
	for range 9 {
		ten = ten.AddLine(Goods())
	}
	b.add("ALIGNED-IBRP-S-09-OM-WARN", ten, subtotal+"TaxAmount := 12.51", "TaxTotal/TaxAmount := 12.51",
		"LegalMonetaryTotal/TaxInclusiveAmount := 262.51", "LegalMonetaryTotal/PayableAmount := 262.51")
}

func (b book) adjustments() {
	const it, rate, reason = "AllowanceCharge/", "AllowanceCharge/TaxCategory/Percent := 10", "-AllowanceCharge/TaxCategory/TaxExemptionReasonCode"
	ten := decimal.New(10, 0)
	discount, freight := invoice.Discount().Percent(ten), invoice.Charge(codelists.ChargeFreight).Percent(ten)
	for id, rules := range map[string][2]string{
		"S": {"IBR-047-OM", "IBR-045-OM"}, "E": {"IBR-092-OM", "IBR-098-OM"}, "O": {"IBR-093-OM", "IBR-099-OM"}, "Z": {"IBR-094-OM", "IBR-100-OM"},
	} {
		b.add(rules[0], taxed(id).Adjust(discount), rate)
		b.add(rules[1], taxed(id).Adjust(freight), rate)
	}
	b.add("IBR-062-OM", taxed("E").Adjust(discount), reason)
	b.add("IBR-064-OM", taxed("E").Adjust(freight), reason)
	b.add("ALIGNED-IBRP-057", Invoice().Adjust(discount), "-"+it+"BaseAmount")
	b.add("ALIGNED-IBRP-058", Invoice().Adjust(freight), "-"+it+"BaseAmount")
	b.add("IBR-033-OM", Invoice().Adjust(discount), it+"MultiplierFactorNumeric := 20")
	b.add("IBR-042-OM", Invoice().Adjust(freight.ReasonText("Freight")), "-"+it+"AllowanceChargeReasonCode")
	// The official validator runs these two only where true is spelled 1.
	b.add("IBR-041-OM", Invoice().Adjust(freight), it+"ChargeIndicator := 1", "-"+it+"BaseAmount")
	b.add("IBR-063-OM", Invoice().Adjust(freight), it+"ChargeIndicator := 1", it+"MultiplierFactorNumeric := 20")
	b.add("IBR-035-OM IBR-073-OM", scenario(txtype.FullTax).AddLine(Goods().Adjust(discount)), "-"+line+it+"BaseAmount")
}

func (b book) lines() {
	const specification = item + "ItemSpecificationDocumentReference"
	plain := Invoice()
	b.add("ibr-025", plain, "-"+item+"Name")
	b.add("ibr-cl-23", plain, line+"InvoicedQuantity @unitCode := KG")
	b.add("IBR-038-OM", plain, "-"+lineVAT)
	b.add("IBR-056-OM", plain, hsCode+" @listID := STI")
	b.add("IBR-071-OM", plain, line+"InvoicedQuantity := 11")
	b.add("IBR-076-OM", plain, "-"+item+"ClassifiedTaxCategory")
	b.add("IBR-078-OM", plain, "-"+specification)
	b.add("IBR-079-OM IBR-174-OM", plain, "-"+item+"CommodityClassification")
	b.add("IBR-080-OM", plain, hsCode+" := 08041010")
	b.add("IBR-081-OM", plain, "-"+item+"AdditionalItemIdentification")
	b.add("IBR-137-OM", plain, line+"InvoicedQuantity := -10")
	b.add("IBR-158-OM", plain, line+"ItemPriceExtension/Amount := 25.000")
	b.add("IBR-168-OM", plain, lineVAT+"/TaxAmount := 1.252")
	b.add("IBR-168-OM-WARN", plain, lineVAT+"/TaxAmount := 1.251")
	b.add("IBR-DEC-03-OM", plain, line+"Price/PriceAmount := 2.5001")
	b.add("IBR-157-OM", scenario(txtype.FullTax).AddLine(Goods().PriceDiscount(decimal.New(5, -1))), line+"Price/AllowanceCharge/BaseAmount := 3.000")
	b.add("CL-07-OM", plain, specification+"/DocumentTypeCode := X")
	b.add("CL-12-OM", plain, specification+"/ID := 12345678")
	b.add("CL-08-OM-HS", plain, hsCode+" := 999999999999")
	b.add("CL-08-OM-ISIC", plain, item+"AdditionalItemIdentification/ID := 999999")
}
