package ruleset

import (
	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/txtype"
)

// gaps is the parts of rules that the official validator states but does not
// enforce. Each runs only where the official rule stays silent.
func gaps() []group {
	onBreakdown := func(reason codelists.ZeroRating) condition {
		return and(is(txtype.Export), has("TaxTotal/TaxSubtotal/TaxCategory[TaxExemptionReasonCode="+string(reason)+"]"))
	}
	onlyOnBreakdown := func(reason codelists.ZeroRating) condition { return and(onBreakdown(reason), not(exportLine(reason))) }
	needsBase := advise("IBR-041-OM", "a percentage needs its base amount also where the indicator is spelled true or false", baseForPercent)
	chargeAmount := advise("IBR-063-OM", "a charge must be its base amount times its percentage, on the document and on a line", matchesPercent)
	const lineAdjustment = root + "/" + line + "/AllowanceCharge"
	return []group{
		on(root).check(
			advise("IBR-012-OM", "a breakdown with the reason VATZR-OM-09 also needs a country of delivery other than OM",
				when(onlyOnBreakdown(codelists.ZeroServiceExport), otherThan(deliveryCountry, "OM"))),
			advise("IBR-013-OM", "a breakdown with the reason VATZR-OM-12 also needs a supporting document with number and UUID",
				when(onlyOnBreakdown(codelists.ZeroReExport), supportingDocument)),
			advise("IBR-155-OM", "a breakdown with the reason VATZR-OM-09 also needs a line with a service type",
				when(and(onBreakdown(codelists.ZeroServiceExport), not(has(serviceExportLine))), present(serviceType))),
		),
		on(documentCharge).check(needsBase, chargeAmount),
		on(documentAllowance).check(needsBase),
		on(lineAdjustment).where(isCharge).check(chargeAmount),
		on(lineAdjustment).check(advise("IBR-033-OM", "a line's allowance must also be its base amount times its percentage", matchesPercent)),
		on(line).check(
			advise("IBR-075-OM", "the net price must be exactly the gross price less the discount, where both stand in the price's allowance", func(c *checker, n node) {
				if gross := sole(n, grossPricePath); gross != nil {
					c.expect(n, pricePath, value(gross).sub(sum(n, priceDiscountPath)))
				}
			}),
			advise("CL-11-OM", "each line of a profit-margin document needs its profit-margin reason (BTOM-025)",
				when(is(margins), present("Item/AdditionalItemProperty/NameCode"))),
		),
		on("CreditNote/TaxTotal").check(
			advise("ibr-124", "a credit note's total VAT may also have at most two decimals", twoDecimals("", "", taxAmountPath).test),
			advise("ibr-co-14", "a credit note's total VAT must also be the VAT of its breakdowns added up", taxTotal),
		),
	}
}
