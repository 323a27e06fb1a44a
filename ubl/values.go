package ubl

import (
	"fmt"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/text/suggest"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

// Number is a decimal number as written. Some rules count its decimals, so
// "1.50" and "1.500" stay apart.
type Number string

// Decimal returns the number's exact value.
func (n Number) Decimal() (decimal.Decimal, error) {
	d, ok := xsdvalue.Decimal(string(n))
	if !ok {
		return d, fmt.Errorf("%q is not a decimal number", suggest.Shorten(string(n)))
	}
	return d, nil
}

// Date is a date as written, normally YYYY-MM-DD.
type Date string

// Time is a time of day as written, normally hh:mm:ss.
type Time string

// Indicator is a boolean as written.
type Indicator string

// The usual spellings of an Indicator.
const (
	True  Indicator = "true"
	False Indicator = "false"
)

// Bool reports whether the indicator is a spelling of true.
func (i Indicator) Bool() bool {
	value, _ := xsdvalue.Bool(string(i))
	return value
}

// Amount is a sum of money.
type Amount struct {
	Value    Number             `xml:",chardata"`
	Currency codelists.Currency `xml:"currencyID,attr,omitempty"`
}

// Quantity is a number of units.
type Quantity struct {
	Value Number         `xml:",chardata"`
	Unit  codelists.Unit `xml:"unitCode,attr,omitempty"`
}

// Identifier is an identifier with the scheme that issued it.
type Identifier struct {
	Value            string `xml:",chardata"`
	SchemeID         string `xml:"schemeID,attr,omitempty"`
	SchemeName       string `xml:"schemeName,attr,omitempty"`
	SchemeAgencyID   string `xml:"schemeAgencyID,attr,omitempty"`
	SchemeAgencyName string `xml:"schemeAgencyName,attr,omitempty"`
}

// Code is a code with its name or its list.
type Code struct {
	Value         string `xml:",chardata"`
	Name          string `xml:"name,attr,omitempty"`
	ListID        string `xml:"listID,attr,omitempty"`
	ListVersionID string `xml:"listVersionID,attr,omitempty"`
}

// BinaryObject is an embedded file.
type BinaryObject struct {
	Base64   string `xml:",chardata"`
	MIMECode string `xml:"mimeCode,attr,omitempty"`
	Filename string `xml:"filename,attr,omitempty"`
}

// Bytes decodes the file. The Base64 may be wrapped.
func (b BinaryObject) Bytes() ([]byte, error) { return xsdvalue.Base64(b.Base64) }
