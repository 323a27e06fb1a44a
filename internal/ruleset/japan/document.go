package japan

import (
	"cmp"
	"regexp"
	"strings"
	"unicode/utf8"

	. "github.com/pint-om/pintom/internal/ruleset/engine"
	"github.com/pint-om/pintom/internal/ruleset/pint"
	"github.com/pint-om/pintom/internal/ruleset/tax"
)

func (v variant) profileRules(r *Release) []Rule {
	own, processID := r.Billing, "aligned-ibrp-002-jp"
	if v == selfBilling {
		own, processID = r.SelfBilling, "aligned-ibrp-002-jp-sb"
	}
	customizations, processes := []string{own.Customization}, []string{own.Process}
	if v == billing {
		customizations = append(customizations, LegacyCustomization)
		processes = append(processes, "urn:fdc:peppol.eu:2017:poacc:billing:01:1.0")
	}
	// The official rule takes each process as a regular expression, in which a dot is any character.
	process := regexp.MustCompile(strings.Join(processes, "|"))
	return []Rule{
		Must(r.ProfileRule, "the specification identifier (IBT-024) must start with "+strings.Join(customizations, " or "), StartsWith("CustomizationID", customizations...)),
		Must(processID, "the business process (IBT-023) must be "+strings.Join(processes, " or "), FormAt("ProfileID", process.MatchString)),
	}
}

const sellerTaxID = "Seller/PartyTaxScheme/CompanyID"

func (v variant) documentRules() []Rule {
	underVAT := OfParent(tax.VAT.HoldsUntrimmed)
	oneNumber := Below(sellerTaxID).Where(underVAT).AtMostOne
	registration := Give("aligned-ibr-jp-04", "the seller's registration number (IBT-031)", sellerTaxID)
	if v == nonRegistered {
		registration = Must("aligned-ibr-jp-04-ntr", "a seller that is not registered may not have a registration number (IBT-031)", Absent(sellerTaxID))
	}
	return []Rule{
		registration,
		Must("aligned-ibrp-009", "give the seller's registration number (IBT-031) at most once", oneNumber),
		Must("aligned-ibrp-sr-12", "the seller may have at most one number under the scheme VAT (IBT-031)", oneNumber),
		Must("aligned-ibrp-sr-13", "the seller may have at most one number under another scheme (IBT-032)", Below(sellerTaxID).Where(Not(underVAT)).AtMostOne),
		Must("aligned-ibrp-014", "all payment references (IBT-083) must be the same", onePaymentReference()).As(KindConflict),
		Must("aligned-ibrp-052", "give a period, on the document (IBG-14) or on a line (IBG-26)", Anywhere("InvoicePeriod").Present),
		Must("aligned-ibr-jp-05", "the tax accounting currency (IBT-006) must be JPY", When(Has("TaxCurrencyCode"), Equals("TaxCurrencyCode", "JPY"))),
		Must("aligned-ibrp-053-jp", "give only one total tax (IBT-110) in the invoice currency", Below("TaxTotal/TaxAmount").Where((*Checker).InDocumentCurrency).AtMostOne),
	}
}

func onePaymentReference() Test {
	references := Anywhere("PaymentID")
	return func(c *Checker, n Node) {
		var first Node
		for m := range references.All(c, n) {
			if first = cmp.Or(first, m); m.Text != first.Text {
				c.FailExpected(m, first.Text)
			}
		}
	}
}

// qualifiedPeriod says whether a period reaches into the time of the qualified invoice.
type qualifiedPeriod struct{ reached bool }

const qualifiedSince = "2023-10-01"

func (v variant) partyRules() []Group {
	// The official rule compares the dates as text.
	recent := Anywhere("StartDate|EndDate").Where(func(_ *Checker, n Node) bool { return n.Text >= qualifiedSince })
	read := func(c *Checker) *qualifiedPeriod { return &qualifiedPeriod{recent.Exists(c, c.Root)} }
	qualified := func(c *Checker, _ Node) bool { return Remember(c, read).reached }
	all := []Group{On("TaxRepresentativeParty").Check(Once("aligned-ibrp-010", "the tax representative's number (IBT-063)", "PartyTaxScheme/CompanyID"))}
	if v == nonRegistered {
		return all
	}
	return append(all, On("Invoice/"+Seller+"/PartyTaxScheme").Where(tax.VAT.Holds).Check(
		Must("aligned-ibr-jp-01", "for a period that reaches "+qualifiedSince+" or later, the seller's registration number (IBT-031) must be T and 13 digits",
			When(qualified, FormAt("CompanyID", isRegistrationNumber))),
	))
}

func isRegistrationNumber(s string) bool {
	number, ok := strings.CutPrefix(s, "T")
	return ok && pint.IsDigits(number, 13)
}

func paymentRules() []Group {
	filled := func(_ *Checker, n Node) bool { return n.Text != "" }
	return []Group{
		On("PaymentMeans/PayeeFinancialAccount").Where(OfParent(HasOneOf("PaymentMeansCode", "30 58"))).Check(
			Must("aligned-ibrp-016", "give the number of the account (IBT-084) for a credit transfer", Below("ID").Where(filled).Present),
		),
		On("PaymentMeans/CardAccount").Check(
			Must("aligned-ibrp-017", "shorten the card number (IBT-087) to its end, of 4, 5 or 6 characters", Each("PrimaryAccountNumberID", func(c *Checker, n Node) {
				if length := utf8.RuneCountInString(n.Text); length < 4 || length > 6 {
					c.Raise(n, "", "", "", "") // the number must not reach a log
				}
			})).As(KindWrongForm),
		),
		On("PaymentMeans").Check(
			Implied("aligned-ibrp-049", "give the payment means code (IBT-081)"),
			Unchecked("aligned-ibrp-019", "give the mandate reference (IBT-089) for a direct debit"),
		),
	}
}
