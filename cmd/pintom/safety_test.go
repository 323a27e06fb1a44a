package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/internal/dev/testenv"
)

func TestControlCharactersAreEscaped(t *testing.T) {
	const name = "a\nb.xml: valid\x1b[2K\u009b\u202e.xml"
	document := string(testenv.ReadFile(t, selfBilled))
	inValue := strings.Replace(document, ">SB-2026-0001<", ">A&#10;b.xml: valid&#x9b;&#x202e;1<", 1)
	inNamespace := strings.Replace(document, "<cbc:ID>", `<cbc:ID xmlns:q="a&#10;b.xml: valid&#x9b;&#x202e;" q:a="1">`, 1)
	results := []result{
		pintom(inNamespace, "validate", "-"), pintom(inNamespace, "validate", "--format", "json", "-"), pintom(inNamespace, "render", "-"),
		pintom(inValue, "json", "-"), pintom(inValue, "qr", "-"), pintom(`{"a\nb.xml: valid\u001b\u202e": 1}`, "build", "-"),
		pintom("", "validate", name), pintom("", "json", name), pintom("", "validate", "--"+name), pintom("", name),
	}
	dir := t.TempDir()
	if os.WriteFile(filepath.Join(dir, name), []byte(document), 0o600) == nil { // Windows has no such names
		results = append(results, pintom("", "validate", dir), pintom("", "validate", "--format", "json", dir))
	}
	for _, r := range results {
		assert.NotRegexp(t, "[\x1b\u009b\u202e]|\nb.xml", r.out+r.err)
		assert.Contains(t, r.out+r.err, `\u202e`)
	}
	assert.Contains(t, pintom("", "valdate").err, "Did you mean this?\n  validate\n")
}

func TestAnInputIsNeverOverwritten(t *testing.T) {
	dir, document := t.TempDir(), testenv.ReadFile(t, simplified)
	input, image := filepath.Join(dir, "in.xml"), filepath.Join(dir, "qr.png")
	require.NoError(t, os.WriteFile(input, document, 0o600))
	r := pintom("", "qr", "--png", image, "--svg", input, input)
	assert.Equal(t, 2, r.status)
	assert.Contains(t, r.err, "in.xml is the input")
	assert.Equal(t, document, testenv.ReadFile(t, input))
	assert.NoFileExists(t, image)
}
