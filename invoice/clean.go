package invoice

import (
	"cmp"
	"fmt"
	"reflect"
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/spelling"
	"github.com/pint-om/pintom/internal/xsdvalue"
	"github.com/pint-om/pintom/rules"
)

// Cleaning walks the facts once, before any arithmetic. It takes harmless
// spellings, and reports each value that no document could hold under its
// field's name. Such a value gives way to a harmless one, so that the build
// can go on and find the other problems.
//
// Text is trimmed, and a number must be in range and not negative, unless the
// field's clean tag says otherwise:
//
//	verbatim  free text, kept as it is
//	digits    Arabic-Indic digits become ASCII ones
//	code      digits, in upper case
//	compact   code, without spaces, dots and dashes
//	lower     in lower case
//	money     at most three decimals
//	signed    money that may be negative
//	-         left alone

// The range of every number. It is far beyond real use, and keeps arithmetic quick.
const (
	maxWholeDigits = 15
	maxDecimals    = 18
)

// A cleaner mends the value in place. It must replace a slice or pointer
// before changing what that refers to, since builders share them.
type cleaner func(v reflect.Value, at *walk)

// A walk is the way from the facts to the value in hand.
type walk struct {
	problems *problems
	steps    []step
}

// A step is a field's name, or else an index.
type step struct {
	name  string
	index int
}

func (w *walk) refuse(rule, message string) {
	var field strings.Builder
	for _, s := range w.steps {
		if s.name == "" {
			field.WriteString("[" + strconv.Itoa(s.index) + "]")
		} else {
			field.WriteString("." + s.name)
		}
	}
	w.problems.refuse(rule, field.String()[1:], message)
}

func (w *walk) into(s step, clean cleaner, v reflect.Value) {
	w.steps = append(w.steps, s)
	clean(v, w)
	w.steps = w.steps[:len(w.steps)-1]
}

var (
	factsCleaner = sync.OnceValue(func() cleaner { return cleanerFor(reflect.TypeFor[facts](), "") })
	lineCleaner  = sync.OnceValue(func() cleaner { return cleanerFor(reflect.TypeFor[lineFacts](), "") })
)

func (d *draft) clean() {
	w := &walk{problems: &d.problems}
	factsCleaner()(reflect.ValueOf(&d.facts).Elem(), w)
	w.steps = append(w.steps, step{name: "Lines"})
	for i := range d.lines {
		w.into(step{index: i}, lineCleaner(), reflect.ValueOf(&d.lines[i]).Elem())
	}
}

func cleanerFor(t reflect.Type, tag string) cleaner {
	if tag == "-" {
		return func(reflect.Value, *walk) {}
	}
	switch t {
	case reflect.TypeFor[Date]():
		return cleanDate
	case reflect.TypeFor[decimal.Decimal]():
		return func(v reflect.Value, at *walk) { cleanNumber(v.Addr().Interface().(*decimal.Decimal), tag, at) }
	case reflect.TypeFor[decimal.NullDecimal]():
		return func(v reflect.Value, at *walk) {
			if d := v.Addr().Interface().(*decimal.NullDecimal); d.Valid {
				cleanNumber(&d.Decimal, tag, at)
			} else {
				*d = decimal.NullDecimal{}
			}
		}
	case reflect.TypeFor[codelists.HSCode](), reflect.TypeFor[codelists.ISIC](), reflect.TypeFor[codelists.ServiceType]():
		return textCleaner(spelling.Compact)
	case reflect.TypeFor[codelists.Zone]():
		// Only the seller's and the buyer's zone must be on the list.
		return textCleaner(func(s string) string {
			zone, _ := codelists.Parse[codelists.Zone](s)
			return cmp.Or(string(zone), strings.TrimSpace(s))
		})
	}
	switch kind := t.Kind(); {
	case kind == reflect.String && t.PkgPath() == reflect.TypeFor[codelists.Unit]().PkgPath():
		return textCleaner(spelling.Code)
	case kind == reflect.String:
		return textCleaner(respelling(tag))
	case kind == reflect.Struct:
		return structCleaner(t)
	case kind == reflect.Pointer:
		return pointerCleaner(t)
	case kind == reflect.Slice && t.Elem().Kind() == reflect.Struct:
		return sliceCleaner(t)
	}
	return func(reflect.Value, *walk) {}
}

func respelling(tag string) func(string) string {
	switch tag {
	case "verbatim":
		return func(s string) string {
			if strings.TrimSpace(s) == "" {
				return ""
			}
			return s
		}
	case "digits":
		return spelling.Digits
	case "code":
		return spelling.Code
	case "compact":
		return spelling.Compact
	case "lower":
		return func(s string) string { return strings.ToLower(strings.TrimSpace(s)) }
	}
	return strings.TrimSpace
}

func structCleaner(t reflect.Type) cleaner {
	type field struct {
		name     string
		embedded bool
		clean    cleaner
	}
	fields := make([]field, t.NumField())
	for i := range fields {
		f := t.Field(i)
		fields[i] = field{f.Name, f.Anonymous, cleanerFor(f.Type, f.Tag.Get("clean"))}
	}
	return func(v reflect.Value, at *walk) {
		for i := range fields {
			switch f, value := &fields[i], v.Field(i); {
			case value.IsZero():
			case f.embedded:
				f.clean(value, at)
			default:
				at.into(step{name: f.name}, f.clean, value)
			}
		}
	}
}

// pointerCleaner turns a pointer to nothing but empty values into nil.
func pointerCleaner(t reflect.Type) cleaner {
	clean := cleanerFor(t.Elem(), "")
	return func(v reflect.Value, at *walk) {
		if v.IsNil() {
			return
		}
		own := reflect.New(t.Elem())
		own.Elem().Set(v.Elem())
		clean(own.Elem(), at)
		if v.Set(own); own.Elem().IsZero() {
			v.SetZero()
		}
	}
}

func sliceCleaner(t reflect.Type) cleaner {
	clean := cleanerFor(t.Elem(), "")
	return func(v reflect.Value, at *walk) {
		if v.Len() == 0 {
			return
		}
		own := reflect.MakeSlice(t, v.Len(), v.Len())
		reflect.Copy(own, v)
		for i := range own.Len() {
			at.into(step{index: i}, clean, own.Index(i))
		}
		v.Set(own)
	}
}

func textCleaner(respell func(string) string) cleaner {
	return func(v reflect.Value, at *walk) {
		text := v.String()
		bad := xsdvalue.BadCharacter(text)
		if bad < 0 {
			v.SetString(respell(text))
			return
		}
		if r, _ := utf8.DecodeRuneInString(text[bad:]); r == utf8.RuneError {
			at.refuse(rules.RuleInput, fmt.Sprintf("the text is not valid UTF-8 (byte %#x at offset %d); convert it to UTF-8", text[bad], bad))
		} else {
			at.refuse(rules.RuleInput, fmt.Sprintf("XML cannot hold the character %U at offset %d; remove it", r, bad))
		}
		v.SetString("?")
	}
}

func cleanDate(v reflect.Value, at *walk) {
	if d := v.Addr().Interface().(*Date); !d.IsZero() && !d.exists() {
		at.refuse("ibr-073", fmt.Sprintf("there is no day %s; give a real date in the years 1 to 9999", d))
		*d = Date{}
	}
}

func cleanNumber(d *decimal.Decimal, tag string, at *walk) {
	switch {
	case d.IsZero():
		*d = decimal.Decimal{} // whatever its exponent
		return
	case !inRange(*d):
		at.refuse(rules.RuleInput, fmt.Sprintf("a number may have at most %d digits before the point and %d after it", maxWholeDigits, maxDecimals))
	case d.IsNegative() && tag != "signed":
		at.refuse("IBR-137-OM", fmt.Sprintf("the value may not be negative; found %s (use an allowance or a credit note to take something off)", d))
	case tag != "" && !calc.Fits(*d, calc.LinePlaces):
		at.refuse("IBR-DEC-03-OM", fmt.Sprintf("an amount may have at most three decimals; found %s, round it", d))
	default:
		return
	}
	*d = decimal.Decimal{}
}

// inRange looks at the exponent first, since arithmetic on a huge one is slow.
func inRange(d decimal.Decimal) bool {
	const trailingZeros = 100
	exponent := int(d.Exponent())
	return exponent >= -trailingZeros && exponent <= maxWholeDigits && d.NumDigits()+exponent <= maxWholeDigits && calc.Fits(d, maxDecimals)
}
