package ubl

import "github.com/pint-om/pintom/codelists"

// Kind tells the two UBL documents apart. The zero Kind is Invoice.
type Kind uint8

// The kinds of document.
const (
	Invoice Kind = iota
	CreditNote
)

// Document is a UBL Invoice or CreditNote. The fields stand in the order of an
// Invoice; a CreditNote is written with its own names and order.
type Document struct {
	Kind   Kind   `xml:"-"`
	Source Source `xml:"-"`

	UBLVersionID         string              `xml:"cbc:UBLVersionID,omitempty"`
	CustomizationID      string              `xml:"cbc:CustomizationID,omitempty"`
	ProfileID            string              `xml:"cbc:ProfileID,omitempty"`
	ID                   string              `xml:"cbc:ID"`
	UUID                 string              `xml:"cbc:UUID,omitempty"`
	IssueDate            Date                `xml:"cbc:IssueDate"`
	IssueTime            Time                `xml:"cbc:IssueTime,omitempty"`
	DueDate              Date                `xml:"cbc:DueDate,omitempty"` // invoices only
	TypeCode             *Code               `xml:"cbc:InvoiceTypeCode"`   // its Name is the transaction type
	Notes                []string            `xml:"cbc:Note"`
	TaxPointDate         Date                `xml:"cbc:TaxPointDate,omitempty"`
	Currency             codelists.Currency  `xml:"cbc:DocumentCurrencyCode,omitempty"`
	TaxCurrency          codelists.Currency  `xml:"cbc:TaxCurrencyCode,omitempty"`
	AccountingCost       string              `xml:"cbc:AccountingCost,omitempty"`
	BuyerReference       string              `xml:"cbc:BuyerReference,omitempty"`
	Periods              []Period            `xml:"cac:InvoicePeriod"`
	OrderReference       *OrderReference     `xml:"cac:OrderReference"`
	BillingReferences    []BillingReference  `xml:"cac:BillingReference"`
	Despatches           []DocumentReference `xml:"cac:DespatchDocumentReference"`
	Receipts             []DocumentReference `xml:"cac:ReceiptDocumentReference"`
	Statements           []DocumentReference `xml:"cac:StatementDocumentReference"`
	Tenders              []DocumentReference `xml:"cac:OriginatorDocumentReference"`
	Contracts            []DocumentReference `xml:"cac:ContractDocumentReference"`
	AdditionalReferences []DocumentReference `xml:"cac:AdditionalDocumentReference"`
	Projects             []ProjectReference  `xml:"cac:ProjectReference"` // invoices only
	Seller               PartyRole           `xml:"cac:AccountingSupplierParty"`
	Buyer                PartyRole           `xml:"cac:AccountingCustomerParty"`
	Payee                *Party              `xml:"cac:PayeeParty"`
	TaxRepresentative    *Party              `xml:"cac:TaxRepresentativeParty"`
	Deliveries           []Delivery          `xml:"cac:Delivery"`
	PaymentMeans         []PaymentMeans      `xml:"cac:PaymentMeans"`
	PaymentTerms         []PaymentTerms      `xml:"cac:PaymentTerms"`
	PrepaidPayments      []Payment           `xml:"cac:PrepaidPayment"` // invoices only
	AllowanceCharges     []AllowanceCharge   `xml:"cac:AllowanceCharge"`
	TaxExchangeRate      *ExchangeRate       `xml:"cac:TaxExchangeRate"`
	TaxTotals            []TaxTotal          `xml:"cac:TaxTotal"`
	MonetaryTotal        MonetaryTotal       `xml:"cac:LegalMonetaryTotal"`
	Lines                []Line              `xml:"cac:InvoiceLine"`
}
