package ubl_test

import (
	"bytes"
	"encoding/xml"
	"reflect"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/internal/dev/testenv"
	"github.com/pint-om/pintom/internal/xml/bind"
	"github.com/pint-om/pintom/internal/xml/schema"
	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/ubl"
)

func read(t testing.TB, document []byte) *ubl.Document {
	t.Helper()
	doc, err := ubl.Read(bytes.NewReader(document))
	require.NoError(t, err)
	return doc
}

func write(t testing.TB, doc *ubl.Document) []byte {
	t.Helper()
	var out bytes.Buffer
	require.NoError(t, doc.WriteXML(&out))
	return out.Bytes()
}

func content(doc *ubl.Document) ubl.Document {
	c := *doc
	c.Source = ubl.Source{}
	return c
}

func TestReferenceDocumentsSurviveARoundTrip(t *testing.T) {
	for _, file := range append(testenv.SharedFiles(t, "pint-om/examples/*/*.xml"), testenv.ExtraFiles(t, "foreign/*/*.xml")...) {
		doc := read(t, testenv.ReadFile(t, file))
		assert.Equal(t, content(doc), content(read(t, write(t, doc))), file)
		if strings.Contains(file, "pint-om") {
			assert.Empty(t, doc.Source.Unused(), file)
		}
	}
}

// populate gives every field below v a value that the schema allows.
func populate(v reflect.Value, within map[reflect.Type]int) {
	switch v.Kind() {
	case reflect.String:
		samples := map[string]string{"Number": "1.50", "Date": "2026-01-02", "Time": "03:04:05", "Indicator": "true"}
		if sample, ok := samples[v.Type().Name()]; ok {
			v.SetString(sample)
		} else {
			v.SetString("QUJD")
		}
	case reflect.Pointer:
		if within[v.Type().Elem()] < 2 {
			v.Set(reflect.New(v.Type().Elem()))
			populate(v.Elem(), within)
		}
	case reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), 2, 2))
		populate(v.Index(0), within)
		populate(v.Index(1), within)
	case reflect.Struct:
		within[v.Type()]++
		for i := range v.NumField() {
			if v.Field(i).CanSet() {
				populate(v.Field(i), within)
			}
		}
		within[v.Type()]--
	}
}

func TestEveryFieldIsWrittenInSchemaOrder(t *testing.T) {
	for _, kind := range []ubl.Kind{ubl.Invoice, ubl.CreditNote} {
		doc := &ubl.Document{Kind: kind}
		populate(reflect.ValueOf(doc).Elem(), map[reflect.Type]int{})
		if kind == ubl.CreditNote {
			assert.ErrorContains(t, doc.WriteXML(new(bytes.Buffer)), "no place for DueDate")
			doc.DueDate, doc.Projects, doc.PrepaidPayments = "", nil, nil
		}
		written := write(t, doc)
		assert.Equal(t, *doc, content(read(t, written)))

		// The rules must see just what is written.
		seen, err := bind.Tree(doc, schema.Named(kind.String())).XML()
		require.NoError(t, err)
		assert.Equal(t, string(written), string(seen))

		marshalled, err := xml.Marshal(doc)
		require.NoError(t, err)
		var again ubl.Document
		require.NoError(t, xml.Unmarshal(marshalled, &again))
		assert.Equal(t, *doc, content(&again))
	}
}

func TestCloneSharesNothing(t *testing.T) {
	doc := invoicetest.Build(t, invoicetest.Invoice()).UBL()
	clone := doc.Clone()
	clone.Lines[0].Item.TaxCategories[0].ID, clone.Seller.Party.PostalAddress.CityName = "X", "X"
	assert.Equal(t, invoicetest.XML(t, invoicetest.Invoice()), write(t, doc))
}

func TestReadErrorNamesThePlace(t *testing.T) {
	document := bytes.Replace(invoicetest.XML(t, invoicetest.Invoice()), []byte("2026-09-15"), []byte("15/09/2026"), 1)
	_, err := ubl.Read(bytes.NewReader(document))
	var refused *ubl.ReadError
	require.ErrorAs(t, err, &refused)
	assert.Equal(t, ubl.Place{Path: "/Invoice/cbc:IssueDate", Line: 7}, refused.Place)
	assert.EqualError(t, err, `line 7: cbc:IssueDate must be a real date written YYYY-MM-DD, not "15/09/2026"`)
}

func TestWriteRefusesTextThatXMLCannotHold(t *testing.T) {
	for _, text := range []string{"bell\a", "\xff"} {
		doc := invoicetest.Build(t, invoicetest.Invoice()).UBL()
		doc.Lines[0].Item.Name = text
		assert.ErrorContains(t, doc.WriteXML(new(bytes.Buffer)), "cac:Item/cbc:Name")
	}
}
