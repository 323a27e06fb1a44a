package invoice

import (
	"fmt"
	"strings"
	"time"

	"github.com/pint-om/pintom/internal/spelling"
	"github.com/pint-om/pintom/internal/suggest"
	"github.com/pint-om/pintom/internal/xsdvalue"
	"github.com/pint-om/pintom/ubl"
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

// ParseDate reads YYYY-MM-DD. It does not guess at other forms.
func ParseDate(s string) (Date, error) {
	text := spelling.Digits(s)
	t, err := time.Parse(time.DateOnly, text)
	if d := NewDate(t.Date()); err == nil && d.exists() {
		return d, nil
	}
	cause := "is not a real date written YYYY-MM-DD"
	if first := strings.IndexAny(text, "/.-"); first == 1 || first == 2 {
		cause = "is ambiguous, since the day or the month may come first; write YYYY-MM-DD"
	}
	return Date{}, fmt.Errorf("%q %s", suggest.Shorten(s), cause)
}

// IsZero reports whether d is no date.
func (d Date) IsZero() bool { return d == Date{} }

// String returns YYYY-MM-DD, or "" for the zero Date.
func (d Date) String() string {
	switch {
	case d.IsZero():
		return ""
	case d.exists():
		return d.midnight().Format(time.DateOnly)
	}
	return fmt.Sprintf("%04d-%02d-%02d", d.year, d.month, d.day)
}

// MarshalText returns what String does.
func (d Date) MarshalText() ([]byte, error) { return []byte(d.String()), nil }

// UnmarshalText reads a date as [ParseDate] does; empty text is the zero Date.
func (d *Date) UnmarshalText(text []byte) (err error) {
	if *d = (Date{}); len(text) > 0 {
		*d, err = ParseDate(string(text))
	}
	return err
}

func (d Date) midnight() time.Time { return time.Date(d.year, d.month, d.day, 0, 0, 0, 0, time.UTC) }

func (d Date) exists() bool {
	return d.year >= 1 && d.year <= 9999 && NewDate(d.midnight().Date()) == d
}

func (d Date) ubl() ubl.Date { return ubl.Date(d.String()) }
