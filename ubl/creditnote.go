package ubl

import "github.com/pint-om/pintom/codelists"

// creditNote is a Document in the names and order of a UBL CreditNote.
type creditNote struct {
	UBLVersionID         string              `xml:"cbc:UBLVersionID,omitempty"`
	CustomizationID      string              `xml:"cbc:CustomizationID,omitempty"`
	ProfileID            string              `xml:"cbc:ProfileID,omitempty"`
	ID                   string              `xml:"cbc:ID"`
	UUID                 string              `xml:"cbc:UUID,omitempty"`
	IssueDate            Date                `xml:"cbc:IssueDate"`
	IssueTime            Time                `xml:"cbc:IssueTime,omitempty"`
	TaxPointDate         Date                `xml:"cbc:TaxPointDate,omitempty"`
	TypeCode             *Code               `xml:"cbc:CreditNoteTypeCode"`
	Notes                []string            `xml:"cbc:Note"`
	Currency             codelists.Currency  `xml:"cbc:DocumentCurrencyCode,omitempty"`
	TaxCurrency          codelists.Currency  `xml:"cbc:TaxCurrencyCode,omitempty"`
	AccountingCost       string              `xml:"cbc:AccountingCost,omitempty"`
	BuyerReference       string              `xml:"cbc:BuyerReference,omitempty"`
	Periods              []Period            `xml:"cac:InvoicePeriod"`
	OrderReference       *OrderReference     `xml:"cac:OrderReference"`
	BillingReferences    []BillingReference  `xml:"cac:BillingReference"`
	Despatches           []DocumentReference `xml:"cac:DespatchDocumentReference"`
	Receipts             []DocumentReference `xml:"cac:ReceiptDocumentReference"`
	Contracts            []DocumentReference `xml:"cac:ContractDocumentReference"`
	AdditionalReferences []DocumentReference `xml:"cac:AdditionalDocumentReference"`
	Statements           []DocumentReference `xml:"cac:StatementDocumentReference"`
	Tenders              []DocumentReference `xml:"cac:OriginatorDocumentReference"`
	Seller               PartyRole           `xml:"cac:AccountingSupplierParty"`
	Buyer                PartyRole           `xml:"cac:AccountingCustomerParty"`
	Payee                *Party              `xml:"cac:PayeeParty"`
	TaxRepresentative    *Party              `xml:"cac:TaxRepresentativeParty"`
	Deliveries           []Delivery          `xml:"cac:Delivery"`
	PaymentMeans         []PaymentMeans      `xml:"cac:PaymentMeans"`
	PaymentTerms         []PaymentTerms      `xml:"cac:PaymentTerms"`
	TaxExchangeRate      *ExchangeRate       `xml:"cac:TaxExchangeRate"`
	AllowanceCharges     []AllowanceCharge   `xml:"cac:AllowanceCharge"`
	TaxTotals            []TaxTotal          `xml:"cac:TaxTotal"`
	MonetaryTotal        MonetaryTotal       `xml:"cac:LegalMonetaryTotal"`
	Lines                []creditNoteLine    `xml:"cac:CreditNoteLine"`
}

type creditNoteLine struct {
	ID                  string               `xml:"cbc:ID"`
	Notes               []string             `xml:"cbc:Note"`
	Quantity            *Quantity            `xml:"cbc:CreditedQuantity"`
	LineExtensionAmount *Amount              `xml:"cbc:LineExtensionAmount"`
	AccountingCost      string               `xml:"cbc:AccountingCost,omitempty"`
	Periods             []Period             `xml:"cac:InvoicePeriod"`
	OrderLines          []OrderLineReference `xml:"cac:OrderLineReference"`
	DespatchLines       []LineReference      `xml:"cac:DespatchLineReference"`
	DocumentReferences  []DocumentReference  `xml:"cac:DocumentReference"`
	TaxTotals           []TaxTotal           `xml:"cac:TaxTotal"`
	AllowanceCharges    []AllowanceCharge    `xml:"cac:AllowanceCharge"`
	Item                *Item                `xml:"cac:Item"`
	Price               *Price               `xml:"cac:Price"`
	PriceExtension      *PriceExtension      `xml:"cac:ItemPriceExtension"`
}

func asCreditNote(d *Document) *creditNote {
	lines := make([]creditNoteLine, len(d.Lines))
	for i := range d.Lines {
		l := &d.Lines[i]
		lines[i] = creditNoteLine{
			l.ID, l.Notes, l.Quantity, l.LineExtensionAmount, l.AccountingCost, l.Periods, l.OrderLines,
			l.DespatchLines, l.DocumentReferences, l.TaxTotals, l.AllowanceCharges, l.Item, l.Price, l.PriceExtension,
		}
	}
	return &creditNote{
		d.UBLVersionID, d.CustomizationID, d.ProfileID, d.ID, d.UUID, d.IssueDate,
		d.IssueTime, d.TaxPointDate, d.TypeCode, d.Notes, d.Currency, d.TaxCurrency,
		d.AccountingCost, d.BuyerReference, d.Periods, d.OrderReference, d.BillingReferences, d.Despatches,
		d.Receipts, d.Contracts, d.AdditionalReferences, d.Statements, d.Tenders, d.Seller,
		d.Buyer, d.Payee, d.TaxRepresentative, d.Deliveries, d.PaymentMeans, d.PaymentTerms,
		d.TaxExchangeRate, d.AllowanceCharges, d.TaxTotals, d.MonetaryTotal, lines,
	}
}
