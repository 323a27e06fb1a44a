package xsdvalue_test

import (
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

func TestValuesOfEachType(t *testing.T) {
	for typeName, c := range map[string]struct{ good, bad string }{
		"decimal":            {"0|-0|+5|.5|5.|007.100| 1\n", "|.|-|1e2|1,5|1 000|--1|1.2.3|٥|" + strings.Repeat("1", 101)},
		"boolean":            {"true|false|1|0| true ", "|TRUE|yes|2"},
		"date":               {"2024-02-29|2026-01-31Z|2026-01-31+14:00|12026-01-01|-2026-01-01", "|2026-02-29|2026-13-01|2026-1-1|0000-01-01|02026-01-01|2026-01-31+14:01|2026/01/31"},
		"time":               {"00:00:00|24:00:00|10:30:00.123|10:30:00Z|10:30:00-05:00", "|10:30|24:00:01|10:60:00|10:30:60|10:30:00.|1:30:00"},
		"dateTime":           {"2026-09-15T10:30:00|2026-09-15T10:30:00.5+04:00", "|2026-09-15|2026-09-15 10:30:00|2026-09-15ZT10:30:00|2026-09-15T 10:30:00"},
		"base64Binary":       {"|QQ==|QUI=|QU\nJD", "QQ|QR==|QUJ=|====|QQ==QQ==|QU-D"},
		"hexBinary":          {"|0aFF", "a|0x"},
		"language":           {"ar|en-GB|x-a1", "|en_GB|1a|en-|languages"},
		"integer":            {"0|-5|+5|" + strings.Repeat("9", 200), "|+|5.0|1_0"},
		"byte":               {"127|-128", "128|-129|1_0"},
		"unsignedInt":        {"0|4294967295", "-1|4294967296"},
		"positiveInteger":    {"1", "0"},
		"nonPositiveInteger": {"0|-1", "1"},
		"double":             {"1|1.5E-3|INF|NaN", "|1e|inf|1 e2|0x1p2"},
		"anyURI": {
			`|a b|urn:a:[1]|http://[::1]/|http://u@[::1]:80|http://a:x/|../a.xsd|C:\a b|a?[1]#[2]|عربي|%41|/a:b`,
			":a|a:|1:a|a b:c|a:#b|%|%zz|a#b#c|a[1]|http://[x]/|http://[::1|http://[::1]:x/|عربي:a",
		},
	} {
		require.True(t, xsdvalue.IsType(typeName), typeName)
		for _, value := range strings.Split(c.good, "|") {
			assert.True(t, xsdvalue.Is(typeName, value), "%s %q", typeName, value)
		}
		for _, value := range strings.Split(c.bad, "|") {
			assert.False(t, xsdvalue.Is(typeName, value), "%s %q", typeName, value)
		}
	}
	assert.False(t, xsdvalue.IsType("money"))
}

func TestNumbersAreExact(t *testing.T) {
	for written, want := range map[string]string{
		"1.250": "1.25", "-.5": "-0.5", "+5.": "5", "999999999999999999": "999999999999999999",
		"-12345678901234567890.001": "-12345678901234567890.001",
	} {
		d, ok := xsdvalue.Decimal(written)
		require.True(t, ok, written)
		assert.Equal(t, want, d.String())
	}
	n, _ := xsdvalue.Split("005.000")
	assert.Equal(t, 0, n.Places())
	assert.True(t, n.Is("5"))
	n, _ = xsdvalue.Split("-0.00")
	assert.True(t, n.IsZero())
	assert.False(t, n.IsNegative())
}

func TestDateBeginsInItsZone(t *testing.T) {
	day, ok := xsdvalue.Date("2026-09-15+04:00")
	require.True(t, ok)
	assert.Equal(t, time.Date(2026, 9, 14, 20, 0, 0, 0, time.UTC), day.UTC())
}

func TestOnlyXMLWhiteSpaceIsTrimmed(t *testing.T) {
	assert.Equal(t, "a b c", xsdvalue.Collapse("\t a\r\nb  c\n"))
	assert.Equal(t, "\u00a0a", xsdvalue.Trim(" \u00a0a "))
}

func TestBase64MayBeWrapped(t *testing.T) {
	data, err := xsdvalue.Base64("\n\tQU JD\r\nRA==")
	require.NoError(t, err)
	assert.Equal(t, "ABCD", string(data))
}

func TestBadCharacter(t *testing.T) {
	for text, want := range map[string]int{"a\t\n\r\uFFFD🌴": -1, "a\x00": 1, "ت\xff": 2, "\uFFFE": 0, "\xed\xa0\x80": 0} {
		assert.Equal(t, want, xsdvalue.BadCharacter(text), "%q", text)
	}
}
