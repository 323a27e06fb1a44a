package ledger

import (
	"slices"
	"strings"

	"github.com/pint-om/pintom/invoice"
)

// A supplyDate is a day on which a document says that its supply took place, or its VAT became due.
type supplyDate struct {
	name string // as messages call it
	day  string // YYYY-MM-DD
}

const taxPointDate = "tax point date"

func supplyDatesOf(inv *invoice.Invoice) (dates []supplyDate) {
	add := func(name string, day invoice.Date) {
		if !day.IsZero() && day != inv.IssueDate() {
			dates = append(dates, supplyDate{name, day.String()})
		}
	}
	add(taxPointDate, inv.TaxPointDate())
	add("delivery date", inv.Delivery().Date)
	add("import date", inv.Customs().ImportDate)
	return dates
}

// checkSupplyDates reports a document that is issued in the period but supplied outside it, or the other way round.
// The ledger counts by the issue date, so the VAT of such a document may belong in the other period.
func (t *tally) checkSupplyDates(r *record, known index) {
	isCounted := t.period.has(r.date)
	var across []string
	for _, date := range r.supplyDates {
		if t.period.has(date.day) != isCounted && !known.isDateOfSale(r, date) {
			across = append(across, "the "+date.name+" "+date.day)
		}
	}
	if len(across) == 0 {
		return
	}
	dates := strings.Join(across, " and ")
	if isCounted {
		t.report(OtherPeriod, r, "%s is counted, as it was issued on %s, but it has %s, outside this period; its VAT may belong there", r.number, r.date, dates)
	} else {
		t.report(OtherPeriod, r, "%s is not counted, as it was issued on %s, but it has %s, in this period; its VAT may belong here", r.number, r.date, dates)
	}
}

// isDateOfSale reports whether a credit or debit note only repeats the delivery or import date of the sale that it
// corrects, which says nothing of when the correction is due. Where the invoice is missing, it is taken to do so.
func (x index) isDateOfSale(note *record, date supplyDate) bool {
	if date.name == taxPointDate {
		return false
	}
	originals, missing := x.originalsOf(note)
	return len(missing) > 0 || slices.ContainsFunc(originals, func(original *record) bool {
		return date.day == original.date || slices.Contains(original.supplyDates, date)
	})
}
