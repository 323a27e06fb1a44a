package rules

import (
	"fmt"
	"log/slog"
	"slices"
	"strconv"
	"strings"

	"github.com/pint-om/pintom/internal/ruleset"
)

// Severity says how much a finding weighs.
type Severity string

// The severities. Only an error makes a document invalid.
const (
	SeverityError   = Severity(ruleset.SeverityError)
	SeverityWarning = Severity(ruleset.SeverityWarning) // the official validator warns, and accepts
	SeverityAdvice  = Severity(ruleset.SeverityAdvice)  // the official validator says nothing
)

// Finding is one thing that is wrong with a document, or worth knowing about it.
type Finding struct {
	Rule     string   `json:"rule"`
	Severity Severity `json:"severity"`
	Kind     Kind     `json:"kind"`
	// Field is the builder's input, such as Lines[0].HSCode. It is empty on a
	// document that was read.
	Field string `json:"field,omitempty"`
	// Path is the XPath of the element, or of the place where it is missing.
	Path string `json:"path"`
	// Line is the line in the file, or 0 if the document was not read from one.
	Line    int    `json:"line"`
	Message string `json:"message"`
	// Found and Expected are the value that is there and the one that should
	// be, the code that was likely meant, or the limit that is passed. Either
	// may be empty; docs/rules.md says which rules give them.
	Found    string `json:"found,omitempty"`
	Expected string `json:"expected,omitempty"`
}

// String gives the rule, the field or else the path, and the message.
func (f Finding) String() string {
	where := f.Field
	if where == "" {
		where = f.Path
	}
	if f.Line > 0 {
		where += fmt.Sprintf(" (line %d)", f.Line)
	}
	return strings.TrimSpace(f.Rule+" "+strings.TrimSpace(where)) + ": " + f.Message
}

// LogValue gives the fields that are set, under their names in JSON.
func (f Finding) LogValue() slog.Value {
	attrs := []slog.Attr{
		slog.String("rule", f.Rule), slog.String("severity", string(f.Severity)), slog.String("kind", string(f.Kind)), slog.String("field", f.Field),
		slog.String("path", f.Path), slog.Int("line", f.Line), slog.String("message", f.Message),
		slog.String("found", f.Found), slog.String("expected", f.Expected),
	}
	return slog.GroupValue(slices.DeleteFunc(attrs, func(a slog.Attr) bool {
		return a.Value.Equal(slog.StringValue("")) || a.Value.Equal(slog.IntValue(0))
	})...)
}

// IsDoubt reports whether the finding is advice on a fact that is valid, but
// likely a mistake. A strict build refuses those that are surely one.
func (f Finding) IsDoubt() bool { return ruleset.IsDoubt(f.Rule) }

// Findings is all that was found in one document.
type Findings []Finding

func findingsOf(raised []ruleset.Finding) (findings Findings) {
	for _, f := range raised {
		findings = append(findings, Finding{
			Rule: f.Rule, Severity: Severity(f.Severity), Kind: Kind(f.Kind), Path: f.Path, Line: f.Line, Message: f.Message, Found: f.Found, Expected: f.Expected,
		})
	}
	return findings
}

// maxLogged keeps a log record small: a document can raise thousands of findings.
const maxLogged = 50

// LogValue gives the count, and the first 50 findings as the groups 0, 1 and so on.
func (fs Findings) LogValue() slog.Value {
	attrs := []slog.Attr{slog.Int("count", len(fs))}
	for i, f := range fs[:min(len(fs), maxLogged)] {
		attrs = append(attrs, slog.Attr{Key: strconv.Itoa(i), Value: f.LogValue()})
	}
	return slog.GroupValue(attrs...)
}

// Valid reports whether there is no error among the findings.
func (fs Findings) Valid() bool {
	return !slices.ContainsFunc(fs, func(f Finding) bool { return f.Severity == SeverityError })
}

// Has reports whether a finding of any severity names the rule.
func (fs Findings) Has(rule string) bool {
	return slices.ContainsFunc(fs, func(f Finding) bool { return f.Rule == rule })
}

// Of returns the findings of one severity.
func (fs Findings) Of(severity Severity) Findings {
	var of Findings
	for _, f := range fs {
		if f.Severity == severity {
			of = append(of, f)
		}
	}
	return of
}

// Doubts returns the findings that are doubts.
func (fs Findings) Doubts() Findings {
	var doubts Findings
	for _, f := range fs {
		if f.IsDoubt() {
			doubts = append(doubts, f)
		}
	}
	return doubts
}

// Rules returns the IDs of the rules named, sorted and each once.
func (fs Findings) Rules() []string {
	ids := make([]string, len(fs))
	for i, f := range fs {
		ids[i] = f.Rule
	}
	slices.Sort(ids)
	return slices.Compact(ids)
}

// Err returns an [*Error] with the errors among the findings, or nil.
func (fs Findings) Err() error {
	if fs.Valid() {
		return nil
	}
	return &Error{Findings: fs.Of(SeverityError)}
}

// Error is a refusal, with every reason for it.
type Error struct {
	Findings Findings
}

// Error lists the findings, one a line.
func (e *Error) Error() string {
	if e == nil {
		return "<nil>"
	}
	if len(e.Findings) == 1 {
		return e.Findings[0].String()
	}
	var text strings.Builder
	fmt.Fprintf(&text, "%d problems:", len(e.Findings))
	for _, f := range e.Findings {
		text.WriteString("\n  " + f.String())
	}
	return text.String()
}

// LogValue gives the findings, as [Findings.LogValue] does.
func (e *Error) LogValue() slog.Value {
	if e == nil {
		return Findings(nil).LogValue()
	}
	return e.Findings.LogValue()
}
