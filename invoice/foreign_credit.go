package invoice

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/text/spelling"
	"github.com/pint-om/pintom/internal/text/suggest"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/ubl"
)

// supplierNoteText describes the supporting document that names the supplier's credit note.
const supplierNoteText = "Supplier's credit note"

// importCredit starts a self-billed credit note from a supplier's credit, and the import invoice that it corrects.
func importCredit(source *ubl.Document, original *model, reason codelists.CorrectionReason) (*imported, error) {
	x, err := newForeign(source)
	if err != nil {
		return nil, err
	}
	if err := x.checkCorrects(original).Err(); err != nil {
		return nil, err
	}
	c := newCorrection(original, reason)
	x.takeHeaderOf(c)
	c.reason = "" // a line's price says whether it is a return, whatever the reason of the whole note

	c.sharesStated = true
	// A note that mirrors the invoice's own negative line charges nothing again.
	allowances := map[string]bool{}
	for _, a := range c.facts.Allowances {
		allowances[a.ReasonText] = true
	}
	x.recharges = func(l *lineFacts) bool { return !allowances[l.Name] }
	if err := x.takeAmounts(); err != nil {
		return nil, err
	}
	x.restateReferences()

	rest := &supplied{ties: x.ties, usualVAT: vatFacts{Category: codelists.VATStandard}, number: x.reference.Number, matches: x.match(c), repriced: x.repriced}
	if len(original.amounts.Lines) == 1 {
		rest.usualVAT = c.lines[0].VAT
	}
	x.facts.Allowances = rest.tied(x.facts.Allowances, x.lines)
	credit := x.handOver(rest)
	credit.sale, credit.advice = c, slices.Concat(c.leftOut, credit.advice)
	return credit, nil
}

// checkCorrects refuses a source that is no credit on this import invoice.
func (x *foreign) checkCorrects(original *model) rules.Findings {
	var p problems
	switch {
	case original.isZero() || original.facts.isCreditNote():
		p.refuse(rules.RuleInput, "Original", giveOriginal)
	case !original.facts.Transaction.HasAny(imports):
		p.refuse(rules.RuleInput, "Original", "the invoice "+original.facts.Number+" is no import; give the one that was made of the supplier's invoice")
	case !x.credits:
		p.refuse(rules.RuleInput, "Source", "the source is an invoice that charges, not a credit note; give it to FromForeign")
	case x.net.IsZero():
		p.refuse(rules.RuleInput, "Source", "the source's total without tax is zero, so it changes nothing of the import; foreign tax is no part of that")
	default:
		sale := &original.facts
		if seller := abroad(orBlank(x.facts.Seller)); !sameSupplier(seller, sale.Seller) {
			p.refuse(rules.RuleCredit, "Source.Seller", fmt.Sprintf("the source is from %s, and the import invoice from another supplier, %s", describeSupplier(seller), describeSupplier(sale.Seller)))
		}
		if x.facts.Currency != original.facts.Currency {
			p.refuse(rules.RuleCredit, "Source.Currency", fmt.Sprintf("the source is in %s, and the import invoice in %s", suggest.Shorten(string(x.facts.Currency)), original.facts.Currency))
		}
		x.checkNamedInvoices(original, &p)
	}
	return p.findings
}

// checkNamedInvoices takes the source's references to earlier invoices, which must all be to this one.
func (x *foreign) checkNamedInvoices(original *model, p *problems) {
	const field = "Source.BillingReferences"
	var numbers []string
	for _, r := range original.facts.Preceding {
		numbers = append(numbers, r.Number)
	}
	confirmed := false
	for _, b := range take(&x.doc.BillingReferences) {
		named := trim(deref(b.Invoice).ID.Value)
		isNamed := func(number string) bool { return folded(number) == folded(named) }
		switch {
		case isNamed(original.facts.Number), slices.ContainsFunc(numbers, isNamed):
			confirmed = true
		case named != "" && !isNamed(notApplicable) && len(numbers) > 0:
			p.refuse(rules.RuleCredit, field, fmt.Sprintf("the source corrects the invoice %q, and the import invoice %s was made of %q",
				suggest.Shorten(named), original.facts.Number, suggest.Shorten(numbers[0])))
		}
	}
	if !confirmed {
		x.notes.advise(rules.RuleInput, field, "the two documents do not both name the supplier's invoice, so check that the source is about "+original.facts.Number)
	}
}

// numbersOf returns a supplier's tax numbers, and all its numbers.
func numbersOf(p *partyFacts) (tax, all []string) {
	for _, id := range p.Identifiers {
		number := spelling.Compact(id.Value)
		tax, all = append(tax, listIf(id.Kind == codelists.IDTaxNumber, number)...), append(all, number)
	}
	return tax, append(all, listed(spelling.Compact(p.Registration.Number))...)
}

// sameSupplier goes by tax numbers where both have one, and else by any number or the name.
func sameSupplier(a, b *partyFacts) bool {
	share := func(these, others []string) bool {
		return slices.ContainsFunc(these, func(s string) bool { return slices.Contains(others, s) })
	}
	taxOfA, allOfA := numbersOf(a)
	taxOfB, allOfB := numbersOf(b)
	if len(taxOfA) > 0 && len(taxOfB) > 0 {
		return share(taxOfA, taxOfB)
	}
	return share(allOfA, allOfB) || folded(a.Name) == folded(b.Name)
}

func describeSupplier(p *partyFacts) string {
	tax, all := numbersOf(p)
	if number := cmp.Or(append(tax, all...)...); number != "" {
		return fmt.Sprintf("%q (%s)", suggest.Shorten(p.Name), suggest.Shorten(number))
	}
	return fmt.Sprintf("%q", suggest.Shorten(p.Name))
}

// takeHeaderOf puts the import invoice's facts in place of the source's, but
// for what the source says of the credit itself.
func (x *foreign) takeHeaderOf(c *correction) {
	own, f := x.facts, c.header(creditNote)
	f.Note, f.Period, f.References = own.Note, cmp.Or(own.Period, f.Period), completedBy(own.References, f.References)
	if x.reference.Number != "" {
		f.Documents = append(f.Documents, Document{ID: x.reference.Number, IssueDate: x.reference.IssueDate, Description: supplierNoteText})
	}
	unused := slices.Concat(listIf(!own.DueDate.IsZero(), "due date"), listIf(len(own.Terms) > 0, "terms"),
		listIf(len(own.Payments) > 0, "payment details"), listIf(own.Payee != nil, "payee"))
	if len(unused) > 0 {
		x.notes.advise(rules.RuleUnused, "Source", "these are not carried over to a credit note: "+strings.Join(unused, ", "))
	}
	x.facts = f
}

func completedBy(r References, o References) References {
	return References{
		cmp.Or(r.Buyer, o.Buyer), cmp.Or(r.AccountingCost, o.AccountingCost), cmp.Or(r.Order, o.Order), cmp.Or(r.SalesOrder, o.SalesOrder),
		cmp.Or(r.Contract, o.Contract), cmp.Or(r.ContractDescription, o.ContractDescription), cmp.Or(r.Project, o.Project), cmp.Or(r.Tender, o.Tender),
		cmp.Or(r.Despatch, o.Despatch), cmp.Or(r.Receipt, o.Receipt), cmp.Or(r.Statement, o.Statement), cmp.Or(r.Object, o.Object),
	}
}

// match gives each line the importer's terms for its item, and returns the lines
// of the invoice that it may be about. Build chooses among those, since only
// then is it known what earlier notes have left.
func (x *foreign) match(c *correction) [][]int {
	items, balance := newItemIndex(len(c.lines), func(i int) *lineFacts { return &c.lines[i] }), c.balance()
	alike := func(places []int) bool {
		return !slices.ContainsFunc(places, func(i int) bool { return importTermsOf(&c.lines[i]) != importTermsOf(&c.lines[places[0]]) })
	}
	matches := make([][]int, len(x.lines))
	for i := range x.lines {
		l, field := &x.lines[i], indexed("Lines", i)
		hasID := func(place int) bool { return c.lines[place].ID == l.ID }
		places := items.find(l)
		if !alike(places) {
			places = preferred(places, func(place int) bool { return balance.AtPriceOf(place, l.numbers(false)) })
		}
		if !alike(places) && x.numbersLinesAs(c) {
			places = preferred(places, hasID)
		}
		switch {
		case len(places) == 0:
			x.notes.advise(rules.RuleInput, field, "no line of the import invoice has this item, so the line is the note's own")
		case !alike(places):
			x.notes.advise(rules.RuleInput, field, "the import invoice has this item on lines with different codes, origins or VAT, so the line is the note's own")
		default:
			sold := &c.lines[places[0]]
			if l.HSCode != "" && l.HSCode != sold.HSCode || l.Origin != "" && l.Origin != sold.Origin {
				x.notes.adjusted(field, "the import invoice's HS code and origin replace the supplier's "+strings.TrimSpace(string(l.HSCode)+" "+string(l.Origin)))
			}
			setImportTerms(l, importTermsOf(sold))
			l.Corrects, matches[i] = lineLink{linkPrice, preferred(places, hasID)[0] + 1}, places
		}
	}
	return matches
}

// numbersLinesAs reports whether the note's line IDs can be those of the invoice,
// rather than a new count from 1: it has as many lines, or does not count so.
func (x *foreign) numbersLinesAs(c *correction) bool {
	last := len(x.lines)
	return last == len(c.lines) || x.lines[last-1].ID != strconv.Itoa(last)
}
