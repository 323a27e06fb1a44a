package japan

import (
	"strings"

	. "github.com/pint-om/pintom/internal/ruleset/engine"
	"github.com/pint-om/pintom/internal/ruleset/exact"
	"github.com/pint-om/pintom/internal/ruleset/pint"
	"github.com/pint-om/pintom/internal/ruleset/tax"
)

// categoryUseRules ties the categories in use to the breakdowns.
func categoryUseRules() []Rule {
	return []Rule{
		Must("aligned-ibrp-e-01", "exempt amounts need exactly one tax breakdown (IBG-23) of category E", tax.VAT.OneBreakdown("E")),
		Must("aligned-ibrp-g-01", "exports need exactly one tax breakdown (IBG-23) of category G", tax.VAT.OneBreakdown("G")),
		Must("aligned-ibrp-o-01", "out-of-scope amounts need exactly one tax breakdown (IBG-23) of category O", tax.VAT.OneBreakdown("O")),
	}
}

func adjustmentRules() []Group {
	code, rate := Below("TaxCategory/ID").Where(OfParent(tax.VAT.Holds)), Below("TaxCategory/Percent").Where(OfParent(tax.VAT.Holds))
	// The official rules mean to ask for both, unless the amount is out of scope, but let any without a rate pass.
	categorized := When(rate.Exists, code.Present)
	return []Group{
		On(Root + "/AllowanceCharge").Where(pint.IsCharge).Check(
			Must("aligned-ibrp-037-jp", "a document charge with a rate (IBT-103) needs its tax category (IBT-102)", categorized),
		),
		On(Root + "/AllowanceCharge").Check(
			Must("aligned-ibrp-032-jp", "a document allowance with a rate (IBT-096) needs its tax category (IBT-095)", categorized),
		),
		On(Line).Check(Unchecked("aligned-ibrp-050-jp", "give each line its tax category and rate (IBT-151, IBT-152)")),
	}
}

func (v variant) breakdownRules() []Group {
	invoiced := func(c *Checker, n Node) bool {
		// The official rule compares with each piece of the currency's text, and so misses one that is empty or divided.
		whole := c.CurrencyNode.Value() != "" && !c.IsDivided(c.CurrencyNode)
		return !InCreditNote(c, n) && whole && c.InDocumentCurrency(TaxAmountPath.First(n))
	}
	amounts := []Rule{Give("aligned-ibrp-045", "each tax breakdown its taxable amount (IBT-116)", "TaxableAmount")}
	if v != nonRegistered {
		amounts = append(amounts, Must("aligned-ibrp-051-jp",
			"a breakdown's tax (IBT-117) must be its taxable amount times its rate, rounded down or up to a whole number; one that is out of scope has no rate and no tax", breakdownTax))
	}
	underVAT := OfParent(tax.VAT.Holds)
	all := []Group{
		On("TaxSubtotal").Where(invoiced).Check(amounts...),
		// Only the breakdowns in another currency, and those of a credit note, get this far.
		On("TaxSubtotal").Check(
			Implied("aligned-ibrp-046", "give each tax breakdown its tax (IBT-117)"),
			Must("aligned-ibrp-047", "give each tax breakdown its category (IBT-118), under the scheme VAT", Below("TaxCategory/ID").Where(underVAT).Present),
			Must("aligned-ibrp-048", "give each tax breakdown its rate (IBT-119), unless it is out of scope",
				When(Not(Below("TaxCategory").Where(tax.VAT.Category("O")).Exists), Below("TaxCategory/Percent").Where(underVAT).Present)),
			Must("aligned-ibr-jp-06", "write a breakdown's tax in JPY (IBT-117, IBT-190) without decimals",
				Each("TaxAmount[@currencyID=JPY]", Form(func(s string) bool { return !strings.Contains(s, ".") }))),
		),
	}
	if v != nonRegistered {
		return all
	}
	return append(all, On("TaxAmount").Check(
		Must("aligned-ibr-jp-07-ntr", "a seller that is not registered charges no tax, so every tax amount must be 0", OnParent(Zero("TaxAmount"))),
	))
}

func breakdownTax(c *Checker, n Node) {
	category, taxable := tax.OwnCategoryPath.First(n), TaxablePath.First(n)
	rate := tax.RatePath.First(category)
	switch outOfScope := strings.EqualFold(tax.Code(category), "O"); {
	case outOfScope != (rate == nil):
		c.Wrong(category, tax.RatePath)
	case Value(rate).Round(0).Sign() == 0:
		c.Expect(n, TaxAmountPath, exact.Number{})
	case taxable == nil:
		c.Missing(n, TaxablePath)
	default:
		got, want := Value(TaxAmountPath.First(n)), exact.PercentOf(Value(taxable), Value(rate))
		if got.Cmp(want.Floor()) < 0 || got.Cmp(want.Ceil()) > 0 {
			c.Differs(n, TaxAmountPath, want.Round(0))
		}
	}
}

func categoryRules() []Group {
	vat, noRate := tax.VAT, Absent("Percent")
	return []Group{
		vat.OnLines("E").Check(Must("aligned-ibrp-e-05", "an exempt line needs the rate 0 (IBT-152)", tax.ZeroRate)),
		vat.OnAllowances("E").Check(Must("aligned-ibrp-e-06", "an exempt allowance needs the rate 0 (IBT-096)", tax.ZeroRate)),
		vat.OnCharges("E").Check(Must("aligned-ibrp-e-07", "an exempt charge needs the rate 0 (IBT-103)", tax.ZeroRate)),
		// Unlike its neighbours, this one also reaches a breakdown in a line.
		On(tax.BreakdownCategory).Where(vat.Category("E")).Check(Must("aligned-ibrp-e-09", "the tax (IBT-117) of the exempt breakdown must be 0", tax.NoTax)),

		vat.OnLines("G").Check(Must("aligned-ibrp-g-05", "an export line needs the rate 0 (IBT-152)", tax.ZeroRate)),
		vat.OnAllowances("G").Check(Must("aligned-ibrp-g-06", "an allowance on exports needs the rate 0 (IBT-096)", tax.ZeroRate)),
		vat.OnCharges("G").Check(Must("aligned-ibrp-g-07", "a charge on exports needs the rate 0 (IBT-103)", tax.ZeroRate)),
		vat.OnBreakdowns("G").Check(Must("aligned-ibrp-g-09", "the tax (IBT-117) of the export breakdown must be 0", tax.NoTax)),

		vat.OnLines("O").Check(Must("aligned-ibrp-o-05", "an out-of-scope line may not have a rate (IBT-152)", noRate)),
		vat.OnAllowances("O").Check(Must("aligned-ibrp-o-06", "an out-of-scope allowance may not have a rate (IBT-096)", noRate)),
		vat.OnCharges("O").Check(Must("aligned-ibrp-o-07", "an out-of-scope charge may not have a rate (IBT-103)", noRate)),
		vat.OnBreakdowns("O").Check(Must("aligned-ibrp-o-09", "the tax (IBT-117) of the out-of-scope breakdown must be 0", tax.NoTax)),

		On(tax.AnyCategory + "/TaxScheme/ID").Check(
			Must("aligned-ibr-jp-03", "a category's tax scheme must be VAT, which stands for consumption tax", Form(func(s string) bool { return strings.Contains(s, "VAT") })),
		),
	}
}
