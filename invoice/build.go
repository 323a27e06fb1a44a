package invoice

import (
	"slices"
	"time"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/ruleset"
	"github.com/pint-om/pintom/internal/xmltree"
)

// Build computes the document and checks it. If anything is wrong the error is
// a [*rules.Error] with every problem, each under the caller's field.
func (b *Builder) Build() (*Invoice, error) {
	b = b.copy()
	if err := b.refusal.Err(); err != nil {
		return nil, err
	}
	if err := checkLineCount(b.lines.len()).Err(); err != nil {
		return nil, err
	}
	d := newDraft(b)
	d.clean()
	d.followSale()
	d.check()
	d.calculate()
	doc := d.write()
	d.identify(doc)
	tree := treeOf(doc)
	d.checkSize(tree)
	d.judge(tree)
	d.refuseDoubts()
	if err := d.findings.Err(); err != nil {
		return nil, err
	}
	return newInvoice(doc, tree, d.findings), nil
}

// A draft is one build under way. Each step reports what is wrong, puts
// something harmless in its place and goes on, so that one build finds every problem.
type draft struct {
	problems
	source *Builder
	facts  facts
	lines  []lineFacts

	amounts     []calc.LineAmounts
	sale        calc.Sale
	totals      calc.Totals
	marginTotal decimal.Decimal
	note        *note // if the builder is from CreditFor or DebitFor

	referenceFields []string // the field behind each additional reference that was written
}

func newDraft(b *Builder) *draft {
	return &draft{problems: problems{findings: slices.Clone(b.notes)}, source: b, facts: b.facts(), lines: b.lines.slice()}
}

// judge runs the rules on the tree that will be written.
func (d *draft) judge(tree *xmltree.Node) {
	var now time.Time
	if d.source.clock != nil {
		now = d.source.clock()
	}
	d.addRules(ruleset.Judge(tree, ruleset.Options{Now: now}), d.fieldOf)
}
