package strictjson

import (
	"bufio"
	"bytes"
	"encoding"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/charset"
	"github.com/pint-om/pintom/internal/spelling"
	"github.com/pint-om/pintom/internal/suggest"
	"github.com/pint-om/pintom/internal/xsdvalue"
)

const maxProblems = 100

// Problem is a fault in the JSON. Line and Column count from 1.
type Problem struct {
	Path         string // such as lines[0].price
	Line, Column int
	Message      string
}

// Decode fills an empty target from JSON in UTF-8 or UTF-16, and returns every
// problem up to a limit. A null is an absent value, except
// in a field tagged null:"refuse".
func Decode[T any](f Format, data []byte, target *T) []Problem {
	d := &decoder{Format: f, fields: fieldCache{}}
	utf8Text, _ := charset.Unicode(bufio.NewReader(bytes.NewReader(data)))
	var err error
	if d.data, err = io.ReadAll(utf8Text); err != nil || !utf8.Valid(d.data) {
		for d.start < len(d.data) {
			r, size := utf8.DecodeRune(d.data[d.start:])
			if r == utf8.RuneError && size == 1 {
				break
			}
			d.start += size
		}
		d.refuse("", "the file is neither UTF-8 nor UTF-16; save it as UTF-8")
		return d.problems
	}
	if d.wellFormed() {
		d.dec = json.NewDecoder(bytes.NewReader(d.data))
		d.dec.UseNumber()
		d.value(reflect.ValueOf(target).Elem(), "")
	}
	return d.problems
}

type decoder struct {
	Format
	fields   fieldCache
	data     []byte
	dec      *json.Decoder
	start    int // of the last token
	problems []Problem
}

func (d *decoder) wellFormed() bool {
	if json.Valid(d.data) {
		return true
	}
	var syntax *json.SyntaxError
	err := json.Unmarshal(d.data, new(json.RawMessage))
	if errors.As(err, &syntax) {
		d.start = max(0, int(syntax.Offset)-1)
	}
	switch trimmed := bytes.TrimSpace(d.data); {
	case len(trimmed) == 0:
		d.refuse("", "the file is empty")
	case trimmed[0] == '<':
		d.refuse("", "this is XML, not JSON")
	default:
		d.refuse("", "the file is not valid JSON: "+err.Error())
	}
	return false
}

func (d *decoder) refuse(path, message string) {
	if len(d.problems) < maxProblems {
		before := d.data[:d.start]
		column := utf8.RuneCount(before[bytes.LastIndexByte(before, '\n')+1:]) + 1
		d.problems = append(d.problems, Problem{path, bytes.Count(before, []byte("\n")) + 1, column, message})
	}
}

func (d *decoder) token() json.Token {
	rest := d.data[d.dec.InputOffset():]
	d.start = len(d.data) - len(bytes.TrimLeft(rest, " \t\r\n,:"))
	t, _ := d.dec.Token() // the JSON is well formed
	return t
}

// skip passes over the rest of the value that t starts.
func (d *decoder) skip(t json.Token) {
	for depth := 0; ; t = d.token() {
		if t == json.Delim('{') || t == json.Delim('[') {
			depth++
		} else if _, closes := t.(json.Delim); closes {
			depth--
		}
		if depth == 0 {
			return
		}
	}
}

// value reads the next value into v, and reports whether it was other than null.
func (d *decoder) value(v reflect.Value, path string) bool {
	t := d.token()
	if t == nil {
		return false
	}
	if v.Kind() == reflect.Pointer {
		v.Set(reflect.New(v.Type().Elem()))
		v = v.Elem()
	}
	var err error
	switch s := shapeOf(v.Type()); {
	case s == object && t == json.Delim('{'):
		d.object(v, path)
	case s == array && t == json.Delim('['):
		for i := 0; d.dec.More(); i++ {
			v.Grow(1)
			v.SetLen(i + 1)
			d.value(v.Index(i), path+"["+strconv.Itoa(i)+"]")
		}
		d.token()
	case s == object:
		err = errors.New("expected an object, in { }")
	case s == array:
		err = errors.New("expected a list, in [ ]")
	default:
		err = d.scalar(v, s, t)
	}
	if err != nil {
		d.refuse(path, err.Error())
		d.skip(t)
	}
	return true
}

func (d *decoder) object(v reflect.Value, path string) {
	fields := d.fields.of(v.Type())
	seen := make([]bool, len(fields))
	for d.dec.More() {
		key, _ := d.token().(string)
		at := strings.TrimPrefix(path+"."+suggest.Shorten(key), ".")
		switch i := slices.IndexFunc(fields, func(f field) bool { return f.key == key }); {
		case i < 0:
			var keys []string
			for _, f := range fields {
				keys = append(keys, f.key)
			}
			d.refuse(at, fmt.Sprintf("unknown key %q; the nearest known key is %q", suggest.Shorten(key), suggest.Nearest(key, slices.Values(keys), 1)[0]))
			d.skip(d.token())
		case seen[i]:
			d.refuse(at, fmt.Sprintf("the key %q is repeated; keep one", key))
			d.skip(d.token())
		default:
			seen[i] = true
			if !d.value(v.FieldByIndex(fields[i].index), at) && (fields[i].notNull || fields[i].required()) {
				d.refuse(at, "expected a value, not null")
			}
		}
	}
	d.token()
	for i, f := range fields {
		if !seen[i] && f.required() {
			d.refuse(path, fmt.Sprintf("the key %q is missing", f.key))
		}
	}
}

func (d *decoder) scalar(v reflect.Value, s shape, t json.Token) error {
	flag, isFlag := t.(bool)
	literal, isNumber := t.(json.Number)
	value, isText := t.(string)
	if isNumber {
		value = literal.String()
	}
	switch {
	case s == boolean && isFlag:
		v.SetBool(flag)
		return nil
	case s == boolean:
		return errors.New("expected true or false, without quotes")
	case (s == number || s == optionalNumber) && (isNumber || isText):
		parsed, err := parseNumber(value)
		if s == number {
			v.Set(reflect.ValueOf(parsed))
		} else {
			v.Set(reflect.ValueOf(decimal.NewNullDecimal(parsed)))
		}
		return err
	case s == number || s == optionalNumber:
		return errors.New("expected a number")
	case s == integer:
		n, err := strconv.Atoi(strings.TrimSuffix(value, ".0"))
		if v.SetInt(int64(n)); err != nil {
			return errors.New("expected a whole number")
		}
		return nil
	case !isText && !xsdvalue.AllDigits(value): // a code such as 30 may come without quotes
		return errors.New("expected text, in quotes")
	}
	return d.text(v, s, value)
}

func (d *decoder) text(v reflect.Value, s shape, value string) error {
	raw := d.data[d.start:d.dec.InputOffset()]
	if n := strings.Count(value, "\uFFFD"); n > 0 && n > bytes.Count(raw, []byte("\uFFFD"))+bytes.Count(bytes.ToLower(raw), []byte(`\ufffd`)) {
		return errors.New(`the text has half a surrogate pair (\uD800 to \uDFFF), which is no character`)
	}
	switch allowed := d.Enums[v.Type()]; {
	case s == date:
		return v.Addr().Interface().(encoding.TextUnmarshaler).UnmarshalText([]byte(value))
	case s == base64Text:
		content, err := xsdvalue.Base64(value)
		if v.SetBytes(content); err != nil {
			return errors.New("expected Base64")
		}
	case allowed != nil:
		i := slices.IndexFunc(allowed, func(a string) bool { return strings.EqualFold(a, strings.TrimSpace(value)) })
		if i < 0 {
			return fmt.Errorf("unknown value %q; the nearest are %s", suggest.Shorten(value), strings.Join(suggest.Nearest(value, slices.Values(allowed), 3), ", "))
		}
		v.SetString(allowed[i])
	default:
		v.SetString(value)
	}
	return nil
}

func parseNumber(s string) (decimal.Decimal, error) {
	text := strings.ReplaceAll(spelling.Digits(s), "٫", ".")
	mantissa, _, _ := strings.Cut(strings.ToLower(text), "e")
	if _, ok := xsdvalue.Split(mantissa); ok && len(text) <= xsdvalue.MaxNumberLength {
		if d, err := decimal.NewFromString(text); err == nil {
			return d, nil
		}
	}
	cause := "is not a number within range; write it like 1234.5"
	if len(text) > xsdvalue.MaxNumberLength {
		cause = fmt.Sprintf("is longer than %d characters", xsdvalue.MaxNumberLength)
	} else if strings.ContainsAny(text, ",٬،") {
		cause = "is ambiguous, since a comma may mark decimals or thousands; write it like 1234.5"
	}
	return decimal.Decimal{}, fmt.Errorf("%q %s", suggest.Shorten(s), cause)
}
