package invoice

import (
	"cmp"
	"slices"
	"time"

	"github.com/pint-om/pintom/internal/ruleset"
	"github.com/pint-om/pintom/rules"
)

// Build computes the document and checks it. If anything is wrong the error is
// a [*rules.Error] with every problem, up to 1,000, each under the caller's field.
func (b *Builder) Build() (*Invoice, error) {
	b = b.copy()
	if err := cmp.Or(b.refusal.Err(), checkLineCount(b.lines.len()).Err()); err != nil {
		return nil, err
	}
	// Each stage reports what is wrong, puts something harmless in its place
	// and goes on, so that one build finds every problem.
	found := &problems{findings: slices.Clone(b.advice)}
	d := b.prepare(found)
	wording := caller{cleaned: &d.facts, given: b.draft, precedingGiven: len(orBlank(b.f).Preceding)}
	refusal := func() error { return wording.inCallersWords(found.errors()).Err() }
	if found.hopeless() {
		return nil, refusal()
	}
	amounts := calculate(d, found)
	document := write(d, &amounts, found)
	if checkSize(document.tree, found); found.abandoned {
		return nil, refusal()
	}
	found.addRules(ruleset.Judge(document.tree, ruleset.Options{Now: b.now()}), document.fieldOf)
	if b.strict != nil {
		found.refuseDoubts(b.strict.allowed)
	}
	if !found.findings.Valid() {
		return nil, refusal()
	}
	return withModel(Invoice{identity: document.identity, tree: document.tree, findings: wording.inCallersWords(found.findings)}), nil
}

// prepare runs the stages before the calculation. The draft that it returns
// stands alone: what follows from other documents is among its facts.
func (b *Builder) prepare(found *problems) *draft {
	d := b.draft()
	sources := b.sources(found)
	tidy(&d, issuedWithMarks(b.correction, b.deducted.slice()), found)
	for _, s := range sources {
		d = s.Complete(d, found)
	}
	checkDraft(&d, found)
	if found.hopeless() {
		return &d
	}
	askForHSCodes(&d, found)
	for _, s := range sources {
		d = s.Apply(d, found)
	}
	return &d
}

// A source is other documents from which some of a draft's facts follow.
type source interface {
	// Complete gives the draft its defaults, before the facts are checked.
	Complete(draft, *problems) draft
	// Apply gives the checked draft the amounts that follow from the documents.
	Apply(draft, *problems) draft
}

// sources returns the documents that the builder was given, in the order in which they apply.
func (b *Builder) sources(found *problems) (all []source) {
	correcting := correctionStage{sale: b.correction, earlier: b.credited.slice()}
	if b.supplied != nil {
		all = append(all, importStage{b.supplied, correcting})
	}
	if b.correction != nil {
		all = append(all, correcting)
	} else if b.credited != nil {
		found.refuse(rules.RuleInput, "AfterCredits", "earlier credit notes count only on a builder from CreditFor")
	}
	if b.deducted != nil {
		all = append(all, advances(b.deducted.slice()))
	}
	return all
}

// now returns the time by the builder's clock, or the zero Time for the system's.
func (b *Builder) now() time.Time {
	if b.clock == nil {
		return time.Time{}
	}
	return b.clock()
}
