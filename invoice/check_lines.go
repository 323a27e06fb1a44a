package invoice

import (
	"cmp"
	"fmt"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/txtype"
)

// A refuser reports a field of one line.
type refuser func(rule, field, message string, v values)

func checkLines(d *draft, p *problems) {
	if len(d.lines) == 0 {
		p.refuse("ibr-016", "Lines", "add at least one line (AddLine returns a new builder: keep its result)")
		d.lines = []lineFacts{{}}
	}
	ids := newLineIDs(d.lines)
	for i := range d.lines {
		l := &d.lines[i]
		refuse := func(rule, field, message string, v values) {
			p.refuseValue(rule, indexed("Lines", i)+"."+field, message, v)
		}
		l.ID = ids.assign(i, l.ID)
		if l.Unit != "" && !l.Quantity.Valid {
			refuse("ibr-022", "Quantity", "give the quantity that the unit is for", values{})
		}
		completeLine(l, &d.facts)
		checkLine(l, &d.facts, refuse)
		checkPrice(l, refuse)
	}
}

func checkPrice(l *lineFacts, refuse refuser) {
	if l.PricePer.Valid && l.PricePer.Decimal.IsZero() {
		refuse("ibr-087", "PricePer", "the number of units that the price is for must be above zero", values{found: "0"})
		l.PricePer = decimal.NullDecimal{}
	}
	if l.PriceDiscount.Valid && l.PriceDiscount.Decimal.GreaterThan(l.Price.Decimal) {
		refuse("ibr-027", "PriceDiscount", fmt.Sprintf("the discount of %s is more than the price of %s; lower it", l.PriceDiscount.Decimal, l.Price.Decimal), values{l.PriceDiscount.Decimal.String(), l.Price.Decimal.String()})
		l.PriceDiscount = decimal.NullDecimal{}
	}
	eachAdjustment(l.Allowances, l.Charges, func(a *adjustmentFacts, charge bool, i int) {
		switch {
		case a.unsized() && charge:
			refuse("ibr-043", adjustmentField(charge, i)+".Amount", giveSize, values{})
		case a.unsized():
			refuse("ibr-041", adjustmentField(charge, i)+".Amount", giveSize, values{})
		}
		if a.VAT != (vatFacts{}) {
			refuse(rules.RuleInput, adjustmentField(charge, i)+".VAT", "a line's allowance or charge follows the line's VAT; set VAT on the line only", values{})
		}
	})
}

func checkLine(l *lineFacts, f *facts, refuse refuser) {
	// Each distinct treatment becomes a breakdown, so a wrong one ends here.
	rule, err := "", error(nil)
	switch l.VAT.Category {
	case codelists.VATStandard:
		if l.VAT.Reason != "" || l.VAT.ReasonText != "" {
			refuse("ALIGNED-IBRP-S-10-OM", "VAT", "a standard-rated line may not have an exemption reason", values{found: cmp.Or(l.VAT.Reason, l.VAT.ReasonText)})
			l.VAT = vatFacts{Category: codelists.VATStandard}
		}
	case codelists.VATOutOfScope:
		if l.VAT.Reason != "" {
			refuse("IBR-070-OM", "VAT", "an out-of-scope line may not have a reason code", values{found: l.VAT.Reason})
			l.VAT = vatFacts{Category: codelists.VATOutOfScope}
		}
	case codelists.VATExempt:
		rule, err = "CL-05-OM", errorOf(codelists.Parse[codelists.Exemption](l.VAT.Reason))
	case codelists.VATZeroRated:
		rule, err = "CL-10-OM", errorOf(codelists.Parse[codelists.ZeroRating](l.VAT.Reason))
	default:
		refuse("CL-04-OM", "VAT.Category", errorOf(codelists.Parse[codelists.VATCategory](string(l.VAT.Category))).Error(), values{found: string(l.VAT.Category)})
		l.VAT = vatFacts{Category: codelists.VATOutOfScope}
	}
	if err != nil {
		if l.VAT.Reason == "" {
			refuse("IBR-069-OM", "VAT.Reason", "an exempt or zero-rated line needs its reason code", values{})
		}
		refuse(rule, "VAT.Reason", err.Error(), values{found: l.VAT.Reason})
		l.VAT.Reason = ""
	}
	if l.SaleValue.Valid && !f.Transaction.HasAny(txtype.ProfitMargin) {
		refuse("IBR-158-OM", "SaleValue", "only a profit-margin sale states a sale value; elsewhere the line's total is computed", values{found: l.SaleValue.Decimal.String()})
	}
	if l.HSVersion != "" && l.HSCode == "" {
		refuse(rules.RuleInput, "HSCode", "give the HS code that the HS version is for", values{})
	}
}

func errorOf[T any](_ T, err error) error { return err }
