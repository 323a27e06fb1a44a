package ruleset

import (
	"fmt"
	"strconv"

	"github.com/pint-om/pintom/internal/release"
	"github.com/pint-om/pintom/internal/xml/xmltree"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
	"github.com/pint-om/pintom/txtype"
)

var (
	simplifiedLimit = exact{units: 500}
	halfCent        = exact{units: 5, places: 3}
	termsAmountPath = path("PaymentTerms/Amount")
	paidAmountPath  = path("PrepaidPayment/PaidAmount")
)

func times(a exact, count int) exact { return a.mul(exact{units: int64(count)}) }

// roundedSum adds amounts that were each rounded to two decimals, and says how
// far that may have moved them from a total that was rounded too.
func roundedSum(n node, p xmltree.Path) (total, slack exact, last node) {
	slack = halfCent
	for m := range p.All(n) {
		total, slack, last = total.add(value(m)), slack.add(halfCent), m
	}
	return total, slack, last
}

func totalDoubts() []rule {
	return []rule{
		// A note must follow its invoice, also where that was wrong.
		doubt("SIMPLIFIED-LIMIT", "a simplified invoice is for a supply under OMR 500 before VAT; issue a full tax invoice",
			when(and(is(txtype.Simplified), not(isCorrection)), overSimplifiedLimit)),
		doubt("INSTALMENTS", "the amounts in the payment terms come to more than is payable; correct them", instalments),
		doubt("PAID-TOTAL", "the prepaid payments (IBG-35) do not add up to the paid amount (IBT-113); correct one of them", func(c *checker, n node) {
			paid, slack, last := roundedSum(n, paidAmountPath)
			totals := monetaryTotalPath.First(n)
			if stated := prepaidPath.First(totals); last != nil && stated != nil && !within(value(stated), paid, slack) {
				c.differs(totals, prepaidPath, paid)
			}
		}),
		doubt("ROUNDING", "the rounding amount (IBT-114) is more than a rial; give a discount or a charge instead, which changes the VAT", func(c *checker, n node) {
			rounding := roundingPath.First(monetaryTotalPath.First(n))
			if limit := one.add(times(baisa, c.sumsOf().lineCount)); !within(value(rounding).mul(c.doubts.rate), exact{}, limit) {
				c.fail(rounding)
			}
		}),
		doubt("VAT-TOTAL", "the total VAT (IBT-110) is not the VAT of the lines and charges less that of the allowances; compute it again", vatTotal),
		doubt("LINE-ID", "two lines have one identifier (IBT-126), so a credit note cannot tell them apart; number each line differently", repeatedLineIDs),
	}
}

func overSimplifiedLimit(c *checker, n node) {
	net := value(exclusivePath.First(monetaryTotalPath.First(n))).mul(c.doubts.rate)
	if net.cmp(simplifiedLimit) >= 0 {
		rials := net.round(3).String()
		c.raise(c.typeCode, "/@name", "this one is for OMR "+rials, values{rials, simplifiedLimit.String()})
	}
}

func instalments(c *checker, n node) {
	stated, slack, last := roundedSum(n, termsAmountPath)
	if last == nil {
		return
	}
	totals := monetaryTotalPath.First(n)
	due, paid := value(payablePath.First(totals)), value(prepaidPath.First(totals))
	// The buyer in a margin sale pays its total due, which may be more than the payable amount.
	if sale, ok := xsdvalue.Split(marginTotalPath.First(n).Value()); ok && c.types.HasAny(txtype.ProfitMargin) && exactOf(sale).sub(paid).cmp(due) > 0 {
		due = exactOf(sale).sub(paid)
	}
	wholeSchedule := within(stated, due.add(paid), slack) // lists the advances too
	if stated.cmp(due.add(slack)) > 0 && !wholeSchedule {
		c.raise(last, "", fmt.Sprintf("they come to %s, and %s is payable", stated, due), values{stated.String(), due.String()})
	}
}

// vatTotal runs where the total has no breakdown, through which the official rules would tie it to the lines.
func vatTotal(c *checker, n node) {
	stated := taxIn(n, c.currency)
	if stated == nil || subtotalTaxPath.Has(stated.Parent) {
		return
	}
	s := c.sumsOf()
	want := s.standard[release.StandardRate].orZero().vat.round(2)
	if !within(value(stated), want, cent.add(times(baisa, s.lineCount))) {
		c.differs(stated.Parent, taxAmountPath, want)
	}
}

// repeatedLineIDs needs no set while the lines count upwards, as nearly all do.
func repeatedLineIDs(c *checker, n node) {
	if linesCountUp(n) {
		return
	}
	seen := map[string]bool{}
	for l := range linesPath.All(n) {
		element := idPath.First(l)
		id := collapsed(element)
		if seen[id] && id != "" {
			c.fail(element)
		}
		seen[id] = true
	}
}

func linesCountUp(document node) bool {
	previous := ""
	for l := range linesPath.All(document) {
		id := collapsed(idPath.First(l))
		if len(id) < len(previous) || len(id) == len(previous) && id <= previous {
			return false
		}
		previous = id
	}
	return true
}

func amountDoubts() []group {
	return []group{
		on(root+"/AllowanceCharge").check(
			doubt("ADJUSTMENT-VAT", "a document allowance or charge has no VAT category, so it is in no breakdown; give one", present("TaxCategory/ID")),
			doubt("ADJUSTMENT-DECIMALS", "a document allowance or charge has more than two decimals; round it", func(c *checker, n node) {
				if amount := amountPath.First(n); digits(amount).Places() > 2 {
					c.differs(n, amountPath, value(amount).round(2))
				}
			}),
		),
		on("ChargeIndicator").check(
			doubt("INDICATOR", "Oman's rules leave an allowance or charge out of their sums unless its indicator is spelled true or false; spell it so", func(c *checker, n node) {
				if charge, _ := xsdvalue.Bool(n.Text); n.Text != "true" && n.Text != "false" {
					c.failExpected(n, strconv.FormatBool(charge))
				}
			})),
		on(root + "/TaxTotal/TaxSubtotal").check(
			doubt("BREAKDOWN", "a VAT breakdown is not what its lines, charges and allowances come to, at the exchange rate if it is in rials; compute it again", uncheckedBreakdown)),
	}
}

// uncheckedBreakdown covers the breakdowns whose amounts the official rules pass
// over: those converted to rials, and a simplified invoice's untaxed ones.
func uncheckedBreakdown(c *checker, n node) {
	category, currency := collapsed(categoryPath.First(n)), taxAmountPath.First(n).Attr("currencyID")
	simplified := c.types.HasAny(txtype.Simplified)
	rate, amounts := one, c.sumsOf().category[category]
	if category == "S" {
		amounts = c.sumsOf().standard[release.StandardRate]
	} else if simplified {
		zeroIfThere(taxAmountPath)(c, n)
	}
	switch {
	case currency == omr && c.currency != omr:
		rate = c.doubts.rate
	case currency != c.currency || !simplified || category == "S":
		return
	}
	taxable := taxablePath.First(n)
	if taxable == nil || rate.sign() == 0 {
		return
	}
	// A cent of each currency: the amount is rounded before and after it is converted.
	if want := amounts.orZero().net.round(2).mul(rate).round(2); !within(value(taxable), want, cent.add(cent.mul(rate))) {
		c.differs(n, taxablePath, want)
	}
}
