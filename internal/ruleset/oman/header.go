package oman

import (
	"strings"
	"time"

	. "github.com/pint-om/pintom/internal/ruleset/engine"
	"github.com/pint-om/pintom/internal/xml/xmltree"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
	"github.com/pint-om/pintom/txtype"
)

func headerRules(r *Release) []Rule {
	processPath := Path("ProfileID")
	const preceding = "BillingReference/InvoiceDocumentReference/"
	return []Rule{
		Must(string(xmltree.NotUBL), "the document must be a UBL 2.1 Invoice or CreditNote", BySchema),
		Must(ProfileRule, "the specification identifier (IBT-024) must start with "+r.Billing.Customization+" or "+r.SelfBilling.Customization, customization),
		Must("ALIGNED-IBRP-002-OM", "the business process (IBT-023) must start with "+r.Billing.Process+", or for self-billing "+r.SelfBilling.Process, func(c *Checker, n Node) {
			want := r.Billing.Process
			if c.SelfBilling {
				want = r.SelfBilling.Process
			}
			if !strings.HasPrefix(Collapsed(processPath.First(n)), want) {
				c.WrongExpected(n, processPath, want)
			}
		}),
		Give("ALIGNED-IBRP-016-OM", "the issue time (IBT-168)", "IssueTime"),
		Must("IBR-002-OM", "the invoice UUID (BTOM-002) must be a version 5 UUID", func(c *Checker, n Node) {
			if !IsUUID5(Collapsed(UUIDPath.First(n))) {
				c.Wrong(n, UUIDPath)
			}
		}).As(KindWrongForm),
		Must("IBR-171-OM", "the issue date (IBT-002) may not be in the future, in Muscat time", func(c *Checker, n Node) {
			now := c.Now
			if now.IsZero() {
				now = time.Now()
			}
			date := IssueDatePath.First(n)
			issued, _ := xsdvalue.Date(date.Text)
			if today := xsdvalue.Muscat(now); Day(issued).After(Day(today)) {
				latest := today.Format(time.DateOnly)
				c.ReportExpected(date, "", Found(date.Text)+", today is "+latest, latest)
			}
		}).As(KindOutOfRange),
		Must("IBR-023-OM", "a credit or debit note needs its reason (BTOM-032)", When(IsCorrection, Present(preceding+"DocumentStatusCode"))),
		Must("IBR-032-OM", "a credit or debit note needs the number, date and UUID of the invoice that it corrects (all zeros for one from before e-invoicing)",
			When(IsCorrection, Present(preceding+"ID", preceding+"IssueDate", preceding+"UUID"))),
		Must("IBR-058-OM", "with a paid amount (IBT-113), give the prepayment invoice's number and UUID (BTOM-027, BTOM-014)",
			When(Has("LegalMonetaryTotal/PrepaidAmount"), Present("AdditionalDocumentReference[DocumentTypeCode=PDR]/UUID"))),
	}
}

// IsCorrection is true on a credit or debit note.
func IsCorrection(c *Checker, _ Node) bool { return OneOf(Collapsed(c.TypeCode), "381 383 261") }

// Day returns the calendar day of t, as midnight in UTC.
func Day(t time.Time) time.Time { return time.Date(t.Year(), t.Month(), t.Day(), 0, 0, 0, 0, time.UTC) }

func customization(c *Checker, n Node) {
	element := CustomizationPath.First(n)
	id := Collapsed(element)
	if strings.HasPrefix(id, c.Release.Billing.Customization) || strings.HasPrefix(id, c.Release.SelfBilling.Customization) {
		return
	}
	if name := otherProfile(id); name != "" {
		c.Report(element, "", "this is a document of "+name+", not of PINT OM ("+Found(id)+")")
	} else {
		c.Wrong(n, CustomizationPath)
	}
}

func otherProfile(id string) string {
	if _, country, ok := strings.Cut(id, "@"); ok && strings.HasPrefix(id, "urn:peppol:pint:") && !strings.HasPrefix(country, "om") {
		country, _, _ = strings.Cut(country, "-")
		return strings.ToUpper(Prefix(country, 8)) + " PINT"
	}
	for _, p := range [...]struct{ mark, name string }{
		{":international:sg:", "Singapore BIS Billing 3"},
		{":international:aunz:", "A-NZ Peppol BIS Billing 3"},
		{"xrechnung", "XRechnung"},
		{"peppol.eu:2017:poacc:", "Peppol BIS 3"},
		{"urn:cen.eu:en16931", "EN 16931"},
	} {
		if strings.Contains(id, p.mark) {
			return p.name
		}
	}
	return ""
}

// IsUUID5 reports whether s is a UUID of version 5.
func IsUUID5(s string) bool { return HasShape(s, "xxxxxxxx-xxxx-5xxx-vxxx-xxxxxxxxxxxx") }

// HasShape matches a UUID: x is a hexadecimal digit, and v the variant of RFC 4122.
func HasShape(s, shape string) bool {
	if len(s) != len(shape) {
		return false
	}
	for i := range len(shape) {
		allowed := shape[i : i+1]
		switch shape[i] {
		case 'x':
			allowed = "0123456789abcdefABCDEF"
		case 'v':
			allowed = "89abAB"
		}
		if strings.IndexByte(allowed, s[i]) < 0 {
			return false
		}
	}
	return true
}

func transactionTypeRules() []Rule {
	wellFormed := func(c *Checker) bool { return len(BitmapOf(c)) == 20 && strings.Trim(BitmapOf(c), "01") == "" }
	bitmap := func(ok func(*Checker) bool) Test {
		return func(c *Checker, _ Node) {
			if !ok(c) {
				failBitmap(c, Found(BitmapOf(c)))
			}
		}
	}
	all := []Rule{
		Must("ALIGNED-IBRP-000-OM", "give a transaction type (BTOM-001) with at least one type set", bitmap(func(c *Checker) bool { return TypesOf(c) != 0 })).As(KindMissing),
		Must("IBR-001-OM", "the transaction type (BTOM-001) must be 20 characters, each 0 or 1", bitmap(wellFormed)).As(KindWrongForm),
		Must("IBR-043-OM", "the transaction type (BTOM-001) must include FullTax or Simplified", bitmap(func(c *Checker) bool {
			fullTax, simplified := baseTypes(BitmapOf(c))
			return fullTax || simplified
		})).As(KindMissing),
		Must("IBR-177-OM", "a self-billed document (389, 261) must be SelfBilled, ImportOfServices, ImportOfGoods or ProfitMarginSelfInvoice", bitmap(func(c *Checker) bool {
			return !OneOf(Collapsed(c.TypeCode), "389 261") || TypesOf(c).IssuedByBuyer()
		})).As(KindConflict),
	}
	// The combination of all types breaks every exclusion, in full.
	for _, exclusion := range (txtype.Prepayment<<1 - 1).Conflicts() {
		if strings.HasPrefix(exclusion.Rule, "IBR-") {
			all = append(all, Must(exclusion.Rule, exclusion.String(), func(c *Checker, _ Node) {
				if TypesOf(c).HasAny(exclusion.Type) && TypesOf(c).HasAny(exclusion.With) {
					failBitmap(c, "found "+strings.Join((TypesOf(c)&(exclusion.Type|exclusion.With)).Names(), " with "))
				}
			}).As(KindConflict))
		}
	}
	return all
}

// baseTypes reads the first two positions, even of a malformed bitmap.
func baseTypes(bitmap string) (fullTax, simplified bool) {
	head := []rune(Prefix(bitmap, 8) + "00")
	return head[0] == '1', head[1] == '1'
}

func failBitmap(c *Checker, detail string) {
	if c.TypeCode == nil {
		c.Missing(c.Root, TypeCodePath)
	} else {
		c.Report(c.TypeCode, "/@name", detail)
	}
}
