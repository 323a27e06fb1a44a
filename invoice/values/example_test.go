package values_test

import (
	"fmt"
	"log"
	"time"

	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/invoice/values"
)

// A values.Delivery and an invoice.Delivery are the same type. You give one to a builder, and the invoice gives it back.
func Example() {
	delivery := values.Delivery{Date: values.NewDate(2026, time.August, 30)}
	inv, err := invoicetest.Invoice().Delivery(delivery).Build()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(inv.Delivery().Date, inv.Delivery().Date == invoice.NewDate(2026, time.August, 30))
	// Output: 2026-08-30 true
}

func ExampleDateOf() {
	// Muscat is four hours ahead of UTC, so September has begun there.
	fmt.Println(values.DateOf(time.Date(2026, time.August, 31, 21, 0, 0, 0, time.UTC)))
	// Output: 2026-09-01
}

func ExampleParseDate() {
	fmt.Println(values.ParseDate("2026-08-17"))
	_, err := values.ParseDate("17/08/2026")
	fmt.Println(err)
	// Output:
	// 2026-08-17 <nil>
	// "17/08/2026" is not written YYYY-MM-DD; write 2026-08-17
}

// database/sql calls Value for you, when you pass a date as an argument.
func ExampleDate_Value() {
	fmt.Println(values.NewDate(2026, time.September, 1).Value())
	fmt.Println(values.Date{}.Value()) // no date is NULL
	// Output:
	// 2026-09-01 <nil>
	// <nil> <nil>
}

// database/sql calls Scan for you, when you scan a column into a date.
func ExampleDate_Scan() {
	// A driver gives a date column as midnight, and may convert that to local time.
	column := time.Date(2026, time.September, 1, 0, 0, 0, 0, time.UTC).In(time.FixedZone("Los Angeles", -7*60*60))

	var day values.Date
	if err := day.Scan(column); err != nil {
		log.Fatal(err)
	}
	fmt.Println(day)
	// Output: 2026-09-01
}
