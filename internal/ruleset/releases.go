package ruleset

import (
	"sync"

	"github.com/pint-om/pintom/internal/release"
	"github.com/pint-om/pintom/internal/ruleset/doubts"
	"github.com/pint-om/pintom/internal/ruleset/engine"
	"github.com/pint-om/pintom/internal/ruleset/oman"
	"github.com/pint-om/pintom/internal/ruleset/pint"
)

// Release is one release of a specification: its name, version, identifiers,
// code lists, rules and standard VAT rate.
type Release = engine.Release

// Current returns the release of PINT OM by which documents are built and validated.
func Current() *Release { return current() }

var current = sync.OnceValue(func() *Release {
	return engine.NewRelease(engine.Definition{
		Name:         "PINT OM",
		Version:      release.Version,
		Billing:      engine.Profile{Customization: release.BillingCustomization, Process: release.BillingProcess},
		SelfBilling:  engine.Profile{Customization: release.SelfBillingCustomization, Process: release.SelfBillingProcess},
		ProfileRule:  oman.ProfileRule,
		Currency:     oman.OMR,
		StandardRate: release.StandardRate,
		EarlierRates: release.EarlierRates(),
		Codes:        oman.Lists(),
		Successors:   map[engine.ListedCode]string{}, // no release has withdrawn a code so far
		Rules:        []engine.RuleSet{pint.Rules, oman.Rules, oman.Unused, doubts.Rules},
	})
})

// SharedOnly returns the current release without Oman's rules and the doubts,
// for a PINT document from abroad.
func SharedOnly() *Release { return sharedOnly() }

var sharedOnly = sync.OnceValue(func() *Release {
	return Current().Derive(func(d *engine.Definition) { d.Rules = []engine.RuleSet{pint.Rules, oman.Unused} })
})
