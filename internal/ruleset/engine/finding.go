package engine

// Severity is rules.Severity.
type Severity string

// The severities.
const (
	SeverityError   Severity = "error"
	SeverityWarning Severity = "warning"
	SeverityAdvice  Severity = "advice"
)

// Finding is a rules.Finding before it has a builder's field.
type Finding struct {
	Rule            string
	Severity        Severity
	Kind            Kind
	Path            string
	Line            int
	Message         string
	Found, Expected string
	// Unsure marks a doubt that a right document can raise too.
	Unsure bool
}
