package model

import (
	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/invoice/values"
	"github.com/pint-om/pintom/txtype"
)

// IsNote reports whether the document is a credit or a debit note.
func (f *Facts) IsNote() bool {
	code := f.EffectiveTypeCode()
	return code == codelists.DocumentCreditNote || code == codelists.DocumentSelfBilledCreditNote || code == codelists.DocumentDebitNote
}

// EffectiveProfile returns the profile that was chosen, or else the one that follows from
// the other facts.
func (f *Facts) EffectiveProfile() values.Profile {
	switch {
	case f.Profile != "":
		return f.Profile
	case f.TypeCode.IsSelfBilled(), f.TypeCode == "" && f.Transaction.IssuedByBuyer():
		return values.SelfBilling
	}
	return values.Billing
}

// EffectiveTypeCode returns the type code that was set, or else the one that follows from
// the other facts.
func (f *Facts) EffectiveTypeCode() codelists.DocumentType {
	self := f.EffectiveProfile() == values.SelfBilling
	switch {
	case f.TypeCode != "":
		return f.TypeCode
	case f.Kind == DebitNote:
		return codelists.DocumentDebitNote
	case f.Kind == CreditNote && self:
		return codelists.DocumentSelfBilledCreditNote
	case f.Kind == CreditNote:
		return codelists.DocumentCreditNote
	case self:
		return codelists.DocumentSelfBilledInvoice
	case f.Transaction.HasAny(txtype.Prepayment):
		return codelists.DocumentPrepayment
	}
	return codelists.DocumentInvoice
}

// IsCreditNote reports whether the document is a credit note.
func (f *Facts) IsCreditNote() bool {
	return f.Kind == CreditNote || f.Kind == "" && f.TypeCode.IsCreditNote()
}

// The transaction types of the profit-margin scheme, and those of imports.
const (
	Margins = txtype.ProfitMargin | txtype.ProfitMarginSelfInvoice
	Imports = txtype.ImportOfGoods | txtype.ImportOfServices
)

// IsMargin reports whether the document is under the profit-margin scheme.
func (f *Facts) IsMargin() bool { return f.Transaction.HasAny(Margins) }
