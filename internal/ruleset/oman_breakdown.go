package ruleset

import (
	"fmt"
	"strconv"

	"github.com/pint-om/pintom/internal/release"
	"github.com/pint-om/pintom/internal/xml/xmltree"
	"github.com/pint-om/pintom/txtype"
)

var categoryNames = map[string]string{"E": "exempt", "O": "out-of-scope", "Z": "zero-rated", "S": "standard-rated"}

// omanCategories is the rules that tie the categories in use to the breakdowns.
func omanCategories() []rule {
	standardRates := path("TaxTotal/TaxSubtotal/TaxCategory[ID=S]/Percent")
	all := []rule{
		must("ALIGNED-IBRP-S-01-OM", "standard-rated amounts need exactly one VAT breakdown (IBG-23) for their rate, in all tax totals together", func(c *checker, n node) {
			count := map[string]int{}
			for percent := range standardRates.All(n) {
				count[rateKey(percent)]++
			}
			for _, rate := range c.sumsOf().rates {
				if count[rate] != 1 {
					c.raise(n, "/cac:TaxTotal/cac:TaxSubtotal", fmt.Sprintf("found %d for %s%%", count[rate], rate), values{strconv.Itoa(count[rate]), "1"})
				}
			}
		}),
		must("ALIGNED-IBRP-S-05-OM", "a standard-rated line needs the rate 5 (IBT-152)", func(c *checker, n node) {
			for l := range linesPath.All(n) {
				if lineCategoryPath.Holds(l, "S") && !digits(sole(l, lineRatePath)).Is(release.StandardRate) {
					c.wrongExpected(l, lineRatePath, release.StandardRate)
				}
			}
		}),
	}
	for _, id := range []string{"E", "O", "Z"} {
		breakdowns := path("TaxTotal/TaxSubtotal[TaxCategory/ID=" + id + "]")
		text := categoryNames[id] + " amounts need exactly one VAT breakdown (IBG-23) of category " + id + "; a simplified invoice may have none"
		all = append(all, must("ALIGNED-IBRP-"+id+"-01-OM", text, func(c *checker, n node) {
			if c.sumsOf().category[id] == nil {
				return
			}
			first := breakdowns.First(n)
			if second := breakdowns.After(first); second != nil {
				c.fail(second)
			} else if first == nil && !c.types.HasAny(txtype.Simplified) {
				c.report(n, "/cac:TaxTotal/cac:TaxSubtotal", "")
			}
		}))
	}
	return all
}

type breakdownFacts struct {
	category                         string
	inInvoiceCurrency, inTaxCurrency bool
}

var taxablePath = path("TaxableAmount")

func omanBreakdown() []group {
	const rate, reason = "TaxCategory/Percent", "TaxCategory/TaxExemptionReasonCode"
	of := func(categories string) condition {
		return func(c *checker, _ node) bool { return oneOf(c.breakdown.category, categories) }
	}
	invoiced := func(c *checker, _ node) bool { return c.breakdown.inInvoiceCurrency }
	accounted := func(c *checker, _ node) bool { return c.breakdown.inTaxCurrency }
	full := not(is(txtype.Simplified))
	all := []rule{
		must("ALIGNED-IBRP-045", "give each VAT breakdown its taxable amount (IBT-116)", when(invoiced, present("TaxableAmount"))),
		must("ALIGNED-IBRP-046", "give each VAT breakdown its VAT amount (IBT-117)", bySchema),
		must("ALIGNED-IBRP-047", "give each VAT breakdown its category (IBT-118)", when(invoiced, present("TaxCategory/ID"))),
		must("ALIGNED-IBRP-048", "give each VAT breakdown its rate (IBT-119), unless it is exempt or out of scope", when(and(invoiced, not(of("E O"))), present(rate))),
		must("ALIGNED-IBRP-S-08-OM", "the standard-rated taxable amount (IBT-116) must be its lines and charges less its allowances",
			when(and(invoiced, of("S")), func(c *checker, n node) {
				if percent := categoryRatePath.First(n); percent == nil {
					c.missing(n, categoryRatePath)
				} else {
					c.taxable(n, c.sumsOf().standard[rateKey(percent)])
				}
			})),
		must("ALIGNED-IBRP-S-09-OM", "the standard-rate VAT (IBT-117) must be the VAT of its lines and charges less that of its allowances, within a baisa a line",
			when(and(invoiced, of("S")), standardVAT(false))),
		should("ALIGNED-IBRP-S-09-OM-WARN", "the standard-rate VAT (IBT-117) is off its sum by no more than a baisa a line, which is accepted",
			when(and(invoiced, of("S")), standardVAT(true))),
		must("ALIGNED-IBRP-S-10-OM", "a standard-rated breakdown may not have an exemption reason", when(of("S"), absent(reason, "TaxCategory/TaxExemptionReason"))),
		must("IBR-061-OM", "an out-of-scope breakdown may not have a rate (IBT-119)", when(of("O"), absent(rate))),
		must("IBR-067-OM", "an exempt breakdown may not have a rate (IBT-119)", when(of("E"), absent(rate))),
		must("IBR-069-OM", "an exempt or zero-rated breakdown needs its reason code (IBT-121)", when(of("E Z"), present(reason))),
		must("IBR-070-OM", "an out-of-scope breakdown may not have a reason code (IBT-121)", when(of("O"), absent(reason))),
		must("IBR-053-OM", "a standard-rated breakdown in OMR needs the rate 5 (IBT-193)", when(and(accounted, of("S")), standardRate)),
		must("IBR-095-OM", "an exempt breakdown in OMR may not have a rate (IBT-193)", when(and(accounted, of("E")), absent(rate))),
		must("IBR-096-OM", "an out-of-scope breakdown in OMR may not have a rate (IBT-193)", when(and(accounted, of("O")), absent(rate))),
		must("IBR-097-OM", "a zero-rated breakdown in OMR needs the rate 0 (IBT-193)", when(and(accounted, of("Z")), zeroRate)),
	}
	for _, id := range []string{"E", "O", "Z"} {
		all = append(all,
			must("ALIGNED-IBRP-"+id+"-08-OM", "the "+categoryNames[id]+" taxable amount (IBT-116) must be its lines and charges less its allowances",
				when(and(of(id), and(invoiced, full)), func(c *checker, n node) { c.taxable(n, c.sumsOf().category[id]) })),
			must("ALIGNED-IBRP-"+id+"-09-OM", "the VAT (IBT-117) of the "+categoryNames[id]+" breakdown must be 0", when(and(of(id), full), zeroIfThere(taxAmountPath))),
		)
	}
	return []group{on(root + "/TaxTotal/TaxSubtotal").after(func(c *checker, n node) {
		currency := taxAmountPath.First(n).Attr("currencyID")
		c.breakdown = breakdownFacts{collapsed(categoryPath.First(n)), currency == c.currency, c.taxCurrency != "" && currency == c.taxCurrency}
	}).check(all...)}
}

func (c *checker) taxable(n node, p *part) {
	want := p.orZero().net.round(2)
	if got := taxablePath.First(n); got == nil || !within(value(got), want, cent) {
		c.differs(n, taxablePath, want)
	}
}

// standardVAT reports a difference within the tolerance, or one beyond it.
func standardVAT(tolerated bool) test {
	return func(c *checker, n node) {
		percent := categoryRatePath.First(n)
		if percent == nil {
			if !tolerated {
				c.missing(n, categoryRatePath)
			}
			return
		}
		s := c.sumsOf()
		got, want := value(taxAmountPath.First(n)).round(2), s.standard[rateKey(percent)].orZero().vat.round(2)
		if !got.equal(want) && within(got, want, baisa.mul(exact{units: int64(s.lineCount)})) == tolerated {
			c.differs(n, taxAmountPath, want)
		}
	}
}

func standardRate(c *checker, n node) {
	if !digits(sole(n, categoryRatePath)).Is(release.StandardRate) {
		c.wrongExpected(n, categoryRatePath, release.StandardRate)
	}
}

func zeroRate(c *checker, n node) {
	if percent := sole(n, categoryRatePath); percent == nil || !digits(percent).IsZero() {
		c.wrongExpected(n, categoryRatePath, "0")
	}
}

func zeroIfThere(p xmltree.Path) test {
	return func(c *checker, n node) {
		if m := p.First(n); !digits(m).IsZero() {
			c.failExpected(m, "0")
		}
	}
}
