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

// Parse reads a date, with or without a time of day. The date must start with
// its year, name its month, or be the same day whether the day or the month
// comes first, as 17/08/2026 is. A time without a zone is in Muscat time.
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
	if len(words) >= 3 && isShortNumber(words[0]) && isShortNumber(words[1]) {
		year, _, _ := strings.Cut(strings.ToUpper(words[2]), "T")
		switch {
		case isShortNumber(year):
			return shortYear
		case isYear(year) && year < firstGregorianYear:
			return "seems to be a Hijri date; write the Gregorian date as YYYY-MM-DD"
		case len(possibleDays(words[0], words[1], year)) > 1:
			return "is ambiguous, since the day or the month may come first; write YYYY-MM-DD"
		}
	}
	if len(words) == 3 && !slices.ContainsFunc(words, isYear) && isShortNumber(words[2]) {
		return shortYear
	}
	return "is not a real date written YYYY-MM-DD"
}

const shortYear = "is ambiguous, since its year does not have four digits; write YYYY-MM-DD"

// firstGregorianYear keeps a Hijri date, such as 17/08/1448, from being read as a day of the Middle Ages.
const firstGregorianYear = "1600"

func isShortNumber(word string) bool { return len(word) <= 2 && xsdvalue.AllDigits(word) }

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
	case monthNamed(words[1]) != 0:
		return dayOf(words[2], monthNamed(words[1]), words[0])
	}
	days := possibleDays(words[0], words[1], words[2])
	if len(days) != 1 || words[2] < firstGregorianYear {
		return Date{}, false
	}
	return days[0], true
}

// possibleDays returns the different days that two numbers before a year can
// mean: with the day first, and with the month first.
func possibleDays(first, second, year string) []Date {
	var days []Date
	for _, order := range [][2]string{{first, second}, {second, first}} {
		day, month := order[0], time.Month(smallNumber(order[1]))
		if d, ok := dayOf(year, month, day); ok {
			days = append(days, d)
		}
	}
	return slices.Compact(days)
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
	if !isShortNumber(word) {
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

// parseTimestamp reads a date without spaces, then a T or a space, and then a time.
func parseTimestamp(text string) (Date, bool) {
	at := strings.IndexAny(text, "Tt ")
	if at < 0 {
		return Date{}, false
	}
	date := strings.TrimRight(text[:at], ",،")
	day, isDay := parseDay(strings.Split(strings.NewReplacer("/", "-", ".", "-").Replace(date), "-"))
	c, isClock := parseClock(text[at+1:])
	if !isDay || !isClock {
		return Date{}, false
	}
	d := Date{Moment: c.on(day)}
	d.Year, d.Month, d.Day = xsdvalue.Muscat(d.Moment).Date()
	return d, d.exists() && !d.Moment.IsZero()
}
