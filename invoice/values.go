package invoice

import (
	"time"

	"github.com/pint-om/pintom/invoice/values"
)

// The plain values below are declared in package values, whose docs list their
// fields. Each has the same name here, so a program needs to import only invoice.

// Dates and parties.
type (
	// Date is a day of the calendar, with no time zone. The zero Date is no date.
	Date = values.Date
	// Period is a span of days, both ends included.
	Period = values.Period
	// Address is a postal address.
	Address = values.Address
	// Identifier identifies a party.
	Identifier = values.Identifier
	// Registration is a party's entry in a legal register.
	Registration = values.Registration
	// Profile is one of the two PINT OM specifications: [Billing] or [SelfBilling].
	Profile = values.Profile
)

// Other documents.
type (
	// Reference names an earlier invoice.
	Reference = values.Reference
	// Preceding is an earlier invoice that a document refers to, with the reason for correcting it.
	Preceding = values.Preceding
	// References is the business documents that an invoice refers to, such as the order.
	References = values.References
	// LineReferences is the business documents that one line refers to.
	LineReferences = values.LineReferences
	// Object is the thing that an invoice or line is about, such as a meter.
	Object = values.Object
	// Document is a supporting document: a reference, a link or an attached file. The invoice's own XML structs are [ubl.Document].
	Document = values.Document
)

// Items and their delivery.
type (
	// ItemIDs is the identifiers of an item.
	ItemIDs = values.ItemIDs
	// Classification is a class of an item, beside its HS code.
	Classification = values.Classification
	// Property is a named attribute of an item, such as its colour.
	Property = values.Property
	// Delivery says when, where and to whom the supply was made.
	Delivery = values.Delivery
	// Customs is the customs side of an import or export.
	Customs = values.Customs
)

// Payment.
type (
	// Payment is one way to pay the invoice.
	Payment = values.Payment
	// Remittance is a reference that links a payment to the invoice.
	Remittance = values.Remittance
	// Account is the bank account to pay into.
	Account = values.Account
	// Card is the card that was used to pay.
	Card = values.Card
	// Mandate is a direct-debit mandate.
	Mandate = values.Mandate
	// Terms is the terms of payment, or of one instalment.
	Terms = values.Terms
	// Prepayment is an amount that was paid before this invoice, VAT included.
	Prepayment = values.Prepayment
	// SetOff is an amount that the seller owes the buyer, and that is taken off the payment.
	SetOff = values.SetOff
	// Retention is an amount that the buyer holds back and pays later.
	Retention = values.Retention
)

// Amounts.
type (
	// Totals is a document's amounts.
	Totals = values.Totals
	// Sums is the four amounts that a ledger needs.
	Sums = values.Sums
	// Breakdown is the amounts of one VAT category.
	Breakdown = values.Breakdown
	// LineTotals is the amounts of one line, to the baisa.
	LineTotals = values.LineTotals
	// Creditable is what is left to credit on an invoice.
	Creditable = values.Creditable
)

// The profiles.
const (
	Billing     = values.Billing
	SelfBilling = values.SelfBilling
)

// LegacyUUID is the UUID of a document from before e-invoicing.
const LegacyUUID = values.LegacyUUID

// NewDate returns that day. Build refuses one that does not exist.
func NewDate(year int, month time.Month, day int) Date { return values.NewDate(year, month, day) }

// DateOf returns the day that it is in Muscat at the moment t.
func DateOf(t time.Time) Date { return values.DateOf(t) }

// ParseDate reads YYYY-MM-DD. [values.Date.UnmarshalText] takes other forms too.
func ParseDate(s string) (Date, error) { return values.ParseDate(s) }
