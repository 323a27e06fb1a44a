package invoice_test

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"runtime"
	"testing"
	"time"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/ubl"
)

// sale states an invoice from nothing, as a billing system would.
func sale(lines int) *invoice.Builder {
	b := header()
	for i := range lines {
		b = b.AddLine(invoice.Goods("Fresh dates", "080410100000").ISIC("012201").
			Quantity(decimal.New(int64(1+i%40), 0), codelists.UnitKilogram).Price(decimal.New(int64(1250+i%997), -3)))
	}
	return b
}

// against times work and a baseline by turns, so that both see the same machine.
func against(b *testing.B, unit string, work, baseline func() error) {
	const turn = 50
	var spent [2]time.Duration
	for done := 0; done < b.N; done += turn {
		for i, run := range [...]func() error{work, baseline} {
			start := time.Now()
			for range min(turn, b.N-done) {
				if err := run(); err != nil {
					b.Fatal(err)
				}
			}
			spent[i] += time.Since(start)
		}
	}
	b.ReportMetric(float64(spent[0])/float64(b.N), "ns/op")
	b.ReportMetric(float64(spent[0])/float64(spent[1]), unit)
}

func buildAndWrite(lines int) error {
	inv, err := sale(lines).Build()
	if err != nil {
		return err
	}
	return inv.WriteXML(io.Discard)
}

func readAndValidate(document []byte) error {
	doc, err := ubl.Read(bytes.NewReader(document))
	if err != nil {
		return err
	}
	return rules.Validate(doc, rules.Options{}).Err()
}

func BenchmarkBuildAndWrite(b *testing.B) {
	doc := invoicetest.Build(b, sale(10)).UBL()
	against(b, "x-marshal", func() error { return buildAndWrite(10) }, func() error {
		_, err := xml.Marshal(doc)
		return err
	})
}

func BenchmarkReadAndValidate(b *testing.B) {
	document := invoicetest.XML(b, sale(5))
	against(b, "x-scan", func() error { return readAndValidate(document) }, func() error {
		for dec := xml.NewDecoder(bytes.NewReader(document)); ; {
			if _, err := dec.Token(); errors.Is(err, io.EOF) {
				return nil
			} else if err != nil {
				return err
			}
		}
	})
	b.ReportMetric(float64(len(document)), "XML-bytes")
}

func BenchmarkScaling(b *testing.B) {
	for _, lines := range []int{1000, 10000, 100000} {
		document := invoicetest.XML(b, sale(lines))
		b.Run(fmt.Sprint("build/", lines), func(b *testing.B) { perLine(b, lines, len(document), func() error { return buildAndWrite(lines) }) })
		b.Run(fmt.Sprint("read/", lines), func(b *testing.B) {
			perLine(b, lines, len(document), func() error { return readAndValidate(document) })
		})
	}
}

// perLine reports all memory allocated, which bounds the peak from above.
func perLine(b *testing.B, lines, size int, work func() error) {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	for range b.N {
		require.NoError(b, work())
	}
	runtime.ReadMemStats(&after)
	allocated := float64(after.TotalAlloc-before.TotalAlloc) / float64(b.N)
	b.ReportMetric(float64(b.Elapsed())/float64(b.N*lines), "ns/line")
	b.ReportMetric(allocated/float64(lines), "B/line")
	b.ReportMetric(allocated/float64(size), "x-XML")
}
