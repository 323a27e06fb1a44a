package countries_test

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/countries"
	"github.com/pint-om/pintom/internal/dev/reference"
	"github.com/pint-om/pintom/internal/dev/testenv"
	"github.com/pint-om/pintom/internal/ruleset/engine"
	"github.com/pint-om/pintom/rules"
)

// forEachCountry runs a test for each specification, or skips where their material is not set up.
func forEachCountry(t *testing.T, test func(*testing.T, reference.Country, countries.Spec)) {
	for _, country := range reference.Countries() {
		t.Run(country.Spec, func(t *testing.T) {
			stylesheets, err := country.Stylesheets()
			if errors.Is(err, reference.ErrNoCountries) {
				t.Skip(err)
			}
			require.NoError(t, err)
			t.Setenv(reference.StylesheetsVariable, stylesheets) // for testenv.Official
			test(t, country, countries.Spec(country.Spec))
		})
	}
}

func TestRulesAreThoseOfTheStylesheets(t *testing.T) {
	forEachCountry(t, func(t *testing.T, country reference.Country, spec countries.Spec) {
		assertions, err := country.Assertions()
		require.NoError(t, err)
		warns, got := map[string]bool{}, map[string]bool{}
		for _, a := range assertions {
			warns[a.ID] = a.Warning
		}
		for _, r := range spec.Rules() {
			if r.Layer != rules.LayerPintom {
				got[r.ID] = r.Severity == rules.SeverityWarning
			}
		}
		assert.Equal(t, warns, got)
	})
}

func TestOfficialExamplesGetTheOfficialVerdict(t *testing.T) {
	forEachCountry(t, func(t *testing.T, country reference.Country, spec countries.Spec) {
		examples, err := country.Examples()
		require.NoError(t, err)
		require.NotEmpty(t, examples)
		for _, example := range examples {
			assert.Equal(t, spec, validate(t, example, countries.Auto).Spec)
		}
		compareWithOfficial(t, spec, examples, make([]string, len(examples)))
	})
}

// TestAgreesWithOfficialOnVariations edits the official examples at random, and
// compares verdicts and rule IDs with the official stylesheets.
func TestAgreesWithOfficialOnVariations(t *testing.T) {
	forEachCountry(t, func(t *testing.T, country reference.Country, spec countries.Spec) {
		v := newVarier(t, country, uint64(testenv.Count(t, "PINTOM_SEED", 1)))
		var documents [][]byte
		var edits []string
		for i := range testenv.Count(t, "PINTOM_MUTATIONS", 500) {
			document, done := v.variation(t, i)
			documents, edits = append(documents, document), append(edits, done)
			if dir := os.Getenv("PINTOM_KEEP"); dir != "" {
				require.NoError(t, os.MkdirAll(filepath.Join(dir, country.Spec), 0o755))
				require.NoError(t, os.WriteFile(filepath.Join(dir, country.Spec, fmt.Sprintf("%05d.xml", i)), document, 0o600))
			}
		}
		raised := compareWithOfficial(t, spec, documents, edits)
		var idle []string
		for _, r := range spec.Rules() {
			listedOnly := strings.HasSuffix(r.Text, engine.UncheckedNote) || strings.HasSuffix(r.Text, engine.BySchemaNote)
			if r.Layer != rules.LayerPintom && !listedOnly && !raised[r.ID] {
				idle = append(idle, r.ID)
			}
		}
		t.Logf("%d rules raised; not raised, those marked as unchecked aside: %v", len(raised), idle)
	})
}

// compareWithOfficial needs the same verdict, and the same rule IDs where the
// stylesheets run to their end. It returns the IDs that they raised.
func compareWithOfficial(t *testing.T, spec countries.Spec, documents [][]byte, edits []string) map[string]bool {
	stages, raised := map[string]int{}, map[string]bool{}
	for i, want := range testenv.Official(t, documents) {
		got := validate(t, documents[i], spec).Findings
		ours := slices.Concat(got.Of(rules.SeverityError).Rules(), []string{"|"}, got.Of(rules.SeverityWarning).Rules())
		official := slices.Concat(want.Errors, []string{"|"}, want.Warnings)
		stage, same := "invalid", slices.Equal(ours, official)
		switch {
		case want.SchemaError != "":
			stage, same = "schema", got.Has(rules.RuleSchema)
		case want.Crash != "":
			stage, same = "abort", !got.Valid()
		case want.Valid:
			stage = "valid"
		}
		stages[stage]++
		for _, id := range slices.Concat(want.Errors, want.Warnings) {
			raised[id] = true
		}
		if !same {
			t.Errorf("%d: only official: %v %s%s; only pintom: %v; edits: %s", i, without(official, ours), want.SchemaError, want.Crash, without(ours, official), edits[i])
		}
	}
	t.Log(stages)
	return raised
}

func without(ids, others []string) []string {
	return slices.DeleteFunc(slices.Clone(ids), func(id string) bool { return slices.Contains(others, id) })
}
