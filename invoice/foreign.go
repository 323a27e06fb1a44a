package invoice

import (
	"fmt"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/txtype"
	"github.com/pint-om/pintom/ubl"
)

// imported is a supplier's document, turned into the start of an Oman one.
type imported struct {
	draft    draft
	advice   rules.Findings // on all that was restated or left out
	supplied *supplied
	sale     *correction // of a credit note: the import invoice that it corrects
}

// importInvoice starts a self-billed import invoice from a supplier's invoice.
func importInvoice(source *ubl.Document) (*imported, error) {
	x, err := newForeign(source)
	if err != nil {
		return nil, err
	}
	if x.credits {
		return nil, sourceError("the source is " + x.creditKind() + "; give it to CreditFromForeign, with the import invoice that it corrects")
	}
	f := x.facts
	f.Transaction = txtype.FullTax
	f.Preceding = []Preceding{{Reference: x.reference}}
	x.restateParties()
	x.restatePayments()
	if err := x.takeAmounts(); err != nil {
		return nil, err
	}
	x.restateReferences()
	return x.handOver(&supplied{ties: x.ties, usualVAT: vatFacts{Category: codelists.VATStandard}}), nil
}

// A foreign is a supplier's document on its way to becoming facts.
type foreign struct {
	parser
	source    *ubl.Document
	reference Reference       // the source's own number and date
	faults    rules.Findings  // what the shared PINT rules object to
	net       decimal.Decimal // the total without tax, never negative
	credits   bool            // it gives back, whatever its kind and sign
	negative  bool            // all its amounts count with the opposite sign

	facts *facts
	lines []lineFacts
	ties  []calc.Tie
	// recharges says of a negative line that it charges again what another line
	// of a credit note gives back. Such lines of the note end up in repriced.
	recharges func(*lineFacts) bool
	repriced  map[int]bool
}

func newForeign(source *ubl.Document) (*foreign, error) {
	faults := rules.Validate(source, rules.Options{SharedOnly: true}).Of(rules.SeverityError)
	net, refusal := checkForeign(source, faults)
	if err := refusal.Err(); err != nil {
		return nil, err
	}
	x := &foreign{
		parser: parser{doc: source.Clone()}, source: source, faults: faults, net: net.Abs(),
		credits: isForeignCreditNote(source) || net.IsNegative(), negative: net.IsNegative(),
	}
	d := x.doc
	d.Notes = joined(d.Notes)
	for i := range d.PaymentTerms {
		d.PaymentTerms[i].Notes = joined(d.PaymentTerms[i].Notes)
	}
	x.facts = x.common()
	x.reference = Reference{takeText(&d.ID), takeDate(&d.IssueDate), takeText(&d.UUID)}
	return x, nil
}

func (x *foreign) creditKind() string {
	if isForeignCreditNote(x.source) {
		return "a credit note"
	}
	return fmt.Sprintf("a negative invoice of %s, which is a credit note in effect", x.net.Neg())
}

func sourceError(message string) error {
	var p problems
	p.refuse(rules.RuleInput, "Source", message)
	return p.findings.Err()
}

// joined makes one text of several, since Oman has a place for only one.
func joined(texts []string) []string {
	texts = slices.DeleteFunc(texts, func(s string) bool { return strings.TrimSpace(s) == "" })
	return listed(strings.Join(texts, "\n"))
}

// handOver hands the facts over, with advice on all that was not taken.
func (x *foreign) handOver(rest *supplied) *imported {
	d := x.doc
	// The caller's own party and Oman's VAT replace these. A prepaid amount stays, to be reported.
	d.Buyer, d.IssueTime, d.TaxCurrency, d.TaxTotals = ubl.PartyRole{}, "", "", nil
	d.MonetaryTotal = ubl.MonetaryTotal{PrepaidAmount: pointerIf(!amountOf(d.MonetaryTotal.PrepaidAmount).IsZero(), deref(d.MonetaryTotal.PrepaidAmount))}
	notes := x.finish()
	for _, place := range x.source.Source.Unused() {
		notes = append(notes, rules.Finding{Rule: rules.RuleUnused, Severity: rules.SeverityAdvice, Path: place.Path, Line: place.Line, Message: "this is not carried over"})
	}
	return &imported{draft: draft{facts: *x.facts, lines: x.lines}, advice: notes, supplied: rest}
}
