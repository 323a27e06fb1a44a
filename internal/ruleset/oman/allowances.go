package oman

import (
	. "github.com/pint-om/pintom/internal/ruleset/engine"
	"github.com/pint-om/pintom/internal/ruleset/exact"
)

// The paths to the charges and allowances of the whole document.
const (
	DocumentCharge    = Root + "/AllowanceCharge[ChargeIndicator=true]"
	documentAllowance = Root + "/AllowanceCharge[ChargeIndicator=false]"
)

var (
	basePath    = Path("BaseAmount")
	percentPath = Path("MultiplierFactorNumeric")
)

func allowanceRules(r *Release) []Group {
	const rate, reason = "TaxCategory/Percent", "TaxCategory/TaxExemptionReasonCode"
	readCategory := func(c *Checker, n Node) { factsOf(c).category = Collapsed(c.One(n, CategoryPath)) }
	of := func(categories string) Condition {
		return func(c *Checker, _ Node) bool { return OneOf(factsOf(c).category, categories) }
	}
	pair := AllOf(baseForPercent, When(Has("BaseAmount"), Present("MultiplierFactorNumeric")))
	return []Group{
		On(DocumentCharge).After(readCategory).Check(
			Must("ALIGNED-IBRP-058", "give a document charge's base amount and percentage together, or neither", pair),
			Give("IBR-042-OM", "a document charge its reason code (IBT-105)", "AllowanceChargeReasonCode"),
			Must("IBR-045-OM", "a standard-rated document charge needs the rate "+r.StandardRate+" (IBT-103)", When(of("S"), standardRate)),
			Must("IBR-064-OM", "an exempt or zero-rated document charge needs its VAT reason code (IBT-198)", When(of("E Z"), Present(reason))),
			Must("IBR-098-OM", "an exempt document charge may not have a rate (IBT-103)", When(of("E"), Absent(rate))),
			Must("IBR-099-OM", "an out-of-scope document charge may not have a rate (IBT-103)", When(of("O"), Absent(rate))),
			Must("IBR-100-OM", "a zero-rated document charge needs the rate 0 (IBT-103)", When(of("Z"), zeroRate)),
		),
		On(documentAllowance).After(readCategory).Check(
			Must("ALIGNED-IBRP-057", "give a document allowance's base amount and percentage together, or neither", pair),
			Must("IBR-033-OM", "an allowance must be its base amount times its percentage", matchesPercent),
			Must("IBR-047-OM", "a standard-rated document allowance needs the rate "+r.StandardRate+" (IBT-096)", When(of("S"), standardRate)),
			Must("IBR-062-OM", "an exempt or zero-rated document allowance needs its VAT reason code (IBT-196)", When(of("E Z"), Present(reason))),
			Must("IBR-092-OM", "an exempt document allowance may not have a rate (IBT-096)", When(of("E"), Absent(rate))),
			Must("IBR-093-OM", "an out-of-scope document allowance may not have a rate (IBT-096)", When(of("O"), Absent(rate))),
			Must("IBR-094-OM", "a zero-rated document allowance needs the rate 0 (IBT-096)", When(of("Z"), zeroRate)),
		),
		// Only an indicator spelled 0 or 1, or with spaces, gets this far: see gaps.
		On(Root+"/AllowanceCharge").Check(
			Must("IBR-041-OM", "a document allowance or charge with a percentage needs its base amount", baseForPercent),
			Must("IBR-063-OM", "a charge must be its base amount times its percentage", matchesPercent),
		),
		On(Root+"/"+Line+"/AllowanceCharge").Check(
			Must("IBR-035-OM", "a line allowance or charge with a percentage needs its base amount", baseForPercent),
			Must("IBR-073-OM", "give a line allowance's or charge's base amount and percentage together, or neither", pair),
		),
	}
}

func baseForPercent(c *Checker, n Node) {
	if percentPath.Has(n) && !basePath.Has(n) {
		c.Missing(n, basePath)
	}
}

func matchesPercent(c *Checker, n Node) {
	base, percent := basePath.First(n), percentPath.First(n)
	if base == nil || percent == nil {
		return
	}
	if want := exact.PercentOf(Value(base), Value(percent)).Round(2); !exact.Within(Value(AmountPath.First(n)), want, exact.Cent) {
		c.Differs(n, AmountPath, want)
	}
}
