package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/invoice"
)

// The invoice is for 120 kg at 1.250, zero-rated, and 12 crates at 2.500: 180 and VAT of 1.50.
func TestCreditNotesKnowOfEachOther(t *testing.T) {
	var earlier []string
	for i, c := range []struct{ flags, want string }{
		{"--reason return --line 1=20", "25 25"},
		{"--reason value --per-unit 1=0.050", "5 5"},
		{"--reason VAL --amount 2=10.5 --with-vat", "10 10.5"},
		{"--reason price --amount 14", "14 14.1"},
		{"--reason other --percent 10%", "12.6 12.69"},
		{"--reason return --remainder", "113.4 114.21"},
	} {
		args := append([]string{"credit", selfBilled, "--number", fmt.Sprint("CN-", i), "--issued", "2026-09-20T10:30"}, strings.Fields(c.flags)...)
		if i > 0 {
			args = append(append(args, "--after"), earlier...)
		}
		got := pintom("", args...)
		require.Equal(t, result{0, got.out, ""}, got, c.flags)
		note, err := invoice.Read(strings.NewReader(got.out))
		require.NoError(t, err)
		assert.Equal(t, c.want+" 261 10:30:00", fmt.Sprint(note.Totals().Net, note.Totals().Payable, " ", note.TypeCode(), " ", note.IssueTime()), c.flags)
		earlier = append(earlier, filepath.Join(t.TempDir(), "note.xml"))
		require.NoError(t, os.WriteFile(earlier[i], []byte(got.out), 0o600))
	}
	assert.Equal(t, result{0, "" +
		"     Line  Quantity      Net    VAT    Gross\n" +
		"        1       100  120.000  0.000  120.000\n" +
		"        2        12   30.000  1.500   31.500\n" +
		"  Invoice            150.000  1.500  151.500\n" +
		"151.50 OMR is left to refund\n", ""}, pintom("", "credit", selfBilled, "--left", "--after", earlier[0], earlier[1]))
}

func TestCreditSaysWhatIsWrong(t *testing.T) {
	for flags, want := range map[string]result{
		"--reason return --line 1=121":                   {1, "", "has a quantity of 120 left"},
		"--reason return --line 3":                       {1, "", `lines with the ID "3"`},
		"--reason return --after " + simplified:          {1, "", "not a credit note on the invoice"},
		"--reason return --after " + supplier:            {1, "", supplier + " cannot be used"},
		"--reason return --line 1=1,5":                   {2, "", `--line: "1,5" is ambiguous, since a comma`},
		"--reason value --amount 1e999999999":            {2, "", "range"},
		"--reason return --issued 05/10/2026T10:30":      {2, "", "the day or the month may come first"},
		"--reason value --per-unit 0.02":                 {2, "", "such as 1=0.02"},
		"--reason because":                               {2, "", "--reason: "},
		"--reason return --issued 2026-09-20":            {2, "", "time of day"},
		"--reason return --left":                         {2, "", "left"},
		"--reason value --amount 1 " + selfBilled + "+1": {2, "", "usage"},
		"": {2, "", "--reason"},
	} {
		got := pintom("", append([]string{"credit", selfBilled, "--number", "CN-1"}, strings.Fields(flags)...)...)
		assert.Equal(t, result{want.status, "", got.err}, got, flags)
		assert.Contains(t, got.err, want.err, flags)
	}
}

func TestCreditFlagsAreTakenAsPeopleTypeThem(t *testing.T) {
	facts := strings.NewReplacer(`"quantity":120`, `"id":"A1","quantity":"٢٬٠٠٠"`, `2026-09-15`, `15/09/2026`).Replace(factsNumbered(t, "A"))
	sale := pintom(facts, "build", "-").out
	credit := func(flags string) result {
		return pintom(sale, append([]string{"credit", "-", "--number", "CN-1"}, strings.Fields(flags)...)...)
	}
	for typed, plain := range map[string]string{
		"--reason RETURN --line a١=١٬٢٠٠٫٥": "--reason return --line A1=1200.5",
		"--reason Return --line a1":         "--reason return --line A1",
		"--reason val --per-unit A1=٠٫٠٥٠":  "--reason value --per-unit A1=0.05",
		"--reason Price --amount ١٬٠٠٠":     "--reason value --amount 1000",
		"--reason OTHER --percent ١٢٫٥٪":    "--reason other --percent 12.5",
	} {
		want := credit(plain + " --issued 2026-09-20T10:30")
		require.Equal(t, 0, want.status, want.err)
		assert.Equal(t, want, credit(typed+" --issued ٢٠/٠٩/٢٠٢٦t١٠:٣٠"), typed)
	}
}
