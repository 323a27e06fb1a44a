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
)

// sale states an invoice from nothing, as a billing system would.
func sale(lines int) *invoice.Builder {
	b := header()
	for i := range lines {
		b = b.AddLine(invoice.Goods("Plastic box", "392310909999").ISIC("012201").
			Quantity(decimal.New(int64(1+i%40), 0), codelists.UnitPiece).Price(decimal.New(int64(1250+i%997), -3)))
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
	_, err := invoice.Read(bytes.NewReader(document))
	return err
}

func BenchmarkBuildAndWrite(b *testing.B) {
	doc := invoicetest.Build(b, sale(10)).UBL()
	against(b, "x-marshal", func() error { return buildAndWrite(10) }, func() error {
		_, err := xml.Marshal(doc)
		return err
	})
	const runs = 100
	b.ReportMetric(allocatedBy(b, runs, func() error { return buildAndWrite(10) }), "B/invoice")
}

func BenchmarkRead(b *testing.B) {
	document := invoicetest.XML(b, sale(10))
	scan := func() error {
		for dec := xml.NewDecoder(bytes.NewReader(document)); ; {
			if _, err := dec.Token(); errors.Is(err, io.EOF) {
				return nil
			} else if err != nil {
				return err
			}
		}
	}
	b.Run("alone", func(b *testing.B) { against(b, "x-scan", func() error { return readAndValidate(document) }, scan) })
	b.Run("with totals", func(b *testing.B) {
		against(b, "x-scan", func() error {
			inv, err := invoice.Read(bytes.NewReader(document))
			inv.Totals()
			return err
		}, scan)
	})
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

// allocatedBy returns the bytes that one run allocates, which bounds its peak from above.
func allocatedBy(b *testing.B, runs int, work func() error) float64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	for range runs {
		require.NoError(b, work())
	}
	runtime.ReadMemStats(&after)
	return float64(after.TotalAlloc-before.TotalAlloc) / float64(runs)
}

func perLine(b *testing.B, lines, size int, work func() error) {
	allocated := allocatedBy(b, b.N, work)
	b.ReportMetric(float64(b.Elapsed())/float64(b.N*lines), "ns/line")
	b.ReportMetric(allocated/float64(lines), "B/line")
	b.ReportMetric(allocated/float64(size), "x-XML")
}
