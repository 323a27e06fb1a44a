package ruleset_test

import (
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/internal/dev/testenv"
	"github.com/pint-om/pintom/internal/ruleset"
	"github.com/pint-om/pintom/internal/ruleset/engine"
	"github.com/pint-om/pintom/internal/ruleset/pint"
	"github.com/pint-om/pintom/internal/xml/xmltree"
)

const addedRule = "IBR-900-OM"

// nextRelease is made up. It withdraws the unit code for a piece, asks for a
// buyer's reference, and has a rate of 10%.
func nextRelease() *ruleset.Release {
	return ruleset.Current().Derive(func(d *engine.Definition) {
		d.Version, d.StandardRate = "9.0.0", "10"
		d.Codes[pint.UnitList] = d.Codes[pint.UnitList].Without("H87")
		d.Rules = append(d.Rules, func(*engine.Release) []engine.Pattern {
			added := engine.On(engine.Root).Check(engine.Give(addedRule, "the buyer's reference", "BuyerReference"))
			return []engine.Pattern{{Layer: engine.LayerOman, Groups: []engine.Group{added}}}
		})
	})
}

// sale is an invoice for OMR 200 with these facts, as a file.
func sale(t *testing.T, unit, rate, vat, total, reference string) *xmltree.File {
	text := strings.NewReplacer("{unit}", unit, "{rate}", rate, "{vat}", vat, "{total}", total, "<!--reference-->", reference).
		Replace(string(testenv.ReadFile(t, "testdata/sale.xml")))
	file, err := xmltree.Read(strings.NewReader(text))
	require.NoError(t, err)
	return file
}

func oldSale(t *testing.T) *xmltree.File { return sale(t, "H87", "5", "10.00", "210.00", "") }

func newSale(t *testing.T) *xmltree.File {
	return sale(t, "KGM", "10", "20.00", "220.00", "<cbc:BuyerReference>PO-7</cbc:BuyerReference>")
}

func messages(findings []ruleset.Finding) map[string]string {
	byRule := map[string]string{}
	for _, f := range findings {
		byRule[f.Rule] = f.Message
	}
	return byRule
}

func TestRulesFollowTheirRelease(t *testing.T) {
	next := ruleset.Options{Release: nextRelease()}
	assert.Empty(t, ruleset.JudgeFile(newSale(t), next))
	assert.Equal(t, map[string]string{
		"ibr-cl-23":            `a unit must be from UN/ECE Recommendation 20 or 21; found "H87", which PINT OM 9.0.0 does not allow`,
		"ALIGNED-IBRP-S-05-OM": `a standard-rated line needs the rate 10 (IBT-152); found "5"`,
		addedRule:              "give the buyer's reference",
	}, messages(ruleset.JudgeFile(oldSale(t), next)))

	// Deriving a release leaves the current one as it was.
	assert.Empty(t, ruleset.JudgeFile(oldSale(t), ruleset.Options{}))
	assert.Equal(t, map[string]string{"ALIGNED-IBRP-S-05-OM": `a standard-rated line needs the rate 5 (IBT-152); found "10"`},
		messages(ruleset.JudgeFile(newSale(t), ruleset.Options{})))
}

func TestNoRuleOfTheNextReleaseNamesTheOldRate(t *testing.T) {
	for _, r := range nextRelease().Catalog() {
		assert.NotRegexp(t, `rate 5\b|\b5%`, r.Text, r.ID)
	}
}

func TestARateMayHaveDecimals(t *testing.T) {
	r := ruleset.Current().Derive(func(d *engine.Definition) { d.StandardRate = "7.5" })
	assert.Empty(t, r.JudgeFile(sale(t, "H87", "7.50", "15.00", "215.00", ""), time.Time{}))
}

func TestIdentifiersFollowTheRelease(t *testing.T) {
	r := ruleset.Current().Derive(func(d *engine.Definition) { d.Billing.Customization = "urn:peppol:pint:billing-1@om-2" })
	assert.Contains(t, messages(r.JudgeFile(oldSale(t), time.Time{}))["ALIGNED-IBRP-001-OM"], "billing-1@om-2")
}

func TestAStoredFileIsJudgedByTheNewestReleaseThatAcceptsIt(t *testing.T) {
	next, now := nextRelease(), time.Time{}
	oldest := ruleset.Current().Derive(func(d *engine.Definition) { d.Version = "0.9.0" })
	history := ruleset.History{next, ruleset.Current(), oldest}

	findings, by := history.JudgeFile(newSale(t), now)
	assert.Empty(t, findings)
	assert.Same(t, next, by)

	findings, by = history.JudgeFile(oldSale(t), now)
	assert.Same(t, ruleset.Current(), by)
	assert.Equal(t, []ruleset.Finding{{
		Rule: ruleset.RuleRelease, Severity: ruleset.SeverityAdvice, Kind: engine.KindUnusual, Path: "/", Found: "1.0.1", Expected: "9.0.0",
		Message: "the document is valid under the earlier release PINT OM 1.0.1; under the current one, 9.0.0, it breaks ALIGNED-IBRP-S-05-OM, IBR-900-OM, ibr-cl-23",
	}}, findings)
	ofTree, _ := history.Judge(oldSale(t).Root, now)
	assert.Equal(t, findings, ofTree)

	// The new rate with the old unit code is valid under neither.
	findings, by = history.JudgeFile(sale(t, "H87", "10", "20.00", "220.00", ""), now)
	assert.Same(t, next, by)
	assert.ElementsMatch(t, []string{"ibr-cl-23", addedRule}, slices.Collect(maps.Keys(messages(findings))))
}

func TestTheCurrentReleaseIsSupported(t *testing.T) {
	assert.Same(t, ruleset.Current(), ruleset.Supported().Current())
}
