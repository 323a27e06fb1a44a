package ubl

// PaymentMeans is one way to pay.
type PaymentMeans struct {
	ID             string            `xml:"cbc:ID,omitempty"`
	Code           Code              `xml:"cbc:PaymentMeansCode"`
	PaymentDueDate Date              `xml:"cbc:PaymentDueDate,omitempty"` // the due date of a credit note
	PaymentIDs     []Identifier      `xml:"cbc:PaymentID"`
	CardAccount    *CardAccount      `xml:"cac:CardAccount"`
	PayeeAccount   *FinancialAccount `xml:"cac:PayeeFinancialAccount"`
	Mandate        *PaymentMandate   `xml:"cac:PaymentMandate"`
}

// CardAccount is a payment card.
type CardAccount struct {
	PrimaryAccountNumberID string `xml:"cbc:PrimaryAccountNumberID"`
	NetworkID              string `xml:"cbc:NetworkID"`
	HolderName             string `xml:"cbc:HolderName,omitempty"`
}

// FinancialAccount is a bank account.
type FinancialAccount struct {
	ID     *Identifier `xml:"cbc:ID"`
	Name   string      `xml:"cbc:Name,omitempty"`
	Branch *Branch     `xml:"cac:FinancialInstitutionBranch"`
}

// Branch is a bank.
type Branch struct {
	ID      string   `xml:"cbc:ID,omitempty"`
	Address *Address `xml:"cac:Address"`
}

// PaymentMandate is a direct-debit mandate.
type PaymentMandate struct {
	ID           string            `xml:"cbc:ID,omitempty"`
	PayerAccount *FinancialAccount `xml:"cac:PayerFinancialAccount"`
}

// PaymentTerms is the terms of a payment or of one instalment.
type PaymentTerms struct {
	PaymentMeansIDs    []string `xml:"cbc:PaymentMeansID"`
	Notes              []string `xml:"cbc:Note"`
	Amount             *Amount  `xml:"cbc:Amount"`
	InstallmentDueDate Date     `xml:"cbc:InstallmentDueDate,omitempty"`
}

// Payment is an amount that was paid before the invoice.
type Payment struct {
	ID            string  `xml:"cbc:ID,omitempty"`
	PaidAmount    *Amount `xml:"cbc:PaidAmount"`
	ReceivedDate  Date    `xml:"cbc:ReceivedDate,omitempty"`
	InstructionID string  `xml:"cbc:InstructionID,omitempty"`
}
