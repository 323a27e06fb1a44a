package main

import (
	"fmt"
	"io"
	"os"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/rules"
)

var september = time.Date(2026, time.September, 2, 5, 0, 0, 0, time.UTC)

// open gives a store with connections of its own, as another process would have.
func open(t *testing.T, address string) *store {
	s, err := openStore(t.Context(), address)
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, s.db.Close()) })
	return s
}

func openWithSample(t *testing.T, address string) *store {
	s := open(t, address)
	execute(t, s.db, sample)
	return s
}

func billAugust(t *testing.T, s *store) []*invoice.Invoice {
	issued, err := s.billMonth(t.Context(), 2026, time.August, september)
	assert.NoError(t, err)
	return issued
}

// stored lists each document's number and payable amount.
func stored(t *testing.T, s *store) (list []string) {
	documents, err := s.documents(t.Context())
	require.NoError(t, err)
	for _, d := range documents {
		list = append(list, d.Number()+" "+d.DocumentTotals().Payable.String())
	}
	return list
}

// atOnce starts the work on n stores at the same moment, and waits for all of them.
func atOnce(t *testing.T, address string, n int, work func(i int, s *store)) {
	var running sync.WaitGroup
	start := make(chan struct{})
	for i := range n {
		s := open(t, address)
		running.Go(func() {
			<-start
			work(i, s)
		})
	}
	close(start)
	running.Wait()
}

func TestTheDemonstrationCanBeRepeated(t *testing.T) {
	// The first farm: 400 x 0.250 of milk, 120 x 1.250 of dates, and 12 x 2.500 of crates, which alone bear VAT.
	// The second: 1,200 x 0.240 of milk. The note: 4 of the crates.
	const want = `SB-000001   2026-09-01  Wadi Example Farm   net  280.000  VAT  1.500  payable  281.500
SB-000002   2026-09-01  Sample Hills Farm   net  288.000  VAT  0.000  payable  288.000
SBC-000001  2026-09-06  Wadi Example Farm   net   10.000  VAT  0.500  payable   10.500
`
	readme, err := os.ReadFile("README.md")
	require.NoError(t, err)
	assert.Contains(t, string(readme), want)

	onEachDatabase(t, func(t *testing.T, address string) {
		for range 2 {
			var out strings.Builder
			require.NoError(t, run(t.Context(), address, nil, &out))
			assert.Equal(t, want, out.String())
		}
	})
}

func TestCommands(t *testing.T) {
	onEachDatabase(t, func(t *testing.T, address string) {
		openWithSample(t, address)
		for _, step := range []struct{ command, want string }{
			{"bill 2026-09", "payable  144.000"},
			{"bill 9999-01", "January 9999 is not over yet"},
			{"bill August", "write the month as YYYY-MM"},
			{"credit R-1 SB-000001 1 50", "payable   12.000"},
			{"credit R-1 SB-000001 1 60", "claim R-1 was for other goods"},
			{"credit R-2 SB-000001 1 551", "has a quantity of 550 left"},
			{"credit R-2 SB-000001 1 some", "write the quantity"},
			{"credit R-2 SB-000009 1 1", "there is no invoice SB-000009"},
			{"credit R-2 SBC-000001 1 1", "there is no invoice SBC-000001"},
			{"list", "SBC-000001"},
			{"show SBC-000001", "<cbc:ID>SBC-000001</cbc:ID>"},
			{"show SBC-000002", "there is no document"},
			{"pay", "usage:"},
		} {
			var out strings.Builder
			err := run(t.Context(), address, strings.Fields(step.command), &out)
			assert.Contains(t, fmt.Sprint(&out, err), step.want, step.command)
		}
	})
}

func TestAFailedInvoiceLeavesNoGap(t *testing.T) {
	onEachDatabase(t, func(t *testing.T, address string) {
		s := openWithSample(t, address)
		execute(t, s.db, `update suppliers set vatin = 'OM12' where id = 'F1'`)
		_, err := s.billMonth(t.Context(), 2026, time.August, september)
		assert.ErrorContains(t, err, "supplier F1")
		assert.Equal(t, []string{"SB-000001 288"}, stored(t, s))

		execute(t, s.db, `update suppliers set vatin = 'OM1100003554' where id = 'F1'`)
		billAugust(t, s)
		assert.Equal(t, []string{"SB-000001 288", "SB-000002 281.5"}, stored(t, s))
	})
}

func TestALateDeliveryGetsAnInvoiceOfItsOwn(t *testing.T) {
	onEachDatabase(t, func(t *testing.T, address string) {
		s := openWithSample(t, address)
		billAugust(t, s)
		execute(t, s.db, `insert into deliveries values (7, 'F1', 'milk', $1, '100', '0.250', null)`, invoice.NewDate(2026, time.August, 1))
		billAugust(t, s)
		assert.Equal(t, []string{"SB-000001 281.5", "SB-000002 288", "SB-000003 25"}, stored(t, s))
	})
}

func TestConcurrentFirstStartsIssueEachDocumentOnce(t *testing.T) {
	onEachDatabase(t, func(t *testing.T, address string) {
		var running sync.WaitGroup
		for range 6 {
			running.Go(func() { assert.NoError(t, run(t.Context(), address, nil, io.Discard)) })
		}
		running.Wait()
		assert.Equal(t, []string{"SB-000001 281.5", "SB-000002 288", "SBC-000001 10.5"}, stored(t, open(t, address)))
	})
}

func TestConcurrentRunsBillEachDeliveryOnce(t *testing.T) {
	onEachDatabase(t, func(t *testing.T, address string) {
		const farms = 20
		s := openWithSample(t, address)
		execute(t, s.db, `delete from deliveries`)
		var want []string
		for i := 1; i <= farms; i++ {
			id := fmt.Sprintf("G%02d", i)
			execute(t, s.db, `insert into suppliers select $1, name, $2, phone, building, street, po_box, city, postal_code from suppliers where id = 'F1'`,
				id, fmt.Sprintf("OM11000090%02d", i))
			execute(t, s.db, `insert into deliveries values ($1, $2, 'milk', '2026-08-10', $3, '0.250', null)`, i, id, fmt.Sprint(4*i))
			want = append(want, fmt.Sprintf("SB-%06d %d", i, i))
		}
		atOnce(t, address, 6, func(_ int, s *store) { billAugust(t, s) })
		assert.Equal(t, want, stored(t, s))
	})
}

func TestConcurrentCreditsRefundNoMoreThanWasSold(t *testing.T) {
	onEachDatabase(t, func(t *testing.T, address string) {
		s := openWithSample(t, address)
		billAugust(t, s)
		// Twelve crates were sold, so four of these ten claims can be met.
		atOnce(t, address, 10, func(i int, s *store) {
			_, err := s.credit(t.Context(), claim{fmt.Sprint("R-", i), "SB-000001", "3", decimal.NewFromInt(3)}, september)
			var refused *rules.Error
			if err != nil && assert.ErrorAs(t, err, &refused) {
				assert.True(t, refused.Findings.Has(rules.RuleCredit))
			}
		})
		documents, err := s.documents(t.Context())
		require.NoError(t, err)
		var numbers []string
		refunded := decimal.Zero
		for _, note := range documents[2:] {
			numbers, refunded = append(numbers, note.Number()), refunded.Add(note.DocumentTotals().Payable)
		}
		assert.Equal(t, []string{"SBC-000001", "SBC-000002", "SBC-000003", "SBC-000004"}, numbers)
		assert.Equal(t, "31.5", refunded.String())

		// The refused claims gave their numbers back.
		note, err := s.credit(t.Context(), claim{"R-milk", "SB-000002", "1", decimal.NewFromInt(10)}, september)
		require.NoError(t, err)
		assert.Equal(t, "SBC-000005", note.Number())
	})
}

func TestConcurrentRepeatsOfAClaimGiveOneNote(t *testing.T) {
	onEachDatabase(t, func(t *testing.T, address string) {
		s := openWithSample(t, address)
		billAugust(t, s)
		atOnce(t, address, 6, func(_ int, s *store) {
			note, err := s.credit(t.Context(), claim{"R-1", "SB-000001", "2", decimal.NewFromInt(20)}, september)
			assert.NoError(t, err)
			assert.Equal(t, "SBC-000001", note.Number())
		})
		assert.Equal(t, []string{"SB-000001 281.5", "SB-000002 288", "SBC-000001 25"}, stored(t, s))
	})
}
