package invoice

import (
	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/chain"
	"github.com/pint-om/pintom/internal/history"
	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/internal/optional"
)

// saleHistory is the earlier documents of a sale that a builder was given.
type saleHistory struct {
	correction *history.Sale                // what CreditFor or DebitFor was given
	credited   *chain.List[*model.Document] // earlier notes on it
	deducted   *chain.List[*model.Document] // prepayment invoices
}

// CreditFor starts a credit note for portions of an invoice, or with none for
// all of it. It still needs its number and time of issue.
//
// The reference, parties, transaction types, currency, rate and profile carry
// over. Returned goods take their share of the invoice's allowances and charges.
// A whole credit has exactly the invoice's totals. Build refuses to credit more
// than is left; see [Builder.AfterCredits].
func CreditFor(original *Invoice, reason codelists.CorrectionReason, portions ...Portion) *Builder {
	return startCorrection(model.CreditNote, original, reason, portions)
}

// DebitFor starts a debit note that charges portions of an invoice once more,
// or raises its prices. It carries over what [CreditFor] does.
func DebitFor(original *Invoice, reason codelists.CorrectionReason, portions ...Portion) *Builder {
	return startCorrection(model.DebitNote, original, reason, portions)
}

// AfterCredits names the earlier credit notes on the invoice given to
// [CreditFor], in any order. The note then takes its amounts from what they
// left, so that all of them add up to the invoice.
func (b *Builder) AfterCredits(earlier ...*Invoice) *Builder {
	c := b.copy()
	c.credited = c.credited.Add(modelsOf(earlier)...)
	return c
}

// LeftToCredit returns what the earlier credit notes have left of the invoice.
// A note that is not on this invoice, or is given twice, is a [*rules.Error].
func (inv *Invoice) LeftToCredit(earlier ...*Invoice) (Creditable, error) {
	return history.LeftToCredit(inv.model(), modelsOf(earlier))
}

// Deduct nets prepayment invoices on this final invoice: it refers to each and
// takes its payable amount off. The lines should show the whole supply. Build
// refuses one of another seller, buyer or currency. If their prices add up to
// this invoice's, nothing is payable, however each was rounded.
func (b *Builder) Deduct(prepayments ...*Invoice) *Builder {
	for _, inv := range prepayments {
		if !inv.isZero() {
			b = b.AddPrepayment(Prepayment{Invoice: inv.Reference(), Amount: inv.model().Totals.Payable})
		}
	}
	c := b.copy()
	c.deducted = c.deducted.Add(modelsOf(prepayments)...)
	return c
}

func startCorrection(k model.Kind, original *Invoice, reason codelists.CorrectionReason, portions []Portion) *Builder {
	parts := make([]model.Portion, len(portions))
	for i, p := range portions {
		parts[i] = p.f
	}
	d, sale, refusal := history.StartNote(k, original.model(), reason, parts)
	b := builderOf(d)
	b.correction, b.advice, b.refusal = sale, optional.Value(sale).LeftOut, refusal
	return b
}

func modelsOf(documents []*Invoice) []*model.Document {
	models := make([]*model.Document, len(documents))
	for i, inv := range documents {
		models[i] = inv.model()
	}
	return models
}
