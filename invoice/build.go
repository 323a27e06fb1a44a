package invoice

import (
	"slices"
	"time"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/ruleset"
	"github.com/pint-om/pintom/internal/xml/xmltree"
	"github.com/pint-om/pintom/rules"
)

// Build computes the document and checks it. If anything is wrong the error is
// a [*rules.Error] with every problem, up to 1,000, each under the caller's field.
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
	d.checkWeight()
	d.followSale()
	d.check()
	if d.hopeless() {
		return nil, d.refusal()
	}
	d.calculate()
	header := d.writeHeader()
	d.identify(header)
	tree := d.writeTree(header)
	d.checkSize(tree)
	if d.abandoned {
		return nil, d.refusal()
	}
	d.judge(tree)
	d.refuseDoubts()
	if !d.findings.Valid() {
		return nil, d.refusal()
	}
	return withModel(Invoice{identity: parseIdentity(header), tree: tree, findings: d.inCallersWords(d.findings)}), nil
}

// refusal is the error of a build that has found problems.
func (d *draft) refusal() error {
	return d.inCallersWords(shortened(d.findings.Of(rules.SeverityError))).Err()
}

// A draft is one build under way. Each step reports what is wrong, puts
// something harmless in its place and goes on, so that one build finds every problem.
type draft struct {
	problems
	source *Builder
	facts  facts
	lines  []lineFacts
	// These two as the caller gave them, before cleaning.
	givenNumber, givenSellerName string
	valueCount                   int // how many texts, numbers and dates they hold

	amounts     []calc.LineAmounts
	sale        calc.Sale
	totals      calc.Totals
	marginTotal decimal.Decimal
	note        *note // if the builder is from CreditFor or DebitFor

	referenceFields []string // the field behind each additional reference that was written
}

func newDraft(b *Builder) *draft {
	d := &draft{problems: problems{findings: slices.Clone(b.notes)}, source: b, lines: b.lines.slice()}
	d.facts = b.facts()
	d.givenNumber, d.givenSellerName = d.facts.Number, deref(d.facts.Seller).Name
	return d
}

// judge runs the rules on the tree that will be written.
func (d *draft) judge(tree *xmltree.Node) {
	var now time.Time
	if d.source.clock != nil {
		now = d.source.clock()
	}
	d.addRules(ruleset.Judge(tree, ruleset.Options{Now: now}), d.fieldOf)
}
