package clerk

import (
	"reflect"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/pint-om/pintom/internal/model"
)

// fieldsOf lists every field below a type of the facts, as findings name them.
func fieldsOf(t reflect.Type, outer string) (fields []string) {
	for t.Kind() == reflect.Pointer || t.Kind() == reflect.Slice {
		if t.Kind() == reflect.Slice {
			outer += "[0]"
		}
		t = t.Elem()
	}
	if t.Kind() != reflect.Struct || t.Name() == "Date" || strings.HasSuffix(t.Name(), "Decimal") {
		return nil
	}
	for _, f := range reflect.VisibleFields(t) {
		if f.IsExported() && !f.Anonymous && f.Tag.Get("clean") != "-" {
			field := strings.TrimPrefix(outer+"."+f.Name, ".")
			fields = append(append(fields, field), fieldsOf(f.Type, field)...)
		}
	}
	return fields
}

func TestEveryFieldHasANameInBothLanguages(t *testing.T) {
	fields := fieldsOf(reflect.TypeFor[struct {
		model.Facts
		Lines []model.Line
	}](), "")
	assert.Greater(t, len(fields), 300)
	for _, field := range append(fields, "IssuedAt", "Corrects", "Portions", "Original", "Credit", "After", "AfterCredits", "Deduct", "Source", "Totals") {
		assert.NotEqual(t, details, locate(field).name, "names lacks %s", field)
		assert.GreaterOrEqual(t, len(locate(field).parts), strings.Count(field, "["), "parts lacks a list of %s", field)
	}
	for _, table := range []map[string]phrase{names, parts} {
		for key, name := range table {
			assert.Regexp(t, `^[a-z][A-Za-z '()-]+$`, name.english, key)
			assert.Regexp(t, `^[\p{Arabic}\p{Mn} ()]+$`, name.arabic, key)
		}
	}
}
