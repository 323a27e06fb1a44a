package ruleset

import (
	"strings"
	"time"

	"github.com/pint-om/pintom/internal/release"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
	"github.com/pint-om/pintom/txtype"
)

var (
	issueDatePath = path("IssueDate")
	uuidPath      = path("UUID")
)

func omanHeader() []rule {
	processPath := path("ProfileID")
	const preceding = "BillingReference/InvoiceDocumentReference/"
	return []rule{
		must(ruleRoot, "the document must be a UBL 2.1 Invoice or CreditNote", bySchema),
		must(ruleCustomization, "the specification identifier (IBT-024) must start with "+release.BillingCustomization+" or "+release.SelfBillingCustomization, customization),
		must("ALIGNED-IBRP-002-OM", "the business process (IBT-023) must start with "+release.BillingProcess+", or for self-billing "+release.SelfBillingProcess, func(c *checker, n node) {
			want := release.BillingProcess
			if c.selfBilling {
				want = release.SelfBillingProcess
			}
			if !strings.HasPrefix(collapsed(processPath.First(n)), want) {
				c.wrongExpected(n, processPath, want)
			}
		}),
		give("ALIGNED-IBRP-016-OM", "the issue time (IBT-168)", "IssueTime"),
		must("IBR-002-OM", "the invoice UUID (BTOM-002) must be a version 5 UUID", func(c *checker, n node) {
			if !isUUID5(collapsed(uuidPath.First(n))) {
				c.wrong(n, uuidPath)
			}
		}),
		must("IBR-171-OM", "the issue date (IBT-002) may not be in the future, in Muscat time", func(c *checker, n node) {
			now := c.options.Now
			if now.IsZero() {
				now = time.Now()
			}
			date := issueDatePath.First(n)
			issued, _ := xsdvalue.Date(date.Text)
			if today := xsdvalue.Muscat(now); day(issued).After(day(today)) {
				latest := today.Format(time.DateOnly)
				c.reportExpected(date, "", found(date.Text)+", today is "+latest, latest)
			}
		}),
		must("IBR-023-OM", "a credit or debit note needs its reason (BTOM-032)", when(isCorrection, present(preceding+"DocumentStatusCode"))),
		must("IBR-032-OM", "a credit or debit note needs the number, date and UUID of the invoice that it corrects (all zeros for one from before e-invoicing)",
			when(isCorrection, present(preceding+"ID", preceding+"IssueDate", preceding+"UUID"))),
		must("IBR-058-OM", "with a paid amount (IBT-113), give the prepayment invoice's number and UUID (BTOM-027, BTOM-014)",
			when(has("LegalMonetaryTotal/PrepaidAmount"), present("AdditionalDocumentReference[DocumentTypeCode=PDR]/UUID"))),
	}
}

// isCorrection is true on a credit or debit note.
func isCorrection(c *checker, _ node) bool { return oneOf(collapsed(c.typeCode), "381 383 261") }

func day(t time.Time) time.Time { return time.Date(t.Year(), t.Month(), t.Day(), 0, 0, 0, 0, time.UTC) }

func customization(c *checker, n node) {
	element := customizationPath.First(n)
	id := collapsed(element)
	if strings.HasPrefix(id, release.BillingCustomization) || strings.HasPrefix(id, release.SelfBillingCustomization) {
		return
	}
	if name := otherProfile(id); name != "" {
		c.report(element, "", "this is a document of "+name+", not of PINT OM ("+found(id)+")")
	} else {
		c.wrong(n, customizationPath)
	}
}

func otherProfile(id string) string {
	if _, country, ok := strings.Cut(id, "@"); ok && strings.HasPrefix(id, "urn:peppol:pint:") && !strings.HasPrefix(country, "om") {
		country, _, _ = strings.Cut(country, "-")
		return strings.ToUpper(prefix(country, 8)) + " PINT"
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

func isUUID5(s string) bool { return hasShape(s, "xxxxxxxx-xxxx-5xxx-vxxx-xxxxxxxxxxxx") }

// hasShape matches a UUID: x is a hexadecimal digit, and v the variant of RFC 4122.
func hasShape(s, shape string) bool {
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

func omanTransactionType() []rule {
	wellFormed := func(c *checker) bool { return len(c.bitmap) == 20 && strings.Trim(c.bitmap, "01") == "" }
	bitmap := func(ok func(*checker) bool) test {
		return func(c *checker, _ node) {
			if !ok(c) {
				c.failBitmap(found(c.bitmap))
			}
		}
	}
	all := []rule{
		must("ALIGNED-IBRP-000-OM", "give a transaction type (BTOM-001) with at least one type set", bitmap(func(c *checker) bool { return c.types != 0 })),
		must("IBR-001-OM", "the transaction type (BTOM-001) must be 20 characters, each 0 or 1", bitmap(wellFormed)),
		must("IBR-043-OM", "the transaction type (BTOM-001) must include FullTax or Simplified", bitmap(func(c *checker) bool {
			fullTax, simplified := baseTypes(c.bitmap)
			return fullTax || simplified
		})),
		must("IBR-177-OM", "a self-billed document (389, 261) must be SelfBilled, ImportOfServices, ImportOfGoods or ProfitMarginSelfInvoice", bitmap(func(c *checker) bool {
			return !oneOf(collapsed(c.typeCode), "389 261") || c.types.IssuedByBuyer()
		})),
	}
	// The combination of all types breaks every exclusion, in full.
	for _, exclusion := range (txtype.Prepayment<<1 - 1).Conflicts() {
		if strings.HasPrefix(exclusion.Rule, "IBR-") {
			all = append(all, must(exclusion.Rule, exclusion.String(), func(c *checker, _ node) {
				if c.types.HasAny(exclusion.Type) && c.types.HasAny(exclusion.With) {
					c.failBitmap("found " + strings.Join((c.types&(exclusion.Type|exclusion.With)).Names(), " with "))
				}
			}))
		}
	}
	return all
}

// baseTypes reads the first two positions, even of a malformed bitmap.
func baseTypes(bitmap string) (fullTax, simplified bool) {
	head := []rune(prefix(bitmap, 8) + "00")
	return head[0] == '1', head[1] == '1'
}

func (c *checker) failBitmap(detail string) {
	if c.typeCode == nil {
		c.missing(c.root, typeCodePath)
	} else {
		c.report(c.typeCode, "/@name", detail)
	}
}
