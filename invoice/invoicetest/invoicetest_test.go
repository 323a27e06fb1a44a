package invoicetest_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/dev/testenv"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/txtype"
)

func fixtures(t *testing.T) (documents [][]byte) {
	for code, b := range map[codelists.DocumentType]*invoice.Builder{
		"380": invoicetest.Invoice(), "381": invoicetest.CreditNote(), "383": invoicetest.DebitNote(), "386": invoicetest.PrepaymentInvoice(),
		"389": invoicetest.SelfBilledInvoice(), "261": invoicetest.SelfBilledCreditNote(),
	} {
		assert.Equal(t, code, invoicetest.Build(t, b).TypeCode())
		documents = append(documents, invoicetest.XML(t, b))
	}
	for types := range txtype.Legal() {
		assert.Equal(t, types, invoicetest.Build(t, invoicetest.For(types)).Transaction())
		documents = append(documents, invoicetest.XML(t, invoicetest.For(types)))
	}
	return documents
}

func TestFixturesAreValid(t *testing.T) {
	for _, document := range fixtures(t) {
		invoicetest.AssertValid(t, document)
	}
}

func TestFixtureBytesAreStable(t *testing.T) {
	invoicetest.AssertGolden(t, invoicetest.XML(t, invoicetest.Invoice()), "testdata/invoice.xml")
	invoicetest.AssertGolden(t, invoicetest.XML(t, invoicetest.Generate(1, 3)), "testdata/generated.xml")
}

func TestGeneratorReach(t *testing.T) {
	t.Parallel()
	const count = 3000
	seen, short := map[string]bool{}, 0
	for n := range count {
		b := invoicetest.Generate(7, n)
		inv := invoicetest.Build(t, b)
		totals := inv.Totals()
		var mix []string
		for _, b := range totals.Breakdown {
			mix = append(mix, string(b.Category))
		}
		slices.Sort(mix)
		for _, trait := range []string{
			inv.Transaction().String(), string(inv.Profile()), string(inv.TypeCode()), string(totals.Currency),
			strings.Join(mix, ""), fmt.Sprint(len(totals.Lines), " lines"),
		} {
			seen[trait] = true
		}
		if len(totals.Lines) < 10 {
			short++
		}
		if n < 200 {
			facts, err := b.MarshalJSON()
			require.NoError(t, err)
			for _, key := range []string{"pricesIncludeVat", "priceDiscount", "pricePer", "prepayments", "allowances", "charges", "تمر"} {
				seen[key] = seen[key] || strings.Contains(string(facts), key)
			}
		}
	}
	want := strings.Split("billing,selfBilling,380,381,383,386,389,261,OMR,USD,JPY,KWD,S,Z,E,O,SZ,ES,EOSZ,1 lines,200 lines,"+
		"pricesIncludeVat,priceDiscount,pricePer,prepayments,allowances,charges,تمر", ",")
	for types := range txtype.Legal() {
		want = append(want, types.String())
	}
	for _, trait := range want {
		assert.True(t, seen[trait], trait)
	}
	assert.Greater(t, short, count*9/10)
}

func invalidDocuments(t *testing.T) (documents [][]byte) {
	for _, rule := range invoicetest.InvalidRules() {
		document, err := invoicetest.Invalid(rule)
		require.NoError(t, err, rule)
		documents = append(documents, document)
	}
	return documents
}

func TestInvalidDocuments(t *testing.T) {
	ids := invoicetest.InvalidRules()
	for i, document := range invalidDocuments(t) {
		invoicetest.AssertViolates(t, document, ids[i])
	}
	// The schema speaks first on two of these, and the third looks for an element that UBL forbids.
	unreachable := []string{"BTOM-PRE-001", "ALIGNED-IBRP-046", "IBR-075-OM"}
	for _, r := range rules.All() {
		if r.Layer == rules.LayerOman {
			assert.Equal(t, !slices.Contains(unreachable, r.ID), slices.Contains(ids, r.ID), r.ID)
		}
	}
	_, err := invoicetest.Invalid("IBR-999-OM")
	assert.ErrorContains(t, err, "IBR-999-OM")
}

func TestOfficialValidatorAgrees(t *testing.T) {
	testenv.NeedOfficial(t)
	documents, ids := append(invalidDocuments(t), fixtures(t)...), invoicetest.InvalidRules()
	for n := range testenv.Count(t, "PINTOM_SAMPLES", 500) {
		documents = append(documents, invoicetest.XML(t, invoicetest.Generate(1, n)))
	}
	for i, v := range testenv.Official(t, documents) {
		if i >= len(ids) {
			require.True(t, v.Valid, "%+v\n%s", v, documents[i])
			continue
		}
		assert.Contains(t, append(v.Errors, v.Warnings...), ids[i], "%+v", v)
		assert.Equal(t, strings.HasSuffix(ids[i], "-WARN"), v.Valid, ids[i])
	}
}

// recorder stands in for a test that is meant to fail.
type recorder struct {
	testing.TB
	failure string
}

func (r *recorder) Errorf(format string, args ...any) { r.failure = fmt.Sprintf(format, args...) }
func (r *recorder) Fatalf(format string, args ...any) { r.Errorf(format, args...) }

func TestAssertionsFailWithReasons(t *testing.T) {
	t.Setenv("PINTOM_UPDATE", "")
	failure := func(run func(testing.TB)) string {
		r := &recorder{TB: t}
		run(r)
		return r.failure
	}
	valid := invoicetest.XML(t, invoicetest.Invoice())
	invalid, err := invoicetest.Invalid("IBR-011-OM")
	require.NoError(t, err)
	assert.Contains(t, failure(func(r testing.TB) { invoicetest.AssertValid(r, invalid) }), "IBR-011-OM")
	assert.Contains(t, failure(func(r testing.TB) { invoicetest.AssertViolates(r, valid, "IBR-011-OM") }), "does not violate")
	assert.Contains(t, failure(func(r testing.TB) { invoicetest.AssertRefused(r, invoicetest.Invoice(), "ibr-002") }), "builds")
	assert.Contains(t, failure(func(r testing.TB) { invoicetest.AssertRefused(r, invoicetest.Invoice().Number(""), "ibr-003") }), "ibr-002")
	shortCode := invoicetest.Invoice().AddLine(invoicetest.Goods().HSCode("0804"))
	assert.Contains(t, failure(func(r testing.TB) { invoicetest.AssertRefusedAt(r, shortCode, "CL-08-OM-HS", "Lines[0].HSCode") }), "got CL-08-OM-HS Lines[1].HSCode")
	assert.Contains(t, failure(func(r testing.TB) { invoicetest.AssertRefusedAt(r, shortCode, "ibr-002", "Lines[1].HSCode") }), "want a refusal for ibr-002 Lines[1].HSCode")
	for _, rule := range []string{"CL-08-OM-HS", "IBR-080-OM", ""} {
		invoicetest.AssertRefusedAt(t, shortCode, rule, "Lines[1].HSCode")
	}
	assert.Contains(t, failure(func(r testing.TB) { invoicetest.Build(r, invoicetest.Invoice().Number("")) }), "ibr-002 Number")

	golden := filepath.Join(t.TempDir(), "golden.txt")
	require.NoError(t, os.WriteFile(golden, []byte("a\r\nb\r\nc\r\nd\r\n"), 0o600))
	assert.Empty(t, failure(func(r testing.TB) { invoicetest.AssertGolden(r, []byte("a\nb\nc\nd\n"), golden) }))
	assert.Contains(t, failure(func(r testing.TB) { invoicetest.AssertGolden(r, []byte("a\nx\nc\nd\ne\n"), golden) }),
		"@@ -1,5 +1,6 @@\n a\n-b\n+x\n c\n d\n+e\n")
	assert.Contains(t, failure(func(r testing.TB) { invoicetest.AssertGolden(r, valid, golden+".missing") }), "PINTOM_UPDATE=1")
}
