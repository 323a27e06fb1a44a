package ruleset

import (
	"strconv"

	"github.com/pint-om/pintom/internal/xml/xmltree"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

const quantity = "InvoicedQuantity|CreditedQuantity"

var (
	quantityPath     = path(quantity)
	pricePath        = path("Price/PriceAmount")
	grossPricePath   = path("Price/AllowanceCharge/BaseAmount")
	baseQuantityPath = path("Price/BaseQuantity")
	lineObjectPath   = path("DocumentReference/DocumentTypeCode")
)

func sharedLines() []group {
	return []group{
		on(line).check(
			fill("ibr-021", "each line an identifier (IBT-126)", "ID"),
			give("ibr-022", "each line a quantity (IBT-129)", quantity),
			give("ibr-023", "each line's quantity a unit (IBT-130)", quantity+"[@unitCode]"),
			give("ibr-024", "each line its net amount (IBT-131)", "LineExtensionAmount"),
			fill("ibr-025", "each line an item name (IBT-153)", "Item/Name"),
			give("ibr-026", "each line a price (IBT-146)", "Price/PriceAmount"),
			must("ibr-027", "the net price (IBT-146) must be zero or more", notNegative(pricePath)),
			must("ibr-028", "the gross price (IBT-148) must be zero or more", when(has("Price/AllowanceCharge/BaseAmount"), notNegative(grossPricePath))),
			must("ibr-087", "the quantity that a price is for (IBT-149) must be above zero", func(c *checker, n node) {
				if base := baseQuantityPath.First(n); base != nil && (digits(base).Minus || digits(base).IsZero()) {
					c.fail(base)
				}
			}),
			must("ibr-089", "give a line's invoiced object (IBT-128) at most once", oneLineObject),
			once("ibr-109", "a line's order line (IBT-132)", "OrderLineReference/LineID"),
			once("ibr-110", "a line's period (IBG-26)", "InvoicePeriod"),
			once("ibr-111", "a price discount (IBT-147)", "Price/AllowanceCharge/Amount"),
			once("ibr-sr-34", "a line's note (IBT-127)", "Note"),
			once("ibr-sr-38", "a line's exemption text (IBT-185)", "Item/ClassifiedTaxCategory/TaxExemptionReason"),
			once("ibr-sr-50", "an item's description (IBT-154)", "Item/Description"),
		),
		on("AdditionalItemProperty").check(must("ibr-054", "an item property (IBG-32) needs a name and a value", present("Name", "Value"))),
		on(line + "/Item/CommodityClassification/ItemClassificationCode").check(
			must("ibr-065", "give the scheme of an item's classification (IBT-158-1)", attribute("listID")),
		),
		on(line + "/Item/StandardItemIdentification/ID").check(
			must("ibr-064", "give the scheme of an item's standard identifier (IBT-157-1)", attribute("schemeID")),
		),
		on("InvoiceLine/Item/ClassifiedTaxCategory").check(give("ibr-sr-58", "the line's VAT category code (IBT-151)", "ID")),
		on("Price/BaseQuantity[@unitCode]").check(
			must("ibr-088", "a price's unit (IBT-150) must be the unit of the line's quantity", func(c *checker, n node) {
				q := quantityPath.First(n.Parent.Parent)
				if unit, ok := q.Lookup("unitCode"); q != nil && (!ok || unit != n.Attr("unitCode")) {
					c.reportExpected(n, "/@unitCode", found(n.Attr("unitCode")), unit)
				}
			}),
		),
		on(line + "/DespatchLineReference").check(once("ibr-sr-62", "a line's despatch advice (IBT-184)", "DocumentReference")),
		on(line + "/DespatchLineReference/DocumentReference/ID").where(not(isEmpty)).check(
			must("ibr-092", "name the despatch advice on the lines (IBT-184) or on the document (IBT-016), not on both", func(c *checker, n node) {
				if c.despatch != nil {
					c.fail(n)
				}
			}),
		),
	}
}

func notNegative(p xmltree.Path) test {
	return func(c *checker, n node) {
		for m := p.First(n); m != nil; m = p.After(m) {
			if !digits(m).IsNegative() {
				return
			}
		}
		c.wrong(n, p)
	}
}

// oneLineObject compares the type code as a number, as the official rule does.
func oneLineObject(c *checker, n node) {
	count := 0
	for code := range lineObjectPath.All(n) {
		if !isDouble(code.Text) {
			c.abort(code, code, "the official validator stops at a line's "+code.Tag()+" that is no number; use 130 or leave it out")
		} else if number, _ := strconv.ParseFloat(xsdvalue.Trim(code.Text), 64); number == 130 {
			if count++; count == 2 {
				c.report(code.Parent, "", "")
			}
		}
	}
}
