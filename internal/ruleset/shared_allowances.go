package ruleset

import (
	"github.com/pint-om/pintom/internal/xml/schema"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

var (
	indicatorPath  = path("ChargeIndicator")
	invoiceLine    = schema.Named("InvoiceLine")
	creditNoteLine = schema.Named("CreditNoteLine")
)

func isCharge(_ *checker, n node) bool {
	charge, _ := xsdvalue.Bool(indicatorPath.First(n).Value())
	return charge
}

func onLine(_ *checker, n node) bool { return n.Within(invoiceLine) || n.Within(creditNoteLine) }

func sharedAllowances() []group {
	amount, reason := present("Amount"), either("AllowanceChargeReasonCode", "AllowanceChargeReason")
	return []group{
		on("Price/AllowanceCharge").check(
			must("ibr-083", "a price may have a discount (IBT-147) but no charge: the indicator must be false", func(c *checker, n node) {
				if indicator := indicatorPath.First(n); collapsed(indicator) != "false" {
					c.failExpected(indicator, "false")
				}
			}),
		),
		on("AllowanceCharge").where(not(isCharge)).check(
			once("ibr-sr-30", "an allowance's reason text (IBT-097)", "AllowanceChargeReason"),
			must("ibr-031", "give a document allowance's amount (IBT-092)", when(not(onLine), amount)),
			must("ibr-033", "give a document allowance a reason, as a code or as text (IBT-098, IBT-097)", when(not(onLine), reason)),
			must("ibr-041", "give a line allowance's amount (IBT-136)", when(onLine, amount)),
			must("ibr-042", "give a line allowance a reason, as a code or as text (IBT-140, IBT-139)", when(onLine, reason)),
		),
		on("AllowanceCharge").where(isCharge).check(
			once("ibr-sr-31", "a charge's reason text (IBT-104)", "AllowanceChargeReason"),
			must("ibr-036", "give a document charge's amount (IBT-099)", when(not(onLine), amount)),
			must("ibr-038", "give a document charge a reason, as a code or as text (IBT-105, IBT-104)", when(not(onLine), reason)),
			must("ibr-043", "give a line charge's amount (IBT-141)", when(onLine, amount)),
			must("ibr-044", "give each charge a reason, as a code or as text (IBT-145, IBT-144)", reason),
		),
		on("AllowanceCharge").check(must("ibr-082", "the charge indicator must be true or false", bySchema)),
		on("AllowanceCharge/TaxCategory").check(
			once("ibr-sr-61", "the exemption text of an allowance or charge (IBT-197, IBT-199)", "TaxExemptionReason"),
		),
	}
}
