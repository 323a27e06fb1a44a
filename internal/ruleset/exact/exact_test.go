package exact

import (
	"math/rand/v2"
	"testing"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

func TestExactAgreesWithDecimal(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	run := func() (s string) {
		for range r.IntN([]int{4, 12, 22}[r.IntN(3)]) {
			s += string("0599912345"[r.IntN(10)])
		}
		return s
	}
	number := func() (Number, decimal.Decimal) {
		text := []string{"", "-"}[r.IntN(2)] + "0" + run() + "." + run()
		n, ok := xsdvalue.Split(text)
		require.True(t, ok, text)
		return Of(n), decimal.RequireFromString(text)
	}
	for range 20000 {
		a, x := number()
		b, y := number()
		require.Equal(t, x.Add(y).Add(x).String(), a.Add(b).Add(a).String())
		require.Equal(t, x.Sub(y).String(), a.Sub(b).String())
		require.Equal(t, x.Cmp(y), a.Cmp(b))
		require.Equal(t, x.Mul(y).Mul(x).Add(decimal.New(5, -3)).RoundFloor(2).String(), a.Mul(b).Mul(a).Round(2).String())
	}
}
