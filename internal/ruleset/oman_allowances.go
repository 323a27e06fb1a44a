package ruleset

const (
	documentCharge    = root + "/AllowanceCharge[ChargeIndicator=true]"
	documentAllowance = root + "/AllowanceCharge[ChargeIndicator=false]"
)

var (
	basePath    = path("BaseAmount")
	percentPath = path("MultiplierFactorNumeric")
)

func omanAllowances() []group {
	const rate, reason = "TaxCategory/Percent", "TaxCategory/TaxExemptionReasonCode"
	readCategory := func(c *checker, n node) { c.category = collapsed(c.one(n, categoryPath)) }
	of := func(categories string) condition {
		return func(c *checker, _ node) bool { return oneOf(c.category, categories) }
	}
	pair := allOf(baseForPercent, when(has("BaseAmount"), present("MultiplierFactorNumeric")))
	return []group{
		on(documentCharge).after(readCategory).check(
			must("ALIGNED-IBRP-058", "give a document charge's base amount and percentage together, or neither", pair),
			give("IBR-042-OM", "a document charge its reason code (IBT-105)", "AllowanceChargeReasonCode"),
			must("IBR-045-OM", "a standard-rated document charge needs the rate 5 (IBT-103)", when(of("S"), standardRate)),
			must("IBR-064-OM", "an exempt or zero-rated document charge needs its VAT reason code (IBT-198)", when(of("E Z"), present(reason))),
			must("IBR-098-OM", "an exempt document charge may not have a rate (IBT-103)", when(of("E"), absent(rate))),
			must("IBR-099-OM", "an out-of-scope document charge may not have a rate (IBT-103)", when(of("O"), absent(rate))),
			must("IBR-100-OM", "a zero-rated document charge needs the rate 0 (IBT-103)", when(of("Z"), zeroRate)),
		),
		on(documentAllowance).after(readCategory).check(
			must("ALIGNED-IBRP-057", "give a document allowance's base amount and percentage together, or neither", pair),
			must("IBR-033-OM", "an allowance must be its base amount times its percentage", matchesPercent),
			must("IBR-047-OM", "a standard-rated document allowance needs the rate 5 (IBT-096)", when(of("S"), standardRate)),
			must("IBR-062-OM", "an exempt or zero-rated document allowance needs its VAT reason code (IBT-196)", when(of("E Z"), present(reason))),
			must("IBR-092-OM", "an exempt document allowance may not have a rate (IBT-096)", when(of("E"), absent(rate))),
			must("IBR-093-OM", "an out-of-scope document allowance may not have a rate (IBT-096)", when(of("O"), absent(rate))),
			must("IBR-094-OM", "a zero-rated document allowance needs the rate 0 (IBT-096)", when(of("Z"), zeroRate)),
		),
		// Only an indicator spelled 0 or 1, or with spaces, gets this far: see gaps.
		on(root+"/AllowanceCharge").check(
			must("IBR-041-OM", "a document allowance or charge with a percentage needs its base amount", baseForPercent),
			must("IBR-063-OM", "a charge must be its base amount times its percentage", matchesPercent),
		),
		on(root+"/"+line+"/AllowanceCharge").check(
			must("IBR-035-OM", "a line allowance or charge with a percentage needs its base amount", baseForPercent),
			must("IBR-073-OM", "give a line allowance's or charge's base amount and percentage together, or neither", pair),
		),
	}
}

func baseForPercent(c *checker, n node) {
	if percentPath.Has(n) && !basePath.Has(n) {
		c.missing(n, basePath)
	}
}

func matchesPercent(c *checker, n node) {
	base, percent := basePath.First(n), percentPath.First(n)
	if base == nil || percent == nil {
		return
	}
	if want := percentOf(value(base), value(percent)).round(2); !within(value(amountPath.First(n)), want, cent) {
		c.differs(n, amountPath, want)
	}
}
