package ruleset

import (
	"fmt"
	"strings"
	"time"

	"github.com/pint-om/pintom/internal/xml/xmltree"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
	"github.com/pint-om/pintom/txtype"
)

const (
	firstYear = 1971 // 1970 and 1900 are what programs write for no date
	// The most years that a date may lie after the issue date. A period may be a long lease.
	yearsAhead, periodYearsAhead = 30, 99
	daysToInvoice                = 15
)

var vatBegan = time.Date(2021, time.April, 16, 0, 0, 0, 0, time.UTC)

func dayOf(date node) (time.Time, bool) {
	t, ok := xsdvalue.Date(date.Value())
	return day(t), ok
}

func written(date time.Time) string { return date.Format(time.DateOnly) }

func (c *checker) absurdYear(date node, year int) bool {
	ahead := yearsAhead
	if date.Name.Local() == "EndDate" {
		ahead = periodYearsAhead
	}
	return year < firstYear || !c.doubts.issued.IsZero() && year > c.doubts.issued.Year()+ahead
}

// comparableDay returns a date unless its year or the issue date's is in doubt,
// so that one mistake raises one doubt.
func (c *checker) comparableDay(date node) (time.Time, bool) {
	t, ok := dayOf(date)
	return t, ok && !c.doubts.issued.IsZero() && !c.absurdYear(date, t.Year())
}

func dateDoubts() []group {
	year := doubt("YEAR", "a date's year cannot be meant; write the Gregorian date, with four digits for the year", func(c *checker, n node) {
		t, ok := dayOf(n)
		switch {
		case !ok || !c.absurdYear(n, t.Year()):
		case t.Year() >= 1300 && t.Year() < 1600:
			c.report(n, "", found(n.Text)+", which looks like a Hijri date")
		default:
			c.fail(n)
		}
	})
	// wrongSide reports a date that lies before (-1) or after (1) the issue date.
	wrongSide := func(side int) test {
		return func(c *checker, n node) {
			if t, ok := c.comparableDay(n); ok && t.Compare(c.doubts.issued) == side {
				issued := written(c.doubts.issued)
				c.reportExpected(n, "", found(n.Text)+", and the issue date is "+issued, issued)
			}
		}
	}
	return []group{
		on("DueDate", "PaymentDueDate", "InstallmentDueDate").check(year,
			doubt("DUE-DATE", "payment is due before the document is issued; give a due date on or after the issue date, or none", wrongSide(-1))),
		on(prepaymentReference+"/IssueDate", "PrepaidPayment/ReceivedDate").check(year,
			doubt("ADVANCE-DATE", "an advance is dated after the invoice that deducts it; correct the advance's date or the issue date", wrongSide(1))),
		on("InvoiceDocumentReference|AdditionalDocumentReference/IssueDate").check(year,
			doubt("REFERENCE-DATE", "a document is dated after the one that refers to it; correct its date or the issue date", wrongSide(1))),
		// A supplier's own invoice may well precede the clearance.
		on("Shipment/Delivery/ActualDeliveryDate").where(and(is(txtype.ImportOfGoods), isSelfBilling)).check(year,
			doubt("IMPORT-DATE", "the goods clear customs after the importer issues the document; give the date on the customs declaration", wrongSide(1))),
		on(namesEnding("Date")...).check(year),
	}
}

func issueDoubts() []rule {
	return []rule{
		doubt("BEFORE-VAT", "the issue date is before Oman had VAT; give the day on which the document is issued", func(c *checker, n node) {
			date := issueDatePath.First(n)
			if t, ok := dayOf(date); ok && t.Year() >= firstYear && t.Before(vatBegan) {
				c.reportExpected(date, "", found(date.Text)+", and VAT began on "+written(vatBegan), written(vatBegan))
			}
		}),
		doubt("TIME-ZONE", "the issue time is not Muscat's, so a QR code shows another hour or the date is another day; give the date and time in Muscat", foreignTime()),
		// A continuous supply is taxed when it is invoiced or paid, and an advance precedes its supply.
		doubt("LATE", "an invoice is due within 15 days of the supply, or of a summary invoice's month; check the issue date and the date of supply",
			when(and(not(isCorrection), not(is(txtype.ContinuousSupply|txtype.Prepayment))), lateInvoice())),
	}
}

func foreignTime() test {
	timePath := path("IssueTime")
	return func(c *checker, n node) {
		element := timePath.First(n)
		clock := collapsed(element)
		if c.doubts.issued.IsZero() || !strings.ContainsAny(clock, "Z+-") || strings.HasSuffix(clock, "+04:00") {
			return
		}
		moment, ok := momentOf(c.doubts.issued, clock)
		if !ok {
			return
		}
		local := xsdvalue.Muscat(moment)
		hasQR := c.types.HasAny(txtype.Simplified|txtype.ProfitMargin) || sellerUUIDPath.Has(n)
		if hasQR || !day(local).Equal(c.doubts.issued) {
			c.reportExpected(element, "", found(clock)+", which in Muscat is "+local.Format(time.DateTime), local.Format(time.TimeOnly))
		}
	}
}

// momentOf joins a day and an xs:time that has a zone.
func momentOf(date time.Time, clock string) (time.Time, bool) {
	if rest, ok := strings.CutPrefix(clock, "24"); ok {
		date, clock = date.AddDate(0, 0, 1), "00"+rest
	}
	t, err := time.Parse("15:04:05Z07:00", clock)
	return time.Date(date.Year(), date.Month(), date.Day(), t.Hour(), t.Minute(), t.Second(), 0, t.Location()), err == nil
}

// lateInvoice takes the last date of supply that the document states.
func lateInvoice() test {
	ofDocument := paths([]string{"TaxPointDate", "Delivery/ActualDeliveryDate", "InvoicePeriod/EndDate"})
	ofLines := path(line + "/InvoicePeriod/EndDate")
	return func(c *checker, n node) {
		supplied := c.lastDay(n, ofDocument...)
		if supplied.IsZero() && c.everyLineEnds(ofLines) {
			supplied = c.lastDay(n, ofLines)
		}
		if supplied.IsZero() {
			return
		}
		from := supplied
		if c.types.HasAny(txtype.Summary) {
			from = time.Date(from.Year(), from.Month()+1, 0, 0, 0, 0, 0, time.UTC)
		}
		if last := from.AddDate(0, 0, daysToInvoice); c.doubts.issued.After(last) {
			detail := fmt.Sprintf("supplied on %s, so due by %s, and issued on %s", written(supplied), written(last), written(c.doubts.issued))
			c.reportExpected(issueDatePath.First(n), "", detail, written(last))
		}
	}
}

func (c *checker) everyLineEnds(ends xmltree.Path) bool {
	count := 0
	for range ends.All(c.root) {
		count++
	}
	return count >= c.sumsOf().lineCount
}

func (c *checker) lastDay(n node, dates ...xmltree.Path) (last time.Time) {
	for _, p := range dates {
		for date := range p.All(n) {
			if t, ok := c.comparableDay(date); ok && t.After(last) {
				last = t
			}
		}
	}
	return last
}
