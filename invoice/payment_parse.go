package invoice

import (
	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/ubl"
)

func (x *parser) payment(i int) Payment {
	m := &x.doc.PaymentMeans[i]
	account, card, mandate := orBlank(m.PayeeAccount), orBlank(m.CardAccount), orBlank(m.Mandate)
	p := Payment{
		Means: codelists.PaymentMeans(takeText(&m.Code.Value)), MeansText: takeText(&m.Code.Name), ID: takeText(&m.ID),
		Account: Account{
			takeText(&orBlank(account.ID).Value), takeText(&orBlank(account.ID).SchemeID), takeText(&account.Name),
			takeText(&orBlank(account.Branch).ID), takeAddress(orBlank(account.Branch).Address),
		},
		Card:    Card{takeText(&card.PrimaryAccountNumberID), takeText(&card.NetworkID), takeText(&card.HolderName)},
		Mandate: Mandate{takeText(&mandate.ID), takeText(&orBlank(orBlank(mandate.PayerAccount).ID).Value)},
	}
	if digits := []rune(p.Card.Number); visibleDigits(p.Card.Number) > maxCardDigits {
		p.Card.Number = string(digits[len(digits)-4:])
		x.notes.adjusted(indexed("Payments", i)+".Card.Number", "a whole card number is cut to its last four digits")
	}
	for j := range m.PaymentIDs {
		p.Remittance = append(p.Remittance, Remittance{takeText(&m.PaymentIDs[j].Value), takeText(&m.PaymentIDs[j].SchemeID)})
	}
	return p
}

// prepayments pairs the payments with the prepayment invoices, in order. The
// sum paid is what counts: where the payments do not add up to it, it becomes one payment.
func (x *parser) prepayments(f *facts) {
	d := x.doc
	if d.MonetaryTotal.PrepaidAmount == nil {
		return
	}
	paid, sum := amountOf(d.MonetaryTotal.PrepaidAmount), decimal.Decimal{}
	for _, p := range d.PrepaidPayments {
		sum = sum.Add(amountOf(p.PaidAmount))
	}
	if len(d.PrepaidPayments) == 0 || !sum.Equal(paid) {
		f.Prepayments = []Prepayment{{Amount: paid}}
	} else {
		for i := range d.PrepaidPayments {
			p := &d.PrepaidPayments[i]
			f.Prepayments = append(f.Prepayments, Prepayment{
				Amount: takeAmount(p.PaidAmount).Decimal, ID: takeText(&p.ID), ReceivedOn: takeDate(&p.ReceivedDate), Instruction: takeText(&p.InstructionID),
			})
		}
	}
	var invoice Reference
	rest := d.AdditionalReferences
	for i := range f.Prepayments {
		for len(rest) > 0 && (rest[0].DocumentTypeCode != ubl.ReferencePrepayment || rest[0].UUID == "") {
			rest = rest[1:]
		}
		if len(rest) > 0 {
			invoice, rest[0].DocumentTypeCode = takeReference(&rest[0]), ""
		}
		f.Prepayments[i].Invoice = invoice
	}
}
