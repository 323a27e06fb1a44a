package strictjson

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/pint-om/pintom/internal/text/charset"
	"github.com/pint-om/pintom/internal/text/suggest"
)

const maxProblems = 100

// Problem is a fault in the JSON.
type Problem struct {
	Path      string // such as lines[0].price
	Position         // zero if the problem is with the text as a whole
	Message   string
	OverLimit bool
	Fault     Fault
	// Found is the value or the key that is wrong, and Expected the one that was likely meant. Either may be empty.
	Found, Expected string
}

// A Fault says what is wrong, where no limit was passed.
type Fault int

// The faults.
const (
	Malformed Fault = iota
	Missing
	UnknownKey
	UnknownValue
	RepeatedKey
)

// An unknownValueError is a text that is not among those that its type allows.
type unknownValueError struct {
	value   string
	nearest []string
}

func (e *unknownValueError) Error() string {
	return fmt.Sprintf("unknown value %q; the nearest are %s", suggest.Shorten(e.value), strings.Join(e.nearest, ", "))
}

// Decode fills an empty target from JSON in UTF-8 or UTF-16, and returns its
// problems; if there are too many, the last one says so. Keys may be in any
// letter case. A null is an absent value, except in a field tagged null:"refuse".
func Decode[T any](f Format, data []byte, target *T) []Problem {
	if len(data) > f.Limits.Bytes {
		return f.Limits.tooLarge()
	}
	d := &decoder{Format: f, fields: fieldCache{}, reached: Position{1, 1}}
	if d.setText(data) && d.withinLimits() && d.wellFormed() {
		d.value(reflect.ValueOf(target).Elem(), d.next())
	}
	return d.problems
}

type decoder struct {
	Format
	scanner
	fields   fieldCache
	path     path // to the current value
	problems []Problem
	// The place of the last problem, from which that of the next is counted.
	reached       Position
	reachedOffset int
}

// A path is the way to a value. Few are ever printed, so it is not kept as text.
type path []step

// A step is a key, or else an index.
type step struct {
	key   string
	index int
}

const noIndex = -1

func (p path) String() string {
	var text strings.Builder
	for _, s := range p {
		if s.index == noIndex {
			text.WriteString("." + s.key)
		} else {
			text.WriteString("[" + strconv.Itoa(s.index) + "]")
		}
	}
	return strings.TrimPrefix(text.String(), ".")
}

// setText sets the text to read, as UTF-8.
func (d *decoder) setText(data []byte) bool {
	var err error
	d.data, err = toUTF8(data)
	if err == nil && utf8.Valid(d.data) {
		return true
	}
	for d.start < len(d.data) {
		r, size := utf8.DecodeRune(d.data[d.start:])
		if r == utf8.RuneError && size == 1 {
			break
		}
		d.start += size
	}
	d.refuse("the file is neither UTF-8 nor UTF-16; save it as UTF-8")
	return false
}

// toUTF8 copies data only if it is UTF-16.
func toUTF8(data []byte) ([]byte, error) {
	source := bufio.NewReader(bytes.NewReader(data))
	decoded, _ := charset.Unicode(source)
	if decoded == source {
		return bytes.TrimPrefix(data, []byte("\uFEFF")), nil
	}
	text := bytes.NewBuffer(make([]byte, 0, len(data)/2*3+bytes.MinRead)) // two bytes become at most three
	_, err := text.ReadFrom(decoded)
	return text.Bytes(), err
}

// hasTooManyProblems reports whether no more problems are recorded.
func (d *decoder) hasTooManyProblems() bool { return len(d.problems) > maxProblems }

// refuse reports the current value as malformed.
func (d *decoder) refuse(message string) { d.report(Problem{Message: message}) }

// report adds a problem with the current value.
func (d *decoder) report(p Problem) {
	switch {
	case len(d.problems) < maxProblems:
		p.Path = d.path.String()
		d.record(p)
	case !d.hasTooManyProblems():
		d.record(Problem{Message: fmt.Sprintf("the list is cut after %d problems; there are more from here on", maxProblems)})
	}
}

// record adds a problem at the last token.
func (d *decoder) record(p Problem) {
	d.reached, d.reachedOffset = d.reached.after(d.data[d.reachedOffset:d.start]), d.start
	p.Position = d.reached
	d.problems = append(d.problems, p)
}

// value reads the value that t starts into v.
func (d *decoder) value(v reflect.Value, t token) {
	// After too many problems, plain top-level values are still read, since one may give the version of the format.
	if t.is('n') || d.hasTooManyProblems() && t.opens() {
		d.skip(t)
		return
	}
	if v.Kind() == reflect.Pointer {
		v.Set(reflect.New(v.Type().Elem()))
		v = v.Elem()
	}
	var err error
	switch s := shapeOf(v.Type()); {
	case s == object && t.is('{'):
		d.object(v)
	case s == array && t.is('['):
		d.list(v)
	case s == object:
		err = errors.New("expected an object, in { }")
	case s == array:
		err = errors.New("expected a list, in [ ]")
	default:
		err = d.scalar(v, s, t)
	}
	if err != nil {
		d.report(problemWith(t, err))
		d.skip(t)
	}
}

// problemWith describes an error in the value that t starts.
func problemWith(t token, err error) Problem {
	p := Problem{Message: err.Error()}
	if !t.opens() {
		p.Found = suggest.Shorten(t.text())
	}
	var unknown *unknownValueError
	if errors.As(err, &unknown) {
		p.Fault, p.Expected = UnknownValue, unknown.nearest[0]
	}
	return p
}

func (d *decoder) list(v reflect.Value) {
	for t := d.next(); !t.closes(); t = d.next() {
		if d.hasTooManyProblems() {
			d.skip(t)
			continue
		}
		i := v.Len()
		v.Grow(1)
		v.SetLen(i + 1)
		d.path = append(d.path, step{index: i})
		d.value(v.Index(i), t)
		d.path = d.path[:len(d.path)-1]
	}
}

func (d *decoder) object(v reflect.Value) {
	fields := d.fields.of(v.Type())
	spellings := make([]token, len(fields)) // of the keys that were seen
	for t := d.next(); !t.closes(); t = d.next() {
		key := t.text()
		i := indexOfKey(fields, key)
		if i >= 0 && spellings[i] == nil {
			spellings[i] = t
			d.member(v, fields[i])
			continue
		}
		d.path = append(d.path, step{suggest.Shorten(key), noIndex})
		switch {
		case d.hasTooManyProblems():
		case i < 0:
			found, nearest := suggest.Shorten(key), nearestKey(fields, key)
			d.report(Problem{Fault: UnknownKey, Found: found, Expected: nearest, Message: fmt.Sprintf("unknown key %q; the nearest known key is %q", found, nearest)})
		case spellings[i].text() == key:
			d.report(Problem{Fault: RepeatedKey, Message: fmt.Sprintf("the key %q is repeated; keep one", key)})
		default:
			d.report(Problem{Fault: RepeatedKey, Message: fmt.Sprintf("the key %q is repeated, since %q is the same key; keep one", key, spellings[i].text())})
		}
		d.path = d.path[:len(d.path)-1]
		d.skip(d.next())
	}
	for i, f := range fields {
		if spellings[i] == nil && f.required() {
			d.report(Problem{Fault: Missing, Expected: f.key, Message: fmt.Sprintf("the key %q is missing", f.key)})
		}
	}
}

// member reads the next value into a field of the struct v.
func (d *decoder) member(v reflect.Value, f field) {
	d.path = append(d.path, step{f.key, noIndex})
	t := d.next()
	if t.is('n') && (f.notNull || f.required()) {
		d.report(Problem{Fault: Missing, Message: "expected a value, not null"})
	}
	d.value(v.FieldByIndex(f.index), t)
	d.path = d.path[:len(d.path)-1]
}

func indexOfKey(fields []field, key string) int {
	for i := range fields {
		if len(fields[i].key) == len(key) && strings.EqualFold(fields[i].key, key) {
			return i
		}
	}
	return -1
}

func nearestKey(fields []field, key string) string {
	keys := make([]string, len(fields))
	for i, f := range fields {
		keys[i] = f.key
	}
	return suggest.Nearest(key, slices.Values(keys), 1)[0]
}
