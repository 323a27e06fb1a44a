package ruleset

import (
	"strconv"
	"strings"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/txtype"
)

const (
	goodsExports = string(codelists.ZeroDirectExport + " " + codelists.ZeroIndirectExport + " " + codelists.ZeroReExport)
	exports      = goodsExports + " " + string(codelists.ZeroServiceExport)
	zoneSupplies = string(codelists.ZeroWithinZones + " " + codelists.ZeroMainlandToZone + " " +
		codelists.ZeroSuspensionToZone + " " + codelists.ZeroZoneToSuspension)
	lineReason = line + "/Item/ClassifiedTaxCategory/TaxExemptionReasonCode"
)

var lineReasonPath = path(lineReason)

// says is true where a match of the path has exactly this text.
func says(text, value string) condition {
	p := path(text)
	return func(_ *checker, n node) bool { return p.Holds(n, value) }
}

// scenarioDoubts is the doubts on a transaction type that does not suit the document.
func scenarioDoubts() []rule {
	const mainland, anyItemType = string(codelists.ZoneMainland), line + "/" + itemType
	itemTypes := path(anyItemType)
	hasGoods := says(anyItemType, "G")
	return []rule{
		doubt("UNUSED-TYPE", "the last five positions of the transaction type (BTOM-001) have no meaning; set them to 0", func(c *checker, _ node) {
			const used = 15
			if len(c.bitmap) > used && strings.Contains(c.bitmap[used:], "1") {
				c.reportExpected(c.typeCode, "/@name", found(c.bitmap), c.bitmap[:used]+"00000")
			}
		}),
		doubt("TYPE-CODE", "the document type code and the transaction type disagree; a prepayment invoice (386) is marked Prepayment, and a self-billed invoice is 389", typeCode),
		// A note may hold only some lines of its invoice, such as the freight, so this and ITEM-TYPE pass over it.
		doubt("EXPORT-AT-HOME", "an export is delivered in Oman; give the country that the supply goes to, or do not mark an export",
			when(and(and(is(txtype.Export), not(isCorrection)), says(deliveryCountry, "OM")), when(and(not(mayStayInOman), unreported("IBR-012-OM")), absent(deliveryCountry)))),
		doubt("EXPORT-UNMARKED", "a line is zero-rated as an export, but the document is not marked as one; add the transaction type Export, or choose another reason",
			unmarked(txtype.Export, exports)),
		doubt("ZONE-UNMARKED", "a line is zero-rated for a special zone, but the document is not marked so; add the transaction type SpecialZone, or choose another reason",
			unmarked(txtype.SpecialZone, zoneSupplies)),
		doubt("NO-ZONE", "both parties of a special-zone supply are on the mainland; give the zone of the party that is in one",
			when(and(is(txtype.SpecialZone), and(says(sellerZone, mainland), says(buyerZone, mainland))), absent(buyerZone))),
		doubt("IMPORT-AT-HOME", "the seller of imported goods is on Oman's mainland; give the seller's country or special zone, or do not mark an import",
			when(and(is(txtype.ImportOfGoods), and(says(sellerCountry, "OM"), not(hasOther(sellerZone, mainland)))), absent(sellerCountry))),
		doubt("ITEM-TYPE", "goods are treated as services, or services as goods; correct the item type, the kind of import or the reason for the zero rating", when(not(isCorrection), allOf(
			when(and(is(txtype.ImportOfServices), not(hasOther(anyItemType, "G"))), func(c *checker, n node) { c.otherItemType(itemTypes.First(n), "S") }),
			when(and(is(txtype.ImportOfGoods), not(hasGoods)), func(c *checker, n node) { c.otherItemType(itemTypes.First(n), "G") }),
			when(is(txtype.Export), exportedItems(hasGoods)),
		))),
		doubt("RE-EXPORT", "a re-export (VATZR-OM-12) needs the invoice of the import, which a prepayment or project is not; add it as a supporting document, with its UUID",
			when(exportLine(codelists.ZeroReExport), importInvoice)),
	}
}

func typeCode(c *checker, _ node) {
	switch code := codelists.DocumentType(collapsed(c.typeCode)); {
	case code == codelists.DocumentPrepayment && !c.types.HasAny(txtype.Prepayment):
		c.fail(c.typeCode)
	case code == codelists.DocumentInvoice && c.types.HasAny(txtype.SelfBilled):
		c.failExpected(c.typeCode, string(codelists.DocumentSelfBilledInvoice))
	}
}

// mayStayInOman is true where goods are handed over in Oman for export, or go
// to a special zone.
func mayStayInOman(c *checker, n node) bool {
	return c.types.HasAny(txtype.SpecialZone) || lineReasonPath.Holds(n, string(codelists.ZeroIndirectExport))
}

// unmarked reports the first line that has one of the reasons, on a document
// that lacks their transaction type and could have it.
func unmarked(t txtype.Type, reasons string) test {
	return func(c *checker, n node) {
		if c.types.HasAny(t) || c.sumsOf().category["Z"] == nil {
			return
		}
		for reason := lineReasonPath.First(n); reason != nil; reason = lineReasonPath.After(reason) {
			if oneOf(reason.Text, reasons) {
				if (c.types | t).IsLegal() {
					c.fail(reason)
				}
				return
			}
		}
	}
}

func (c *checker) otherItemType(element node, expected string) {
	if element != nil {
		c.failExpected(element, expected)
	}
}

// exportedItems lets a service, such as freight, share the reason of goods beside it.
func exportedItems(hasGoods condition) test {
	own := path(itemType)
	return func(c *checker, n node) {
		someGoods := hasGoods(c, n)
		for reason := lineReasonPath.First(n); reason != nil; reason = lineReasonPath.After(reason) {
			kind := own.First(reason.Parent.Parent.Parent)
			switch {
			case kind.Value() == "G" && reason.Text == string(codelists.ZeroServiceExport):
				c.report(reason, "", found(reason.Text)+", which is for services, on goods")
			case kind.Value() == "S" && !someGoods && oneOf(reason.Text, goodsExports):
				c.reportExpected(reason, "", found(reason.Text)+", which is for goods, on a service", string(codelists.ZeroServiceExport))
			}
		}
	}
}

// importInvoice runs where IBR-013-OM is content with a reference of another kind.
func importInvoice(c *checker, n node) {
	count, satisfiesRule := 0, false
	for reference := range supportingPath.All(n) {
		count++
		kind := referenceType.First(reference).Value()
		if !uuidPath.Has(reference) || kind == "130" {
			continue
		}
		if !oneOf(kind, "PDR PM_TOTAL 50") {
			return
		}
		satisfiesRule = true
	}
	if satisfiesRule {
		c.report(n, "/cac:AdditionalDocumentReference["+strconv.Itoa(count+1)+"]", "")
	}
}

func vatDoubts() []group {
	// A credit note must follow its invoice, also where that was wrong.
	taxedExport := doubt("EXPORT-TAXED", "an export is charged VAT at 5%; zero-rate it with a reason from VATZR-OM-09 to VATZR-OM-12, or do not mark an export",
		when(not(isCreditNote), func(c *checker, n node) {
			if n.Text == "S" {
				c.failExpected(n, "Z")
			}
		}))
	return []group{
		on("Item/ClassifiedTaxCategory/ID", documentCharge+"/TaxCategory/ID").where(is(txtype.Export)).check(taxedExport),
		on("AdditionalItemProperty/NameCode").where(not(is(margins))).check(
			doubt("MARGIN-UNMARKED", "a line has a profit-margin reason, but the document is not marked so; add the transaction type ProfitMargin, or leave out the reason",
				form(func(code string) bool { return !strings.HasPrefix(code, "VATPM-OM-") }))),
	}
}
