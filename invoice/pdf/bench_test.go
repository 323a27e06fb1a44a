package pdf_test

import (
	"bytes"
	"fmt"
	"io"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/internal/dev/testenv"
	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/invoice/pdf"
	"github.com/pint-om/pintom/invoice/receipt"
)

// The time and the bytes for a line should not grow with the number of lines.
func BenchmarkWrite(b *testing.B) {
	for _, count := range []int{10, 100, 1000, 10000} {
		inv := invoicetest.Build(b, withLines(count))
		size := len(write(b, pdf.Options{}, inv))
		b.Run(fmt.Sprint(count, " lines"), func(b *testing.B) {
			b.ReportAllocs()
			for range b.N {
				require.NoError(b, pdf.Write(io.Discard, inv, pdf.A4))
			}
			b.ReportMetric(float64(b.Elapsed().Microseconds())/float64(b.N*count), "µs/line")
			b.ReportMetric(float64(size)/1000, "KB")
		})
	}
}

// BenchmarkAgainstChromium takes turns between a browser that is started to
// print the HTML page, and this package. Both print the same ten lines.
func BenchmarkAgainstChromium(b *testing.B) {
	const writesInTurn = 100
	browser := testenv.NewBrowser(b)
	inv := invoicetest.Build(b, withLines(10))
	var page bytes.Buffer
	require.NoError(b, receipt.WriteHTML(&page, inv, receipt.A4))
	browser.Print(b, page.Bytes()) // the first run makes the profile
	write(b, pdf.Options{}, inv)

	var theirs, ours time.Duration
	for range b.N {
		start := time.Now()
		browser.Print(b, page.Bytes())
		theirs += time.Since(start)
		start = time.Now()
		for range writesInTurn {
			require.NoError(b, pdf.Write(io.Discard, inv, pdf.A4))
		}
		ours += time.Since(start) / writesInTurn
	}
	b.ReportMetric(theirs.Seconds()*1000/float64(b.N), "ms/chromium")
	b.ReportMetric(ours.Seconds()*1000/float64(b.N), "ms/pdf")
	b.ReportMetric(float64(theirs)/float64(ours), "times-faster")
}
