package project_test

import (
	"database/sql"
	"database/sql/driver"
	"encoding"
	"encoding/json"
	"fmt"
	"go/token"
	"go/types"
	"log/slog"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/codelists/codesearch"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/ledger"
	"github.com/pint-om/pintom/invoice/pdf"
	"github.com/pint-om/pintom/invoice/receipt"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/txtype"
	"github.com/pint-om/pintom/ubl"
)

// These tests are about what loggers, encoders and database drivers make of the public types.

// printable has a value of each public type with a LogValue, String or Error method.
var printable = []any{
	codelists.UnknownError{}, invoice.Invoice{}, invoice.NewDate(2026, 9, 1), rules.Error{}, rules.Findings{}, ubl.ReadError{}, ubl.CreditNote, pdf.MissingError{},
	rules.Finding{Rule: "ibr-002", Severity: rules.SeverityError, Field: "Number", Path: "/Invoice/cbc:ID", Message: "give the number", Found: " "},
	ledger.Finding{Code: ledger.Copy, Severity: rules.SeverityAdvice, File: "a.xml", Number: "A-1", Message: "counted once"},
	txtype.Simplified | txtype.ECommerce, txtype.Conflict{Rule: "CL-03-OM-1", Type: txtype.FullTax, With: txtype.Simplified},
}

// opaque has a value of each other public struct whose fields are all hidden.
var opaque = []any{
	invoice.Builder{}, invoice.Party{}, invoice.Line{}, invoice.VAT{}, invoice.Adjustment{}, invoice.Portion{},
	ledger.Ledger{}, receipt.Logo{}, pdf.Font{}, codesearch.Index[codelists.Unit]{}, ubl.Source{},
}

func TestEveryPrintableOrOpaqueTypeIsListed(t *testing.T) {
	var listed []string
	for _, v := range slices.Concat(printable, opaque) {
		name, _, _ := strings.Cut(reflect.TypeOf(v).Name(), "[")
		listed = append(listed, reflect.TypeOf(v).PkgPath()+"."+name)
	}
	var found []string
	packages := compiled(t, token.NewFileSet())
	for _, path := range public {
		pkg, err := packages.Import(module + path)
		require.NoError(t, err)
		for _, name := range pkg.Scope().Names() {
			declared, isType := pkg.Scope().Lookup(name).(*types.TypeName)
			if isType && declared.Exported() && !declared.IsAlias() && (isPrintable(declared.Type()) || isOpaque(declared.Type())) {
				found = append(found, pkg.Path()+"."+name)
			}
		}
	}
	assert.ElementsMatch(t, found, listed, "add a value of the new type to printable or opaque")
}

func isPrintable(t types.Type) bool {
	methods := types.NewMethodSet(types.NewPointer(t))
	return slices.ContainsFunc([]string{"LogValue", "String", "Error"}, func(name string) bool { return methods.Lookup(nil, name) != nil })
}

func isOpaque(t types.Type) bool {
	fields, isStruct := t.Underlying().(*types.Struct)
	for i := 0; isStruct && i < fields.NumFields(); i++ {
		if fields.Field(i).Exported() {
			return false
		}
	}
	return isStruct
}

func nilPointerTo(v any) reflect.Value { return reflect.Zero(reflect.PointerTo(reflect.TypeOf(v))) }

func TestLoggingANilPointerNeverStopsAProgram(t *testing.T) {
	for _, v := range slices.Concat(printable, opaque) {
		pointer := nilPointerTo(v).Interface()
		assert.Equal(t, "<nil> <nil>", fmt.Sprintf("%v %+v", pointer, pointer), "%T", v)

		var text, asJSON strings.Builder
		slog.New(slog.NewTextHandler(&text, nil)).Info("built", "value", pointer, "next", 1)
		slog.New(slog.NewJSONHandler(&asJSON, nil)).Info("built", "value", pointer, "next", 1)
		assert.Contains(t, text.String(), "next=1", "%T", v)
		assert.True(t, json.Valid([]byte(asJSON.String())), "%T", v)
		// For a LogValue method with a value receiver, slog recovers and logs that it did.
		if _, onValue := v.(slog.LogValuer); !onValue {
			assert.NotContains(t, strings.ToLower(text.String()+asJSON.String()), "panic", "%T", v)
		}
	}
}

func TestANilErrorHasAText(t *testing.T) {
	for _, v := range printable {
		if err, isError := nilPointerTo(v).Interface().(error); isError {
			assert.Equal(t, "<nil>", err.Error(), "%T", v)
		}
	}
}

// Some drivers store what String returns, unless a value says what to store.
func TestWhatHasAStringMethodComesBackFromADatabase(t *testing.T) {
	for _, v := range printable {
		text, isStringer := v.(fmt.Stringer)
		if !isStringer || reflect.TypeOf(v) == reflect.TypeFor[ubl.Kind]() { // its name is all that a Kind has
			continue
		}
		value, err := driver.DefaultParameterConverter.ConvertValue(v)
		require.NoError(t, err, "%T", v)
		columns := []any{value}
		if _, isValuer := v.(driver.Valuer); !isValuer {
			columns = append(columns, text.String())
		}
		for _, stored := range columns {
			back := reflect.New(reflect.TypeOf(v))
			require.Implements(t, (*sql.Scanner)(nil), back.Interface())
			scanner := back.Interface().(sql.Scanner)
			require.NoError(t, scanner.Scan(stored))
			assert.Equal(t, v, back.Elem().Interface())

			assert.Error(t, scanner.Scan("something else"), "%T", v)
			assert.Error(t, scanner.Scan(true), "%T", v)
			assert.Error(t, nilPointerTo(v).Interface().(sql.Scanner).Scan(stored), "%T", v)
			require.NoError(t, scanner.Scan(nil))
			assert.Zero(t, back.Elem().Interface())
		}
	}
}

// For a JSON or XML column, some drivers use the standard encoders, which pass over hidden fields.
func TestNoDriverStoresAnOpaqueValueAsEmpty(t *testing.T) {
	for _, v := range opaque {
		switch pointer := reflect.New(reflect.TypeOf(v)).Interface().(type) {
		case driver.Valuer:
			_, err := pointer.Value()
			assert.ErrorContains(t, err, "cannot be stored", "%T", v)
		case json.Marshaler, encoding.TextMarshaler: // package invoice tests these
		default:
			t.Errorf("%T needs a Value method", v)
		}
	}
}
