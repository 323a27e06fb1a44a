package ledger

import (
	"crypto/sha256"
	"iter"
	"slices"
	"strings"
)

// An index finds the documents that others refer to. It holds no others, and no credit notes.
type index map[key]*record

// A key is one way to name a document. It is a digest, since the texts would take more memory than the records.
type key [16]byte

func keyOf(t trade, counterparty string, named reference) key {
	texts := []string{string(t.side), t.sellerVATIN, counterparty, named.number, named.date, named.uuid}
	digest := sha256.Sum256([]byte(strings.Join(texts, "\x00"))) // which no XML has
	return key(digest[:])
}

// newIndex takes records in order of date. Of several with one key, the first is found.
func newIndex(records []*record) index {
	known := index{}
	for _, r := range records {
		for named := range r.references() {
			for _, k := range r.keysFor(named) {
				known[k] = nil
			}
		}
	}
	for _, r := range records {
		if r.creditNote {
			continue
		}
		for _, k := range append(r.keysFor(r.reference), r.keysFor(reference{number: r.number})...) {
			if found, wanted := known[k]; wanted && found == nil {
				known[k] = r
			}
		}
	}
	return known
}

// keysFor is the ways to find what the document refers to, best first. A number
// without its UUID serves only between the same two parties, and with its date if there is one.
func (r *record) keysFor(named reference) []key {
	t := r.trade.Value()
	byNumber := keyOf(t, t.counterparty, reference{number: named.number, date: named.date})
	if named.uuid == "" {
		return []key{byNumber}
	}
	return []key{
		keyOf(t, t.counterparty, reference{number: named.number, uuid: named.uuid}),
		keyOf(t, "", reference{uuid: named.uuid}),
		byNumber,
	}
}

func (r *record) references() iter.Seq[reference] {
	return func(yield func(reference) bool) {
		for _, original := range r.originals {
			if !yield(original) {
				return
			}
		}
		for _, p := range r.payments {
			for _, advance := range p.advances {
				if !yield(advance) {
					return
				}
			}
		}
	}
}

// find returns the document that from refers to, or nil.
func (x index) find(from *record, named reference) *record {
	for _, k := range from.keysFor(named) {
		if found := x[k]; found != nil {
			return found
		}
	}
	return nil
}

// checkReferences reports those that were followed by number, against their UUID.
func (t *tally) checkReferences(r *record, known index) {
	for named := range r.references() {
		found := known.find(r, named)
		if found != nil && named.uuid != "" && named.uuid != found.uuid && found != r {
			t.report(OtherUUID, r, "%s names %s; that is taken to be %s, which has the number and the parties but another UUID", r.number, named.describe(), found.file)
		}
	}
}

// originalsOf returns the documents that a note corrects, and the references that lead to none.
func (x index) originalsOf(note *record) (found []*record, missing []reference) {
	seen := map[*record]bool{}
	for _, named := range note.originals {
		original := x.find(note, named)
		switch {
		case original == nil || original == note:
			missing = append(missing, named)
		case !seen[original]:
			found, seen[original] = append(found, original), true
		}
	}
	return found, missing
}

// longestChain bounds the way from a note to its invoice over debit notes, which could refer to each other.
const longestChain = 16

// invoiceOf returns the one invoice that a note goes back to, or else the document itself.
// A note may name that invoice, its debit notes, or both.
func (x index) invoiceOf(r *record) *record {
	for range longestChain {
		found, missing := x.originalsOf(r)
		found = x.withoutDebitNotesOnOthers(found)
		if len(found) != 1 || len(missing) > 0 {
			break
		}
		r = found[0]
	}
	return r
}

// withoutDebitNotesOnOthers leaves out each of the documents that corrects another of them.
func (x index) withoutDebitNotesOnOthers(documents []*record) []*record {
	if len(documents) < 2 {
		return documents
	}
	among := map[*record]bool{}
	for _, r := range documents {
		among[r] = true
	}
	return slices.DeleteFunc(slices.Clone(documents), func(r *record) bool {
		corrected, _ := x.originalsOf(r)
		return slices.ContainsFunc(corrected, func(original *record) bool { return among[original] })
	})
}

// describe gives the number, with the UUID if there is one.
func (r reference) describe() string {
	if r.uuid == "" {
		return r.number
	}
	return r.number + " (UUID " + r.uuid + ")"
}
