package foreign

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/history"
	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/internal/problems"
	"github.com/pint-om/pintom/internal/text/suggest"
	"github.com/pint-om/pintom/invoice/values"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/txtype"
)

// Supplied is what a builder remembers of a supplier's document, beside its
// facts. Lines and allowances are known by their places, which no setter changes.
type Supplied struct {
	Ties     []calc.Tie // of the allowances that were negative lines, to a line with the same item
	usualVAT model.VAT  // of a line that sets none
	prepaid  prepaid

	// Of a credit note:
	number   string
	matches  [][]int      // for each line, those of the invoice that it may be about
	repriced map[int]bool // the lines that are no return, whatever their price
}

// Tied returns the allowances with each tied one under the treatment of its line.
func (s *Supplied) Tied(allowances []model.Adjustment, lines []model.Line) []model.Adjustment {
	allowances = slices.Clone(allowances)
	for _, t := range s.Ties {
		allowances[t.Allowance].VAT = cmp.Or(lines[t.Line].VAT, s.usualVAT)
	}
	return allowances
}

// An Stage is the stage of a build that a draft from a supplier's document goes through.
type Stage struct {
	Supplied   *Supplied
	Correction history.Correction // of a credit note
}

// Complete asks what is imported, which no supplier's document says.
func (Stage) Complete(d model.Draft, p *problems.List) model.Draft {
	if !d.Facts.Transaction.HasAny(model.Imports) {
		p.Refuse(rules.RuleInput, "Transaction", "say what is imported, with ImportOfGoods or ImportOfServices")
		d.Facts.Transaction |= txtype.ImportOfServices // the build goes on as an import of services, which needs the fewest facts
	}
	return d
}

// Apply links a credit note to its import invoice, and checks that a prepaid amount is deducted.
func (s Stage) Apply(d model.Draft, p *problems.List) model.Draft {
	d = s.linkToInvoice(d, p)
	s.Supplied.prepaid.check(&d, p)
	return d
}

// linkToInvoice ties the lines of a credit note to those of the import invoice, by what earlier notes have left.
func (s Stage) linkToInvoice(d model.Draft, p *problems.List) model.Draft {
	sale := s.Correction.Sale
	if sale == nil || !d.Facts.IsCreditNote() {
		return d
	}
	balance := sale.BalanceAfter(s.Correction.Earlier, new(problems.List)) // the correction reports on the earlier notes
	s.refuseSecondCredit(p)
	s.placeCredits(&d, balance, p)
	// The supplier shares an allowance or a charge to the cent, and the invoice did so to the baisa.
	totals := model.TotalsOf(&d.Facts, d.Lines)
	for _, part := range balance.RoundingParts(&totals) {
		model.AppendByKind([]model.AllowanceCharge{sale.Adjustment(part)}, &d.Facts.Allowances, &d.Facts.Charges)
	}
	return d
}

func (s Stage) refuseSecondCredit(p *problems.List) {
	number := s.Supplied.number
	isSame := func(doc values.Document) bool { return doc.ID == number && doc.Description == supplierNoteText }
	for i, earlier := range s.Correction.Earlier {
		if slices.ContainsFunc(earlier.Facts.Documents, isSame) {
			p.Refuse(rules.RuleCredit, problems.Indexed("AfterCredits", i),
				fmt.Sprintf("the credit note %s was made of the supplier's %q already", earlier.Facts.Number, suggest.Shorten(number)))
		}
	}
}
