package ublmap

import (
	"strconv"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/invoice/values"
	"github.com/pint-om/pintom/ubl"
)

// A set-off is payment means 97, clearing between partners, with terms that hold
// its name and amount. A retention is terms whose text says so.
const (
	meansClearing   codelists.PaymentMeans = "97"
	retentionWord                          = "Retention"
	retentionPrefix                        = retentionWord + ": "
)

// setOffIDs returns the ID of each set-off's payment means, around those of the payments.
func setOffIDs(payments []values.Payment, count int) []string {
	taken := map[string]bool{}
	for _, p := range payments {
		taken[p.ID] = true
	}
	var ids []string
	for n := 1; len(ids) < count; n++ {
		if id := "set-off-" + strconv.Itoa(n); !taken[id] {
			ids = append(ids, id)
		}
	}
	return ids
}

func (w *writer) writeSettlement(doc *ubl.Document) {
	f := &w.draft.Facts
	for i, id := range setOffIDs(f.Payments, len(f.SetOffs)) {
		s := f.SetOffs[i]
		doc.PaymentMeans = append(doc.PaymentMeans, writePayment(values.Payment{Means: meansClearing, ID: id}))
		doc.PaymentTerms = append(doc.PaymentTerms, w.writeTerms(values.Terms{Note: s.Name, PaymentID: id, Amount: calc.Present(s.Amount)}))
	}
	for _, r := range f.Retentions {
		text := retentionWord
		if r.Name != "" {
			text = retentionPrefix + r.Name
		}
		doc.PaymentTerms = append(doc.PaymentTerms, w.writeTerms(values.Terms{Note: text, Amount: calc.Present(r.Amount), DueDate: r.DueDate}))
	}
}
