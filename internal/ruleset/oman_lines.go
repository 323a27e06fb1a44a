package ruleset

import (
	"unicode/utf8"

	"github.com/pint-om/pintom/txtype"
)

type lineFacts struct {
	category string
	rate     node // nil unless there is exactly one
	netNode  node // a credit note's line may lack it
	net      exact
	vatNode  node // nil unless there is exactly one
	vat      exact
	wantVAT  exact
}

const (
	itemType       = "Item/ItemSpecificationDocumentReference[ID[@schemeName=MP]]/DocumentTypeCode"
	classification = "Item/CommodityClassification/ItemClassificationCode"
	hsCode         = classification + "[@listID=HS]"
)

var (
	hsCodePath        = path(hsCode)
	lineTotalPath     = path("ItemPriceExtension/Amount")
	priceDiscountPath = path("Price/AllowanceCharge/Amount")
	lineAllowancePath = path("AllowanceCharge[ChargeIndicator=false]/Amount")
	lineChargePath    = path("AllowanceCharge[ChargeIndicator=true]/Amount")
)

func readLine(c *checker, n node) {
	l := lineFacts{
		category: collapsed(c.one(n, lineCategoryPath)),
		rate:     sole(n, lineRatePath),
		netNode:  netPath.First(n),
		vatNode:  sole(n, lineVATPath),
	}
	l.net, l.vat = value(l.netNode), value(l.vatNode)
	if !digits(l.rate).IsZero() {
		l.wantVAT = percentOf(l.net, value(l.rate)).round(3)
	}
	c.line = l
}

func omanLines() []group {
	const rate = "Item/ClassifiedTaxCategory/Percent"
	of := func(category string) condition {
		return func(c *checker, _ node) bool { return c.line.category == category }
	}
	itemTypePath := path(itemType)
	goods := func(_ *checker, n node) bool { return itemTypePath.Holds(n, "G") }
	full, noVAT := not(is(txtype.Simplified)), zeroIfThere(lineVATPath)
	return []group{on(line).after(readLine).check(
		must("IBR-076-OM", "give each line a VAT category (IBT-151)", when(of(""), func(c *checker, n node) { c.wrong(n, lineCategoryPath) })),
		must("ALIGNED-IBRP-E-05-OM", "an exempt line may not have a rate (IBT-152)", when(of("E"), absent(rate))),
		must("ALIGNED-IBRP-O-05-OM", "an out-of-scope line may not have a rate (IBT-152)", when(of("O"), absent(rate))),
		must("ALIGNED-IBRP-Z-05-OM", "a zero-rated line's rate (IBT-152) must be 0", when(of("Z"), func(c *checker, _ node) {
			if !digits(c.line.rate).IsZero() {
				c.failExpected(c.line.rate, "0")
			}
		})),
		must("IBR-039-OM", "an exempt line's VAT (BTOM-016) must be 0", when(of("E"), noVAT)),
		must("IBR-054-OM", "an out-of-scope line's VAT (BTOM-016) must be 0", when(of("O"), noVAT)),
		must("IBR-077-OM", "a zero-rated line's VAT (BTOM-016) must be 0", when(of("Z"), noVAT)),
		must("IBR-086-OM", "the lines of a profit-margin self-invoice must be out of scope (category O)",
			when(and(is(txtype.ProfitMarginSelfInvoice), not(of("O"))), func(c *checker, n node) { c.wrongExpected(n, lineCategoryPath, "O") })),

		must("IBR-038-OM", "give each line its VAT amount (BTOM-016), unless the invoice is simplified", when(full, present("ItemPriceExtension/TaxTotal/TaxAmount"))),
		must("IBR-071-OM", "a line's net amount (IBT-131) must be quantity times price, plus its charges, less its allowances", lineNet),
		// The official test looks for the gross price where UBL allows none: see gaps.
		must("IBR-075-OM", "the net price (IBT-146) must be exactly the gross price less the price discount", bySchema),
		must("IBR-157-OM", "the net price (IBT-146) must be the gross price less the price discount, within 0.01", netPrice),
		must("IBR-168-OM", "a line's VAT (BTOM-016) must be its net amount times its rate, within a baisa", lineVAT(false)),
		should("IBR-168-OM-WARN", "a line's VAT (BTOM-016) is one baisa off its net amount times its rate, which is accepted", lineVAT(true)),
		must("IBR-158-OM", "a line's total (BTOM-017) must be its net amount plus its VAT, except on a profit-margin sale", when(not(is(txtype.ProfitMargin)), lineTotal)),

		must("IBR-078-OM", "say whether each line is goods or a service (BTOM-019), unless the invoice is simplified", when(full, present(itemType))),
		must("IBR-079-OM", "goods need a 12-digit HS code (IBT-158) on a full tax invoice", when(and(full, goods), present(hsCode))),
		must("IBR-174-OM", "a line marked as goods needs an HS code (IBT-158), even on a simplified invoice", when(goods, present(hsCode))),
		must("IBR-080-OM", "an HS code (IBT-158) must have exactly 12 digits", func(c *checker, n node) {
			if code := c.one(n, hsCodePath); code != nil && utf8.RuneCountInString(collapsed(code)) != 12 {
				c.fail(code)
			}
		}),
		must("IBR-056-OM", "an item with classifications (IBT-158) needs one of scheme HS or MP",
			when(and(has(classification), not(has(hsCode, classification+"[@listID=MP]"))), absent(classification))),
		must("IBR-081-OM", "give each line its ISIC activity code (BTOM-033), except on a simplified invoice, an import or a profit-margin self-invoice",
			when(not(is(txtype.Simplified|unregisteredSeller)), present("Item/AdditionalItemIdentification/ID[@schemeName=CC]"))),
		must("IBR-084-OM", "each line of an import of goods needs its country of origin (IBT-159)",
			when(is(txtype.ImportOfGoods), present("Item/OriginCountry/IdentificationCode"))),
		must("IBR-091-OM", "live animals, plants, pearls and gems (HS 01, 06, 7101 to 7104) may not be sold under the profit-margin scheme",
			when(is(txtype.ProfitMargin), func(c *checker, n node) {
				for code := range hsCodePath.All(n) {
					if hs := collapsed(code); oneOf(prefix(hs, 2), "01 06") || oneOf(prefix(hs, 4), "7101 7102 7103 7104") {
						c.fail(code)
					}
				}
			})),

		must("IBR-072-OM", "each line of a summary invoice needs the start and end of its period (IBT-134, IBT-135)",
			when(and(is(txtype.FullTax), is(txtype.Summary)), present("InvoicePeriod/StartDate", "InvoicePeriod/EndDate"))),
		must("IBR-057-OM", "on a summary invoice a line's period (IBG-26) must start and end in one calendar month", when(is(txtype.Summary), oneMonth)),
	)}
}

func lineNet(c *checker, n node) {
	want := value(pricePath.First(n))
	if base := digits(baseQuantityPath.First(n)); !base.IsZero() && !base.Is("1") {
		want = divide(want, exactOf(base))
	}
	if q := quantityPath.First(n); q != nil {
		want = want.mul(value(q))
	}
	if allowanceChargePath.Has(n) {
		want = want.add(sum(n, lineChargePath).round(2)).sub(sum(n, lineAllowancePath).round(2))
	}
	if !within(c.line.net, want, cent) {
		c.differs(n, netPath, want.round(3))
	}
}

func netPrice(c *checker, n node) {
	if !grossPricePath.Has(n) {
		return
	}
	want := value(grossPricePath.First(n)).sub(sum(n, priceDiscountPath))
	if sole(n, grossPricePath) == nil || !within(value(pricePath.First(n)), want.round(2), cent) {
		c.differs(n, pricePath, want)
	}
}

// lineVAT reports a difference within the tolerance, or one beyond it.
func lineVAT(tolerated bool) test {
	return func(c *checker, n node) {
		l := &c.line
		if digits(l.rate).IsZero() {
			return
		}
		stated, got := l.netNode != nil && l.vatNode != nil, l.vat.round(3)
		if (!stated || !got.equal(l.wantVAT)) && (stated && within(got, l.wantVAT, baisa)) == tolerated {
			c.differs(n, lineVATPath, l.wantVAT)
		}
	}
}

func lineTotal(c *checker, n node) {
	if c.types.HasAny(txtype.Simplified) && !lineVATPath.Has(n) {
		return
	}
	want := c.line.net.add(c.line.vat)
	if got := lineTotalPath.First(n); got == nil || c.line.netNode == nil || !within(value(got), want, cent) {
		c.differs(n, lineTotalPath, want)
	}
}
