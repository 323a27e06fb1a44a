package invoice

import (
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/rules"
)

// standaloneFacts returns facts that build the same document without the other
// invoices that the builder was given: what follows from those is worked out.
func (b *Builder) standaloneFacts() (facts, []lineFacts, error) {
	f, lines := b.facts(), b.lines.slice()
	if b.correction == nil && b.deducted == nil {
		return f, lines, nil
	}
	d := newDraft(b)
	d.clean()
	d.followSale()
	d.check()
	d.calculate()
	// Facts may be incomplete, but an amount that is wrong, or not left to credit, would go unnoticed later.
	if d.amountsUnsound && b.correction != nil || d.findings.Has(rules.RuleCredit) {
		return f, nil, d.findings.Err()
	}
	if b.correction != nil {
		f.Allowances, f.Charges, lines = d.facts.Allowances, d.facts.Charges, d.lines
		f.PricesIncludeVAT, f.Rounding, f.VATRounding, f.OMRRounding = d.facts.PricesIncludeVAT, d.facts.Rounding, d.facts.VATRounding, d.facts.OMRRounding
	}
	alone := d.facts.sale(d.totals.Stated, len(d.lines))
	if totals := alone.Totals(); !d.amountsUnsound && !totals.Payable.Equal(d.totals.Payable) {
		f.Rounding = calc.Present(alone.RoundingFor(&totals, d.totals.Payable))
	}
	return f, lines, nil
}
