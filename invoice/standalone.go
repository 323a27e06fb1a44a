package invoice

import (
	"slices"

	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/rules"
)

// standaloneFacts returns facts that build the same document without the other
// invoices that the builder was given: what follows from those is worked out.
// All else stays as the caller stated it.
func (b *Builder) standaloneFacts() (draft, error) {
	stated := b.draft()
	if b.correction == nil && b.deducted == nil {
		return stated, nil
	}
	found := &problems{findings: slices.Clone(b.advice)}
	d := b.prepare(found)
	if found.hopeless() {
		return draft{}, found.errors().Err()
	}
	amounts := calculate(d, found)
	// Facts may be incomplete, but an amount that is wrong, or not left to credit, would go unnoticed later.
	if found.amountsUnsound && b.correction != nil || found.findings.Has(rules.RuleCredit) {
		return draft{}, found.findings.Err()
	}
	f := &stated.facts
	if b.correction != nil {
		f.Allowances, f.Charges, stated.lines = d.facts.Allowances, d.facts.Charges, d.lines
		f.PricesIncludeVAT, f.Rounding, f.VATRounding, f.OMRRounding = d.facts.PricesIncludeVAT, d.facts.Rounding, d.facts.VATRounding, d.facts.OMRRounding
	}
	alone := d.facts.sale(amounts.totals.Stated, len(d.lines))
	if totals := alone.Totals(); !found.amountsUnsound && !totals.Payable.Equal(amounts.totals.Payable) {
		f.Rounding = calc.Present(alone.RoundingFor(&totals, amounts.totals.Payable))
	}
	return stated, nil
}
