package ublmap

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/internal/problems"
)

// A fieldMap leads from XML paths, written without prefixes, back to the
// builder's fields. The longest key wins. In a field, # stands for the
// position of the key's first element, and a trailing ! marks a computed value.
type fieldMap map[string]fieldEntry

type fieldEntry struct {
	field string
	below fieldMap
}

var addressFields = fieldMap{
	"StreetName": {field: "Line1"}, "AdditionalStreetName": {field: "Line2"}, "AddressLine": {field: "Line3"},
	"CityName": {field: "City"}, "PostalZone": {field: "PostalCode"}, "CountrySubentityCode": {field: "Zone"}, "Country": {field: "Country"},
}

var partyFields = fieldMap{
	"EndpointID": {field: "Endpoint"}, "PartyIdentification": {field: "Identifiers[#]"}, "PartyName": {field: "Name"},
	"PostalAddress": {"Address", addressFields}, "PartyTaxScheme": {field: "VATIN"}, "Contact": {field: "Phone"},
	"PartyLegalEntity": {field: "Name"}, "PartyLegalEntity/CompanyID": {field: "Registration"},
}

var vatFields = fieldMap{"ID": {field: "Category"}, "TaxExemptionReasonCode": {field: "Reason"}, "TaxExemptionReason": {field: "ReasonText"}}

var adjustmentFields = fieldMap{
	"AllowanceChargeReasonCode": {field: "Reason"}, "MultiplierFactorNumeric": {field: "Percent"},
	"Amount": {field: "Amount"}, "BaseAmount": {field: "Base"}, "TaxCategory": {"VAT", vatFields},
}

var termsFields = fieldMap{"Amount": {field: "Amount"}, "InstallmentDueDate": {field: "DueDate"}}

var periodFields = fieldMap{"StartDate": {field: "Start"}, "EndDate": {field: "End"}}

var referenceFields = fieldMap{
	"ID": {field: "Number"}, "UUID": {field: "UUID"}, "IssueDate": {field: "IssueDate"}, "DocumentStatusCode": {field: "Reason"},
}

var supportingFields = fieldMap{
	"ID": {field: "ID"}, "ID/@schemeID": {field: "Scheme"}, "UUID": {field: "UUID"}, "IssueDate": {field: "IssueDate"}, "DocumentDescription": {field: "Description"},
	"Attachment": {field: "Content"}, "Attachment/EmbeddedDocumentBinaryObject/@mimeCode": {field: "MIMEType"},
	"Attachment/EmbeddedDocumentBinaryObject/@filename": {field: "Filename"},
}

var lineFields = fieldMap{
	"ID": {field: "ID"}, "InvoicedQuantity": {field: "Quantity"}, "InvoicedQuantity/@unitCode": {field: "Unit"},
	"LineExtensionAmount": {field: "Price!"}, "ItemPriceExtension": {field: "Price!"},
	"InvoicePeriod": {"Period", periodFields}, "OrderLineReference": {field: "References.OrderLine"},
	"DespatchLineReference": {field: "References.DespatchLine"}, "DespatchLineReference/DocumentReference": {field: "References.Despatch"},
	"DocumentReference": {"References.Object", supportingFields},
	"Price":             {field: "Price"}, "Price/BaseQuantity": {field: "PricePer"}, "Price/BaseQuantity/@unitCode": {field: "Unit"},
	"Item": {"", fieldMap{
		"Name": {field: "Name"}, "StandardItemIdentification": {field: "ItemIDs.Standard"},
		"StandardItemIdentification/ID/@schemeID": {field: "ItemIDs.StandardScheme"}, "AdditionalItemIdentification": {field: "ISIC"},
		"ItemSpecificationDocumentReference": {field: "Type"}, "ItemSpecificationDocumentReference/ID": {field: "ServiceType"},
		"OriginCountry": {field: "Origin"}, "ClassifiedTaxCategory": {"VAT", vatFields},
	}},
}

var documentFields = fieldMap{
	"ID": {field: "Number"}, "UUID": {field: "UUID"}, "IssueDate": {field: "IssuedAt"}, "IssueTime": {field: "IssuedAt"},
	"InvoiceTypeCode": {field: "TypeCode"}, "InvoiceTypeCode/@name": {field: "Transaction"},
	"DueDate": {field: "DueDate"}, "TaxPointDate": {field: "TaxPointDate"}, "PaymentMeans/PaymentDueDate": {field: "DueDate"},
	"LegalMonetaryTotal/PayableRoundingAmount": {field: "Rounding"}, "Delivery/ActualDeliveryDate": {field: "Delivery.Date"},
	"DocumentCurrencyCode": {field: "Currency"}, "TaxExchangeRate": {field: "ExchangeRate"},
	"InvoicePeriod": {"Period", periodFields}, "OrderReference": {field: "References.Order"}, "ContractDocumentReference": {field: "References.Contract"},
	"BillingReference/InvoiceDocumentReference":   {"Preceding[#]", referenceFields},
	"AdditionalDocumentReference":                 {field: "Documents"},
	"AccountingSupplierParty/AdditionalAccountID": {field: "SellerUUID"},
	"AccountingSupplierParty":                     {field: "Seller"}, "AccountingSupplierParty/Party": {"Seller", partyFields},
	"AccountingSupplierParty/Party/AgentParty": {"ThirdParty", partyFields},
	"AccountingCustomerParty":                  {field: "Buyer"}, "AccountingCustomerParty/Party": {"Buyer", partyFields},
	"PayeeParty": {"Payee", partyFields}, "TaxRepresentativeParty": {"TaxRepresentative", partyFields},
	"Delivery": {field: "Delivery"}, "Delivery/DeliveryLocation/Address": {"Delivery.Address", addressFields},
	"Delivery/DeliveryLocation/ID": {field: "Delivery.LocationID"}, "Delivery/DeliveryLocation/ID/@schemeID": {field: "Delivery.LocationScheme"},
	"Delivery/DeliveryTerms": {field: "Customs.Incoterm"}, "Delivery/Shipment": {field: "Customs.Declaration"},
	"Delivery/Shipment/Delivery": {field: "Customs.ImportDate"},
	"PaymentMeans": {"Payments[#]", fieldMap{
		"PaymentMeansCode": {field: "Means"}, "PaymentID": {field: "Remittance[#]"}, "PaymentMandate": {field: "Mandate"},
		"CardAccount": {field: "Card"}, "CardAccount/PrimaryAccountNumberID": {field: "Card.Number"}, "CardAccount/NetworkID": {field: "Card.Network"},
		"PaymentMandate/PayerFinancialAccount": {field: "Mandate.Account"},
		"PayeeFinancialAccount":                {field: "Account.Number"}, "PayeeFinancialAccount/FinancialInstitutionBranch/Address": {"Account.BankAddress", addressFields},
	}},
	"PaymentTerms":   {"Terms[#]", termsFields},
	"PrepaidPayment": {"Prepayments[#]", fieldMap{"PaidAmount": {field: "Amount"}, "ReceivedDate": {field: "ReceivedOn"}}},
}

type pathStep struct {
	name  string
	index int
}

// asKey spells a path as the keys of a fieldMap do.
var asKey = strings.NewReplacer("cac:", "", "cbc:", "", "CreditNoteLine", "InvoiceLine", "CreditNoteType", "InvoiceType", "CreditedQ", "InvoicedQ")

func pathSteps(path string) []pathStep {
	path = asKey.Replace(path)
	var steps []pathStep
	for _, text := range strings.Split(path, "/") {
		name, position, _ := strings.Cut(strings.TrimSuffix(text, "]"), "[")
		index, _ := strconv.Atoi(position) // none means the first
		steps = append(steps, pathStep{name, max(0, index-1)})
	}
	return steps[min(2, len(steps)):] // below the root
}

func (m fieldMap) lookup(steps []pathStep) string {
	for n := len(steps); n > 0; n-- {
		names := make([]string, n)
		for i := range names {
			names[i] = steps[i].name
		}
		if e, ok := m[strings.Join(names, "/")]; ok {
			return joinFields(strings.Replace(e.field, "#", strconv.Itoa(steps[0].index), 1), e.below.lookup(steps[n:]))
		}
	}
	return ""
}

func joinFields(outer, inner string) string { return strings.Trim(outer+"."+inner, ".") }

// fieldOf names the caller's field behind an element of the written document.
func (w *writer) fieldOf(path string) (field string, derived bool) {
	steps := pathSteps(path)
	if len(steps) == 0 {
		return "Totals", true
	}
	switch first, rest := steps[0], steps[1:]; {
	case first.name == "InvoiceLine" && first.index < len(w.draft.Lines):
		field = joinFields(problems.Indexed("Lines", first.index), lineField(&w.draft.Lines[first.index], rest))
	case first.name == "AllowanceCharge":
		a, own := w.draft.Facts.AdjustmentAt(w.Totals.Parts[first.index].Source)
		field = joinFields(own, adjustmentFields.lookup(rest))
		if a.VAT.Category == "" && strings.Contains(field, ".VAT") {
			field += "!" // taken from the lines
		}
	case first.name == "PaymentTerms" && first.index >= len(w.draft.Facts.Terms)+len(w.draft.Facts.SetOffs)+len(w.draft.Facts.Retentions):
		field = "Totals.Transfer!"
	case first.name == "PaymentTerms" && first.index >= len(w.draft.Facts.Terms)+len(w.draft.Facts.SetOffs):
		field = joinFields(problems.Indexed("Retentions", first.index-len(w.draft.Facts.Terms)-len(w.draft.Facts.SetOffs)), termsFields.lookup(rest))
	case first.name == "PaymentTerms" && first.index >= len(w.draft.Facts.Terms):
		field = joinFields(problems.Indexed("SetOffs", first.index-len(w.draft.Facts.Terms)), termsFields.lookup(rest))
	case first.name == "AdditionalDocumentReference" && first.index < len(w.referenceFields):
		own, below := w.referenceFields[first.index], supportingFields
		if strings.HasPrefix(own, "Prepayments") {
			below = referenceFields
		}
		field = joinFields(own, below.lookup(rest))
	default:
		field = cmp.Or(documentFields.lookup(steps), "Totals!")
	}
	return strings.CutSuffix(field, "!")
}

// lineField resolves the elements that more than one field of a line is written to.
func lineField(l *model.Line, steps []pathStep) string {
	after := func(own bool, ownField, list string, index int) string {
		if own {
			if index--; index < 0 {
				return ownField
			}
		}
		return problems.Indexed(list, index)
	}
	switch {
	case len(steps) == 0:
		return ""
	case steps[0].name == "AllowanceCharge" && steps[0].index < len(l.Allowances):
		return joinFields(problems.Indexed("Allowances", steps[0].index), adjustmentFields.lookup(steps[1:]))
	case steps[0].name == "AllowanceCharge":
		return joinFields(problems.Indexed("Charges", steps[0].index-len(l.Allowances)), adjustmentFields.lookup(steps[1:]))
	case len(steps) > 1 && steps[1].name == "CommodityClassification":
		return after(l.HSCode != "" || len(l.Classifications) == 0, "HSCode", "Classifications", steps[1].index)
	case len(steps) > 2 && steps[1].name == "AdditionalItemProperty":
		own := l.MarginReason != "" || steps[2].name == "NameCode" && (len(l.Properties) == 0 || l.Properties[steps[1].index].Code == "")
		return after(own, "MarginReason", "Properties", steps[1].index)
	}
	return lineFields.lookup(steps)
}
