package oman

import (
	"unicode/utf8"

	. "github.com/pint-om/pintom/internal/ruleset/engine"
	"github.com/pint-om/pintom/internal/ruleset/exact"
	"github.com/pint-om/pintom/txtype"
)

type lineFacts struct {
	category string
	rate     Node // nil unless there is exactly one
	netNode  Node // a credit note's line may lack it
	net      exact.Number
	vatNode  Node // nil unless there is exactly one
	vat      exact.Number
	wantVAT  exact.Number
}

// The paths from a line to its item's codes.
const (
	ItemType       = "Item/ItemSpecificationDocumentReference[ID[@schemeName=MP]]/DocumentTypeCode"
	classification = "Item/CommodityClassification/ItemClassificationCode"
	hsCode         = classification + "[@listID=HS]"
)

var (
	hsCodePath        = Path(hsCode)
	lineTotalPath     = Path("ItemPriceExtension/Amount")
	priceDiscountPath = Path("Price/AllowanceCharge/Amount")
	lineAllowancePath = Path("AllowanceCharge[ChargeIndicator=false]/Amount")
	lineChargePath    = Path("AllowanceCharge[ChargeIndicator=true]/Amount")
)

func readLine(c *Checker, n Node) {
	l := lineFacts{
		category: Collapsed(c.One(n, lineCategoryPath)),
		rate:     Sole(n, lineRatePath),
		netNode:  NetPath.First(n),
		vatNode:  Sole(n, lineVATPath),
	}
	l.net, l.vat = Value(l.netNode), Value(l.vatNode)
	if !Digits(l.rate).IsZero() {
		l.wantVAT = exact.PercentOf(l.net, Value(l.rate)).Round(3)
	}
	factsOf(c).line = l
}

func lineRules() []Group {
	const rate = "Item/ClassifiedTaxCategory/Percent"
	of := func(category string) Condition {
		return func(c *Checker, _ Node) bool { return factsOf(c).line.category == category }
	}
	itemTypePath := Path(ItemType)
	goods := func(_ *Checker, n Node) bool { return itemTypePath.Holds(n, "G") }
	full, noVAT := Not(Is(txtype.Simplified)), ZeroIfThere(lineVATPath)
	return []Group{On(Line).After(readLine).Check(
		Must("IBR-076-OM", "give each line a VAT category (IBT-151)", When(of(""), func(c *Checker, n Node) { c.Wrong(n, lineCategoryPath) })),
		Must("ALIGNED-IBRP-E-05-OM", "an exempt line may not have a rate (IBT-152)", When(of("E"), Absent(rate))),
		Must("ALIGNED-IBRP-O-05-OM", "an out-of-scope line may not have a rate (IBT-152)", When(of("O"), Absent(rate))),
		Must("ALIGNED-IBRP-Z-05-OM", "a zero-rated line's rate (IBT-152) must be 0", When(of("Z"), func(c *Checker, _ Node) {
			if !Digits(factsOf(c).line.rate).IsZero() {
				c.FailExpected(factsOf(c).line.rate, "0")
			}
		})),
		Must("IBR-039-OM", "an exempt line's VAT (BTOM-016) must be 0", When(of("E"), noVAT)),
		Must("IBR-054-OM", "an out-of-scope line's VAT (BTOM-016) must be 0", When(of("O"), noVAT)),
		Must("IBR-077-OM", "a zero-rated line's VAT (BTOM-016) must be 0", When(of("Z"), noVAT)),
		Must("IBR-086-OM", "the lines of a profit-margin self-invoice must be out of scope (category O)",
			When(And(Is(txtype.ProfitMarginSelfInvoice), Not(of("O"))), func(c *Checker, n Node) { c.WrongExpected(n, lineCategoryPath, "O") })),

		Must("IBR-038-OM", "give each line its VAT amount (BTOM-016), unless the invoice is simplified", When(full, Present("ItemPriceExtension/TaxTotal/TaxAmount"))),
		Must("IBR-071-OM", "a line's net amount (IBT-131) must be quantity times price, plus its charges, less its allowances", lineNet),
		// The official test looks for the gross price where UBL allows none: see gaps.
		Must("IBR-075-OM", "the net price (IBT-146) must be exactly the gross price less the price discount", BySchema),
		Must("IBR-157-OM", "the net price (IBT-146) must be the gross price less the price discount, within 0.01", netPrice),
		Must("IBR-168-OM", "a line's VAT (BTOM-016) must be its net amount times its rate, within a baisa", lineVAT(false)),
		Should("IBR-168-OM-WARN", "a line's VAT (BTOM-016) is one baisa off its net amount times its rate, which is accepted", lineVAT(true)),
		Must("IBR-158-OM", "a line's total (BTOM-017) must be its net amount plus its VAT, except on a profit-margin sale", When(Not(Is(txtype.ProfitMargin)), lineTotal)),

		Must("IBR-078-OM", "say whether each line is goods or a service (BTOM-019), unless the invoice is simplified", When(full, Present(ItemType))),
		Must("IBR-079-OM", "goods need a 12-digit HS code (IBT-158) on a full tax invoice", When(And(full, goods), Present(hsCode))),
		Must("IBR-174-OM", "a line marked as goods needs an HS code (IBT-158), even on a simplified invoice", When(goods, Present(hsCode))),
		Must("IBR-080-OM", "an HS code (IBT-158) must have exactly 12 digits", func(c *Checker, n Node) {
			if code := c.One(n, hsCodePath); code != nil && utf8.RuneCountInString(Collapsed(code)) != 12 {
				c.Fail(code)
			}
		}).As(KindWrongForm),
		Must("IBR-056-OM", "an item with classifications (IBT-158) needs one of scheme HS or MP",
			When(And(Has(classification), Not(Has(hsCode, classification+"[@listID=MP]"))), Absent(classification))),
		Must("IBR-081-OM", "give each line its ISIC activity code (BTOM-033), except on a simplified invoice, an import or a profit-margin self-invoice",
			When(Not(Is(txtype.Simplified|UnregisteredSeller)), Present("Item/AdditionalItemIdentification/ID[@schemeName=CC]"))),
		Must("IBR-084-OM", "each line of an import of goods needs its country of origin (IBT-159)",
			When(Is(txtype.ImportOfGoods), Present("Item/OriginCountry/IdentificationCode"))),
		Must("IBR-091-OM", "live animals, plants, pearls and gems (HS 01, 06, 7101 to 7104) may not be sold under the profit-margin scheme",
			When(Is(txtype.ProfitMargin), func(c *Checker, n Node) {
				for code := range hsCodePath.All(n) {
					if hs := Collapsed(code); OneOf(Prefix(hs, 2), "01 06") || OneOf(Prefix(hs, 4), "7101 7102 7103 7104") {
						c.Fail(code)
					}
				}
			})),

		Must("IBR-072-OM", "each line of a summary invoice needs the start and end of its period (IBT-134, IBT-135)",
			When(And(Is(txtype.FullTax), Is(txtype.Summary)), Present("InvoicePeriod/StartDate", "InvoicePeriod/EndDate"))),
		Must("IBR-057-OM", "on a summary invoice a line's period (IBG-26) must start and end in one calendar month", When(Is(txtype.Summary), oneMonth)).As(KindConflict),
	)}
}

func lineNet(c *Checker, n Node) {
	want := PriceTimesQuantity(n)
	if AllowanceChargePath.Has(n) {
		want = want.Add(Sum(n, lineChargePath).Round(2)).Sub(Sum(n, lineAllowancePath).Round(2))
	}
	if !exact.Within(factsOf(c).line.net, want, exact.Cent) {
		c.Differs(n, NetPath, want.Round(3))
	}
}

func netPrice(c *Checker, n Node) {
	if !GrossPricePath.Has(n) {
		return
	}
	want := Value(GrossPricePath.First(n)).Sub(Sum(n, priceDiscountPath))
	if Sole(n, GrossPricePath) == nil || !exact.Within(Value(PricePath.First(n)), want.Round(2), exact.Cent) {
		c.Differs(n, PricePath, want)
	}
}

// lineVAT reports a difference within the tolerance, or one beyond it.
func lineVAT(tolerated bool) Test {
	return func(c *Checker, n Node) {
		l := &factsOf(c).line
		if Digits(l.rate).IsZero() {
			return
		}
		stated, got := l.netNode != nil && l.vatNode != nil, l.vat.Round(3)
		if (!stated || !got.Equal(l.wantVAT)) && (stated && exact.Within(got, l.wantVAT, Baisa)) == tolerated {
			c.Differs(n, lineVATPath, l.wantVAT)
		}
	}
}

func lineTotal(c *Checker, n Node) {
	if TypesOf(c).HasAny(txtype.Simplified) && !lineVATPath.Has(n) {
		return
	}
	want := factsOf(c).line.net.Add(factsOf(c).line.vat)
	if got := lineTotalPath.First(n); got == nil || factsOf(c).line.netNode == nil || !exact.Within(Value(got), want, exact.Cent) {
		c.Differs(n, lineTotalPath, want)
	}
}
