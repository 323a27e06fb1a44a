package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/internal/dev/testenv"
)

// contentsOf returns the content of each file in a folder, in sorted order.
func contentsOf(t *testing.T, dir string) []string {
	entries, err := os.ReadDir(dir)
	require.NoError(t, err)
	var contents []string
	for _, entry := range entries {
		contents = append(contents, string(testenv.ReadFile(t, filepath.Join(dir, entry.Name()))))
	}
	slices.Sort(contents)
	return contents
}

func TestAnInvoiceGivenTwiceIsWrittenOnce(t *testing.T) {
	dir, facts := t.TempDir(), factsNumbered(t, "A")
	assert.Equal(t, result{0, "-:1 (invoice 1): A.xml\n-:2 (invoice 2): A.xml (already there)\n" +
		"1 written, 1 already there, 0 refused, 0 not read or written\n", ""}, buildInto(dir, facts+"\n"+facts, "-"))
	assert.Len(t, contentsOf(t, dir), 1)
}

func TestTheFilesOfAnEarlierReleaseAreKnownUnderAnyName(t *testing.T) {
	stored, err := filepath.Glob("../../internal/dev/compat/testdata/d5d96c0/*.stated.json")
	require.NoError(t, err)
	require.NotEmpty(t, stored)
	dir := t.TempDir()
	for i, facts := range stored {
		document := testenv.ReadFile(t, strings.TrimSuffix(facts, ".stated.json")+".xml")
		require.NoError(t, os.WriteFile(filepath.Join(dir, fmt.Sprint(i, ".XML")), document, 0o600))
	}
	before := contentsOf(t, dir)
	r := buildInto(dir, "", stored...)
	assert.Equal(t, 0, r.status)
	assert.Contains(t, r.out, fmt.Sprintf("0 written, %d already there", len(stored)))
	assert.Equal(t, before, contentsOf(t, dir))
}

func TestChangedDetailsAreReportedAndTheFileIsKept(t *testing.T) {
	dir, facts := t.TempDir(), factsNumbered(t, "A")
	r := buildInto(dir, facts+"\n"+strings.Replace(facts, "Farm 27", "Farm 28", 1), "-")
	assert.Contains(t, r.err, "-:2 (invoice 2): warning: A.xml has this invoice with other details, and was kept")
	assert.Equal(t, []string{pintom(facts, "build", "-").out}, contentsOf(t, dir))
}

func TestAnotherInvoiceWithTheSameUUIDIsNotLost(t *testing.T) {
	facts := factsNumbered(t, "A")
	for _, change := range [][]string{{"OM1100007821", "OM1100009042"}, {"Fresh dates", "Dried dates"}, {":120", ":60", "1.250", "2.500"}} {
		dir, both := t.TempDir(), facts+"\n"+strings.NewReplacer(change...).Replace(facts)
		assert.Contains(t, buildInto(dir, both, "-").err, "warning: A.xml has the same UUID, but is another invoice or is damaged, so this is A+2.xml", change)
		assert.Contains(t, buildInto(dir, both, "-").out, "A+2.xml (already there)\n0 written, 2 already there", change)
	}
}

func TestAFileThatIsCutShortDoesNotCountAsItsInvoice(t *testing.T) {
	dir, facts := t.TempDir(), factsNumbered(t, "A")
	whole := pintom(facts, "build", "-").out
	require.NoError(t, os.WriteFile(filepath.Join(dir, "A.xml"), []byte(whole[:2000]), 0o600))
	assert.Contains(t, buildInto(dir, facts, "-").err, "is damaged")
	assert.Equal(t, []string{whole[:2000], whole}, contentsOf(t, dir))
}

func TestRunsAtOnceWriteEachInvoiceOnce(t *testing.T) {
	var invoices, want []string
	for n := range 60 { // three invoices compete for each name
		facts := strings.Replace(factsNumbered(t, fmt.Sprint("N", n/3)), ":120", fmt.Sprint(":", n+1), 1)
		invoices, want = append(invoices, facts), append(want, pintom(facts, "build", "-").out)
	}
	slices.Sort(want)
	dir := t.TempDir()
	var runs sync.WaitGroup
	for range 4 {
		input := strings.Join(invoices, "\n")
		slices.Reverse(invoices)
		runs.Add(1)
		go func() {
			defer runs.Done()
			assert.Equal(t, 0, buildInto(dir, input, "-").status)
		}()
	}
	runs.Wait()
	assert.Equal(t, want, contentsOf(t, dir))
}
