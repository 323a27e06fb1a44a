package invoice

import (
	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/ubl"
)

func (w *writer) payments(d *ubl.Document) {
	f := w.f
	for _, p := range f.Payments {
		d.PaymentMeans = append(d.PaymentMeans, writePayment(p))
	}
	for _, t := range f.Terms {
		d.PaymentTerms = append(d.PaymentTerms, ubl.PaymentTerms{
			PaymentMeansIDs: listed(t.PaymentID), Notes: listed(t.Note),
			Amount: w.optionalAmount(t.Amount, documentPlaces), InstallmentDueDate: t.DueDate.ubl(),
		})
	}
	if d.Kind == ubl.Invoice {
		d.DueDate = f.DueDate.ubl()
		for _, p := range f.Prepayments {
			d.PrepaidPayments = append(d.PrepaidPayments, ubl.Payment{
				ID: p.ID, PaidAmount: w.optionalAmount(present(p.Amount), documentPlaces), ReceivedDate: p.ReceivedOn.ubl(), InstructionID: p.Instruction,
			})
		}
	} else if !f.DueDate.IsZero() {
		// A credit note's due date stands in a payment means.
		if len(d.PaymentMeans) == 0 {
			d.PaymentMeans = append(d.PaymentMeans, writePayment(Payment{Means: codelists.PaymentUnspecified}))
		}
		d.PaymentMeans[0].PaymentDueDate = f.DueDate.ubl()
	}
}

func writePayment(p Payment) ubl.PaymentMeans {
	means := ubl.PaymentMeans{
		ID:          p.ID,
		Code:        ubl.Code{Value: string(p.Means), Name: p.MeansText},
		CardAccount: optional(ubl.CardAccount{PrimaryAccountNumberID: p.Card.Number, NetworkID: p.Card.Network, HolderName: p.Card.Holder}),
		PayeeAccount: optional(ubl.FinancialAccount{
			ID:     optional(ubl.Identifier{Value: p.Account.Number, SchemeID: p.Account.Scheme}),
			Name:   p.Account.Name,
			Branch: optional(ubl.Branch{ID: p.Account.Bank, Address: writeAddress(p.Account.BankAddress)}),
		}),
		Mandate: optional(ubl.PaymentMandate{
			ID:           p.Mandate.ID,
			PayerAccount: optional(ubl.FinancialAccount{ID: optional(ubl.Identifier{Value: p.Mandate.Account})}),
		}),
	}
	for _, r := range p.Remittance {
		means.PaymentIDs = append(means.PaymentIDs, ubl.Identifier{Value: r.Text, SchemeID: r.Scheme})
	}
	return means
}
