package invoice_test

import (
	"bytes"
	"fmt"
	"io"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
)

// A growing job is prepared for a number of items, and then timed.
type growing func(b *testing.B, items int) (job func())

// adding calls an adder for each item, and builds and writes the result.
func adding(add func(b *invoice.Builder, i int) *invoice.Builder) growing {
	return func(b *testing.B, items int) func() {
		return func() { require.NoError(b, invoicetest.Build(b, added(items, add)).WriteXML(io.Discard)) }
	}
}

func added(items int, add func(b *invoice.Builder, i int) *invoice.Builder) *invoice.Builder {
	b := header().AddLine(line("1", "1000000"))
	for i := range items {
		b = add(b, i)
	}
	return b
}

func numbered(i int) invoice.Reference {
	r := invoicetest.Preceding()
	r.Number = fmt.Sprint("R-", i)
	return r
}

func prepaid(b *invoice.Builder, i int) *invoice.Builder {
	return b.AddPrepayment(invoice.Prepayment{Invoice: numbered(i), Amount: d("1")})
}

func returnOfOne(original *invoice.Invoice) *invoice.Builder {
	return credit(original, invoice.PartOfLine("1", d("1")))
}

func returnedOneByOne(b *testing.B, items int) (original *invoice.Invoice, notes []*invoice.Invoice) {
	original = sold(b, header().AddLine(line("1000000", "1"))).sale
	for i := range items {
		notes = append(notes, invoicetest.Build(b, returnOfOne(original).Number(fmt.Sprint(i))))
	}
	return original, notes
}

func growingJobs() map[string]growing {
	return map[string]growing{
		"AddLine": adding(func(b *invoice.Builder, _ int) *invoice.Builder { return b.AddLine(invoicetest.Goods()) }),
		"AddDocument": adding(func(b *invoice.Builder, i int) *invoice.Builder {
			return b.AddDocument(invoice.Document{ID: fmt.Sprint(i)})
		}),
		"Adjust":        adding(func(b *invoice.Builder, _ int) *invoice.Builder { return b.Adjust(coupon("0.125")) }),
		"AddPreceding":  adding(func(b *invoice.Builder, i int) *invoice.Builder { return b.AddPreceding(numbered(i)) }),
		"AddPrepayment": adding(prepaid),
		"AddPayment": adding(func(b *invoice.Builder, _ int) *invoice.Builder {
			return b.AddPayment(invoice.Payment{Means: codelists.PaymentCash})
		}),
		"AddTerms": adding(func(b *invoice.Builder, _ int) *invoice.Builder { return b.AddTerms(invoice.Terms{Note: "Soon"}) }),
		"AddSetOff": adding(func(b *invoice.Builder, _ int) *invoice.Builder {
			return b.AddSetOff(invoice.SetOff{Name: "Feed", Amount: d("1")})
		}),
		"AddProperty": func(b *testing.B, items int) func() {
			return func() {
				l := invoicetest.Goods()
				for range items {
					l = l.AddProperty(invoice.Property{Name: "Serial number", Value: "1"})
				}
				invoicetest.Build(b, header().AddLine(l))
			}
		},
		"JSONOfPrepayments": func(b *testing.B, items int) func() {
			document := invoicetest.XML(b, added(items, prepaid))
			return func() {
				facts, _ := read(b, document).Facts()
				_, err := facts.MarshalJSON()
				require.NoError(b, err)
			}
		},
		"AfterCredits/read": func(b *testing.B, items int) func() {
			original, notes := returnedOneByOne(b, items)
			stored := make([][]byte, len(notes))
			for i, note := range notes {
				var document bytes.Buffer
				require.NoError(b, note.WriteXML(&document))
				stored[i] = document.Bytes()
			}
			return func() {
				next := returnOfOne(original)
				for _, document := range stored {
					next = next.AfterCredits(read(b, document))
				}
				invoicetest.Build(b, next)
			}
		},
		"AfterCredits/held": func(b *testing.B, items int) func() {
			original, notes := returnedOneByOne(b, items)
			return func() {
				next := returnOfOne(original)
				for _, note := range notes {
					next = next.AfterCredits(note)
				}
				invoicetest.Build(b, next)
			}
		},
		"RebateOnLines": func(b *testing.B, items int) func() {
			original := invoicetest.Build(b, sale(items))
			original.DocumentTotals()
			return func() { invoicetest.Build(b, credit(original, invoice.PercentOfInvoice(d("10")))) }
		},
		"LineAndDocumentTotals": func(b *testing.B, items int) func() {
			inv := invoicetest.Build(b, sale(items))
			inv.DocumentTotals()
			return func() {
				for i := range inv.LineCount() {
					inv.Line(i)
					inv.DocumentTotals()
				}
			}
		},
	}
}

// BenchmarkScalingOfLists reports what an item costs among 20,000, against among 2,000.
func BenchmarkScalingOfLists(b *testing.B) {
	const few, factor = 2000, 10
	for name, prepare := range growingJobs() {
		b.Run(name, func(b *testing.B) {
			timed := func(job func(), times int) time.Duration {
				job() // grows the heap to the job's size
				start := time.Now()
				for range times {
					job()
				}
				return time.Since(start)
			}
			inSmall := timed(prepare(b, few), factor*b.N)
			inLarge := timed(prepare(b, factor*few), b.N)
			b.ReportMetric(float64(inLarge)/float64(b.N*factor*few), "ns/op")
			b.ReportMetric(float64(inLarge)/float64(inSmall), "x-per-item")
		})
	}
}
