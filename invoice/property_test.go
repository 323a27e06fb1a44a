package invoice_test

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/internal/dev/testenv"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/txtype"
)

// arbitrary calls setters, found by reflection, with values that are often wrong.
type arbitrary struct{ *rand.Rand }

func choose[T any](a arbitrary, from ...T) T { return from[a.IntN(len(from))] }

var arbitraryText = strings.Split("| |x|تمر|a\nb|<&>|\x00|\xff|OM|om|AE|USD|OMR|OM1100003554|0248|0088|CR|SZLN|ICID|MO|SEZAD|KGM|H87|080410100000|010121100001|012201|"+
	"95|FC|30|130|50|PDR|PM_TOTAL|HS|MP|G|S|VAT|VAL|CIF|380|381|389|billing|selfBilling|text/csv|80000000|997770000099|VATPM-OM-01|VATEX-OM-01|VATZR-OM-01|VATZR-OM-09|VATZR-OM-12|"+
	invoicetest.Preceding().UUID, "|")

func (a arbitrary) text() string { return choose(a, arbitraryText...) }

func (a arbitrary) number() decimal.Decimal {
	if a.IntN(8) == 0 {
		return choose(a, decimal.Decimal{}, d("-1"), d("999999999999999"), d("0.000000000000000001"), decimal.New(1, math.MaxInt32), decimal.New(0, math.MinInt32))
	}
	return choose(a, d("100"), decimal.New(a.Int64N(100), 0), decimal.New(a.Int64N(100000), -a.Int32N(6)), decimal.New(a.Int64N(20), -3))
}

func (a arbitrary) value(t reflect.Type) reflect.Value {
	switch t {
	case reflect.TypeFor[decimal.Decimal]():
		return reflect.ValueOf(a.number())
	case reflect.TypeFor[invoice.Date]():
		return reflect.ValueOf(choose(a, invoice.Date{}, invoice.NewDate(2026, time.Month(7+a.IntN(3)), a.IntN(33))))
	case reflect.TypeFor[time.Time]():
		return reflect.ValueOf(choose(a, time.Time{}, invoicetest.Now(), invoicetest.Now().AddDate(9000, 0, 0), invoicetest.Now().AddDate(0, 0, a.IntN(4)-2)))
	case reflect.TypeFor[txtype.Type]():
		return reflect.ValueOf(txtype.Type(1) << a.IntN(22))
	case reflect.TypeFor[invoice.Party]():
		return reflect.ValueOf(changed(a, choose(a, invoicetest.Seller(), invoicetest.ForeignParty(), invoice.Consumer(), invoice.Party{}), a.IntN(3)))
	case reflect.TypeFor[invoice.Line]():
		return reflect.ValueOf(changed(a, choose(a, invoicetest.Goods(), invoicetest.Service(), line("1", "0.005"), invoice.Line{}), a.IntN(4)))
	case reflect.TypeFor[invoice.Adjustment]():
		return reflect.ValueOf(changed(a, choose(a, invoice.Discount().Percent(a.number()), invoice.Discount().Amount(a.number()), invoice.Charge("FC").Amount(a.number()), invoice.Charge("")), a.IntN(2)))
	case reflect.TypeFor[invoice.VAT]():
		return reflect.ValueOf(changed(a, choose(a, invoice.StandardRated(), food, invoice.OutOfScope(), invoice.Exempt("VATEX-OM-02"), invoice.ZeroRated(""), invoice.VAT{}), a.IntN(2)))
	}
	v := reflect.New(t).Elem()
	switch t.Kind() {
	case reflect.String:
		v.SetString(a.text())
	case reflect.Bool:
		v.SetBool(true)
	case reflect.Slice:
		v = reflect.Append(v, a.value(t.Elem()))
	case reflect.Struct:
		for i := range t.NumField() {
			if a.IntN(3) == 0 {
				v.Field(i).Set(a.value(t.Field(i).Type))
			}
		}
	}
	return v
}

type call struct {
	method reflect.Method
	args   []reflect.Value
}

// call picks a setter of T, and arguments for it.
func (a arbitrary) call(t reflect.Type) call {
	for {
		m := t.Method(a.IntN(t.NumMethod()))
		if m.Type.NumOut() != 1 || m.Type.Out(0) != t || m.Name == "Clock" || m.Name == "Under" {
			continue
		}
		c := call{method: m}
		for i := 1; i < m.Type.NumIn(); i++ {
			c.args = append(c.args, a.value(m.Type.In(i)))
		}
		return c
	}
}

func apply[T any](target T, calls ...call) T {
	for _, c := range calls {
		invoke := c.method.Func.Call
		if c.method.Type.IsVariadic() {
			invoke = c.method.Func.CallSlice
		}
		target = invoke(append([]reflect.Value{reflect.ValueOf(target)}, c.args...))[0].Interface().(T)
	}
	return target
}

func changed[T any](a arbitrary, target T, count int) T {
	for range count {
		target = apply(target, a.call(reflect.TypeFor[T]()))
	}
	return target
}

func (a arbitrary) builder(seed int) *invoice.Builder {
	b := changed(a, choose(a, invoicetest.Generate(8, seed), invoicetest.Invoice(), invoicetest.For(txtype.Simplified).PricesIncludeVAT()), a.IntN(3))
	if a.IntN(2) == 0 {
		b = b.AddLine(a.value(reflect.TypeFor[invoice.Line]()).Interface().(invoice.Line))
	}
	if a.IntN(3) == 0 {
		b = b.Adjust(a.value(reflect.TypeFor[invoice.Adjustment]()).Interface().(invoice.Adjustment))
	}
	return b
}

func TestWhateverBuildsIsValid(t *testing.T) {
	t.Parallel()
	tested := map[string]bool{}
	for _, m := range append(mistakes(), jsonMistakes(t)...) {
		for _, finding := range strings.Split(m.want, ", ") {
			tested[strings.Fields(finding)[0]] = true
		}
	}
	for _, c := range (txtype.Prepayment<<1 - 1).Conflicts() {
		tested[c.Rule] = true
	}
	var built [][]byte
	count := testenv.Count(t, "PINTOM_SAMPLES", 4000)
	for seed := range count {
		inv, err := arbitrary{rand.New(rand.NewPCG(8, uint64(seed)))}.builder(seed).Build()
		var refused *rules.Error
		if !errors.As(err, &refused) {
			require.NoError(t, err)
			document := xmlOf(t, inv)
			require.Equal(t, summary(inv.Totals()), summary(read(t, document).Totals()), seed)
			built = append(built, document)
			continue
		}
		for _, f := range refused.Findings {
			require.NotEmpty(t, f.Field, "seed %d: %v", seed, f)
			// Keeps the table of mistakes complete.
			assert.True(t, tested[f.Rule] || f.IsDoubt(), "seed %d: no test breaks this rule on purpose: %v", seed, f)
			tested[f.Rule] = true
		}
	}
	t.Logf("%d of %d built", len(built), count)
	assert.InDelta(t, 0.5, float64(len(built))/float64(count), 0.3)
	t.Run("official", func(t *testing.T) { testenv.OfficialAccepts(t, built) })
}

func outcome(b *invoice.Builder) string {
	inv, err := b.Build()
	if err != nil {
		return err.Error()
	}
	document, err := inv.XML()
	return fmt.Sprint(string(document), err)
}

func TestSetterOrderDoesNotMatter(t *testing.T) {
	t.Parallel()
	// Setters that write the same fact, where the later one wins or comes second.
	sameFact := map[string]string{"DebitNote": "CreditNote", "Corrects": "AddPreceding", "EditSeller": "Seller", "EditBuyer": "Buyer"}
	for seed := range 500 {
		a := arbitrary{rand.New(rand.NewPCG(9, uint64(seed)))}
		var calls []call
		used := map[string]bool{}
		for range 2 + a.IntN(4) {
			c := a.call(reflect.TypeFor[*invoice.Builder]())
			if fact := cmp.Or(sameFact[c.method.Name], c.method.Name); !used[fact] {
				used[fact], calls = true, append(calls, c)
			}
		}
		base := invoicetest.Generate(9, seed)
		want := outcome(apply(base, calls...))
		slices.Reverse(calls)
		require.Equal(t, want, outcome(apply(base, calls...)), seed)
	}
}

func TestConcurrentUse(t *testing.T) {
	template := invoicetest.Invoice().PricesIncludeVAT().Adjust(invoice.Discount().Percent(d("5")))
	shared := invoicetest.Build(t, template)
	work := func(n int) string {
		facts, _ := shared.Facts()
		return outcome(template.AddLine(line(fmt.Sprint(n+1), "1.115"))) + outcome(facts) + outcome(credit(shared)) + summary(shared.Totals())
	}
	got := make([]string, 16)
	var group sync.WaitGroup
	for n := range got {
		group.Add(1)
		go func() {
			defer group.Done()
			got[n] = work(n)
		}()
	}
	group.Wait()
	for n := range got {
		assert.Equal(t, work(n), got[n])
	}
}
