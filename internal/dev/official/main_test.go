package main

import (
	"bufio"
	"compress/gzip"
	"encoding/json"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/internal/dev/testenv"
)

func TestAnswersBecomeVerdicts(t *testing.T) {
	answers := bufio.NewReader(strings.NewReader("warning W\n\nerror b\nerror a\nerror b\n\nschema no such element\n\nerror a\n"))
	for _, want := range []verdict{
		{Valid: true, Errors: []string{}, Warnings: []string{"W"}},
		{Errors: []string{"a", "b"}, Warnings: []string{}},
		{Errors: []string{}, Warnings: []string{}, SchemaError: "no such element"},
	} {
		got, err := readVerdict(answers)
		require.NoError(t, err)
		assert.Equal(t, want, got)
	}
	_, err := readVerdict(answers)
	assert.ErrorIs(t, err, io.EOF, "half an answer is no verdict")
}

func TestNothingToJudgeIsAnError(t *testing.T) {
	_, err := run([]string{t.TempDir()}, io.Discard)
	assert.ErrorContains(t, err, "no .xml file")
	_, err = run([]string{filepath.Join(t.TempDir(), "absent.xml")}, io.Discard)
	assert.ErrorIs(t, err, os.ErrNotExist)
}

// validBody returns a valid invoice without its XML declaration.
func validBody(t *testing.T) string {
	example := testenv.ReadFile(t, testenv.Shared(t, "pint-om/examples/billing/FullInvoice.xml"))
	_, body, found := strings.Cut(string(example), "?>")
	require.True(t, found)
	return body
}

func TestEncodingNeedsItsRegisteredName(t *testing.T) {
	body := validBody(t)
	verdicts := testenv.Official(t, [][]byte{
		[]byte(`<?xml version="1.0" encoding="utf-8"?>` + body),
		[]byte(`<?xml version="1.0" encoding="utf8"?>` + body),
	})
	assert.True(t, verdicts[0].Valid, "%+v", verdicts[0])
	assert.Contains(t, verdicts[1].SchemaError, "utf8")
}

func TestNothingExternalIsRead(t *testing.T) {
	var requests atomic.Int32
	server := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { requests.Add(1) }))
	defer server.Close()
	empty := filepath.Join(t.TempDir(), "empty.txt")
	require.NoError(t, os.WriteFile(empty, nil, 0o600))

	body := validBody(t)
	withEntity := strings.Replace(body, "</cbc:ID>", "&e;</cbc:ID>", 1)
	hint := `<Invoice xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:noNamespaceSchemaLocation="` + server.URL + `/s.xsd"`
	verdicts := testenv.Official(t, [][]byte{
		[]byte(body),
		[]byte(strings.Replace(body, "<Invoice", hint, 1)),
		[]byte(`<!DOCTYPE Invoice SYSTEM "` + server.URL + `/a.dtd">` + body),
		[]byte(`<!DOCTYPE Invoice [<!ENTITY % p SYSTEM "` + server.URL + `/p">%p;]>` + body),
		[]byte(`<!DOCTYPE Invoice [<!ENTITY e SYSTEM "` + server.URL + `/e">]>` + withEntity),
		[]byte(`<!DOCTYPE Invoice [<!ENTITY e SYSTEM "file://` + filepath.ToSlash(empty) + `">]>` + withEntity),
	})
	for _, v := range verdicts[:2] {
		assert.True(t, v.Valid, "%+v", v)
	}
	for _, v := range verdicts[2:] {
		assert.Contains(t, v.SchemaError, "accessExternalDTD")
	}
	assert.Zero(t, requests.Load())
}

// TestGivesTheRecordedVerdicts takes every tenth case, or all with PINTOM_EVERY=1.
func TestGivesTheRecordedVerdicts(t *testing.T) {
	type recorded struct {
		Name, XML, Stage string
		Valid            bool
		Errors, Warnings []string
	}
	file, err := os.Open(testenv.Shared(t, "pint-om/verdicts.jsonl.gz"))
	require.NoError(t, err)
	defer func() { _ = file.Close() }()
	testenv.NeedOfficial(t)
	unzipped, err := gzip.NewReader(file)
	require.NoError(t, err)

	var cases []recorded
	var documents [][]byte
	every := testenv.Count(t, "PINTOM_EVERY", 10)
	for i, lines := 0, json.NewDecoder(unzipped); lines.More(); i++ {
		var c recorded
		require.NoError(t, lines.Decode(&c))
		if i%every == 0 {
			cases, documents = append(cases, c), append(documents, []byte(c.XML))
		}
	}
	for i, got := range testenv.Official(t, documents) {
		want := cases[i]
		assert.Equal(t, want.Valid, got.Valid, want.Name)
		assert.Equal(t, want.Stage == "schema", got.SchemaError != "", want.Name)
		assert.Equal(t, want.Stage == "abort", got.Crash != "", want.Name)
		if want.Stage == "rules" {
			assert.Equal(t, want.Errors, got.Errors, want.Name)
			assert.Equal(t, want.Warnings, got.Warnings, want.Name)
		}
	}
	t.Logf("compared %d verdicts", len(cases))
}
