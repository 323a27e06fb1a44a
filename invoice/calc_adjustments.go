package invoice

import (
	"fmt"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
)

// A documentAdjustment is the part of an allowance or charge that falls under
// one VAT treatment.
type documentAdjustment struct {
	adjustmentAmounts // as written: without VAT, the amount to two decimals
	facts             *adjustmentFacts
	field             string
	charge            bool
	treatment         vatFacts
	stated            decimal.Decimal // in the caller's terms, to the baisa
}

func (a documentAdjustment) signed(amount decimal.Decimal) decimal.Decimal {
	if a.charge {
		return amount
	}
	return amount.Neg()
}

func (c *calculation) adjust() {
	if len(c.f.Allowances)+len(c.f.Charges) == 0 {
		return
	}
	eachAdjustment(c.f.Allowances, c.f.Charges, func(a *adjustmentFacts, charge bool, i int) {
		c.split(documentAdjustment{facts: a, field: adjustmentField(charge, i), charge: charge})
	})
	for _, id := range c.categories() {
		c.limit(id)
	}
	rest := c.lineNet
	for _, a := range c.adjustments {
		rest = rest.Add(a.signed(a.amount))
	}
	c.trim("", rest.Neg())

	written := map[string]decimal.Decimal{}
	for _, a := range c.adjustments {
		if written[a.field] = written[a.field].Add(a.amount); a.charge {
			c.charges = c.charges.Add(a.amount)
		} else {
			c.allowances = c.allowances.Add(a.amount)
		}
		net, vat := a.stated, decimal.Decimal{}
		if c.includesVAT(a.treatment) {
			net = withoutVAT(a.stated)
			vat = a.stated.Sub(net)
		} else if a.treatment.standard() {
			vat = net.Mul(standardRate).Round(linePlaces)
		}
		c.exact.Net, c.exact.VAT = c.exact.Net.Add(a.signed(net)), c.exact.VAT.Add(a.signed(vat))
	}
	for _, a := range c.adjustments {
		if amount, first := written[a.field]; first && a.facts.Amount.Valid && !c.f.PricesIncludeVAT && !amount.Equal(a.facts.Amount.Decimal) {
			c.problems.adjusted(a.field+".Amount", fmt.Sprintf("%s is written as %s, since the document's amounts have two decimals", a.facts.Amount.Decimal, formatFixed(amount, documentPlaces)))
		}
		delete(written, a.field)
	}
}

func (c *calculation) includesVAT(t vatFacts) bool { return c.f.PricesIncludeVAT && t.standard() }

// split shares one adjustment among the treatments that it applies to.
func (c *calculation) split(whole documentAdjustment) {
	f, pools := whole.facts, c.pools
	if f.unsized() {
		c.problems.refuse(map[bool]string{false: "ibr-031", true: "ibr-036"}[whole.charge], whole.field+".Amount", "give an amount or a percentage")
	}
	if f.VAT.Category != "" {
		pools = []pool{c.category(f.VAT.Category)}
		if f.Percent.Valid && !f.Base.Valid && pools[0].treatment.Category == "" {
			c.problems.infer("IBR-041-OM", whole.field+".Base", "no line has this VAT category, so give the amount that the percentage is taken of")
		}
		pools[0].treatment = f.VAT
	}
	weights := make([]decimal.Decimal, len(pools))
	for i, p := range pools {
		weights[i] = c.stated(p)
	}
	bases := weights
	if f.Base.Valid {
		bases = share(f.Base.Decimal, weights, linePlaces)
	}
	stated := share(valueOr(f.Amount, percentOf(sumOf(bases), f.Percent.Decimal).Round(linePlaces)), weights, linePlaces)

	parts, ideal := make([]documentAdjustment, len(pools)), make([]decimal.Decimal, len(pools))
	for i, p := range pools {
		parts[i] = whole
		parts[i].treatment, parts[i].stated, ideal[i] = p.treatment, stated[i], stated[i]
		base := bases[i]
		if c.includesVAT(p.treatment) {
			base, ideal[i] = withoutVAT(base), stated[i].DivRound(grossFactor, finePlaces)
		}
		if !f.Base.Valid {
			base = p.net
		}
		if f.Percent.Valid && !f.Amount.Valid {
			ideal[i] = percentOf(base, f.Percent.Decimal)
		}
		parts[i].base = decimal.NullDecimal{Decimal: base, Valid: f.Percent.Valid || f.Base.Valid}
	}
	nothing := sumOf(stated).IsZero()
	for i, amount := range apportion(ideal, documentPlaces) {
		if parts[i].amount = amount; !amount.IsZero() || !stated[i].IsZero() || i == 0 && nothing {
			c.adjustments = append(c.adjustments, parts[i])
		}
	}
}

// limit refuses allowances that are more than their category holds. An excess
// of under a cent an allowance is rounding, and is trimmed.
func (c *calculation) limit(id codelists.VATCategory) {
	lines := c.category(id)
	stated, written, count := c.stated(lines), lines.net, int64(0)
	for _, a := range c.adjustments {
		if a.treatment.Category == id {
			if stated, written = stated.Add(a.signed(a.stated)), written.Add(a.signed(a.amount)); !a.charge {
				count++
			}
		}
	}
	if count > 0 && stated.Neg().GreaterThanOrEqual(decimal.New(count, -documentPlaces)) {
		c.problems.infer("IBR-137-OM", "Allowances", fmt.Sprintf("the allowances are %s more than the amounts of VAT category %s; lower them", stated.Neg(), id))
	}
	c.trim(id, written.Neg().RoundFloor(documentPlaces))
}

// trim takes an excess off the last allowances of a category, or of any.
func (c *calculation) trim(id codelists.VATCategory, excess decimal.Decimal) {
	for i := len(c.adjustments) - 1; i >= 0 && excess.IsPositive(); i-- {
		if a := &c.adjustments[i]; !a.charge && (id == "" || a.treatment.Category == id) {
			cut := decimal.Min(excess, a.amount)
			a.amount, excess = a.amount.Sub(cut), excess.Sub(cut)
		}
	}
}
