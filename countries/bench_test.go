package countries_test

import (
	"testing"

	"github.com/pint-om/pintom/countries"
)

// BenchmarkValidateXML reads and judges the fixture of each specification.
func BenchmarkValidateXML(b *testing.B) {
	for _, spec := range countries.Specs()[1:] {
		b.Run(string(spec), func(b *testing.B) {
			document := []byte(fixture(b, spec))
			b.SetBytes(int64(len(document)))
			b.ReportAllocs()
			for range b.N {
				validate(b, document, spec)
			}
		})
	}
}
