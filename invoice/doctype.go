package invoice

import (
	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/txtype"
)

// Transaction adds transaction types. A document needs FullTax or Simplified.
func (b *Builder) Transaction(t txtype.Type) *Builder {
	return b.set(func(f *model.Facts) { f.Transaction |= t })
}

// FullTax makes a full tax invoice, as between businesses.
func (b *Builder) FullTax() *Builder { return b.Transaction(txtype.FullTax) }

// Simplified makes a simplified invoice, as to a consumer.
func (b *Builder) Simplified() *Builder { return b.Transaction(txtype.Simplified) }

// SelfBilled says that the buyer issues the document for the seller.
func (b *Builder) SelfBilled() *Builder { return b.Transaction(txtype.SelfBilled) }

// Summary sums up one calendar month's supplies. The document and each line need a period.
func (b *Builder) Summary() *Builder { return b.Transaction(txtype.Summary) }

// ContinuousSupply marks a supply over a period, which must be set.
func (b *Builder) ContinuousSupply() *Builder { return b.Transaction(txtype.ContinuousSupply) }

// Export marks an export. It needs a country of delivery; set the zero rating on each line.
func (b *Builder) Export() *Builder { return b.Transaction(txtype.Export) }

// DeemedSupply marks goods or services that are taxed although not sold.
func (b *Builder) DeemedSupply() *Builder { return b.Transaction(txtype.DeemedSupply) }

// ImportOfServices marks services from abroad, on which the buyer accounts for VAT.
func (b *Builder) ImportOfServices() *Builder { return b.Transaction(txtype.ImportOfServices) }

// ImportOfGoods marks imported goods. It needs [Builder.Customs], the buyer's customs
// identifier and each line's origin.
func (b *Builder) ImportOfGoods() *Builder { return b.Transaction(txtype.ImportOfGoods) }

// ProfitMargin marks a sale under the profit-margin scheme. It needs the purchase
// as a preceding invoice and a reason on each line.
func (b *Builder) ProfitMargin() *Builder { return b.Transaction(txtype.ProfitMargin) }

// ProfitMarginSelfInvoice marks the purchase of goods for the profit-margin
// scheme from someone who issues no invoice.
func (b *Builder) ProfitMarginSelfInvoice() *Builder {
	return b.Transaction(txtype.ProfitMarginSelfInvoice)
}

// ECommerce marks an online sale. It needs a full delivery address.
func (b *Builder) ECommerce() *Builder { return b.Transaction(txtype.ECommerce) }

// SpecialZone marks a supply to, from or in a special zone. Both addresses need a zone.
func (b *Builder) SpecialZone() *Builder { return b.Transaction(txtype.SpecialZone) }

// Prepayment makes an invoice for a payment in advance.
func (b *Builder) Prepayment() *Builder { return b.Transaction(txtype.Prepayment) }

// ThirdParty says that agent issues the document for the seller. The agent has
// a name, a VATIN and a full address.
func (b *Builder) ThirdParty(agent Party) *Builder {
	return b.Transaction(txtype.ThirdParty).set(func(f *model.Facts) { f.ThirdParty = agent.facts() })
}

// CreditNote makes a credit note. It needs [Builder.Corrects].
func (b *Builder) CreditNote() *Builder {
	return b.set(func(f *model.Facts) { f.Kind = model.CreditNote })
}

// DebitNote makes a debit note, which only the billing profile has. It needs [Builder.Corrects].
func (b *Builder) DebitNote() *Builder {
	return b.set(func(f *model.Facts) { f.Kind = model.DebitNote })
}

// Profile chooses the profile. The default is SelfBilling where the buyer
// issues the document, imports included, and Billing otherwise.
func (b *Builder) Profile(p Profile) *Builder { return b.set(func(f *model.Facts) { f.Profile = p }) }

// TypeCode sets a document type code in place of the derived one.
func (b *Builder) TypeCode(code codelists.DocumentType) *Builder {
	return b.set(func(f *model.Facts) { f.TypeCode = code })
}
