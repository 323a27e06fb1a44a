package invoice

import (
	"slices"

	"github.com/pint-om/pintom/internal/ruleset"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/txtype"
	"github.com/pint-om/pintom/ubl"
)

// Build computes the document and checks it. If anything is wrong the error is
// a [*rules.Error] with every problem, each under the caller's field.
func (b *Builder) Build() (*Invoice, error) {
	if b = b.copy(); len(b.refusal) > 0 {
		return nil, b.refusal.Err()
	}
	f, p := b.facts(), &problems{findings: slices.Clone(b.notes)}
	cleaning := walk{problems: p}
	cleaning.cleanFacts(&f)
	if b.imported && !f.Transaction.HasAny(txtype.ImportOfGoods|txtype.ImportOfServices) {
		p.refuse(rules.RuleInput, "Transaction", "say what is imported, with ImportOfGoods or ImportOfServices")
		f.Transaction |= txtype.ImportOfServices // asks for no more than both kinds need
	}
	checkFacts(&f, p)
	checkDeducted(&f, b.deducted, p)

	w := &writer{f: &f, problems: p, lines: b.lines.slice(), calc: calculation{f: &f, problems: p}}
	if len(w.lines) == 0 {
		p.refuse("ibr-016", "Lines", "add at least one line (AddLine returns a new builder: keep its result)")
		w.lines = []*lineFacts{{}}
	}
	lines, ids := make([]ubl.Line, len(w.lines)), newLineIDs(w.lines)
	var l lineFacts
	for i := range lines {
		l = *w.lines[i]
		cleaning.cleanLine(i, &l)
		refuse := func(rule, field, message string) { p.refuse(rule, indexed("Lines", i)+"."+field, message) }
		l.ID = ids.assign(i, l.ID, p)
		if l.Unit != "" && !l.Quantity.Valid {
			refuse("ibr-022", "Quantity", "give the quantity that the unit is for")
		}
		l.complete(&f)
		checkLine(&l, &f, refuse)
		amounts := calculateLine(&l, f.PricesIncludeVAT, refuse)
		w.calc.addLine(&l, &amounts)
		w.line(&lines[i], &l, &amounts)
	}
	w.calc.finish()

	inv := &Invoice{doc: w.document(lines)}
	inv.identify(p)
	var options ruleset.Options
	if b.clock != nil {
		options.Now = b.clock()
	}
	inv.tree = treeOf(inv.doc)
	p.addRules(ruleset.Judge(inv.tree, options), w.fieldOf)
	if p.findings.Valid() {
		checkCorrection(inv, b.original, b.credited, p)
	}
	if err := p.findings.Err(); err != nil {
		return nil, err
	}
	exact := w.calc.exact // lets go of the calculation
	inv.exact, inv.findings = &exact, p.findings
	return inv, nil
}
