// Package ledger sums any number of documents for one taxpayer, in rials, and
// counts the VAT of an advance once.
//
// The sums are figures for an accountant, not a VAT return. VAT on a profit
// margin is not in them, since no document states it.
package ledger

import (
	"errors"
	"fmt"
	"slices"
	"sync"

	"github.com/pint-om/pintom/internal/ruleset"
	"github.com/pint-om/pintom/internal/text/spelling"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/rules"
)

// Ledger gathers documents, and keeps a small record of each. Their order does
// not matter. It is safe for concurrent use; get one from [New].
type Ledger struct {
	vatin  string
	period invoice.Period

	mutex   sync.Mutex
	records []*record
	leftOut []Finding // one for each file that has no record
}

// New starts a ledger for the taxpayer with that VATIN. It counts the documents
// issued in the period, both days included; a zero date leaves that end open.
func New(vatin string, period invoice.Period) (*Ledger, error) {
	compact := spelling.Compact(vatin)
	if !ruleset.IsVATIN(compact) {
		return nil, fmt.Errorf("the VATIN %q is not OM and 10 digits", vatin)
	}
	for _, day := range []invoice.Date{period.Start, period.End} {
		if _, err := invoice.ParseDate(day.String()); err != nil && !day.IsZero() {
			return nil, fmt.Errorf("the period: %w", err)
		}
	}
	if spanOf(period).endsBefore(period.Start.String()) {
		return nil, fmt.Errorf("the period ends on %s, before it starts on %s", period.End, period.Start)
	}
	return &Ledger{vatin: compact, period: period}, nil
}

// Add enters a document. File is what findings call it, and can be any name.
// Add the advances and corrected invoices of earlier periods too.
func (l *Ledger) Add(file string, inv *invoice.Invoice) {
	if inv.Number() == "" {
		l.leaveOut(newFinding(Invalid, file, "", "not counted: the invoice is nil or zero; get one from Build or Read"))
		return
	}
	parties := partiesOf(inv)
	side, isOwn := parties.sideOf(l.vatin)
	if !isOwn {
		l.leaveOut(newFinding(OtherTaxpayer, file, inv.Number(), "not counted: "+parties.whyNotOf(l.vatin)))
		return
	}
	r := newRecord(file, inv, parties, side)
	l.mutex.Lock()
	defer l.mutex.Unlock()
	l.records = append(l.records, r)
}

// AddError enters a file that gave no document, with the error of opening it or of [invoice.Read].
func (l *Ledger) AddError(file string, err error) {
	var refusal *rules.Error
	if !errors.As(err, &refusal) {
		l.leaveOut(newFinding(Unreadable, file, "", fmt.Sprint("not counted: ", err)))
		return
	}
	l.leaveOut(newFinding(Invalid, file, "", "not counted: "+firstFault(refusal.Findings)))
}

func (l *Ledger) leaveOut(f Finding) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	l.leftOut = append(l.leftOut, f)
}

// Summary sums up what has been added so far.
func (l *Ledger) Summary() Summary {
	l.mutex.Lock()
	records, leftOut := slices.Clone(l.records), slices.Clone(l.leftOut)
	l.mutex.Unlock()

	t := tally{period: spanOf(l.period), rows: map[heading]Amounts{}, findings: leftOut}
	summary := Summary{VATIN: l.vatin, From: l.period.Start, To: l.period.End, Files: len(records) + len(leftOut)}
	records = t.dropCopies(records)
	t.checkNumbers(records)
	t.checkUUIDs(records)

	slices.SortFunc(records, byDate)
	known := newIndex(records)
	for _, r := range records {
		if t.period.has(r.date) {
			summary.Counted++
			t.count(r)
			t.checkReferences(r, known)
		} else {
			summary.OutsidePeriod++
		}
		t.checkSupplyDates(r, known)
	}
	t.checkNotes(records, known)
	t.deductAdvances(records, known)
	t.writeTo(&summary)
	return summary
}

// A span is a period as two texts YYYY-MM-DD, which sort as the days do. An open end is empty.
type span struct{ first, last string }

func spanOf(p invoice.Period) span { return span{p.Start.String(), p.End.String()} }

func (s span) startsAfter(day string) bool { return day < s.first }

func (s span) endsBefore(day string) bool { return s.last != "" && s.last < day }

func (s span) has(day string) bool { return !s.startsAfter(day) && !s.endsBefore(day) }
