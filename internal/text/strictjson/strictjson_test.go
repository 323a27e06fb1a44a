package strictjson

import (
	"encoding/json"
	"fmt"
	"io"
	"reflect"
	"strings"
	"testing"
	"testing/iotest"
	"time"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"
)

type colour string

type part struct {
	Weight decimal.Decimal `json:"weight"`
	Tags   []string        `json:"tags"`
}

type label struct {
	Name string `json:"name"`
}

type parcel struct {
	label
	Count   int                 `json:"count"`
	Fragile bool                `json:"fragile"`
	Colour  colour              `json:"colour"`
	Price   decimal.NullDecimal `json:"unitPrice" null:"refuse"`
	Sent    time.Time           `json:"sent"`
	Photo   []byte              `json:"photo"`
	Lid     *part               `json:"lid"`
	Parts   []part              `json:"parts"`
	Hidden  string              `json:"-"`
}

func parcelFormat() Format {
	return Format{
		Enums:  map[reflect.Type][]string{reflect.TypeFor[colour](): {"red", "darkBlue"}},
		Limits: Limits{Bytes: 1 << 20, Values: 1000, Entries: 500, ListLength: 300, Depth: 5},
	}
}

func decode(text string) (parcel, []string) {
	var p parcel
	var problems []string
	for _, problem := range Decode(parcelFormat(), []byte(text), &p) {
		if problem.OverLimit {
			problem.Message = "limit: " + problem.Message
		}
		problems = append(problems, fmt.Sprintf("%d:%d %s: %s", problem.Line, problem.Column, problem.Path, problem.Message))
	}
	return p, problems
}

const canonical = `{"name":"تمر \"<A>\" ]}\\","count":3,"fragile":true,"colour":"darkBlue","unitPrice":"1.250","sent":"2026-09-15T10:30:00Z",` +
	`"photo":"AQID","lid":{"weight":"0"},"parts":[{"weight":"-12345678901234567890.5","tags":["30","🌴"]}]}`

func TestSpellingsGiveTheCanonicalText(t *testing.T) {
	utf16, err := unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewEncoder().String(canonical)
	require.NoError(t, err)
	respelt := strings.NewReplacer(
		`"unitPrice":"1.250"`, "\"UNITPRICE\" :\r\n\t1250e-3", `"name"`, `"\u004eame"`, `:3,`, `:"3.0",`, `darkBlue`, ` DARKBLUE`,
		`"30"`, `30`, `🌴`, `\ud83c\udf34`, `AQID`, `AQ\r\nID`, `{"weight":"0"}`, `{"weight":"٠","tags":null}`,
	).Replace(canonical)
	for _, text := range []string{canonical, "\uFEFF" + canonical + "\n", utf16, respelt} {
		p, problems := decode(text)
		require.Empty(t, problems, text)
		written, err := Encode(&p)
		require.NoError(t, err)
		assert.Equal(t, canonical, string(written))
	}
}

func TestProblemsHaveTheirPlace(t *testing.T) {
	_, problems := decode(`{"name": "تمر", "colur": {"a": ["}"]},
 "NAME": "b", "fragile": "yes", "unitPrice": null,
 "parts": [{"weight": 1}, {"Tags": [true]}], "lid": [1], "count": 1.5}`)
	assert.Equal(t, []string{
		`1:17 colur: unknown key "colur"; the nearest known key is "colour"`,
		`2:2 NAME: the key "NAME" is repeated, since "name" is the same key; keep one`,
		`2:26 fragile: expected true or false, without quotes`,
		`2:46 unitPrice: expected a value, not null`,
		`3:37 parts[1].tags[0]: expected text, in quotes`,
		`3:42 parts[1]: the key "weight" is missing`,
		`3:53 lid: expected an object, in { }`,
		`3:67 count: expected a whole number`,
	}, problems)
}

func TestSingleProblems(t *testing.T) {
	for text, want := range map[string]string{
		" ":                          "the file is empty",
		"<a/>":                       "this is XML",
		`{"name": "a`:                "not valid JSON",
		`{} {}`:                      "1:4 : the file is not valid JSON",
		"{\n\"name\": \"\xff\"}":     "2:10 : the file is neither UTF-8 nor UTF-16",
		"\xff\xfe{\x00}":             "neither UTF-8 nor UTF-16",
		`[]`:                         "expected an object",
		`{"parts": {}}`:              "expected a list",
		`{"-": "a"}`:                 "unknown key",
		`{"name": null, "name": ""}`: `the key "name" is repeated; keep one`,
		`{"name": "\udf34"}`:         "half a surrogate pair",
		`{"name": 1.5}`:              "expected text",
		`{"colour": "rde"}`:          "the nearest are red",
		`{"photo": "A"}`:             "expected Base64",
		`{"sent": "soon"}`:           `cannot parse "soon"`,
		`{"unitPrice": "1,5"}`:       "ambiguous",
		`{"unitPrice": {}}`:          "expected a number",

		`{"unitPrice": ` + strings.Repeat("1", 101) + "}":     "longer than 100 characters",
		`{"unitPrice": ` + strings.Repeat("1", 100_000) + "}": "too long for a number",
	} {
		_, problems := decode(text)
		require.Len(t, problems, 1, want)
		assert.Contains(t, problems[0], want)
	}
}

func list(n int, entry string) string { return "[" + strings.Repeat(entry+",", n-1) + entry + "]" }

func TestACutListSaysSo(t *testing.T) {
	_, problems := decode(`{"parts": ` + list(maxProblems, "1") + "}")
	require.Len(t, problems, maxProblems)
	assert.NotContains(t, problems[maxProblems-1], "cut")

	p, problems := decode(`{"parts": ` + list(250, "1") + `, "lid": {}, "count": 7}`)
	require.Len(t, problems, maxProblems+1)
	assert.Equal(t, "1:212 : the list is cut after 100 problems; there are more from here on", problems[maxProblems])
	assert.Equal(t, 7, p.Count)
}

func TestLimits(t *testing.T) {
	tagged := func(n int) string { return `{"weight": 1, "tags": ` + list(n, `"[,]"`) + "}" }
	for _, text := range []string{`{"lid": ` + tagged(300) + "}", `{"parts": ` + list(2, tagged(249)) + "}"} {
		_, problems := decode(text)
		assert.Empty(t, problems)
	}
	for want, text := range map[string]string{
		" lid.tags: limit: the list has more than 300":                 `{"lid": ` + tagged(301) + "}",
		" other: limit: the list has more than 300":                    `{"other": ` + list(301, "[]") + "}",
		" parts[1].tags: limit: the lists together have more than 500": `{"parts": ` + list(2, tagged(250)) + "}",
		" : limit: the file has more than 1000 values":                 "{" + strings.Repeat(`"a": 1,`, 1001),
		"1:6 : limit: lists and objects are nested more than 5 deep":   "[[[[[[",
		"0:0 : limit: the file is larger than 1 MiB":                   "{}" + strings.Repeat(" ", 1<<20),
	} {
		p, problems := decode(text)
		require.Len(t, problems, 1, want)
		assert.Contains(t, problems[0], want)
		assert.Zero(t, p, "nothing is read past a limit")
	}
}

func TestReadStopsPastTheLimit(t *testing.T) {
	limits, text := Limits{Bytes: 50_000}, strings.Repeat("0123456789", 6000)
	for _, size := range []int{0, 4096, 50_000, 60_000} {
		data, err := limits.Read(iotest.DataErrReader(strings.NewReader(text[:size])))
		require.NoError(t, err)
		assert.Equal(t, text[:min(size, 50_001)], string(data))
	}
	_, err := limits.Read(iotest.ErrReader(io.ErrUnexpectedEOF))
	assert.ErrorIs(t, err, io.ErrUnexpectedEOF)
}

func TestEncode(t *testing.T) {
	written, err := Encode(&parcel{Hidden: "a", Parts: []part{}})
	require.NoError(t, err)
	assert.Equal(t, "{}", string(written))
	_, err = Encode(&parcel{label: label{"\xff"}})
	assert.ErrorContains(t, err, `"name" is not valid UTF-8`)
	_, err = Encode(&part{Weight: decimal.New(1, 200)})
	assert.ErrorContains(t, err, `"weight" has too many digits`)
}

func TestSchema(t *testing.T) {
	s := SchemaOf[parcel](parcelFormat())
	assert.Len(t, s.Properties, 9)
	assert.Equal(t, []string{"red", "darkBlue"}, s.Properties["colour"].Enum)
	assert.Equal(t, "#/$defs/part", s.Properties["parts"].Items.Ref)
	assert.Equal(t, []string{"weight"}, s.Defs["part"].Required)
}

// Whatever is taken is JSON, and says what encoding/json finds in it.
func FuzzDecode(f *testing.F) {
	for _, seed := range []string{canonical, `{"name": "\\"}`, `{"a\`, `{[}]`, `{"parts": [null]}`} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		p, problems := decode(text)
		if len(problems) > 0 {
			return
		}
		data, err := toUTF8([]byte(text))
		require.NoError(t, err)
		require.True(t, json.Valid(data))
		var want label
		if json.Unmarshal(data, &want) == nil {
			assert.Equal(t, want, p.label)
		}
	})
}

func TestCommonSyntaxErrorsSayHowToMendThem(t *testing.T) {
	for text, want := range map[string]string{
		"{\"a\": 1,\n}": "remove the comma", `{"a": [1, ]}`: "remove the comma", "// facts\n{}": "no comments", "```json\n{}\n```": "remove the lines",
		`{"a": NaN}`: "give a number", `{"a": -Infinity}`: "give a number", `{'a': 1}`: "double quotes", `{“a”: 1}`: "double quotes",
		`{"a": ١٢}`: "in quotes", `{"a": 1٫5}`: "in quotes",
	} {
		_, problems := decode(text)
		require.Len(t, problems, 1, text)
		assert.Contains(t, problems[0], want, text)
	}
}
