package invoice

import (
	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
)

// The plain values that setters take. In each, an empty field is left out.
//
// Their tags, like those of the facts structs, give the JSON keys, and tell
// clean.go how to treat a value.

// Address is a postal address. Oman wants all three lines, the city and the
// postal code of a seller, and of a buyer on a full tax invoice.
type Address struct {
	Line1      string            `json:"line1"`
	Line2      string            `json:"line2"`
	Line3      string            `json:"line3"`
	City       string            `json:"city"`
	PostalCode string            `json:"postalCode" clean:"digits"`
	Region     string            `json:"region"`
	Zone       codelists.Zone    `json:"zone"`
	Country    codelists.Country `json:"country"`
}

// Identifier identifies a party, by an Oman kind, an ISO 6523 scheme, or both.
type Identifier struct {
	Kind   codelists.IdentifierKind   `json:"kind"`
	Scheme codelists.IdentifierScheme `json:"scheme"`
	Value  string                     `json:"value" clean:"digits"`
}

// Registration is a party's entry in a legal register.
type Registration struct {
	Number     string                     `json:"number" clean:"digits"`
	Scheme     codelists.IdentifierScheme `json:"scheme"`
	Agency     string                     `json:"agency"` // the register's code
	AgencyName string                     `json:"agencyName"`
}

// Period is a span of days, both ends included.
type Period struct {
	Start Date `json:"start"`
	End   Date `json:"end"`
}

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

// Delivery says when, where and to whom the supply was made.
type Delivery struct {
	Date           Date                       `json:"date"`
	Recipient      string                     `json:"recipient"`
	LocationID     string                     `json:"locationId" clean:"digits"`
	LocationScheme codelists.IdentifierScheme `json:"locationScheme"`
	Address        Address                    `json:"address"`
}

// Customs is the customs side of an import or export.
type Customs struct {
	Declaration string             `json:"declaration" clean:"digits"`
	ImportDate  Date               `json:"importDate"` // needs Declaration
	Incoterm    codelists.Incoterm `json:"incoterm"`
}

// Payment is one way to pay the invoice.
type Payment struct {
	Means      codelists.PaymentMeans `json:"means"`
	MeansText  string                 `json:"meansText"`
	ID         string                 `json:"id"`         // lets Terms refer to this payment
	Remittance []Remittance           `json:"remittance"` // what the payer should quote
	Account    Account                `json:"account"`
	Card       Card                   `json:"card"`
	Mandate    Mandate                `json:"mandate"`
}

// Remittance is a reference that links a payment to the invoice.
type Remittance struct {
	Text   string `json:"text"`
	Scheme string `json:"scheme"`
}

// Account is the bank account to pay into.
type Account struct {
	Number      string  `json:"number" clean:"digits"`
	Scheme      string  `json:"scheme"` // such as IBAN
	Name        string  `json:"name"`
	Bank        string  `json:"bank"` // a BIC or clearing code
	BankAddress Address `json:"bankAddress"`
}

// Card is the card that was used to pay.
type Card struct {
	Number  string `json:"number" clean:"digits"` // masked, or its last digits only
	Network string `json:"network"`
	Holder  string `json:"holder"`
}

// Mandate is a direct-debit mandate.
type Mandate struct {
	ID      string `json:"id"`
	Account string `json:"account" clean:"digits"` // the account to debit
}

// Terms is the terms of payment, or of one instalment.
type Terms struct {
	Note      string              `json:"note" clean:"verbatim"`
	PaymentID string              `json:"paymentId"` // the ID of a Payment
	Amount    decimal.NullDecimal `json:"amount" clean:"money"`
	DueDate   Date                `json:"dueDate"`
}

// Prepayment is an amount that was paid before this invoice, VAT included.
type Prepayment struct {
	Invoice Reference       `json:"invoice"` // the prepayment invoice
	Amount  decimal.Decimal `json:"amount" clean:"money"`
	// A credit note has no place for the last three.
	ID          string `json:"id"`
	ReceivedOn  Date   `json:"receivedOn"`
	Instruction string `json:"instruction"`
}

// ItemIDs is the identifiers of an item.
type ItemIDs struct {
	Seller         string                     `json:"seller"`
	Buyer          string                     `json:"buyer"`
	Standard       string                     `json:"standard" clean:"digits"` // such as a GTIN
	StandardScheme codelists.IdentifierScheme `json:"standardScheme"`
}

// Classification is a class of an item, beside its HS code.
type Classification struct {
	Scheme  codelists.ClassificationScheme `json:"scheme"`
	Code    string                         `json:"code" clean:"digits"`
	Version string                         `json:"version"`
	Nature  string                         `json:"nature"`
}

// Property is a named attribute of an item, such as its colour.
type Property struct {
	Name  string `json:"name"`
	Value string `json:"value" clean:"verbatim"`
	Code  string `json:"code"`
}

// Preceding is an earlier invoice that a document refers to. On a credit
// or debit note it has the reason for the correction.
type Preceding struct {
	Reference
	Reason codelists.CorrectionReason `json:"reason"`
}
