package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"image/png"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/internal/dev/testenv"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/rules"
)

const (
	selfBilled = "../../examples/testdata/selfbilled.xml"
	simplified = "../../examples/testdata/simplified.xml"
	supplier   = "../../examples/foreignimport/supplier.xml"
)

type result struct {
	status   int
	out, err string
}

func pintom(stdin string, args ...string) result {
	var out, err strings.Builder
	status := console{strings.NewReader(stdin), &out, &err}.run(args)
	return result{status, out.String(), err.String()}
}

func invalid(t *testing.T, rule string) string {
	document, err := invoicetest.Invalid(rule)
	require.NoError(t, err)
	return string(document)
}

func TestValidateJSON(t *testing.T) {
	assert.Equal(t, result{1, `{"file":"` + selfBilled + `","valid":true,"findings":[]}` + "\n" +
		`{"file":"-","valid":false,"findings":[{"rule":"IBR-011-OM","severity":"error","kind":"missing",` +
		`"path":"/Invoice/cac:AccountingSupplierParty/cac:Party/cac:Contact/cbc:Telephone","line":12,` +
		`"message":"give the seller's telephone number (IBT-042)"}]}` + "\n", ""},
		pintom(invalid(t, "IBR-011-OM"), "validate", "--format", "json", selfBilled, "-"))
}

func TestValidateStatus(t *testing.T) {
	assert.Equal(t, result{0, selfBilled + ": valid\n", ""}, pintom("", "validate", selfBilled))
	assert.Equal(t, 0, pintom(invalid(t, "IBR-168-OM-WARN"), "validate", "-").status)
	assert.Equal(t, 1, pintom("%PDF-1.4", "validate", "-").status)
	assert.Equal(t, 1, pintom("", "validate", supplier).status)
	assert.Equal(t, 0, pintom("", "validate", "--shared-only", supplier).status)

	r := pintom("", "validate", "missing.xml", selfBilled)
	assert.Equal(t, 2, r.status)
	assert.Contains(t, r.err, "missing.xml")
	assert.Contains(t, r.out, "2 files: 1 valid, 0 invalid, 1 not read")
}

func TestUsageErrors(t *testing.T) {
	for _, args := range [][]string{
		{"validate"}, {"validate", "--format", "csv", selfBilled}, {"validate", "-", "-"}, {"validate", t.TempDir()}, {"valdate"}, {"rules", "IBR-999"},
		{"build"}, {"json", "missing.xml"}, {"render", "--layout", "a5", selfBilled}, {"sample"}, {"sample", "--count", "-1", "--out", t.TempDir()},
	} {
		r := pintom("", args...)
		assert.Equal(t, 2, r.status, args)
		assert.Empty(t, r.out, args)
		assert.Contains(t, r.err, "pintom: ", args)
	}
}

func TestSamplesValidateInOrder(t *testing.T) {
	dir := t.TempDir()
	require.Equal(t, result{}, pintom("", "sample", "--seed", "9", "--count", "150", "--out", filepath.Join(dir, "a", "b")))
	broken := filepath.Join(dir, "a", "b", "sample-9-000070.xml")
	require.NoError(t, os.WriteFile(broken, []byte("<Invoice"), 0o600))
	require.NoError(t, os.WriteFile(filepath.Join(dir, "notes.txt"), nil, 0o600))
	assert.Equal(t, invoicetest.XML(t, invoicetest.Generate(9, 3)), testenv.ReadFile(t, filepath.Join(dir, "a", "b", "sample-9-000003.xml")))

	r := pintom("", "validate", dir, "--format=json")
	assert.Equal(t, 1, r.status)
	lines := strings.Split(strings.TrimSpace(r.out), "\n")
	require.Len(t, lines, 150)
	for n, line := range lines {
		var v verdict
		require.NoError(t, json.Unmarshal([]byte(line), &v))
		assert.Equal(t, filepath.Join(dir, "a", "b", fmt.Sprintf("sample-9-%06d.xml", n)), v.File)
		assert.Equal(t, v.File != broken, v.Valid)
	}
}

func TestRules(t *testing.T) {
	assert.Equal(t, len(rules.All()), strings.Count(pintom("", "rules").out, "\n"))
	assert.Regexp(t, `(?s)^IBR-063-OM\n.*oman.*gap: `, pintom("", "rules", "IBR-063").out)
}

func TestCodesIsACommand(t *testing.T) {
	t.Setenv(bundleVariable, "")
	assert.Regexp(t, "^H87 ", pintom("", "codes", "unit", "pcs").out)
}

func TestJSONThenBuild(t *testing.T) {
	want := string(testenv.ReadFile(t, selfBilled))
	facts := pintom(want, "json", "-")
	require.Equal(t, 0, facts.status, facts.err)
	assert.NotContains(t, facts.out, "181.5", "no computed amounts")
	assert.Equal(t, result{0, want, ""}, pintom(facts.out, "build", "-"))
}

func TestARefusalPrintsNoDocument(t *testing.T) {
	for says, r := range map[string]result{
		"error ibr-006 Seller":   pintom(`{"version": 1}`, "build", "-"),
		"this is XML, not JSON":  pintom("", "build", selfBilled),
		"error IBR-011-OM":       pintom(invalid(t, "IBR-011-OM"), "json", "-"),
		"this is a PDF file":     pintom("%PDF-1.4", "render", "-"),
		"SB-2026-0001 has no QR": pintom("", "qr", selfBilled),
	} {
		assert.Equal(t, 1, r.status, says)
		assert.Empty(t, r.out, says)
		assert.Contains(t, r.err, says)
	}
}

func TestQRAndRender(t *testing.T) {
	file := filepath.Join(t.TempDir(), "qr.png")
	r := pintom("", "qr", simplified, "--png", file)
	content, err := invoice.DecodeQR(r.out)
	require.NoError(t, err)
	assert.Equal(t, "T3-018842", content.Number)
	_, err = png.Decode(bytes.NewReader(testenv.ReadFile(t, file)))
	assert.NoError(t, err)
	assert.Regexp(t, "^<svg .*</svg>\n$", pintom("", "qr", simplified, "--svg", "-").out)
	assert.Contains(t, pintom("", "render", simplified).out, `<body class="a4">`)
	assert.Contains(t, pintom("", "render", "--layout", "till", simplified).out, `<body class="till">`)
}
