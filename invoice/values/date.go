package values

import (
	"fmt"
	"time"

	"github.com/pint-om/pintom/internal/text/datetext"
	"github.com/pint-om/pintom/internal/text/spelling"
	"github.com/pint-om/pintom/internal/text/suggest"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

// Date is a day of the calendar, with no time zone. The zero Date is no date.
type Date struct {
	year  int
	month time.Month
	day   int
}

// NewDate returns that day. Build refuses one that does not exist.
func NewDate(year int, month time.Month, day int) Date { return Date{year, month, day} }

// DateOf returns the day that it is in Muscat at the moment t.
func DateOf(t time.Time) Date {
	if t.IsZero() {
		return Date{}
	}
	return NewDate(xsdvalue.Muscat(t).Date())
}

// ParseDate reads YYYY-MM-DD. [Date.UnmarshalText] takes other forms too.
func ParseDate(s string) (Date, error) {
	text := spelling.Digits(s)
	t, err := time.Parse(time.DateOnly, text)
	if d := NewDate(t.Date()); err == nil && d.IsValid() {
		return d, nil
	}
	meant, err := datetext.Parse(s)
	if err != nil {
		return Date{}, err
	}
	return Date{}, fmt.Errorf("%q is not written YYYY-MM-DD; write %s", suggest.Shorten(s), NewDate(meant.Year, meant.Month, meant.Day))
}

// IsZero reports whether d is no date.
func (d Date) IsZero() bool { return d == Date{} }

// String returns YYYY-MM-DD, or "" for the zero Date.
func (d Date) String() string {
	switch {
	case d.IsZero():
		return ""
	case d.IsValid():
		return d.midnight().Format(time.DateOnly)
	}
	return fmt.Sprintf("%04d-%02d-%02d", d.year, d.month, d.day)
}

// MarshalText returns what String does.
func (d Date) MarshalText() ([]byte, error) { return []byte(d.String()), nil }

// UnmarshalText reads YYYY-MM-DD and the other forms that can mean only one
// day, such as 2026/09/15 and 15 Sep 2026. An RFC 3339 timestamp gives its day
// in Muscat. Empty text is the zero Date.
func (d *Date) UnmarshalText(text []byte) error {
	*d = Date{}
	if spelling.IsBlank(string(text)) {
		return nil
	}
	written, err := datetext.Parse(string(text))
	*d = NewDate(written.Year, written.Month, written.Day)
	return err
}

func (d Date) midnight() time.Time { return time.Date(d.year, d.month, d.day, 0, 0, 0, 0, time.UTC) }

// IsValid reports whether the day exists, in the years 1 to 9999.
func (d Date) IsValid() bool {
	return d.year >= 1 && d.year <= 9999 && NewDate(d.midnight().Date()) == d
}

// Before reports whether both dates are set, and d is the earlier.
func (d Date) Before(other Date) bool {
	return !d.IsZero() && !other.IsZero() && d.midnight().Before(other.midnight())
}
