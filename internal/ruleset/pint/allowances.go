package pint

import (
	. "github.com/pint-om/pintom/internal/ruleset/engine"
	"github.com/pint-om/pintom/internal/xml/schema"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

var (
	invoiceLine    = schema.Named("InvoiceLine")
	creditNoteLine = schema.Named("CreditNoteLine")
)

// IsCharge is true of a charge, and false of an allowance.
func IsCharge(_ *Checker, n Node) bool {
	charge, _ := xsdvalue.Bool(IndicatorPath.First(n).Value())
	return charge
}

func onLine(_ *Checker, n Node) bool { return n.Within(invoiceLine) || n.Within(creditNoteLine) }

func allowanceRules() []Group {
	amount, reason := Present("Amount"), Either("AllowanceChargeReasonCode", "AllowanceChargeReason")
	return []Group{
		On("Price/AllowanceCharge").Check(
			Must("ibr-083", "a price may have a discount (IBT-147) but no charge: the indicator must be false", func(c *Checker, n Node) {
				if indicator := IndicatorPath.First(n); Collapsed(indicator) != "false" {
					c.FailExpected(indicator, "false")
				}
			}),
		),
		On("AllowanceCharge").Where(Not(IsCharge)).Check(
			Once("ibr-sr-30", "an allowance's reason text (IBT-097)", "AllowanceChargeReason"),
			Must("ibr-031", "give a document allowance's amount (IBT-092)", When(Not(onLine), amount)),
			Must("ibr-033", "give a document allowance a reason, as a code or as text (IBT-098, IBT-097)", When(Not(onLine), reason)),
			Must("ibr-041", "give a line allowance's amount (IBT-136)", When(onLine, amount)),
			Must("ibr-042", "give a line allowance a reason, as a code or as text (IBT-140, IBT-139)", When(onLine, reason)),
		),
		On("AllowanceCharge").Where(IsCharge).Check(
			Once("ibr-sr-31", "a charge's reason text (IBT-104)", "AllowanceChargeReason"),
			Must("ibr-036", "give a document charge's amount (IBT-099)", When(Not(onLine), amount)),
			Must("ibr-038", "give a document charge a reason, as a code or as text (IBT-105, IBT-104)", When(Not(onLine), reason)),
			Must("ibr-043", "give a line charge's amount (IBT-141)", When(onLine, amount)),
			Must("ibr-044", "give each charge a reason, as a code or as text (IBT-145, IBT-144)", reason),
		),
		On("AllowanceCharge").Check(Must("ibr-082", "the charge indicator must be true or false", BySchema)),
		On("AllowanceCharge/TaxCategory").Check(
			Once("ibr-sr-61", "the exemption text of an allowance or charge (IBT-197, IBT-199)", "TaxExemptionReason"),
		),
	}
}
