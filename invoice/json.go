package invoice

import (
	"errors"
	"io"

	"github.com/pint-om/pintom/internal/factsjson"
	"github.com/pint-om/pintom/rules"
)

// ReadJSON reads the facts that [Builder.MarshalJSON] writes, in UTF-8 or
// UTF-16. Keys may be in any letter case, and dates in the forms that
// [Date.UnmarshalText] takes. Faults in the JSON, such as unknown or repeated
// keys, are a [*rules.Error] with their positions.
func ReadJSON(r io.Reader) (*Builder, error) {
	if r == nil {
		return nil, errors.New("the reader is nil")
	}
	if faults := factsjson.Limits().CheckSize(r); faults != nil {
		return nil, rules.Findings{{Rule: rules.RuleLimit, Severity: rules.SeverityError, Kind: rules.KindOutOfRange, Message: faults[0].Message}}.Err()
	}
	data, err := factsjson.Limits().Read(r)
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
	d, err := factsjson.Decode(data)
	if err != nil {
		return err
	}
	*b = *builderOf(d)
	return nil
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
	d.ForgetStandardRate()
	return factsjson.Encode(d)
}
