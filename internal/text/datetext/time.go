package datetext

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"
	"sync"
	"time"

	"github.com/pint-om/pintom/internal/text/spelling"
	"github.com/pint-om/pintom/internal/text/suggest"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

// A clock is a time of day as it was written.
type clock struct {
	hour, minute, second int
	hasSeconds           bool
	fraction             string // with its point
	zone                 string // Z, ±hh:mm or none
}

var clockForm = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(\d\d?):(\d\d)(?::(\d\d)(\.\d+)?)?\p{Zs}?(AM|PM|ص|م)?\p{Zs}?(?:(Z|UTC)|([+-]\d\d)(?::?(\d\d))?)?$`)
})

func parseClock(text string) (clock, bool) {
	parts := clockForm().FindStringSubmatch(strings.ToUpper(text))
	if parts == nil {
		return clock{}, false
	}
	c := clock{hour: smallNumber(parts[1]), minute: smallNumber(parts[2]), second: smallNumber(parts[3]), hasSeconds: parts[3] != "", fraction: parts[4]}
	halfOfDay, utc, zoneHours, zoneMinutes := parts[5], parts[6], parts[7], parts[8]
	if halfOfDay != "" {
		if c.hour < 1 || c.hour > 12 {
			return clock{}, false
		}
		c.hour %= 12
	}
	if halfOfDay == "PM" || halfOfDay == "م" {
		c.hour += 12
	}
	if utc != "" {
		c.zone = "Z"
	} else if zoneHours != "" {
		c.zone = zoneHours + ":" + cmp.Or(zoneMinutes, "00")
	}
	return c, c.hour < 24 && xsdvalue.IsTime(c.String())
}

// String gives the xs:time.
func (c clock) String() string {
	return fmt.Sprintf("%02d:%02d:%02d%s%s", c.hour, c.minute, c.second, c.fraction, c.zone)
}

// on returns the moment of that time on a day, in whole seconds. Without a zone it is Muscat time.
func (c clock) on(d Date) time.Time {
	zone := xsdvalue.Muscat(time.Time{}).Location()
	if c.zone != "" {
		offset, _ := time.ParseInLocation("Z07:00", c.zone, time.UTC) // parseClock has checked it
		zone = offset.Location()
	}
	return time.Date(d.Year, d.Month, d.Day, c.hour, c.minute, c.second, 0, zone)
}

// matches reports whether the clock gives the time of a moment, as closely as it is written.
func (c clock) matches(moment time.Time) bool {
	if !c.hasSeconds {
		moment = moment.Truncate(time.Minute)
	}
	return timeInMuscat(c.on(Date{Year: 2000, Month: time.January, Day: 1})) == timeInMuscat(moment)
}

func timeInMuscat(t time.Time) string { return xsdvalue.Muscat(t).Format(time.TimeOnly) }

// isDateOnly reports whether d is a bare date, or the midnight that programs
// without a type for dates write in its place.
func (d Date) isDateOnly() bool {
	const midnight = "00:00:00"
	return d.Moment.IsZero() || timeInMuscat(d.Moment) == midnight || d.Moment.Format(time.TimeOnly) == midnight && d.Moment.Day() == d.Day
}

// TimeOfIssue returns the xs:time of issue, from an issue date and the time
// written beside it, or an error if they disagree. Text that is no time comes
// back as it is, to be refused with the other facts.
func TimeOfIssue(date Date, written string) (string, error) {
	text := spelling.Digits(written)
	c, isClock := parseClock(text)
	if stamp, ok := parseTimestamp(text); ok {
		if stamp.Year != date.Year || stamp.Month != date.Month || stamp.Day != date.Day {
			day := xsdvalue.Muscat(stamp.Moment).Format(time.DateOnly)
			return "", fmt.Errorf("%q is on %s in Muscat; give that day as issueDate", suggest.Shorten(written), day)
		}
		c, isClock = parseClock(timeInMuscat(stamp.Moment))
	}
	switch {
	case !date.Moment.IsZero() && (text == "" || isClock && c.matches(date.Moment)):
		return timeInMuscat(date.Moment), nil
	case !date.isDateOnly():
		return "", fmt.Errorf("%q disagrees with the timestamp in issueDate, which is %s in Muscat; leave issueTime out, or give issueDate as YYYY-MM-DD",
			suggest.Shorten(written), timeInMuscat(date.Moment))
	case isClock && !xsdvalue.IsTime(text):
		return c.String(), nil
	}
	return written, nil
}
