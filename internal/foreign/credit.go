package foreign

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/history"
	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/internal/optional"
	"github.com/pint-om/pintom/internal/problems"
	"github.com/pint-om/pintom/internal/text/suggest"
	"github.com/pint-om/pintom/invoice/values"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/ubl"
)

// supplierNoteText describes the supporting document that names the supplier's credit note.
const supplierNoteText = "Supplier's credit note"

// Credit starts a self-billed credit note from a supplier's credit, and the import invoice that it corrects.
func Credit(source *ubl.Document, original *model.Document, reason codelists.CorrectionReason) (*Imported, error) {
	x, err := newImporter(source)
	if err != nil {
		return nil, err
	}
	if err := x.checkCorrects(original).Err(); err != nil {
		return nil, err
	}
	c := history.NewSale(original, reason)
	x.takeHeaderOf(c)
	c.Reason = "" // a line's price says whether it is a return, whatever the reason of the whole note

	c.SharesStated = true
	// A note that mirrors the invoice's own negative line charges nothing again.
	allowances := map[string]bool{}
	for _, a := range c.Facts.Allowances {
		allowances[a.ReasonText] = true
	}
	x.recharges = func(l *model.Line) bool { return !allowances[l.Name] }
	if err := x.takeAmounts(); err != nil {
		return nil, err
	}
	x.restateReferences()

	rest := &Supplied{Ties: x.ties, usualVAT: model.VAT{Category: codelists.VATStandard}, number: x.reference.Number, matches: x.match(c), repriced: x.repriced}
	if len(original.Amounts.Lines) == 1 {
		rest.usualVAT = c.Lines[0].VAT
	}
	x.facts.Allowances = rest.Tied(x.facts.Allowances, x.lines)
	credit := x.handOver(rest)
	credit.Sale, credit.Advice = c, slices.Concat(c.LeftOut, credit.Advice)
	return credit, nil
}

// checkCorrects refuses a source that is no credit on this import invoice.
func (x *importer) checkCorrects(original *model.Document) rules.Findings {
	var p problems.List
	switch {
	case original.IsZero() || original.Facts.IsCreditNote():
		p.Refuse(rules.RuleInput, "Original", history.GiveOriginal)
	case !original.Facts.Transaction.HasAny(model.Imports):
		p.Refuse(rules.RuleInput, "Original", "the invoice "+original.Facts.Number+" is no import; give the one that was made of the supplier's invoice")
	case !x.credits:
		p.Refuse(rules.RuleInput, "Source", "the source is an invoice that charges, not a credit note; give it to FromForeign")
	case x.net.IsZero():
		p.Refuse(rules.RuleInput, "Source", "the source's total without tax is zero, so it changes nothing of the import; foreign tax is no part of that")
	default:
		sale := &original.Facts
		if seller := sellerAbroad(optional.OrBlank(x.facts.Seller)); !sameSupplier(seller, sale.Seller) {
			p.Refuse(rules.RuleCredit, "Source.Seller", fmt.Sprintf("the source is from %s, and the import invoice from another supplier, %s", describeSupplier(seller), describeSupplier(sale.Seller)))
		}
		if x.facts.Currency != original.Facts.Currency {
			p.Refuse(rules.RuleCredit, "Source.Currency", fmt.Sprintf("the source is in %s, and the import invoice in %s", suggest.Shorten(string(x.facts.Currency)), original.Facts.Currency))
		}
		x.checkCitedInvoices(original, &p)
	}
	return p.Findings
}

// takeHeaderOf puts the import invoice's facts in place of the source's, but
// for what the source says of the credit itself.
func (x *importer) takeHeaderOf(c *history.Sale) {
	own, f := x.facts, c.NoteFacts(model.CreditNote)
	f.Note, f.Period, f.References = own.Note, cmp.Or(own.Period, f.Period), completedBy(own.References, f.References)
	if x.reference.Number != "" {
		f.Documents = append(f.Documents, values.Document{ID: x.reference.Number, IssueDate: x.reference.IssueDate, Description: supplierNoteText})
	}
	unused := slices.Concat(optional.ListIf(!own.DueDate.IsZero(), "due date"), optional.ListIf(len(own.Terms) > 0, "terms"),
		optional.ListIf(len(own.Payments) > 0, "payment details"), optional.ListIf(own.Payee != nil, "payee"))
	if len(unused) > 0 {
		x.Advice.Advise(rules.RuleUnused, "Source", "these are not carried over to a credit note: "+strings.Join(unused, ", "))
	}
	x.facts = f
}

func completedBy(r values.References, o values.References) values.References {
	return values.References{
		Buyer: cmp.Or(r.Buyer, o.Buyer), AccountingCost: cmp.Or(r.AccountingCost, o.AccountingCost), Order: cmp.Or(r.Order, o.Order), SalesOrder: cmp.Or(r.SalesOrder, o.SalesOrder),
		Contract: cmp.Or(r.Contract, o.Contract), ContractDescription: cmp.Or(r.ContractDescription, o.ContractDescription), Project: cmp.Or(r.Project, o.Project), Tender: cmp.Or(r.Tender, o.Tender),
		Despatch: cmp.Or(r.Despatch, o.Despatch), Receipt: cmp.Or(r.Receipt, o.Receipt), Statement: cmp.Or(r.Statement, o.Statement), Object: cmp.Or(r.Object, o.Object),
	}
}
