package main

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/codelists/codesearch"
	"github.com/pint-om/pintom/internal/codes/vocabulary"
	"github.com/pint-om/pintom/internal/dev/testenv"
)

func runCodes(args ...string) (out, notes string, err error) {
	var stdout, stderr strings.Builder
	cmd := console{out: &stdout, err: &stderr}.codes()
	cmd.SilenceErrors, cmd.SilenceUsage = true, true
	cmd.SetArgs(append([]string{}, args...))
	err = cmd.Execute()
	return stdout.String(), stderr.String(), err
}

func TestCodesWithoutABundle(t *testing.T) {
	t.Setenv(bundleVariable, "")
	for args, start := range map[string]string{
		"":                          "hs  ",
		"unit pcs":                  "H87  piece\n",
		"Currencies ر.ع":            "OMR  Omani rial\n",
		"hs":                        "00  unclassified\n01  live animals\n",
		"hs-codes 0804.10.10":       "080410100000  fruit and nuts > dates\n",
		"vat":                       "E  exempt\nO  outside VAT\n",
		"country KSA --format=json": `{"code":"SA","label":"Saudi Arabia"}` + "\n",
	} {
		out, _, err := runCodes(strings.Fields(args)...)
		require.NoError(t, err, args)
		assert.True(t, strings.HasPrefix(out, start), "%s: %s", args, out)
	}
	out, notes, _ := runCodes("hs", "84")
	assert.Equal(t, 20, strings.Count(out, "\n"))
	assert.Contains(t, notes, "--all")
	assert.Contains(t, notes, codesearch.BundleURL)
	out, _, _ = runCodes("isic", "--all")
	assert.Equal(t, 1819, strings.Count(out, "\n"))
	_, notes, _ = runCodes("hs", "purple", "cheese")
	assert.Contains(t, notes, "these match a part")
}

func TestCodesReachesEveryList(t *testing.T) {
	t.Setenv(bundleVariable, "")
	for _, list := range vocabulary.Lists() {
		out, _, err := runCodes(list.Command)
		require.NoError(t, err)
		assert.NotEmpty(t, out, list.Command)
	}
}

func TestCodesFailures(t *testing.T) {
	t.Setenv(bundleVariable, "")
	out, notes, err := runCodes("unit", "qqq")
	assert.Equal(t, refused, err)
	assert.Empty(t, out)
	assert.Contains(t, notes, `No unit matches "qqq"`)
	_, _, err = runCodes("milk")
	assert.ErrorContains(t, err, `there is no list "milk"; the lists are hs, isic,`)
	_, _, err = runCodes("hs", "--format", "csv")
	assert.ErrorContains(t, err, "text or json")
	t.Setenv(bundleVariable, t.TempDir())
	_, _, err = runCodes("hs", "milk")
	assert.ErrorContains(t, err, "it has no HSCodes-1.gc")
}

func TestCodesFirstScreen(t *testing.T) {
	bundle := testenv.Shared(t, "pint-om/codelists")
	t.Setenv(bundleVariable, t.TempDir()) // the flag wins
	out, notes, err := runCodes("hs", "fresh", "milk", "--bundle", bundle)
	require.NoError(t, err)
	assert.Empty(t, notes)
	assert.Equal(t, 16, strings.Count(out, "\n0401"))
	assert.LessOrEqual(t, strings.Count(out, "\n"), 24)

	t.Setenv(bundleVariable, bundle)
	out, _, err = runCodes("isic", "dairy")
	require.NoError(t, err)
	assert.Regexp(t, `^1050\d\d  \w`, out)
	out, _, _ = runCodes("hs", "0401", "--full")
	assert.NotContains(t, out, "…")
}
