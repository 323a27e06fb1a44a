package invoice

import (
	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/txtype"
)

// Profile is one of the two PINT OM specifications.
type Profile string

// The profiles.
const (
	Billing     Profile = "billing"
	SelfBilling Profile = "selfBilling"
)

type kind string

const (
	plainInvoice kind = "invoice"
	creditNote   kind = "creditNote"
	debitNote    kind = "debitNote"
)

// facts is all that a caller states about a document, but for its lines. The
// tags give the JSON keys, and tell clean.go how to treat a value.
type facts struct {
	Transaction       txtype.Type            `json:"-"`
	Kind              kind                   `json:"kind"`
	Profile           Profile                `json:"profile"`
	TypeCode          codelists.DocumentType `json:"typeCode"`
	Number            string                 `json:"number"`
	UUID              string                 `json:"uuid"`
	SellerUUID        string                 `json:"sellerUuid"`
	IssueDate         Date                   `json:"issueDate"`
	IssueTime         string                 `json:"issueTime" clean:"digits"`
	DueDate           Date                   `json:"dueDate"`
	TaxPointDate      Date                   `json:"taxPointDate"`
	TaxPoint          codelists.TaxPoint     `json:"taxPoint"`
	Period            Period                 `json:"period"`
	Currency          codelists.Currency     `json:"currency"`
	ExchangeRate      decimal.NullDecimal    `json:"exchangeRate"`
	PricesIncludeVAT  bool                   `json:"pricesIncludeVat"`
	Note              string                 `json:"note" clean:"verbatim"`
	References        References             `json:"references"`
	Preceding         []Preceding            `json:"preceding"`
	Documents         []Document             `json:"documents"`
	Seller            *partyFacts            `json:"seller"`
	Buyer             *partyFacts            `json:"buyer"`
	Payee             *partyFacts            `json:"payee"`
	TaxRepresentative *partyFacts            `json:"taxRepresentative"`
	ThirdParty        *partyFacts            `json:"thirdParty"`
	Delivery          Delivery               `json:"delivery"`
	Customs           Customs                `json:"customs"`
	Payments          []Payment              `json:"payments"`
	Terms             []Terms                `json:"terms"`
	SetOffs           []SetOff               `json:"setOffs"`
	Retentions        []Retention            `json:"retentions"`
	Prepayments       []Prepayment           `json:"prepayments"`
	Allowances        []adjustmentFacts      `json:"allowances"`
	Charges           []adjustmentFacts      `json:"charges"`
	Rounding          decimal.NullDecimal    `json:"rounding" clean:"signed"`
	// As on a line: where the issuer of a document that was read rounded otherwise.
	VATRounding decimal.NullDecimal `json:"vatRounding" clean:"signed"`
	OMRRounding decimal.NullDecimal `json:"omrRounding" clean:"signed"`
}
