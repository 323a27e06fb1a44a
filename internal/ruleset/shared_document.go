package ruleset

import (
	"strings"

	"github.com/pint-om/pintom/internal/xml/schema"
	"github.com/pint-om/pintom/internal/xml/xmltree"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

func sharedDocument() []group {
	const object = "AdditionalDocumentReference[DocumentTypeCode=130]"
	return []group{
		on(root).check(
			fill("ibr-001", "the specification identifier (IBT-024)", "CustomizationID"),
			must("ibr-sr-63", "the specification identifier (IBT-024) may not hold a *", func(c *checker, n node) {
				if id := customizationPath.First(n); strings.Contains(id.Value(), "*") {
					c.fail(id)
				}
			}),
			give("ibr-076", "the business process (IBT-023)", "ProfileID"),
			fill("ibr-002", "the document's number (IBT-001)", "ID"),
			fill("ibr-003", "the issue date (IBT-002)", "IssueDate"),
			fill("ibr-004", "the document type code (IBT-003)", "InvoiceTypeCode|CreditNoteTypeCode"),
			fill("ibr-005", "the invoice currency (IBT-005)", "DocumentCurrencyCode"),
			give("ibr-016", "at least one line (IBG-25)", line),
			once("ibr-sr-51", "the note (IBT-022)", "Note"),
			once("ibr-097", "the invoicing period (IBG-14)", "InvoicePeriod"),
			once("ibr-sr-49", "the tax point code (IBT-008)", "InvoicePeriod/DescriptionCode"),
			once("ibr-107", "the delivery (IBG-13)", "Delivery"),

			must("ibr-071", "the invoiced object (IBT-018) may not have an attachment", nowhere(object+"/Attachment")),
			must("ibr-072", "the invoiced object (IBT-018) may not have a description", nowhere(object+"/DocumentDescription")),
			once("ibr-078", "the invoiced object (IBT-018)", object),
			once("ibr-090", "a project (IBT-011)", "ProjectReference", "AdditionalDocumentReference[DocumentTypeCode=50]"),
			once("ibr-sr-39", "the project's identifier (IBT-011)", "ProjectReference/ID"),
			once("ibr-094", "the contract (IBT-012)", "ContractDocumentReference/ID"),
			once("ibr-095", "the receiving advice (IBT-015)", "ReceiptDocumentReference/ID"),
			once("ibr-096", "the despatch advice (IBT-016)", "DespatchDocumentReference/ID"),
			once("ibr-sr-52", "the tender or lot (IBT-017)", "OriginatorDocumentReference/ID"),

			fill("ibr-006", "the seller's name (IBT-027)", "Seller/PartyLegalEntity/RegistrationName"),
			give("ibr-008", "the seller's address (IBG-05)", "Seller/PostalAddress"),
			once("ibr-098", "the seller's name (IBT-027)", "Seller/PartyLegalEntity/RegistrationName"),
			once("ibr-099", "the seller's trading name (IBT-028)", "Seller/PartyName/Name"),
			once("ibr-100", "the seller's legal registration (IBT-030)", "Seller/PartyLegalEntity/CompanyID"),
			once("ibr-101", "the seller's legal form (IBT-033)", "Seller/PartyLegalEntity/CompanyLegalForm"),
			fill("ibr-007", "the buyer's name (IBT-044)", "Buyer/PartyLegalEntity/RegistrationName"),
			give("ibr-010", "the buyer's address (IBG-08)", "Buyer/PostalAddress"),
			once("ibr-102", "the buyer's name (IBT-044)", "Buyer/PartyLegalEntity/RegistrationName"),
			once("ibr-112", "the buyer's trading name (IBT-045)", "Buyer/PartyName/Name"),
			once("ibr-sr-16", "the buyer's identifier (IBT-046)", "Buyer/PartyIdentification/ID"),
			once("ibr-103", "the buyer's legal registration (IBT-047)", "Buyer/PartyLegalEntity/CompanyID"),
			once("ibr-104", "the buyer's VAT number (IBT-048)", "Buyer/PartyTaxScheme/CompanyID"),

			once("ibr-066", "a payment card (IBG-18)", "PaymentMeans/CardAccount"),
			once("ibr-067", "a direct-debit mandate (IBG-19)", "PaymentMeans/PaymentMandate"),
			must("ibr-053", "with a VAT accounting currency (IBT-006), give the total VAT in it (IBT-111)", taxInTaxCurrency),
			must("ibr-084", "the total VAT must be given in both currencies (IBT-110, IBT-111), with the same sign", sameTaxSign),
			must("ibr-co-15", "the total with VAT (IBT-112) must be the total without VAT plus the first tax total, in the invoice currency", totalWithTax),
		),
		on("TaxCurrencyCode").check(
			must("ibr-077", "the VAT accounting currency (IBT-006) must differ from the invoice currency, or be left out", func(c *checker, n node) {
				if collapsed(n) == collapsed(currencyPath.First(n.Parent)) {
					c.fail(n)
				}
			}),
		),
		on("AdditionalDocumentReference").check(
			fill("ibr-052", "each supporting document an identifier (IBT-122)", "ID"),
			once("ibr-sr-33", "a supporting document's description (IBT-123)", "DocumentDescription"),
		),
		on("BillingReference").check(
			give("ibr-055", "each preceding invoice's number (IBT-025)", "InvoiceDocumentReference/ID"),
			must("ibr-sr-07", "a reference to a preceding invoice (IBG-03) needs its number", present("InvoiceDocumentReference/ID")),
			once("ibr-sr-06", "the invoice in a preceding invoice reference (IBG-03)", "InvoiceDocumentReference"),
		),
		on(line+"/InvoicePeriod").check(
			must("ibr-085", "a line's period (IBT-134) may not start before the invoicing period", func(c *checker, n node) {
				if start := startPath.First(n); start != nil && c.ofOwnLine(n) && before(start, c.periodStart()) {
					c.fail(start)
				}
			}),
			must("ibr-086", "a line's period (IBT-135) may not end after the invoicing period", func(c *checker, n node) {
				if end := endPath.First(n); end != nil && c.ofOwnLine(n) && before(c.periodEnd(), end) {
					c.fail(end)
				}
			}),
			must("ibr-030", "a line's period (IBG-26) may not end before it starts", periodInOrder),
			must("ibr-co-20", "a line's period (IBG-26) needs a start or an end", either("StartDate", "EndDate")),
		),
		on("InvoicePeriod").check(
			must("ibr-029", "the invoicing period (IBG-14) may not end before it starts", periodInOrder),
			must("ibr-co-19", "the invoicing period (IBG-14) needs a start, an end or a tax point code", either("StartDate", "EndDate", "DescriptionCode")),
		),
	}
}

var (
	startPath = path("StartDate")
	endPath   = path("EndDate")
)

// before reports whether both dates are there and a is the earlier.
func before(a, b node) bool {
	first, okA := xsdvalue.Date(a.Value())
	second, okB := xsdvalue.Date(b.Value())
	return okA && okB && first.Before(second)
}

func periodInOrder(c *checker, n node) {
	if end := endPath.First(n); before(end, startPath.First(n)) {
		c.fail(end)
	}
}

// sharedValues ends with the rule on empty elements, which is for the elements
// that no earlier group has taken.
func sharedValues() []group {
	plainTime := must("ibr-119", "write a time as hh:mm:ss", form(xsdvalue.IsTime))
	attachment := []rule{
		must("ibr-074", "give an attachment's MIME type (IBT-125-1)", attribute("mimeCode")),
		must("ibr-075", "give an attachment's file name (IBT-125-2)", attribute("filename")),
	}
	return []group{
		on("IssueDate", "DueDate", "TaxPointDate", "StartDate", "EndDate", "ActualDeliveryDate").check(
			must("ibr-073", "write a date as YYYY-MM-DD, with no time zone or spaces", plainDate),
		),
		on(namesEnding("Time")...).check(plainTime),
		on(namesEnding("BinaryObject")...).check(attachment...),
		// These two go by the end of a name, so they also reach an extension's own elements.
		on(xmltree.Undefined).where(func(_ *checker, n node) bool {
			return n.Space() == schema.CBC && strings.HasSuffix(n.Tag(), "Time")
		}).check(plainTime),
		on(xmltree.Undefined).where(func(_ *checker, n node) bool { return strings.HasSuffix(n.Tag(), "BinaryObject") }).check(attachment...),
		on().where(isEmpty).check(
			must("ibr-079", "an element may not be empty: give it a value or leave it out", (*checker).fail),
		),
	}
}

func plainDate(c *checker, n node) {
	if len(n.Text) != len("2006-01-02") {
		c.fail(n)
	}
}

func namesEnding(suffix string) []string {
	var names []string
	for name := range schema.Name(schema.Count) {
		if name.Space() == schema.CBC && strings.HasSuffix(name.Local(), suffix) {
			names = append(names, name.Local())
		}
	}
	return names
}
