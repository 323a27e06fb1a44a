package foreign

import (
	"fmt"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/internal/optional"
	"github.com/pint-om/pintom/internal/problems"
	"github.com/pint-om/pintom/internal/ublmap"
	"github.com/pint-om/pintom/invoice/values"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/ubl"
)

// A importer is a supplier's document on its way to becoming facts.
type importer struct {
	ublmap.Parser
	source    *ubl.Document
	tree      *sourceTree
	reference values.Reference // the source's own number and date
	faults    rules.Findings   // what the shared PINT rules object to
	net       decimal.Decimal  // the total without tax, never negative
	credits   bool             // it gives back, whatever its kind and sign
	negative  bool             // all its amounts count with the opposite sign

	facts *model.Facts
	lines []model.Line
	ties  []calc.Tie
	// recharges says of a negative line that it charges again what another line
	// of a credit note gives back. Such lines of the note end up in repriced.
	recharges func(*model.Line) bool
	repriced  map[int]bool
}

func newImporter(source *ubl.Document) (*importer, error) {
	faults := faultsOf(source)
	net, refusal := checkSource(source, faults)
	if err := refusal.Err(); err != nil {
		return nil, err
	}
	x := &importer{
		Parser: ublmap.Parser{Doc: source.Clone()}, source: source, tree: treeOf(source), faults: faults, net: net.Abs(),
		credits: isCreditNote(source) || net.IsNegative(), negative: net.IsNegative(),
	}
	adviseOnTypeCode(source, &x.Advice)
	d := x.Doc
	if typeCodeOf(source).isMyInvois() {
		translateMyInvois(d)
	}
	x.fitAddresses()
	d.Notes = joined(d.Notes)
	for i := range d.PaymentTerms {
		d.PaymentTerms[i].Notes = joined(d.PaymentTerms[i].Notes)
	}
	x.facts = x.Common()
	x.reference = values.Reference{Number: ublmap.TakeText(&d.ID), IssueDate: ublmap.TakeDate(&d.IssueDate), UUID: ublmap.TakeText(&d.UUID)}
	return x, nil
}

func (x *importer) creditKind() string {
	if isCreditNote(x.source) {
		return "a credit note"
	}
	return fmt.Sprintf("a negative invoice of %s, which is a credit note in effect", x.net.Neg())
}

func sourceError(message string) error {
	var p problems.List
	p.Refuse(rules.RuleInput, "Source", message)
	return p.Findings.Err()
}

// joined makes one text of several, since Oman has a place for only one.
func joined(texts []string) []string {
	texts = slices.DeleteFunc(texts, func(s string) bool { return strings.TrimSpace(s) == "" })
	return optional.List(strings.Join(texts, "\n"))
}

// handOver hands the facts over, with advice on all that was not taken.
func (x *importer) handOver(rest *Supplied) *Imported {
	d := x.Doc
	rest.prepaid = x.takePrepaid()
	if tax := taxTotalOf(x.source).TaxAmount; !ublmap.AmountOf(&tax).IsZero() {
		x.Advice.Advise(rules.RuleUnused, "Source.TaxTotals", fmt.Sprintf(
			"the supplier's own tax of %s is not carried over, and is no part of the amount to transfer; settle it with the supplier separately", ublmap.AmountOf(&tax).Abs()))
	}
	// The caller's own party and Oman's VAT replace these. A negative prepaid amount stays, to be reported.
	d.Buyer, d.IssueTime, d.TaxCurrency, d.TaxTotals = ubl.PartyRole{}, "", "", nil
	d.MonetaryTotal = ubl.MonetaryTotal{PrepaidAmount: optional.PointerIf(!ublmap.AmountOf(d.MonetaryTotal.PrepaidAmount).IsZero(), optional.Value(d.MonetaryTotal.PrepaidAmount))}
	advice := slices.Concat(x.Finish(), x.tree.unused())
	return &Imported{Draft: model.Draft{Facts: *x.facts, Lines: x.lines}, Advice: advice, Supplied: rest}
}
