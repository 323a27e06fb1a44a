package invoice

import (
	"fmt"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/codes/vocabulary"
	"github.com/pint-om/pintom/internal/text/suggest"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/txtype"
	"github.com/pint-om/pintom/ubl"
)

// checkDraft gives the facts their defaults, and refuses those that cannot be
// written, or that the rules would report only far from their cause. Everything
// else is left to the rules.
func checkDraft(d *draft, p *problems) {
	checkFacts(&d.facts, p)
	checkLines(d, p)
}

const giveSize = "give an amount or a percentage"

func checkFacts(f *facts, p *problems) {
	checkIssue(f, p)
	checkCurrency(f, p)
	switch {
	case f.Profile != "" && f.Profile != Billing && f.Profile != SelfBilling:
		p.refuseValue(rules.RuleInput, "Profile", fmt.Sprintf("use Billing or SelfBilling, not %q", suggest.Shorten(string(f.Profile))), values{found: string(f.Profile)})
		f.Profile = ""
	case f.Kind == debitNote && f.TypeCode == "" && f.profile() == SelfBilling:
		p.refuseValue("ibr-cl-01", "Profile", "the self-billing profile has no debit note; choose the Billing profile, or issue a further self-billed invoice",
			values{found: string(SelfBilling)})
		f.Profile = Billing
	}
	if f.Seller == nil {
		p.refuse("ibr-006", "Seller", "give the seller")
	}
	if f.Buyer == nil && f.Transaction.HasAny(txtype.Simplified) {
		f.Buyer = consumer()
	} else if f.Buyer == nil {
		p.refuse("ibr-007", "Buyer", "give the buyer; only a simplified invoice may do without")
	}
	if f.ThirdParty == nil && f.Transaction.HasAny(txtype.ThirdParty) {
		p.refuse("IBR-015-OM", "ThirdParty", "give the third party that issues the document")
	}
	if f.TaxPoint != "" {
		if _, err := codelists.Parse[codelists.TaxPoint](string(f.TaxPoint)); err != nil {
			p.refuseValue(rules.RuleInput, "TaxPoint", err.Error(), values{found: string(f.TaxPoint)})
		}
	}
	for i, d := range f.Documents {
		checkDocument(d, f, indexed("Documents", i), p)
	}
	for i, payment := range f.Payments {
		if visibleDigits(payment.Card.Number) > maxCardDigits {
			p.refuse(rules.RuleInput, indexed("Payments", i)+".Card.Number", "an invoice may not show a whole card number; give its last four to six digits")
		}
	}
	checkCorrects(f, p)
	checkPrepayments(f, p)
	eachAdjustment(f.Allowances, f.Charges, func(a *adjustmentFacts, charge bool, i int) {
		if a.VAT.Category == "" && a.VAT != (vatFacts{}) {
			p.refuse(rules.RuleInput, adjustmentField(charge, i)+".VAT.Category", "give the VAT category that the reason belongs to")
		}
		switch {
		case a.unsized() && charge:
			p.refuse("ibr-036", adjustmentField(charge, i)+".Amount", giveSize)
		case a.unsized():
			p.refuse("ibr-031", adjustmentField(charge, i)+".Amount", giveSize)
		}
	})
}

func checkIssue(f *facts, p *problems) {
	switch {
	case p.covers("IssueDate"), p.covers("IssueTime"):
		p.cover("IssuedAt")
	case f.IssueDate.IsZero():
		p.refuse("ibr-003", "IssuedAt", "give the date and time of issue")
	case f.IssueTime == "" || xsdvalue.IsTime(f.IssueTime):
		return
	default:
		p.refuseValue("ibr-119", "IssuedAt", fmt.Sprintf("write the time as hh:mm:ss, not %q", suggest.Shorten(f.IssueTime)), values{found: f.IssueTime})
	}
	f.IssueDate, f.IssueTime = NewDate(2000, 1, 1), ""
}

func checkCurrency(f *facts, p *problems) {
	if f.Currency == "" {
		f.Currency = codelists.OMR
	}
	if _, err := codelists.Parse[codelists.Currency](string(f.Currency)); err != nil {
		p.refuseValue("ibr-cl-04", "Currency", err.Error(), values{found: string(f.Currency)})
		f.Currency, f.ExchangeRate = codelists.OMR, decimal.NullDecimal{}
	}
	if f.Currency == codelists.OMR {
		return
	}
	if f.ExchangeRate.Valid && f.ExchangeRate.Decimal.IsZero() {
		p.refuseValue("IBR-004-OM", "ExchangeRate", "the exchange rate must be above zero; give the rials for one "+string(f.Currency), values{found: "0"})
		f.ExchangeRate = decimal.NullDecimal{}
	}
	if f.isMargin() {
		// IBR-082-OM wants the sum of the line totals, and IBR-169-OM labels it as rials.
		p.refuseValue("IBR-169-OM", "Currency", "a profit-margin document states its total due in OMR, so its prices must be in OMR too",
			values{string(f.Currency), string(codelists.OMR)})
	}
}

func checkCorrects(f *facts, p *problems) {
	if len(f.Preceding) > 0 || !f.isNote() {
		return
	}
	p.refuse("IBR-023-OM", "Corrects.Reason", "give the reason for the credit or debit note, such as "+vocabulary.CorrectionReason.Describe(string(codelists.CorrectionReturn)))
	p.refuse("IBR-032-OM", "Corrects", `give the number, date and UUID of the invoice that this note corrects, with Corrects (in JSON, "preceding"), `+
		"or start from the invoice with CreditFor or DebitFor")
	p.cover("Preceding")
}

// isNote reports whether the document is a credit or a debit note.
func (f *facts) isNote() bool {
	code := f.typeCode()
	return code == codelists.DocumentCreditNote || code == codelists.DocumentSelfBilledCreditNote || code == codelists.DocumentDebitNote
}

func checkDocument(d Document, f *facts, field string, p *problems) {
	switch {
	case len(d.Content) == 0 && (d.Filename != "" || d.MIMEType != ""):
		p.refuse(rules.RuleInput, field+".Content", "the attachment is empty; give its content, or leave out the file name and MIME type")
	case len(d.Content) > 0 && d.MIMEType == "":
		p.refuse("ibr-074", field+".MIMEType", "give the attachment's MIME type, such as application/pdf")
	case d.TypeCode == ubl.ReferenceMarginTotal && f.isMargin():
		p.refuse("IBR-082-OM", field, "the profit-margin total is computed; leave this document out")
	}
}

func checkPrepayments(f *facts, p *problems) {
	seen := map[Reference]bool{}
	for i, paid := range f.Prepayments {
		field := indexed("Prepayments", i)
		switch {
		case paid.Invoice.Number == "":
			p.refuse("IBR-058-OM", field+".Invoice", "give the prepayment invoice's number and UUID")
		case paid.Invoice.UUID == "":
			p.refuse("IBR-058-OM", field+".Invoice", "give the prepayment invoice's UUID (LegacyUUID for one from before e-invoicing)")
		case seen[paid.Invoice] && !hasDetails(paid):
			p.refuseValue(rules.RuleInput, field+".Invoice", "the prepayment invoice "+suggest.Shorten(paid.Invoice.Number)+" is deducted twice; deduct it once",
				values{found: paid.Invoice.Number})
		case hasDetails(paid) && f.isCreditNote():
			p.refuse(rules.RuleInput, field, "a credit note has no place for a prepayment's ID, date or instruction; leave them out")
		}
		seen[paid.Invoice] = true
	}
}

func hasDetails(p Prepayment) bool {
	return p.ID != "" || !p.ReceivedOn.IsZero() || p.Instruction != ""
}

// maxCardDigits is what card schemes let a receipt show: the first six and the last four.
const maxCardDigits = 10

func visibleDigits(s string) (count int) {
	for _, r := range s {
		if r >= '0' && r <= '9' {
			count++
		}
	}
	return count
}
