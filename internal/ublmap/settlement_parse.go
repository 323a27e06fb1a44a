package ublmap

import (
	"cmp"
	"slices"
	"strings"

	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/internal/problems"
	"github.com/pint-om/pintom/invoice/values"
)

// takeSettlement moves the set-offs and retentions out of the payments and terms.
func takeSettlement(f *model.Facts, advice *problems.List) {
	clearing := map[string]*values.Payment{}
	for i := range f.Payments {
		if p := &f.Payments[i]; isClearing(p) && p.ID != "" {
			clearing[p.ID] = p
		}
	}
	var terms []values.Terms
	var ids []string
	for _, t := range f.Terms {
		text := Trim(t.Note)
		name, named := strings.CutPrefix(text, retentionPrefix)
		switch means := clearing[t.PaymentID]; {
		case !t.Amount.Decimal.IsPositive():
			terms = append(terms, t)
		case means != nil && t.DueDate.IsZero():
			if means.MeansText != "" && text != "" && text != means.MeansText {
				text = means.MeansText + ": " + text
			}
			f.SetOffs = append(f.SetOffs, values.SetOff{Name: cmp.Or(text, means.MeansText, "Set-off"), Amount: t.Amount.Decimal})
			ids = append(ids, means.ID)
		case t.PaymentID == "" && named:
			f.Retentions = append(f.Retentions, values.Retention{Name: name, Amount: t.Amount.Decimal, DueDate: t.DueDate})
		case t.PaymentID == "" && text == retentionWord:
			f.Retentions = append(f.Retentions, values.Retention{Name: "", Amount: t.Amount.Decimal, DueDate: t.DueDate})
		default:
			terms = append(terms, t)
		}
	}
	unused := map[string]bool{}
	for _, id := range ids {
		unused[id] = true
	}
	for _, t := range terms {
		delete(unused, t.PaymentID)
	}
	f.Terms, f.Payments = terms, slices.DeleteFunc(f.Payments, func(p values.Payment) bool { return unused[p.ID] && isClearing(&p) })
	if !slices.Equal(ids, setOffIDs(f.Payments, len(ids))) {
		advice.Adjusted("SetOffs", "the payment means of the set-offs get new IDs")
	}
}

// isClearing reports whether the payment is nothing but a clearing between the partners.
func isClearing(p *values.Payment) bool {
	return p.Means == meansClearing && len(p.Remittance) == 0 && p.Account == values.Account{} && p.Card == values.Card{} && p.Mandate == values.Mandate{}
}
