package pint

import (
	"strconv"

	. "github.com/pint-om/pintom/internal/ruleset/engine"
	"github.com/pint-om/pintom/internal/xml/xmltree"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

var lineObjectPath = Path("DocumentReference/DocumentTypeCode")

func lineRules() []Group {
	return []Group{
		On(Line).Check(
			Fill("ibr-021", "each line an identifier (IBT-126)", "ID"),
			Give("ibr-022", "each line a quantity (IBT-129)", Quantity),
			Give("ibr-023", "each line's quantity a unit (IBT-130)", Quantity+"[@unitCode]"),
			Give("ibr-024", "each line its net amount (IBT-131)", "LineExtensionAmount"),
			Fill("ibr-025", "each line an item name (IBT-153)", "Item/Name"),
			Give("ibr-026", "each line a price (IBT-146)", "Price/PriceAmount"),
			Must("ibr-027", "the net price (IBT-146) must be zero or more", notNegative(PricePath)).As(KindOutOfRange),
			Must("ibr-028", "the gross price (IBT-148) must be zero or more", When(Has("Price/AllowanceCharge/BaseAmount"), notNegative(GrossPricePath))).As(KindOutOfRange),
			Must("ibr-087", "the quantity that a price is for (IBT-149) must be above zero", func(c *Checker, n Node) {
				if base := BaseQuantityPath.First(n); base != nil && (Digits(base).Minus || Digits(base).IsZero()) {
					c.Fail(base)
				}
			}).As(KindOutOfRange),
			Must("ibr-089", "give a line's invoiced object (IBT-128) at most once", oneLineObject).As(KindRepeated),
			Once("ibr-109", "a line's order line (IBT-132)", "OrderLineReference/LineID"),
			Once("ibr-110", "a line's period (IBG-26)", "InvoicePeriod"),
			Once("ibr-111", "a price discount (IBT-147)", "Price/AllowanceCharge/Amount"),
			Once("ibr-sr-34", "a line's note (IBT-127)", "Note"),
			Once("ibr-sr-38", "a line's exemption text (IBT-185)", "Item/ClassifiedTaxCategory/TaxExemptionReason"),
			Once("ibr-sr-50", "an item's description (IBT-154)", "Item/Description"),
		),
		On("AdditionalItemProperty").Check(Must("ibr-054", "an item property (IBG-32) needs a name and a value", Present("Name", "Value"))),
		On(Line + "/Item/CommodityClassification/ItemClassificationCode").Check(
			Must("ibr-065", "give the scheme of an item's classification (IBT-158-1)", Attribute("listID")),
		),
		On(Line + "/Item/StandardItemIdentification/ID").Check(
			Must("ibr-064", "give the scheme of an item's standard identifier (IBT-157-1)", Attribute("schemeID")),
		),
		On("InvoiceLine/Item/ClassifiedTaxCategory").Check(Give("ibr-sr-58", "the line's VAT category code (IBT-151)", "ID")),
		On("Price/BaseQuantity[@unitCode]").Check(
			Must("ibr-088", "a price's unit (IBT-150) must be the unit of the line's quantity", func(c *Checker, n Node) {
				q := QuantityPath.First(n.Parent.Parent)
				if unit, ok := q.Lookup("unitCode"); q != nil && (!ok || unit != n.Attr("unitCode")) {
					c.ReportExpected(n, "/@unitCode", Found(n.Attr("unitCode")), unit)
				}
			}),
		),
		On(Line + "/DespatchLineReference").Check(Once("ibr-sr-62", "a line's despatch advice (IBT-184)", "DocumentReference")),
		On(Line + "/DespatchLineReference/DocumentReference/ID").Where(Not(IsEmpty)).Check(
			Must("ibr-092", "name the despatch advice on the lines (IBT-184) or on the document (IBT-016), not on both", func(c *Checker, n Node) {
				if Remember(c, readDespatch).named {
					c.Fail(n)
				}
			}).As(KindConflict),
		),
	}
}

// despatch says whether the document or an extension names a despatch advice outside the lines.
type despatch struct{ named bool }

var despatchPath = Path("DespatchDocumentReference")

func readDespatch(c *Checker) *despatch {
	named := despatchPath.Has(c.Root)
	for n := range c.InExtensions {
		named = named || despatchPath.Ends(n)
	}
	return &despatch{named}
}

func notNegative(p xmltree.Path) Test {
	return func(c *Checker, n Node) {
		for m := p.First(n); m != nil; m = p.After(m) {
			if Sign(m) >= 0 {
				return
			}
		}
		if first := p.First(n); IsNegativeZero(first) {
			c.FailNegativeZero(first)
		} else {
			c.Wrong(n, p)
		}
	}
}

// oneLineObject compares the type code as a number, as the official rule does.
func oneLineObject(c *Checker, n Node) {
	count := 0
	for code := range lineObjectPath.All(n) {
		if !IsDouble(code.Text) {
			c.Abort(code, code, "the official validator stops at a line's "+code.Tag()+" that is no number; use 130 or leave it out")
		} else if number, _ := strconv.ParseFloat(xsdvalue.Trim(code.Text), 64); number == 130 {
			if count++; count == 2 {
				c.Report(code.Parent, "", "")
			}
		}
	}
}
