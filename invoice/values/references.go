package values

import (
	"github.com/pint-om/pintom/codelists"
)

// LegacyUUID is the UUID of a document from before e-invoicing.
const LegacyUUID = "00000000-0000-0000-0000-000000000000"

// Reference names an earlier invoice.
type Reference struct {
	Number    string `json:"number"`
	IssueDate Date   `json:"issueDate"`
	UUID      string `json:"uuid"`
}

// Object is the thing that an invoice or line is about, such as a meter.
type Object struct {
	ID     string                 `json:"id"`
	Scheme codelists.ObjectScheme `json:"scheme"`
}

// References is the business documents that an invoice refers to.
type References struct {
	Buyer               string `json:"buyer"` // the buyer's own reference
	AccountingCost      string `json:"accountingCost"`
	Order               string `json:"order"`
	SalesOrder          string `json:"salesOrder"` // needs Order
	Contract            string `json:"contract"`
	ContractDescription string `json:"contractDescription" clean:"verbatim"`
	Project             string `json:"project"`
	Tender              string `json:"tender"`
	Despatch            string `json:"despatch"`
	Receipt             string `json:"receipt"`
	Statement           string `json:"statement"`
	Object              Object `json:"object"`
}

// LineReferences is the business documents that one line refers to.
type LineReferences struct {
	AccountingCost string `json:"accountingCost"`
	Order          string `json:"order"` // needs OrderLine
	OrderLine      string `json:"orderLine"`
	Despatch       string `json:"despatch"` // needs DespatchLine
	DespatchLine   string `json:"despatchLine"`
	Object         Object `json:"object"`
}

// Document is a supporting document: a reference, a link or an attached file.
type Document struct {
	ID          string `json:"id"`
	UUID        string `json:"uuid"`
	IssueDate   Date   `json:"issueDate"`
	TypeCode    string `json:"typeCode"`
	Description string `json:"description" clean:"verbatim"`
	URL         string `json:"url"`
	Filename    string `json:"filename"`
	MIMEType    string `json:"mimeType" clean:"lower"`
	Content     []byte `json:"content"`
}

// Preceding is an earlier invoice that a document refers to. On a credit
// or debit note it has the reason for the correction.
type Preceding struct {
	Reference
	Reason codelists.CorrectionReason `json:"reason"`
}
