package invoicetest

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/rules"
)

// Build returns the invoice, or ends the test with the findings.
func Build(t testing.TB, b *invoice.Builder) *invoice.Invoice {
	t.Helper()
	inv, err := b.Build()
	if err != nil {
		t.Fatalf("the invoice does not build: %v", err)
	}
	return inv
}

// XML returns the invoice's XML, or ends the test with the findings.
func XML(t testing.TB, b *invoice.Builder) []byte {
	t.Helper()
	document, err := Build(t, b).XML()
	if err != nil {
		t.Fatalf("the invoice cannot be written: %v", err)
	}
	return document
}

// AssertRefused checks that Build refuses with a finding of the rule.
func AssertRefused(t testing.TB, b *invoice.Builder, rule string) {
	t.Helper()
	var refusal *rules.Error
	if _, err := b.Build(); !errors.As(err, &refusal) {
		t.Errorf("the invoice builds; want a refusal for %s", rule)
	} else if !refusal.Findings.Has(rule) {
		t.Errorf("want a refusal for %s, got %v", rule, err)
	}
}

func validate(document []byte) rules.Findings {
	findings, _ := rules.ValidateXML(bytes.NewReader(document), rules.Options{}) // a bytes.Reader does not fail
	return findings
}

// AssertValid checks that the official validator would accept the document.
func AssertValid(t testing.TB, document []byte) {
	t.Helper()
	if err := validate(document).Err(); err != nil {
		t.Errorf("the document is not valid: %v", err)
	}
}

// AssertViolates checks that the document raises the rule as an error or a warning.
func AssertViolates(t testing.TB, document []byte, rule string) {
	t.Helper()
	raised := slices.DeleteFunc(validate(document), func(f rules.Finding) bool { return f.Severity == rules.SeverityAdvice })
	if !raised.Has(rule) {
		t.Errorf("the document does not violate %s; it violates %v", rule, raised.Rules())
	}
}

// AssertGolden checks that the document equals a file, line endings aside, and
// shows the lines that differ. With PINTOM_UPDATE=1 in the environment it
// writes the file instead.
func AssertGolden(t testing.TB, document []byte, path string) {
	t.Helper()
	if os.Getenv("PINTOM_UPDATE") != "" {
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, document, 0o644)); err != nil {
			t.Errorf("cannot write the golden file: %v", err)
		}
		return
	}
	golden, err := os.ReadFile(path)
	if err != nil {
		t.Errorf("%v (PINTOM_UPDATE=1 writes it)", err)
	} else if want, got := splitLines(golden), splitLines(document); !slices.Equal(want, got) {
		t.Errorf("the document differs from %s (PINTOM_UPDATE=1 rewrites it); - is the file, + the document:\n%s", path, diff(want, got))
	}
}

func splitLines(text []byte) []string {
	return strings.Split(strings.ReplaceAll(string(text), "\r\n", "\n"), "\n")
}

// diff shows each run of differing lines under the line before it.
func diff(want, got []string) string {
	const mostRuns, lookAhead = 20, 200
	var out strings.Builder
	for i, j, runs := 0, 0, 0; i < len(want) || j < len(got); {
		if i < len(want) && j < len(got) && want[i] == got[j] {
			i, j = i+1, j+1
			continue
		}
		if runs++; runs > mostRuns {
			return out.String() + "(more differences follow)\n"
		}
		removed, added := nextMatch(want[i:min(len(want), i+lookAhead)], got[j:min(len(got), j+lookAhead)])
		fmt.Fprintf(&out, "line %d:\n", i+1)
		for _, part := range []struct {
			mark  string
			lines []string
		}{{" ", want[max(0, i-1):i]}, {"-", want[i : i+removed]}, {"+", got[j : j+added]}} {
			for _, line := range part.lines {
				fmt.Fprintf(&out, "%s %s\n", part.mark, line)
			}
		}
		i, j = i+removed, j+added
	}
	return out.String()
}

// nextMatch returns the fewest lines to skip on both sides before they agree again.
func nextMatch(a, b []string) (int, int) {
	for skipped := 1; skipped < len(a)+len(b); skipped++ {
		for i := max(0, skipped-len(b)+1); i <= skipped && i < len(a); i++ {
			if a[i] == b[skipped-i] {
				return i, skipped - i
			}
		}
	}
	return len(a), len(b)
}
