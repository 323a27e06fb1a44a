package datetext_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/internal/text/datetext"
)

func TestFormsOfOneDay(t *testing.T) {
	for _, text := range []string{
		"2026-10-05", " 2026/10/05 ", "2026/10/5", "2026.10.05", "20261005", "٢٠٢٦/١٠/٠٥", "2026-Oct-05", "2026-OCT-05",
		"5 Oct 2026", "05-OCT-2026", "5th October 2026", "Oct. 5, 2026", "October 5 2026", "5\u00a0oct\u00a02026", "٥ أكتوبر ٢٠٢٦", "5 اكتوبر، 2026",
		"2026-10-05T00:00:00Z", "2026-10-04T20:00:00Z", "2026-10-05t19:59:59.999999999z", "2026-10-06T01:00:00+05:30", "2026-10-04T13:00:00-0700",
		"2026-10-05T23:59:59", "2026-10-05 00:00:00", "2026-10-04 22:30:00+00", "2026/10/05 10:30", "2026-10-04 22:30:00 UTC",
	} {
		d, err := datetext.Parse(text)
		require.NoError(t, err, text)
		assert.Equal(t, "2026 October 5", fmt.Sprint(d.Year, d.Month, d.Day), text)
	}
}

func TestADateThatEndsInItsYearIsTakenIfItCanBeOnlyOneDay(t *testing.T) {
	for want, texts := range map[string][]string{
		"2026 August 17": {
			"17/08/2026", "08/17/2026", "17.8.2026", "8-17-2026", "17 08 2026", "١٧\u200f/٨\u200f/٢٠٢٦",
			"17/08/2026 10:30", "17.08.2026 10:30:00", "8/17/2026, 2:30 PM", "16/08/2026 22:30Z",
		},
		"2026 May 5":       {"05/05/2026", "5.05.2026"},
		"2028 February 29": {"29/02/2028", "02/29/2028"},
	} {
		for _, text := range texts {
			d, err := datetext.Parse(text)
			require.NoError(t, err, text)
			assert.Equal(t, want, fmt.Sprint(d.Year, d.Month, d.Day), text)
		}
	}
}

func TestRefusedDates(t *testing.T) {
	for cause, texts := range map[string][]string{
		"the day or the month may come first": {"01/02/2026", "05/08/2026", "8-5-2026", "12.11.2026", "٠٥/٠٨/٢٠٢٦", "01/02/2026 10:30", "01/02/2026T10:30"},
		"Hijri":                               {"17/08/1448", "05/08/1448"},
		"does not have four digits":           {"15-Sep-26", "Sep 15, 26", "15.09.26", "17/08/26 10:30"},
		"not a real date": {
			"", " ", "2026-02-30", "31 Sep 2026", "2026/15/09", "0000-01-01", "-2026-09-15", "2026-09", "15 Ju 2026", "15 Sepia 2026", "01022026", "20122026", "46280",
			"31/04/2026", "13/13/2026", "29/02/2026", "00/08/2026", "17/08/20260", "-17/08/2026", "17/08/2026 25:00",
			"2026-09-15T", "2026-09-15T25:00:00Z", "2026-09-15T10:30:00+15:00", "2026-02-30T10:30:00Z", "9999-12-31T23:00:00Z", "2026-09-15 10:30 EST",
		},
	} {
		for _, text := range texts {
			_, err := datetext.Parse(text)
			assert.ErrorContains(t, err, cause, text)
		}
	}
}

func timeOfIssue(t *testing.T, date, written string) (string, error) {
	d, err := datetext.Parse(date)
	require.NoError(t, err)
	return datetext.TimeOfIssue(d, written)
}

func TestTimeBesideABareDate(t *testing.T) {
	for written, want := range map[string]string{
		"10:30": "10:30:00", "9:05": "09:05:00", "9:05:07": "09:05:07", "١٠:٣٠": "10:30:00", "06:30Z": "06:30:00Z", "10:30+0400": "10:30:00+04:00",
		"2:30 PM": "14:30:00", "12:05am": "00:05:00", "12:05\u202fPM": "12:05:00", "٢:٣٠ م": "14:30:00", "2026-09-14T22:30:00Z": "02:30:00",
	} {
		got, err := timeOfIssue(t, "2026-09-15", written)
		require.NoError(t, err, written)
		assert.Equal(t, want, got, written)
	}
	for _, kept := range []string{"", "10:30:00", "22:30:00.50Z", "24:00:00", "10.30", "1030", "25:00", "10:60", "14:30 AM", "noon"} {
		got, err := timeOfIssue(t, "2026-09-15", kept)
		require.NoError(t, err, kept)
		assert.Equal(t, kept, got)
	}
}

func TestTimeBesideATimestamp(t *testing.T) {
	for _, c := range [][3]string{
		{"2026-09-14T22:30:45.9Z", "", "02:30:45"},
		{"2026-09-14T22:30:45Z", "02:30:45", "02:30:45"},
		{"2026-09-14T22:30:45Z", "2:30", "02:30:45"},
		{"2026-09-14T22:30:45Z", "22:30:45Z", "02:30:45"},
		{"2026-09-14T22:30:45Z", "2026-09-14T22:30:45Z", "02:30:45"},
		{"2026-09-15T10:30:00", "", "10:30:00"},
		{"2026-09-15T00:00:00Z", "", "04:00:00"},
		{"2026-09-15T00:00:00Z", "10:30", "10:30:00"},
		{"2026-09-14T20:00:00Z", "10:30:00", "10:30:00"},
	} {
		got, err := timeOfIssue(t, c[0], c[1])
		require.NoError(t, err, c)
		assert.Equal(t, c[2], got, c)
	}
	for _, c := range [][3]string{
		{"2026-09-15T10:30:00Z", "10:30:00", "14:30:00 in Muscat"},
		{"2026-09-15T10:30:45+04:00", "10:30:00", "10:30:45 in Muscat"},
		{"2026-09-15T00:00:00+08:00", "10:30:00", "20:00:00 in Muscat"},
		{"2026-09-15T10:30:00Z", "noon", "disagrees"},
		{"2026-09-15", "2026-09-15T22:30:00Z", "is on 2026-09-16 in Muscat"},
	} {
		_, err := timeOfIssue(t, c[0], c[1])
		assert.ErrorContains(t, err, c[2], c)
	}
}
