package oman

import (
	"strings"

	. "github.com/pint-om/pintom/internal/ruleset/engine"
	"github.com/pint-om/pintom/internal/xml/bind"
	"github.com/pint-om/pintom/ubl"
)

// RuleUnused is the ID of the advice on an element or attribute that PINT OM does not use.
const RuleUnused = "PINTOM-UNUSED"

// Unused declares the advice on what PINT OM does not use.
func Unused(*Release) []Pattern {
	return []Pattern{{Layer: LayerPintom, Groups: misplaced(), OnFile: reportUnheld}}
}

const unusedText = "PINT OM does not use this element or attribute here"

// reportUnheld advises of what the structs of package ubl have no field for.
func reportUnheld(c *Checker, document Node) {
	c.Under(Advise(RuleUnused, unusedText, nil).As(KindAdjusted), func() {
		bind.Unheld[ubl.Document](document, func(n Node, suffix string) { c.Report(n, suffix, "pintom does not keep it") })
	})
}

// misplaced is the elements that the structs do hold, because one type serves
// several places, but that PINT OM uses in only some of those places.
func misplaced() []Group {
	const (
		namedOnly  = "EndpointID Contact AgentParty "
		idOnly     = "UUID IssueDate DocumentStatusCode Attachment "
		references = "DespatchDocumentReference ReceiptDocumentReference StatementDocumentReference OriginatorDocumentReference "
	)
	var contexts []string
	for parents, children := range map[string]string{
		Buyer:                               "AgentParty",
		"PayeeParty":                        namedOnly + "PostalAddress PartyTaxScheme PartyLegalEntity/RegistrationName PartyLegalEntity/CompanyLegalForm",
		"TaxRepresentativeParty AgentParty": namedOnly + "PartyIdentification PartyLegalEntity",
		"DeliveryParty":                     namedOnly + "PartyIdentification PartyLegalEntity PostalAddress PartyTaxScheme",
		"Shipment/Delivery":                 "DeliveryLocation DeliveryParty DeliveryTerms Shipment",
		references + "DespatchLineReference/DocumentReference":              idOnly + "DocumentTypeCode DocumentDescription",
		"ItemSpecificationDocumentReference " + Line + "/DocumentReference": idOnly + "DocumentDescription",
		"ContractDocumentReference":                                         idOnly + "DocumentTypeCode",
		"InvoiceDocumentReference":                                          "DocumentTypeCode DocumentDescription Attachment",
		"AdditionalDocumentReference":                                       "DocumentStatusCode",
		"PayerFinancialAccount":                                             "Name FinancialInstitutionBranch",
		"OrderLineReference/OrderReference":                                 "SalesOrderID",
		"Price/AllowanceCharge":                                             "AllowanceChargeReasonCode AllowanceChargeReason MultiplierFactorNumeric TaxCategory",
		"ItemPriceExtension/TaxTotal":                                       "TaxSubtotal",
		Line + "/AllowanceCharge":                                           "TaxCategory",
		Line + "/InvoicePeriod":                                             "DescriptionCode",
	} {
		for _, parent := range strings.Fields(parents) {
			for _, child := range strings.Fields(children) {
				contexts = append(contexts, parent+"/"+child)
			}
		}
	}
	return []Group{On(contexts...).Check(Advise(RuleUnused, unusedText, func(c *Checker, n Node) { c.Report(n, "", "") }).As(KindAdjusted))}
}
