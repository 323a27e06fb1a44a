package ubl

import "github.com/pint-om/pintom/codelists"

// DocumentReference points to another document, or carries it.
type DocumentReference struct {
	ID                 Identifier                 `xml:"cbc:ID"`
	UUID               string                     `xml:"cbc:UUID,omitempty"`
	IssueDate          Date                       `xml:"cbc:IssueDate,omitempty"`
	DocumentTypeCode   string                     `xml:"cbc:DocumentTypeCode,omitempty"`
	DocumentStatusCode codelists.CorrectionReason `xml:"cbc:DocumentStatusCode,omitempty"`
	Descriptions       []string                   `xml:"cbc:DocumentDescription"`
	Attachment         *Attachment                `xml:"cac:Attachment"`
}

// Values of [DocumentReference.DocumentTypeCode] that have a meaning in PINT OM.
const (
	ReferenceObject      = "130"      // the invoiced object
	ReferenceProject     = "50"       // the project, on a credit note
	ReferencePrepayment  = "PDR"      // a prepayment invoice
	ReferenceMarginTotal = "PM_TOTAL" // the total due on a profit-margin invoice
)

// Attachment is a file, embedded or linked.
type Attachment struct {
	Embedded *BinaryObject      `xml:"cbc:EmbeddedDocumentBinaryObject"`
	External *ExternalReference `xml:"cac:ExternalReference"`
}

// ExternalReference is a link to a file.
type ExternalReference struct {
	URI string `xml:"cbc:URI,omitempty"`
}

// BillingReference points to a preceding invoice.
type BillingReference struct {
	Invoice *DocumentReference `xml:"cac:InvoiceDocumentReference"`
}

// OrderReference points to a purchase order and a sales order.
type OrderReference struct {
	ID           string `xml:"cbc:ID"`
	SalesOrderID string `xml:"cbc:SalesOrderID,omitempty"`
}

// ProjectReference points to a project.
type ProjectReference struct {
	ID string `xml:"cbc:ID"`
}

// OrderLineReference points to a line of an order.
type OrderLineReference struct {
	LineID         string          `xml:"cbc:LineID"`
	OrderReference *OrderReference `xml:"cac:OrderReference"`
}

// LineReference points to a line of a despatch advice.
type LineReference struct {
	LineID            string             `xml:"cbc:LineID"`
	DocumentReference *DocumentReference `xml:"cac:DocumentReference"`
}

// Period is a span of days.
type Period struct {
	StartDate        Date                 `xml:"cbc:StartDate,omitempty"`
	EndDate          Date                 `xml:"cbc:EndDate,omitempty"`
	DescriptionCodes []codelists.TaxPoint `xml:"cbc:DescriptionCode"`
}
