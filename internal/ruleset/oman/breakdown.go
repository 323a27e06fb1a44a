package oman

import (
	"fmt"
	"strconv"

	. "github.com/pint-om/pintom/internal/ruleset/engine"
	"github.com/pint-om/pintom/internal/ruleset/exact"
	"github.com/pint-om/pintom/internal/xml/xmltree"
	"github.com/pint-om/pintom/txtype"
)

var categoryNames = map[string]string{"E": "exempt", "O": "out-of-scope", "Z": "zero-rated", "S": "standard-rated"}

// categoryRules is the rules that tie the categories in use to the breakdowns.
func categoryRules(r *Release) []Rule {
	standardRates := Path("TaxTotal/TaxSubtotal/TaxCategory[ID=S]/Percent")
	all := []Rule{
		Must("ALIGNED-IBRP-S-01-OM", "standard-rated amounts need exactly one VAT breakdown (IBG-23) for their rate, in all tax totals together", func(c *Checker, n Node) {
			count := map[string]int{}
			for percent := range standardRates.All(n) {
				count[rateKey(percent)]++
			}
			for _, rate := range SumsOf(c).rates {
				if count[rate] != 1 {
					c.Raise(n, "/cac:TaxTotal/cac:TaxSubtotal", fmt.Sprintf("found %d for %s%%", count[rate], rate), strconv.Itoa(count[rate]), "1")
				}
			}
		}),
		Must("ALIGNED-IBRP-S-05-OM", "a standard-rated line needs the rate "+r.StandardRate+" (IBT-152)", func(c *Checker, n Node) {
			rate := StandardRateOf(c)
			for l := range LinesPath.All(n) {
				if lineCategoryPath.Holds(l, "S") && rateKey(Sole(l, lineRatePath)) != rate {
					c.WrongExpected(l, lineRatePath, rate)
				}
			}
		}),
	}
	for _, id := range []string{"E", "O", "Z"} {
		breakdowns := Path("TaxTotal/TaxSubtotal[TaxCategory/ID=" + id + "]")
		text := categoryNames[id] + " amounts need exactly one VAT breakdown (IBG-23) of category " + id + "; a simplified invoice may have none"
		all = append(all, Must("ALIGNED-IBRP-"+id+"-01-OM", text, func(c *Checker, n Node) {
			if SumsOf(c).Category[id] == nil {
				return
			}
			first := breakdowns.First(n)
			if second := breakdowns.After(first); second != nil {
				c.FailAs(KindRepeated, second)
			} else if first == nil && !TypesOf(c).HasAny(txtype.Simplified) {
				c.Report(n, "/cac:TaxTotal/cac:TaxSubtotal", "")
			}
		}))
	}
	return all
}

type breakdownFacts struct {
	category                         string
	inInvoiceCurrency, inTaxCurrency bool
}

func breakdownRules(r *Release) []Group {
	const rate, reason = "TaxCategory/Percent", "TaxCategory/TaxExemptionReasonCode"
	of := func(categories string) Condition {
		return func(c *Checker, _ Node) bool { return OneOf(factsOf(c).breakdown.category, categories) }
	}
	invoiced := func(c *Checker, _ Node) bool { return factsOf(c).breakdown.inInvoiceCurrency }
	accounted := func(c *Checker, _ Node) bool { return factsOf(c).breakdown.inTaxCurrency }
	full := Not(Is(txtype.Simplified))
	all := []Rule{
		Must("ALIGNED-IBRP-045", "give each VAT breakdown its taxable amount (IBT-116)", When(invoiced, Present("TaxableAmount"))),
		Must("ALIGNED-IBRP-046", "give each VAT breakdown its VAT amount (IBT-117)", BySchema),
		Must("ALIGNED-IBRP-047", "give each VAT breakdown its category (IBT-118)", When(invoiced, Present("TaxCategory/ID"))),
		Must("ALIGNED-IBRP-048", "give each VAT breakdown its rate (IBT-119), unless it is exempt or out of scope", When(And(invoiced, Not(of("E O"))), Present(rate))),
		Must("ALIGNED-IBRP-S-08-OM", "the standard-rated taxable amount (IBT-116) must be its lines and charges less its allowances",
			When(And(invoiced, of("S")), func(c *Checker, n Node) {
				if percent := categoryRatePath.First(n); percent == nil {
					c.Missing(n, categoryRatePath)
				} else {
					taxable(c, n, SumsOf(c).Standard[rateKey(percent)])
				}
			})),
		Must("ALIGNED-IBRP-S-09-OM", "the standard-rate VAT (IBT-117) must be the VAT of its lines and charges less that of its allowances, within a baisa a line",
			When(And(invoiced, of("S")), standardVAT(false))),
		Should("ALIGNED-IBRP-S-09-OM-WARN", "the standard-rate VAT (IBT-117) is off its sum by no more than a baisa a line, which is accepted",
			When(And(invoiced, of("S")), standardVAT(true))),
		Must("ALIGNED-IBRP-S-10-OM", "a standard-rated breakdown may not have an exemption reason", When(of("S"), Absent(reason, "TaxCategory/TaxExemptionReason"))),
		Must("IBR-061-OM", "an out-of-scope breakdown may not have a rate (IBT-119)", When(of("O"), Absent(rate))),
		Must("IBR-067-OM", "an exempt breakdown may not have a rate (IBT-119)", When(of("E"), Absent(rate))),
		Must("IBR-069-OM", "an exempt or zero-rated breakdown needs its reason code (IBT-121)", When(of("E Z"), Present(reason))),
		Must("IBR-070-OM", "an out-of-scope breakdown may not have a reason code (IBT-121)", When(of("O"), Absent(reason))),
		Must("IBR-053-OM", "a standard-rated breakdown in OMR needs the rate "+r.StandardRate+" (IBT-193)", When(And(accounted, of("S")), standardRate)),
		Must("IBR-095-OM", "an exempt breakdown in OMR may not have a rate (IBT-193)", When(And(accounted, of("E")), Absent(rate))),
		Must("IBR-096-OM", "an out-of-scope breakdown in OMR may not have a rate (IBT-193)", When(And(accounted, of("O")), Absent(rate))),
		Must("IBR-097-OM", "a zero-rated breakdown in OMR needs the rate 0 (IBT-193)", When(And(accounted, of("Z")), zeroRate)),
	}
	for _, id := range []string{"E", "O", "Z"} {
		all = append(all,
			Must("ALIGNED-IBRP-"+id+"-08-OM", "the "+categoryNames[id]+" taxable amount (IBT-116) must be its lines and charges less its allowances",
				When(And(of(id), And(invoiced, full)), func(c *Checker, n Node) { taxable(c, n, SumsOf(c).Category[id]) })),
			Must("ALIGNED-IBRP-"+id+"-09-OM", "the VAT (IBT-117) of the "+categoryNames[id]+" breakdown must be 0", When(And(of(id), full), ZeroIfThere(TaxAmountPath))),
		)
	}
	return []Group{On(Root + "/TaxTotal/TaxSubtotal").After(func(c *Checker, n Node) {
		currency := TaxAmountPath.First(n).Attr("currencyID")
		factsOf(c).breakdown = breakdownFacts{Collapsed(CategoryPath.First(n)), currency == c.Currency, c.TaxCurrency != "" && currency == c.TaxCurrency}
	}).Check(all...)}
}

func taxable(c *Checker, n Node, p *part) {
	want := p.OrZero().Net.Round(2)
	if got := TaxablePath.First(n); got == nil || !exact.Within(Value(got), want, exact.Cent) {
		c.Differs(n, TaxablePath, want)
	}
}

// standardVAT reports a difference within the tolerance, or one beyond it.
func standardVAT(tolerated bool) Test {
	return func(c *Checker, n Node) {
		percent := categoryRatePath.First(n)
		if percent == nil {
			if !tolerated {
				c.Missing(n, categoryRatePath)
			}
			return
		}
		s := SumsOf(c)
		got, want := Value(TaxAmountPath.First(n)).Round(2), s.Standard[rateKey(percent)].OrZero().VAT.Round(2)
		if !got.Equal(want) && exact.Within(got, want, Baisa.Mul(exact.New(int64(s.LineCount), 0))) == tolerated {
			c.Differs(n, TaxAmountPath, want)
		}
	}
}

func standardRate(c *Checker, n Node) {
	if rate := StandardRateOf(c); rateKey(Sole(n, categoryRatePath)) != rate {
		c.WrongExpected(n, categoryRatePath, rate)
	}
}

func zeroRate(c *Checker, n Node) {
	if percent := Sole(n, categoryRatePath); percent == nil || !Digits(percent).IsZero() {
		c.WrongExpected(n, categoryRatePath, "0")
	}
}

// ZeroIfThere needs the number at the path to be 0, unless it is absent.
func ZeroIfThere(p xmltree.Path) Test {
	return func(c *Checker, n Node) {
		if m := p.First(n); !Digits(m).IsZero() {
			c.FailExpected(m, "0")
		}
	}
}
