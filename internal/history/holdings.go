package history

import (
	"slices"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/invoice/values"
)

// holdings is what the buyer has not transferred of a sale: the set-offs and
// retentions of the invoice and its debit notes, less those that credit notes have mirrored.
type holdings struct {
	setOffs    []values.SetOff
	retentions []values.Retention
	// due is what those documents together made due to the seller, after advances.
	due decimal.Decimal
}

func (h *holdings) add(m *model.Document) {
	h.setOffs, h.retentions = append(h.setOffs, m.Facts.SetOffs...), append(h.retentions, m.Facts.Retentions...)
	h.due = h.due.Add(m.Totals.DueToSeller)
}

// release counts a credit note.
func (h *holdings) release(note *model.Document) {
	h.releaseSetOffs(note.Totals.SetOff)
	h.releaseRetentions(note.Totals.Retained)
	h.due = h.due.Sub(note.Totals.DueToSeller)
}

func (h *holdings) sum() (held decimal.Decimal) {
	for _, s := range h.setOffs {
		held = held.Add(s.Amount)
	}
	for _, r := range h.retentions {
		held = held.Add(r.Amount)
	}
	return held
}

func (h *holdings) releaseSetOffs(amount decimal.Decimal) (released []values.SetOff, rest decimal.Decimal) {
	return releaseFrom(h.setOffs, amount, func(s *values.SetOff) *decimal.Decimal { return &s.Amount })
}

func (h *holdings) releaseRetentions(amount decimal.Decimal) (released []values.Retention, rest decimal.Decimal) {
	return releaseFrom(h.retentions, amount, func(r *values.Retention) *decimal.Decimal { return &r.Amount })
}

// releaseFrom lowers the entries of a list by an amount in all, from the first on.
// It returns what it took of each, and the rest of the amount.
func releaseFrom[T any](list []T, amount decimal.Decimal, amountOf func(*T) *decimal.Decimal) (released []T, rest decimal.Decimal) {
	for i := 0; i < len(list) && amount.IsPositive(); i++ {
		part := decimal.Min(amount, *amountOf(&list[i]))
		if !part.IsPositive() {
			continue
		}
		entry := list[i]
		*amountOf(&entry), *amountOf(&list[i]) = part, amountOf(&list[i]).Sub(part)
		released, amount = append(released, entry), amount.Sub(part)
	}
	return released, amount
}

// mirror gives a credit note the retentions and set-offs that the rest of the
// sale can no longer cover, so that it refunds only what was transferred. A note
// that leaves nothing of the sale gets them all.
func (h *holdings) mirror(f *model.Facts, due calc.Due) {
	h.releaseSetOffs(due.SetOff)
	h.releaseRetentions(due.Retained)
	uncovered := h.sum().Sub(h.due.Sub(due.ToSeller))
	retentions, rest := h.releaseRetentions(decimal.Min(uncovered, due.Transfer))
	setOffs, _ := h.releaseSetOffs(rest)
	f.Retentions, f.SetOffs = slices.Concat(f.Retentions, retentions), slices.Concat(f.SetOffs, setOffs)
}
