package invoice

import (
	"errors"
	"fmt"
	"io"
	"reflect"
	"slices"

	"github.com/pint-om/pintom/internal/text/datetext"
	"github.com/pint-om/pintom/internal/text/strictjson"
	"github.com/pint-om/pintom/internal/xml/xmltree"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/txtype"
)

// jsonVersion is the version of the JSON form. A later release reads every earlier one.
const jsonVersion = 1

type jsonFile struct {
	Schema      string     `json:"$schema"` // for editors; ignored
	Version     int        `json:"version"`
	Transaction []typeName `json:"transaction"`
	facts
	Lines []lineFacts `json:"lines"`
}

// jsonInput is a jsonFile as it is read: its issue date may bring a time along.
type jsonInput struct {
	jsonFile
	IssueDate writtenDate `json:"issueDate"`
}

// jsonLimits leaves room for 100,000 lines that use every key, and for any
// attachment that fits in an XML file.
func jsonLimits() strictjson.Limits {
	return strictjson.Limits{Bytes: xmltree.MaxBytes, Values: 15_000_000, Entries: 2_000_000, ListLength: maxLines, Depth: xmltree.MaxDepth}
}

type typeName string

// typeNames is the name of each position of the bitmap.
func typeNames() []string { return (^txtype.Type(0)).Names() }

func jsonFormat() strictjson.Format {
	return strictjson.Format{Limits: jsonLimits(), Enums: map[reflect.Type][]string{
		reflect.TypeFor[typeName](): typeNames(),
		reflect.TypeFor[kind]():     {string(plainInvoice), string(creditNote), string(debitNote)},
		reflect.TypeFor[linkKind](): {string(linkReturn), string(linkPrice), string(linkNone)},
		reflect.TypeFor[Profile]():  {string(Billing), string(SelfBilling)},
	}}
}

// ReadJSON reads the facts that [Builder.MarshalJSON] writes, in UTF-8 or
// UTF-16. Keys may be in any letter case, and dates in the forms that
// [Date.UnmarshalText] takes. Faults in the JSON, such as unknown or repeated
// keys, are a [*rules.Error] with their positions.
func ReadJSON(r io.Reader) (*Builder, error) {
	if r == nil {
		return nil, errors.New("the reader is nil")
	}
	data, err := jsonLimits().Read(r)
	if err != nil {
		return nil, err
	}
	b := New()
	if err := b.UnmarshalJSON(data); err != nil {
		return nil, err
	}
	return b, nil
}

// UnmarshalJSON replaces the builder by the facts in data, as [ReadJSON] reads
// them. It is the one method that changes its receiver.
func (b *Builder) UnmarshalJSON(data []byte) error {
	if b == nil {
		return errors.New("the builder is nil")
	}
	d, err := decodeFacts(data)
	if err != nil {
		return err
	}
	*b = *builderOf(d)
	return nil
}

func (file *jsonInput) decode(data []byte) rules.Findings {
	findings := jsonFindings(strictjson.Decode(jsonFormat(), data, file))
	switch {
	case file.Version != 0 && file.Version != jsonVersion: // the other faults follow from it
		return jsonFault("version", fmt.Sprintf("this release reads version %d of the format, not %d", jsonVersion, file.Version))
	case file.Version == 0 && len(findings) == 0:
		return jsonFault("version", fmt.Sprintf(`give the version of the format: "version": %d`, jsonVersion))
	}
	return findings
}

func jsonFindings(faults []strictjson.Problem) rules.Findings {
	var findings rules.Findings
	for _, problem := range faults {
		f := rules.Finding{Rule: rules.RuleJSON, Severity: rules.SeverityError, Field: problem.Path, Line: problem.Line, Message: problem.Message}
		if problem.OverLimit {
			f.Rule = rules.RuleLimit
		}
		if problem.Line > 0 {
			f.Message = fmt.Sprintf("column %d: %s", problem.Column, problem.Message)
		}
		findings = append(findings, f)
	}
	return findings
}

func jsonFault(key, message string) rules.Findings {
	return rules.Findings{{Rule: rules.RuleJSON, Severity: rules.SeverityError, Field: key, Message: message}}
}

// MarshalJSON writes the facts, with the format's version and no computed
// amounts. The clock, [Builder.Strict], and the invoices given to [CreditFor] and
// [Builder.Deduct] are not facts of the document; what follows from those invoices is written.
func (b *Builder) MarshalJSON() ([]byte, error) {
	b = b.copy()
	if err := b.refusal.Err(); err != nil {
		return nil, err
	}
	d, err := b.standaloneFacts()
	if err != nil {
		return nil, err
	}
	return encodeFacts(d)
}

// encodeFacts writes the facts of a document, with the format's version.
func encodeFacts(d draft) ([]byte, error) {
	file := jsonFile{Version: jsonVersion, facts: d.facts, Lines: d.lines}
	if _, err := file.facts.Transaction.MarshalText(); err != nil {
		return nil, err
	}
	for _, name := range file.facts.Transaction.Names() {
		file.Transaction = append(file.Transaction, typeName(name))
	}
	return strictjson.Encode(&file)
}

// decodeFacts reads the facts of a document. Faults in the JSON are a [*rules.Error].
func decodeFacts(data []byte) (draft, error) {
	var file jsonInput
	if err := file.decode(data).Err(); err != nil {
		return draft{}, err
	}
	issueTime, err := datetext.TimeOfIssue(file.IssueDate.Date, file.IssueTime)
	if err != nil {
		return draft{}, jsonFault("issueTime", err.Error()).Err()
	}
	f := file.facts
	f.IssueDate, f.IssueTime = file.IssueDate.day(), issueTime
	for _, name := range file.Transaction {
		if i := slices.Index(typeNames(), string(name)); i >= 0 {
			f.Transaction |= 1 << i
		}
	}
	return draft{facts: f, lines: file.Lines}, nil
}

// jsonSchema describes the JSON form of the facts.
func jsonSchema() *strictjson.Schema {
	s := strictjson.SchemaOf[jsonFile](jsonFormat())
	s.Title, s.Required, s.Properties["version"].Const = "The facts of an Oman e-invoice, for pintom", []string{"version"}, jsonVersion
	return s
}
