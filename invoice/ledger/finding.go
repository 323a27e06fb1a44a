package ledger

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/pint-om/pintom/rules"
)

// Finding is something to know about a file before relying on the figures.
type Finding struct {
	Code Code `json:"code"`
	// Severity is error if the file is left out, advice for a copy or another exchange rate, and otherwise warning.
	Severity rules.Severity `json:"severity"`
	File     string         `json:"file"`
	Number   string         `json:"number"` // the document's, if it could be read
	Message  string         `json:"message"`
}

// String gives the file, the severity, the code and the message.
func (f Finding) String() string {
	return fmt.Sprintf("%s: %s %s: %s", f.File, f.Severity, f.Code, f.Message)
}

// Code says what a finding is about.
type Code string

// The codes of findings.
const (
	Unreadable      Code = "unreadable"       // left out: the file could not be read
	Invalid         Code = "invalid"          // left out: the official validator would reject it
	OtherTaxpayer   Code = "other-taxpayer"   // left out: neither a sale nor a purchase of the taxpayer
	Copy            Code = "copy"             // counted once
	SameNumber      Code = "same-number"      // one issuer's number on different documents
	SameUUID        Code = "same-uuid"        // one issuer's UUID on documents with different numbers
	SameParty       Code = "same-party"       // the taxpayer is seller and buyer
	OtherUUID       Code = "other-uuid"       // a reference has the number of a document, but not its UUID
	MissingOriginal Code = "missing-original" // a note's invoice was not added
	OverCredited    Code = "over-credited"    // credit notes exceed their invoice
	MissingAdvance  Code = "missing-advance"  // a deducted prepayment invoice was not added
	LateAdvance     Code = "late-advance"     // an advance is dated after the invoice that deducts it
	OverDeducted    Code = "over-deducted"    // final invoices deduct more than their advance
	OtherPeriod     Code = "other-period"     // the supply and the issue lie in different periods
	OtherRate       Code = "other-rate"       // a note has another exchange rate than its invoice
)

func newFinding(code Code, file, number, message string) Finding {
	severity := rules.SeverityWarning
	switch code {
	case Unreadable, Invalid, OtherTaxpayer:
		severity = rules.SeverityError
	case Copy, OtherRate:
		severity = rules.SeverityAdvice
	}
	// A part of a document's text would keep all of it in memory.
	return Finding{code, severity, file, strings.Clone(number), message}
}

func (t *tally) report(code Code, r *record, format string, args ...any) {
	t.findings = append(t.findings, newFinding(code, r.file, r.number, fmt.Sprintf(format, args...)))
}

func byFile(a, b Finding) int {
	return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(a.Code, b.Code), cmp.Compare(a.Number, b.Number), cmp.Compare(a.Message, b.Message))
}

// firstFault words the first error among the findings, and counts the others.
func firstFault(findings rules.Findings) string {
	text, count := "the document is invalid", 0
	for _, f := range findings {
		if f.Severity != rules.SeverityError {
			continue
		}
		if count == 0 {
			text = f.Rule + ": " + f.Message
		}
		count++
	}
	if count > 1 {
		text += fmt.Sprintf(" (and %d more)", count-1)
	}
	return text
}
