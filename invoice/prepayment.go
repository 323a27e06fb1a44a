package invoice

import (
	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/spelling"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/txtype"
	"github.com/pint-om/pintom/ubl"
)

// Deduct nets prepayment invoices on this final invoice: it refers to each and
// takes its payable amount off. The lines should show the whole supply. Build
// refuses one of another seller, buyer or currency.
func (b *Builder) Deduct(prepayments ...*Invoice) *Builder {
	for _, inv := range prepayments {
		if !inv.isZero() {
			b = b.AddPrepayment(Prepayment{Invoice: inv.Reference(), Amount: parseNumber(inv.doc.MonetaryTotal.PayableAmount.Value)})
		}
	}
	c := b.copy()
	c.deducted = appended(c.deducted, prepayments...)
	return c
}

func checkDeducted(f *facts, deducted []*Invoice, p *problems) {
	same := func(here *partyFacts, there *ubl.Party) bool {
		if vatin := spelling.Compact(vatinOf(there)); vatin != "" && deref(here).VATIN != "" {
			return vatin == here.VATIN
		}
		return here == nil || here.Name == legalName(there)
	}
	for i, inv := range deducted {
		message := ""
		switch d := inv.view(); {
		case inv.isZero():
			message = errNoInvoice.Error()
		case d.Kind == ubl.CreditNote || !inv.Transaction().HasAny(txtype.Prepayment) && inv.TypeCode() != codelists.DocumentPrepayment:
			message = inv.Number() + " is not a prepayment invoice"
		case trim(d.Currency) != f.Currency:
			message = inv.Number() + " is in " + string(d.Currency) + ", and this invoice in " + string(f.Currency)
		case !same(f.Seller, d.Seller.Party):
			message = inv.Number() + " is from another seller, " + legalName(d.Seller.Party)
		case !same(f.Buyer, d.Buyer.Party):
			message = inv.Number() + " is to another buyer, " + legalName(d.Buyer.Party)
		default:
			continue
		}
		p.refuse(rules.RuleInput, indexed("Deduct", i), message)
	}
}
