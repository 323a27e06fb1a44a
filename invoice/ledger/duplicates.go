package ledger

import (
	"cmp"
	"iter"
	"slices"
)

// dropCopies keeps one of each document.
func (t *tally) dropCopies(records []*record) []*record {
	slices.SortFunc(records, byDate)
	kept := records[:0]
	for _, r := range records {
		if last := len(kept) - 1; last >= 0 && kept[last].fingerprint == r.fingerprint {
			t.report(Copy, r, "%s is a copy of %s; counted once", r.number, kept[last].file)
			continue
		}
		kept = append(kept, r)
	}
	return kept
}

func (t *tally) checkNumbers(records []*record) {
	for first, other := range t.clashes(records, func(r *record) string { return r.number }) {
		if first.uuid == other.uuid {
			t.report(SameNumber, other, "%s has the number %s and the UUID too, but other amounts or details; neither is left out", first.file, other.number)
		} else {
			t.report(SameNumber, other, "%s is another document of this issuer with the number %s; neither is left out", first.file, other.number)
		}
	}
}

func (t *tally) checkUUIDs(records []*record) {
	for first, other := range t.clashes(records, func(r *record) string { return r.uuid }) {
		if first.number != other.number {
			t.report(SameUUID, other, "%s has the UUID of %s (%s); neither is left out", other.number, first.number, first.file)
		}
	}
}

// clashes yields the first and each later document of an issuer that have the
// same name, if one of the two is in the period. It sorts the records.
func (t *tally) clashes(records []*record, name func(*record) string) iter.Seq2[*record, *record] {
	byName := func(a, b *record) int {
		if order := cmp.Compare(name(a), name(b)); order != 0 {
			return order
		}
		return cmp.Compare(a.issuer(), b.issuer())
	}
	slices.SortFunc(records, func(a, b *record) int {
		if order := byName(a, b); order != 0 {
			return order
		}
		return byDate(a, b)
	})
	return func(yield func(first, other *record) bool) {
		var first *record
		for _, r := range records {
			if first == nil || byName(first, r) != 0 {
				first = r
				continue
			}
			if (t.period.has(first.date) || t.period.has(r.date)) && !yield(first, r) {
				return
			}
		}
	}
}
