package invoice

import (
	"fmt"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/text/spelling"
	"github.com/pint-om/pintom/internal/text/suggest"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/ubl"
)

// A correction is the sale that a note is about. Build works the note's amounts
// out from it, since only then are the earlier notes known.
type correction struct {
	original *model
	reason   codelists.CorrectionReason
	facts    *facts // these two rebuild the invoice
	lines    []lineFacts
	places   map[string][]int // of the lines with each ID
	leftOut  rules.Findings
	// sharesStated says that the note states its share of the allowances and charges itself, as a supplier's does.
	sharesStated bool
}

// carried ties a note's line to the portion that it stems from. A portion of
// the whole invoice has one for each of the invoice's lines.
type carried struct {
	from    *facts // the invoice's, in the copy that the note was started from
	line    int
	portion portionFacts
	index   int // of the portion
}

const giveOriginal = "give the invoice to correct, as Build or Read returned it; a credit note cannot be corrected"

func newCorrection(original *model, reason codelists.CorrectionReason) *correction {
	c := &correction{original: original, reason: reason, places: map[string][]int{}}
	sold, leftOut := rebuildFacts(original)
	c.facts, c.lines, c.leftOut = &sold.facts, sold.lines, leftOut
	for i := range c.lines {
		c.places[c.lines[i].ID] = append(c.places[c.lines[i].ID], i)
	}
	return c
}

// startNote returns the facts of a note for portions of an invoice, or with
// none for all of it, and the sale to give to [Correction]. The findings say why there can be no such note.
func startNote(k kind, original *model, reason codelists.CorrectionReason, portions []portionFacts) (draft, *correction, rules.Findings) {
	var p problems
	if original.isZero() || original.facts.isCreditNote() {
		p.refuse(rules.RuleInput, "Original", giveOriginal)
		return draft{}, nil, p.findings
	}
	c := newCorrection(original, reason)
	f := c.header(k)
	var lines []lineFacts
	if len(portions) == 0 {
		for i := range c.lines {
			lines = append(lines, c.carry(i, portionFacts{}, 0))
		}
	}
	if len(portions) == 0 && k == creditNote {
		f.Prepayments = mergePrepayments(c.facts.Prepayments)
		if !c.totalsFollow() {
			p.refuse(rules.RuleCredit, "Original", "the invoice's totals do not follow from its lines, so a credit note cannot mirror them")
		}
	}
	for i, portion := range portions {
		places := c.linesOf(portion, indexed("Portions", i), &p)
		lines = slices.Grow(lines, len(places))
		for _, line := range places {
			lines = append(lines, c.carry(line, portion, i))
		}
	}
	// Until Build, each line has the amounts that its portion has by itself, as
	// on a debit note, for EditLines to start from.
	unlimited := newNote(c, c.balance(), true, new(problems))
	for i := range lines {
		unlimited.carry(&lines[i], i, false)
	}
	return draft{facts: *f, lines: lines}, c, p.findings
}

func (c *correction) totalsFollow() bool {
	return !slices.ContainsFunc(c.leftOut, func(f rules.Finding) bool { return f.Field == "Totals" })
}

// header is the facts that carry over to a note, but for its lines and amounts.
func (c *correction) header(k kind) *facts {
	f := *c.facts
	f.Kind, f.Profile, f.TypeCode = k, c.original.facts.Profile, ""
	f.Number, f.UUID, f.SellerUUID, f.IssueDate, f.IssueTime = "", "", "", Date{}, ""
	f.Note, f.DueDate, f.Terms, f.SetOffs, f.Retentions = "", Date{}, nil, nil, nil
	f.Preceding = []Preceding{{c.original.facts.reference(), c.reason}}
	f.Allowances, f.Charges, f.Prepayments, f.Documents = nil, nil, nil, nil
	f.Rounding, f.VATRounding, f.OMRRounding = decimal.NullDecimal{}, decimal.NullDecimal{}, decimal.NullDecimal{}
	// Only references that a rule can ask for stay: no attachments.
	for _, d := range c.facts.Documents {
		if d.UUID != "" && d.TypeCode != ubl.ReferenceMarginTotal {
			f.Documents = append(f.Documents, Document{ID: d.ID, UUID: d.UUID, IssueDate: d.IssueDate, TypeCode: d.TypeCode})
		}
	}
	if k == creditNote {
		f.Payments = nil
	}
	return &f
}

// linesOf returns the places of the invoice's lines that a portion is about.
func (c *correction) linesOf(portion portionFacts, field string, p *problems) (places []int) {
	switch objection := portion.objection(); {
	case portion.kind == nothing:
	case objection != "":
		p.refuse(rules.RuleCredit, field, objection)
	case portion.onOneLine():
		places = c.places[strings.TrimSpace(portion.line)]
		if places == nil {
			places = c.places[spelling.Identifier(portion.line)] // as Build cleaned the ID
		}
		if len(places) != 1 {
			p.refuse(rules.RuleCredit, field, fmt.Sprintf("the invoice has %d lines with the ID %q; its IDs run from %q to %q",
				len(places), suggest.Shorten(portion.line), c.lines[0].ID, c.lines[len(c.lines)-1].ID))
			return nil
		}
	default:
		for i := range c.lines {
			places = append(places, i)
		}
	}
	if portion.changesPrice() && slices.ContainsFunc(places, func(i int) bool { return c.lines[i].SaleValue.Valid }) {
		p.refuse(rules.RuleCredit, field, "with a sale value, pintom cannot know how a new price changes the margin; take WholeLine, and set its Price and SaleValue with EditLines")
		return nil
	}
	return places
}

// carry starts a note's line from one of the invoice.
func (c *correction) carry(line int, portion portionFacts, index int) lineFacts {
	l := c.lines[line]
	l.Carried, l.ExcludesVAT, l.Corrects = &carried{c.facts, line, portion, index}, true, lineLink{linkReturn, line + 1}
	switch {
	case portion.changesPrice():
		l.Corrects.Kind = linkPrice
	case portion.size.Valid:
		l.Quantity = portion.size
	}
	return l
}

// mergePrepayments keeps one amount for each prepayment invoice, which is all that a credit note can hold.
func mergePrepayments(all []Prepayment) (merged []Prepayment) {
	places := map[Reference]int{}
	for _, p := range all {
		i, known := places[p.Invoice]
		if !known {
			i = len(merged)
			places[p.Invoice], merged = i, append(merged, Prepayment{Invoice: p.Invoice})
		}
		merged[i].Amount = merged[i].Amount.Add(p.Amount)
	}
	return merged
}

// issuedWithMarks returns the numbers and line IDs that have invisible marks,
// in the invoice that is corrected, if any, and in those that are deducted.
func issuedWithMarks(c *correction, deducted []*model) map[string]bool {
	issued := map[string]bool{}
	add := func(id string) {
		if spelling.Identifier(id) != strings.TrimSpace(id) {
			issued[id] = true
		}
	}
	for _, inv := range deducted {
		add(inv.facts.Number)
	}
	if c != nil {
		add(c.original.facts.Number)
		for i := range c.lines {
			add(c.lines[i].ID)
		}
	}
	return issued
}
