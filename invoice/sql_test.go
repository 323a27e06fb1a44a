package invoice_test

import (
	"database/sql"
	"database/sql/driver"
	"encoding/json"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/rules"
)

// The tests with real drivers are in examples/service, which is a module of its own.

// columnValue is what database/sql gives a driver for an argument.
func columnValue(t *testing.T, argument any) driver.Value {
	t.Helper()
	value, err := driver.DefaultParameterConverter.ConvertValue(argument)
	require.NoError(t, err)
	return value
}

func TestAnInvoiceIsStoredAsItsXML(t *testing.T) {
	inv := invoicetest.Build(t, invoicetest.CreditNote())
	assert.Equal(t, string(xmlOf(t, inv)), columnValue(t, inv))
	assert.Equal(t, string(xmlOf(t, inv)), columnValue(t, *inv))
	assert.Nil(t, columnValue(t, invoice.Invoice{}))
	assert.Nil(t, columnValue(t, (*invoice.Invoice)(nil)))
}

func TestScanTakesXMLAndJSONAsTextAndBytes(t *testing.T) {
	inv := invoicetest.Build(t, invoicetest.Invoice().Note(`C:\\orders\101 طلب`))
	value := columnValue(t, inv).(string)
	assert.NotContains(t, value, `\`)
	asJSON, err := json.Marshal(inv)
	require.NoError(t, err)
	for _, stored := range []string{value, string(xmlOf(t, inv)), string(asJSON), "\n " + string(asJSON)} {
		buffer := []byte(stored)
		var fromText, fromBytes invoice.Invoice
		require.NoError(t, fromText.Scan(stored))
		require.NoError(t, fromBytes.Scan(buffer))
		clear(buffer) // a driver uses its buffer again
		assert.Equal(t, xmlOf(t, inv), xmlOf(t, &fromText))
		assert.Equal(t, xmlOf(t, inv), xmlOf(t, &fromBytes))
	}
}

func TestScanningNULLLeavesNothingOfTheRowBefore(t *testing.T) {
	for _, null := range []any{nil, "null"} {
		inv := invoicetest.Build(t, invoicetest.Invoice())
		require.NoError(t, inv.Scan(null))
		assert.Equal(t, "no invoice", inv.String())
		assert.Empty(t, inv.Lines())
	}
	var optional sql.Null[invoice.Invoice]
	require.NoError(t, optional.Scan(nil))
	assert.False(t, optional.Valid)
}

func TestScanRefusesWhatIsNoInvoice(t *testing.T) {
	inv := invoicetest.Build(t, header().AddLine(line("10", "2.5")))
	facts, err := json.Marshal(invoicetest.Invoice())
	require.NoError(t, err)
	assert.ErrorContains(t, inv.Scan(facts), "ReadJSON")
	assert.ErrorContains(t, inv.Scan(int64(7)), "type int64")
	assert.ErrorContains(t, inv.Scan(""), "the column is empty")
	var refused *rules.Error
	assert.ErrorAs(t, inv.Scan(inv.String()), &refused)
	assert.ErrorAs(t, inv.Scan(strings.Replace(string(xmlOf(t, inv)), ">26.25<", ">1<", 1)), &refused)
	assert.Equal(t, "T-1", inv.Number(), "a failed Scan changes nothing")
	assert.ErrorContains(t, (*invoice.Invoice)(nil).Scan(nil), "nil pointer")
}
