package singapore

import (
	"regexp"
	"slices"
	"strings"

	. "github.com/pint-om/pintom/internal/ruleset/engine"
	"github.com/pint-om/pintom/internal/ruleset/pint"
	"github.com/pint-om/pintom/internal/ruleset/tax"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

// The rules that both specifications have, most of them under one ID.

const profileRuleID = "PEPPOL-EN16931-R004-SG"

func (v variant) gstRules(r *Release) []Pattern {
	document := On(Root).Check(slices.Concat([]Rule{
		Must(profileRuleID, "the specification identifier (BT-24) must start with "+r.Billing.Customization, StartsWith("CustomizationID", r.Billing.Customization)),
		Give("BR-CO-18-GST-SG", "at least one GST breakdown (BG-23)", "TaxTotal/TaxSubtotal"),
		Must("BR-CO-15-GST-SG", "give one total GST (BT-110) in the invoice currency; the total with GST (BT-112) must be the total without GST plus that", totalWithGST()),
		Once("UBL-SR-12-GST-SG", "the seller's GST number (BT-31)", "Seller/PartyTaxScheme[TaxScheme/ID=GST]/CompanyID").AsWarning(),
		Unchecked("UBL-SR-13-GST-SG", "give the seller's other tax registration (BT-32) at most once").AsWarning(),
		Once("UBL-SR-18-SG", "the buyer's GST number (BT-48)", "Buyer/PartyTaxScheme/CompanyID").AsWarning(),
	}, accountingCurrencyRules(), unregisteredRules())...)
	category := "a GST category must be one of Singapore's"
	return []Pattern{
		{Layer: layer, Undivided: Paths(Root + "/CustomizationID"), Groups: slices.Concat([]Group{
			document,
			On(Root + "/UUID").Check(v.lenient(Must("BR-109-GST-SG", "the document's UUID must be 32 hexadecimal digits, grouped 8-4-4-4-12", Form(uuid().MatchString)))),
			On("AccountingSupplierParty").Check(Must("BR-CO-26-GST-SG", "give the seller a GST number, an identifier or a legal registration",
				Either("Party/PartyTaxScheme/CompanyID", "Party/PartyIdentification/ID", "Party/PartyLegalEntity/CompanyID"))),
			On("TaxRepresentativeParty").Check(
				Give("BR-56-GST-SG", "the tax representative's GST number (BT-63)", "PartyTaxScheme[TaxScheme/ID=GST]/CompanyID"),
				Unchecked("UBL-SR-23-GST-SG", "give the tax representative's GST number (BT-63) at most once").AsWarning(),
			),
			On(Line).Check(
				Give("BR-CO-04-GST-SG", "each line a category (BT-151) under the scheme GST", tax.LineCategory+"[TaxScheme/ID=GST]/ID"),
				Once("UBL-SR-38-GST-SG", "a line's exemption text", tax.LineCategory+"/TaxExemptionReason").AsWarning(),
			),
			On("AdditionalDocumentReference[DocumentTypeCode]").Check(referenceRules()...),
			On("PaymentMeans/PaymentMeansCode").Check(r.Coded("BR-CL-16-SG", "the payment means (BT-81) must be from UNCL 4461, or Singapore's Z01 or Z02")),
			On("TaxCategory/ID").Check(r.Coded("BR-CL-17-GST-SG", category)),
			On("ClassifiedTaxCategory/ID").Check(r.Coded("BR-CL-18-GST-SG", category)),
		}, v.totalRules(), v.breakdownRules())},
		{Layer: layer, Groups: []Group{
			v.taxInvoiceRules(),
			On("TaxSubtotal").Check(Once("UBL-SR-32-SG", "a breakdown's exemption text (BT-120)", "TaxCategory/TaxExemptionReason").AsWarning()),
		}},
	}
}

func uuid() *regexp.Regexp {
	return regexp.MustCompile(`^(?i:[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12})$`)
}

// gstNumber selects the GST numbers of the party at a path.
func gstNumber(party string) Selection {
	return Anywhere(party + "/PartyTaxScheme/CompanyID").Where(OfParent(tax.GST.Holds))
}

const representative = "TaxRepresentativeParty"

// taxInvoiceRules is what a document needs once a breakdown has a category that makes it a tax invoice.
func (v variant) taxInvoiceRules() Group {
	// The official rule looks for the code in this text, so two neighbours with a space between them pass as well.
	const categories = " SR SRCA-S SRCA-C ZR SRRC SROVR-RS SROVR-LVG SRLVG NA "
	taxed := Anywhere(tax.BreakdownCategory).Where(func(_ *Checker, n Node) bool { return strings.Contains(categories, " "+tax.Code(n)+" ") })
	const needs = "a document with a taxable GST category needs "
	reason := Should("BR-111-GST-SG", "a credit note with a taxable GST category needs a note (BT-22) that gives its reason", When(InCreditNote, Present("Note")))
	if v == onPINT {
		reason = Unchecked("BR-111-GST-SG", "a credit note with a taxable GST category needs a note (BT-22) that gives its reason")
	}
	inDollars := func(c *Checker, _ Node) bool { return c.Currency == sgd }
	return On(Root).Where(taxed.Exists).Check(
		Must("BR-105-GST-SG", needs+"the GST number of the seller (BT-31) or of its tax representative (BT-63), under the scheme GST",
			When(Not(gstNumber(representative).Exists), gstNumber(Seller).Present)),
		v.lenient(Must("BR-106-GST-SG", needs+"the seller's street and postal code (BT-35, BT-38)", Present("Seller/PostalAddress/StreetName", "Seller/PostalAddress/PostalZone"))),
		v.lenient(Must("BR-107-GST-SG", needs+"the buyer's street and postal code (BT-50, BT-53)", Present("Buyer/PostalAddress/StreetName", "Buyer/PostalAddress/PostalZone"))),
		v.lenient(Must("BR-108-GST-SG", needs+"a UUID", Present("UUID"))),
		v.lenient(Must("BR-112-GST-SG", needs+"the seller's legal registration (BT-30)", Present("Seller/PartyLegalEntity/CompanyID"))),
		v.lenient(Must("BR-113-GST-SG", needs+"SGD as its GST accounting currency (BT-6) if it is in another currency, and none if it is in SGD", AllOf(
			When(inDollars, Absent("TaxCurrencyCode")),
			When(Not(inDollars), FormAt("TaxCurrencyCode", func(s string) bool { return s == sgd })),
		))),
		reason,
	)
}

// unregisteredRules is the rules on the category NG, of a seller that is not registered for GST.
func unregisteredRules() []Rule {
	ng := tax.GST.Category("NG")
	other := And(Not(tax.Coded("NG")), tax.GST.Holds)
	ofCharge, ofAllowance := OfParent(pint.IsCharge), OfParent(Not(pint.IsCharge))
	noNumbers := AllOf(gstNumber(Seller).Absent, gstNumber(representative).Absent, gstNumber(Buyer).Absent)
	breakdowns, lines := Below(tax.BreakdownCategory), Anywhere("ClassifiedTaxCategory")
	ownAdjustments, adjustments := Below("AllowanceCharge/TaxCategory").Where(ng), Anywhere("AllowanceCharge/TaxCategory").Where(other)
	unregistered := breakdowns.Where(ng).Exists
	const noNumber, beside = " of category NG, which means not registered for GST, no party may have a GST number", "with a breakdown of category NG, every "
	return []Rule{
		Must("BR-NG-01-GST-SG", "amounts of category NG need exactly one GST breakdown (BG-23) of that category", tax.GST.OneBreakdown("NG")),
		Must("BR-NG-02-GST-SG", "with a line"+noNumber, When(lines.Where(ng).Exists, noNumbers)),
		Must("BR-NG-03-GST-SG", "with a document allowance"+noNumber, When(ownAdjustments.Where(ofAllowance).Exists, noNumbers)),
		Must("BR-NG-04-GST-SG", "with a document charge"+noNumber, When(ownAdjustments.Where(ofCharge).Exists, noNumbers)),
		Must("BR-NG-11-GST-SG", beside+"breakdown must be of that category", When(unregistered, breakdowns.Where(other).Absent)),
		Must("BR-NG-12-GST-SG", beside+"line must be of that category", When(unregistered, lines.Where(other).Absent)),
		Must("BR-NG-13-GST-SG", beside+"allowance must be of that category", When(unregistered, adjustments.Where(ofAllowance).Absent)),
		Must("BR-NG-14-GST-SG", beside+"charge must be of that category", When(unregistered, adjustments.Where(ofCharge).Absent)),
	}
}

// The type codes of the two references that state a document's totals in SGD.
const withGST, withoutGST = "sgdtotal-incl-gst", "sgdtotal-excl-gst"

func accountingCurrencyRules() []Rule {
	totals := []string{"AdditionalDocumentReference[DocumentTypeCode=" + withGST + "]", "AdditionalDocumentReference[DocumentTypeCode=" + withoutGST + "]"}
	accounted := Anywhere("TaxTotal/TaxAmount").Where(func(c *Checker, n Node) bool { return n.Attr("currencyID") == TaxCurrencyPath.First(c.Root).Text })
	return []Rule{
		Must("BR-53-GST-SG", "with a GST accounting currency (BT-6), give the total GST in it (BT-111), and the references "+withGST+" and "+withoutGST,
			When(Has("TaxCurrencyCode"), AllOf(Needs("TaxCurrencyCode", accounted.Exists), Present(totals...)))).As(KindConflict),
		Must("BR-110-GST-SG", "with a reference "+withGST+" or "+withoutGST+", give the GST accounting currency (BT-6)", When(Has(totals...), Present("TaxCurrencyCode"))),
	}
}

func referenceRules() []Rule {
	const code = "DocumentTypeCode"
	known := Needs(code, Or(HasOneOf(code, "130 "+withGST+" "+withoutGST), And(InCreditNote, HasOneOf(code, "50"))))
	description := Path("DocumentDescription")
	amount := Needs("DocumentDescription", func(_ *Checker, n Node) bool {
		text := Sole(n, description).Value()
		_, isNumber := xsdvalue.Split(text)
		_, fraction, _ := strings.Cut(text, ".")
		return isNumber && len(fraction) <= 2
	})
	return []Rule{
		Must("UBL-SR-43-GST-SG", "a reference's type code must be 130, "+withGST+" or "+withoutGST+", or on a credit note 50", known).As(KindUnknownCode),
		Must("BR-102-GST-SG", "a reference with a type code may not have an attachment, and the code must be one of those allowed", AllOf(known, Absent("Attachment"))),
		Must("BR-100-GST-SG", "the description of the reference "+withGST+" must be one number with at most two decimals", When(HasOneOf(code, withGST), amount)).As(KindWrongForm),
		Must("BR-101-GST-SG", "the description of the reference "+withoutGST+" must be one number with at most two decimals", When(HasOneOf(code, withoutGST), amount)).As(KindWrongForm),
		Must("BR-103-GST-SG", "the identifier of the reference "+withGST+" must be SGD", When(HasOneOf(code, withGST), Equals("ID", sgd))),
		Must("BR-104-GST-SG", "the identifier of the reference "+withoutGST+" must be SGD", When(HasOneOf(code, withoutGST), Equals("ID", sgd))),
	}
}
