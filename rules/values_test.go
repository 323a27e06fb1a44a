package rules_test

import (
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/internal/dev/testenv"
	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/rules"
)

// valuesGiven is a set of "ID Found" and "ID Expected".
type valuesGiven map[string]bool

func (given valuesGiven) note(findings rules.Findings) {
	for _, f := range findings {
		if f.Found != "" {
			given[f.Rule+" Found"] = true
		}
		if f.Expected != "" {
			given[f.Rule+" Expected"] = true
		}
	}
}

// documentedValues reads the table in docs/rules.md. Only a "yes" is sure to be
// seen in the tests' documents.
func documentedValues(t *testing.T) (sure, possible valuesGiven) {
	page := string(testenv.ReadFile(t, filepath.Join(testenv.Root(), "docs", "rules.md")))
	sure, possible = valuesGiven{}, valuesGiven{}
	for _, row := range regexp.MustCompile(`(?m)^\| (\S+) \| (?:error|warning|advice) \| (\w*) \| (\w*) \|`).FindAllStringSubmatch(page, -1) {
		for i, name := range []string{" Found", " Expected"} {
			sure[row[1]+name], possible[row[1]+name] = row[2+i] == "yes", row[2+i] != ""
		}
	}
	require.Len(t, possible, 2*len(rules.All()))
	return sure, possible
}

func TestTheTableOfValuesIsTrue(t *testing.T) {
	t.Parallel()
	sure, possible := documentedValues(t)
	seen := valuesGiven{}
	allDocumented := func(t *testing.T) {
		for value := range seen {
			assert.True(t, possible[value], "docs/rules.md lacks %s: see internal/dev/project/values_test.go", value)
		}
	}
	for _, id := range invoicetest.InvalidRules() {
		document, err := invoicetest.Invalid(id)
		require.NoError(t, err)
		seen.note(validate(t, document))
	}
	for _, c := range doubtCases() {
		seen.note(validate(t, c.draft.xml(t)))
	}
	allDocumented(t)
	t.Run("recorded", func(t *testing.T) {
		for _, c := range recordedCases(t) {
			seen.note(validate(t, []byte(c.XML)))
		}
		allDocumented(t)
		for value, promised := range sure {
			assert.True(t, !promised || seen[value], "no finding has %s", value)
		}
	})
}

func TestValuesArePlain(t *testing.T) {
	plain := built(invoicetest.Invoice())
	long := strings.Repeat("ع", 300)
	for _, c := range []struct {
		rule            string
		draft           draft
		found, expected string
	}{
		{"ibr-co-16", plain.set("LegalMonetaryTotal/PayableAmount", " 20.00 "), "20.00", "26.25"},
		{"ibr-co-16", plain.set("LegalMonetaryTotal/PrepaidAmount", "6").set("LegalMonetaryTotal/PrepaidAmount @currencyID", "OMR"), "26.25", "20.25"},
		{"ibr-126", plain.set("LegalMonetaryTotal/PayableAmount @currencyID", "USD"), "USD", "OMR"},
		{"ALIGNED-IBRP-S-05-OM", plain.without("InvoiceLine/Item/ClassifiedTaxCategory/Percent"), "", "5"},
		{"ibr-cl-23", plain.set("InvoiceLine/InvoicedQuantity @unitCode", "kgm"), "kgm", "KGM"},
		{"IBR-002-OM", plain.set("UUID", long), long[:400] + "…", ""},
	} {
		var got [][2]string
		for _, f := range validate(t, c.draft.xml(t)) {
			if f.Rule == c.rule {
				got = append(got, [2]string{f.Found, f.Expected})
			}
		}
		assert.Equal(t, [][2]string{{c.found, c.expected}}, got, c.rule)
	}
}
