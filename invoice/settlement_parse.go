package invoice

import (
	"cmp"
	"slices"
	"strings"
)

// takeSettlement moves the set-offs and retentions out of the payments and terms.
func takeSettlement(f *facts, notes *problems) {
	clearing := map[string]*Payment{}
	for i := range f.Payments {
		if p := &f.Payments[i]; isClearing(p) && p.ID != "" {
			clearing[p.ID] = p
		}
	}
	var terms []Terms
	var ids []string
	for _, t := range f.Terms {
		text := trim(t.Note)
		name, named := strings.CutPrefix(text, retentionPrefix)
		switch means := clearing[t.PaymentID]; {
		case !t.Amount.Decimal.IsPositive():
			terms = append(terms, t)
		case means != nil && t.DueDate.IsZero():
			if means.MeansText != "" && text != "" && text != means.MeansText {
				text = means.MeansText + ": " + text
			}
			f.SetOffs = append(f.SetOffs, SetOff{cmp.Or(text, means.MeansText, "Set-off"), t.Amount.Decimal})
			ids = append(ids, means.ID)
		case t.PaymentID == "" && named:
			f.Retentions = append(f.Retentions, Retention{name, t.Amount.Decimal, t.DueDate})
		case t.PaymentID == "" && text == retentionWord:
			f.Retentions = append(f.Retentions, Retention{"", t.Amount.Decimal, t.DueDate})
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
	f.Terms, f.Payments = terms, slices.DeleteFunc(f.Payments, func(p Payment) bool { return unused[p.ID] && isClearing(&p) })
	if !slices.Equal(ids, setOffIDs(f.Payments, len(ids))) {
		notes.adjusted("SetOffs", "the payment means of the set-offs get new IDs")
	}
}

// isClearing reports whether the payment is nothing but a clearing between the partners.
func isClearing(p *Payment) bool {
	return p.Means == meansClearing && len(p.Remittance) == 0 && p.Account == Account{} && p.Card == Card{} && p.Mandate == Mandate{}
}
