// Package datetext reads dates and times as people and other programs write
// them. It takes a form only if it can mean just one thing.
package datetext

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/pint-om/pintom/internal/text/spelling"
	"github.com/pint-om/pintom/internal/text/suggest"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

// Date is a day in Muscat.
type Date struct {
	Year  int
	Month time.Month
	Day   int
	// Moment is the timestamp that the day was taken from, in the zone that it
	// was written in. It is zero for a bare date.
	Moment time.Time
}

// Parse reads a date that starts with its year or names its month, or a
// timestamp. A timestamp without a zone is in Muscat time.
func Parse(s string) (Date, error) {
	text := spelling.Digits(s)
	if d, ok := parseTimestamp(text); ok {
		return d, nil
	}
	words := strings.FieldsFunc(text, func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune("-/.,،", r) })
	if d, ok := parseDay(words); ok && !strings.HasPrefix(text, "-") {
		return d, nil
	}
	return Date{}, fmt.Errorf("%q %s", suggest.Shorten(s), causeOfRefusal(words))
}

func causeOfRefusal(words []string) string {
	isShortNumber := func(word string) bool { return len(word) <= 2 && xsdvalue.AllDigits(word) }
	switch {
	case len(words) >= 3 && isShortNumber(words[0]) && isShortNumber(words[1]):
		return "is ambiguous, since the day or the month may come first; write YYYY-MM-DD"
	case len(words) == 3 && !slices.ContainsFunc(words, isYear) && isShortNumber(words[2]):
		return "is ambiguous, since its year does not have four digits; write YYYY-MM-DD"
	}
	return "is not a real date written YYYY-MM-DD"
}

func isYear(word string) bool { return len(word) == 4 && xsdvalue.AllDigits(word) }

func parseDay(words []string) (Date, bool) {
	// Eight digits that end in a year of our time have 19 or 20 where the month would be.
	if len(words) == 1 && len(words[0]) == len("20060102") && (strings.HasPrefix(words[0], "19") || strings.HasPrefix(words[0], "20")) {
		words = []string{words[0][:4], words[0][4:6], words[0][6:]}
	}
	switch {
	case len(words) != 3:
		return Date{}, false
	case isYear(words[0]):
		return dayOf(words[0], max(monthNamed(words[1]), time.Month(smallNumber(words[1]))), words[2])
	case monthNamed(words[0]) != 0:
		return dayOf(words[2], monthNamed(words[0]), words[1])
	}
	return dayOf(words[2], monthNamed(words[1]), words[0])
}

func dayOf(year string, month time.Month, day string) (Date, bool) {
	for _, ordinal := range [...]string{"st", "nd", "rd", "th"} {
		day = strings.TrimSuffix(day, ordinal)
	}
	d := Date{Month: month, Day: smallNumber(day)}
	d.Year, _ = strconv.Atoi(year) // checked below
	return d, isYear(year) && d.exists()
}

func (d Date) exists() bool {
	t := time.Date(d.Year, d.Month, d.Day, 0, 0, 0, 0, time.UTC)
	return d.Year >= 1 && d.Year <= 9999 && t.Month() == d.Month && t.Day() == d.Day
}

// smallNumber reads one or two digits, and gives 0 for anything else.
func smallNumber(word string) int {
	if len(word) > 2 || !xsdvalue.AllDigits(word) {
		return 0
	}
	n, _ := strconv.Atoi(word) // digits only
	return n
}

// arabicMonths is the names in use in the Gulf, without the hamza that many leave out.
var arabicMonths = [...]string{"يناير", "فبراير", "مارس", "ابريل", "مايو", "يونيو", "يوليو", "اغسطس", "سبتمبر", "اكتوبر", "نوفمبر", "ديسمبر"}

// monthNamed knows Arabic names, and English ones from three letters on. It gives 0 for any other word.
func monthNamed(word string) time.Month {
	if len(word) < len("Jan") {
		return 0
	}
	word = strings.ReplaceAll(strings.ReplaceAll(strings.ToLower(word), "أ", "ا"), "إ", "ا")
	for month := time.January; month <= time.December; month++ {
		if word == arabicMonths[month-1] || strings.HasPrefix(strings.ToLower(month.String()), word) {
			return month
		}
	}
	return 0
}

// parseTimestamp reads a date that starts with its year, a T or a space, and a time.
func parseTimestamp(text string) (Date, bool) {
	at := strings.IndexAny(text, "Tt ")
	if at < 0 {
		return Date{}, false
	}
	day, isDay := parseDay(strings.Split(strings.ReplaceAll(text[:at], "/", "-"), "-"))
	c, isClock := parseClock(text[at+1:])
	if !isDay || !isClock {
		return Date{}, false
	}
	d := Date{Moment: c.on(day)}
	d.Year, d.Month, d.Day = xsdvalue.Muscat(d.Moment).Date()
	return d, d.exists() && !d.Moment.IsZero()
}
