package ruleset

import (
	"strings"

	"github.com/pint-om/pintom/internal/xml/bind"
	"github.com/pint-om/pintom/ubl"
)

const unusedText = "PINT OM does not use this element or attribute here"

// reportUnheld advises of what the structs of package ubl have no field for.
func (c *checker) reportUnheld() {
	c.rule = &rule{id: RuleUnused, severity: SeverityAdvice, text: unusedText}
	bind.Unheld[ubl.Document](c.root, func(n node, suffix string) { c.report(n, suffix, "pintom does not keep it") })
}

// unused is the elements that the structs do hold, because one type serves
// several places, but that PINT OM uses in only some of those places.
func unused() []group {
	const (
		namedOnly  = "EndpointID Contact AgentParty "
		idOnly     = "UUID IssueDate DocumentStatusCode Attachment "
		references = "DespatchDocumentReference ReceiptDocumentReference StatementDocumentReference OriginatorDocumentReference "
	)
	var contexts []string
	for parents, children := range map[string]string{
		buyer:                               "AgentParty",
		"PayeeParty":                        namedOnly + "PostalAddress PartyTaxScheme PartyLegalEntity/RegistrationName PartyLegalEntity/CompanyLegalForm",
		"TaxRepresentativeParty AgentParty": namedOnly + "PartyIdentification PartyLegalEntity",
		"DeliveryParty":                     namedOnly + "PartyIdentification PartyLegalEntity PostalAddress PartyTaxScheme",
		"Shipment/Delivery":                 "DeliveryLocation DeliveryParty DeliveryTerms Shipment",
		references + "DespatchLineReference/DocumentReference":              idOnly + "DocumentTypeCode DocumentDescription",
		"ItemSpecificationDocumentReference " + line + "/DocumentReference": idOnly + "DocumentDescription",
		"ContractDocumentReference":                                         idOnly + "DocumentTypeCode",
		"InvoiceDocumentReference":                                          "DocumentTypeCode DocumentDescription Attachment",
		"AdditionalDocumentReference":                                       "DocumentStatusCode",
		"PayerFinancialAccount":                                             "Name FinancialInstitutionBranch",
		"OrderLineReference/OrderReference":                                 "SalesOrderID",
		"Price/AllowanceCharge":                                             "AllowanceChargeReasonCode AllowanceChargeReason MultiplierFactorNumeric TaxCategory",
		"ItemPriceExtension/TaxTotal":                                       "TaxSubtotal",
		line + "/AllowanceCharge":                                           "TaxCategory",
		line + "/InvoicePeriod":                                             "DescriptionCode",
	} {
		for _, parent := range strings.Fields(parents) {
			for _, child := range strings.Fields(children) {
				contexts = append(contexts, parent+"/"+child)
			}
		}
	}
	return []group{on(contexts...).check(advise(RuleUnused, unusedText, func(c *checker, n node) { c.report(n, "", "") }))}
}
