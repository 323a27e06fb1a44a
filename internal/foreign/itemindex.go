package foreign

import (
	"slices"
	"strings"

	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/internal/optional"
	"github.com/pint-om/pintom/invoice/values"
)

// An itemKey is one way to recognise an item, such as its name or the seller's article number.
type itemKey struct {
	kind  itemKeyKind
	value string
}

// An itemKeyKind says what a key is. The kinds are ordered from the most reliable to the least.
type itemKeyKind int

const (
	bySellerID itemKeyKind = iota
	byStandardID
	byBuyerID
	byName
	byOrderLine
	itemKeyKinds // the number of kinds
)

// comparisonKey returns text in a form in which letter case and spacing make no difference.
func comparisonKey(text string) string {
	return strings.ToLower(strings.Join(strings.Fields(text), " "))
}

func keyOf(l *model.Line, kind itemKeyKind) itemKey {
	ids := optional.Value(l.ItemIDs)
	values := [itemKeyKinds]string{ids.Seller, ids.Standard, ids.Buyer, l.Name}
	if r := optional.Value(l.References); r.OrderLine != "" && r.OrderLine != notApplicable {
		values[byOrderLine] = r.Order + "/" + r.OrderLine
	}
	return itemKey{kind, comparisonKey(values[kind])}
}

// An itemIndex finds the lines of a document that have the same item as a given line. It returns them as
// indexes.
type itemIndex struct {
	line     func(int) *model.Line
	byKey    map[itemKey][]int
	byLineID map[string][]int
}

// maxCandidates limits how many lines with one item are compared, to keep large documents fast. If there are
// more, the line ID must agree too.
const maxCandidates = 100

func newItemIndex(count int, line func(int) *model.Line) itemIndex {
	index := itemIndex{line, map[itemKey][]int{}, map[string][]int{}}
	for i := range count {
		l := line(i)
		index.byLineID[l.ID] = append(index.byLineID[l.ID], i)
		for kind := range itemKeyKinds {
			if key := keyOf(l, kind); key.value != "" {
				index.byKey[key] = append(index.byKey[key], i)
			}
		}
	}
	return index
}

// find returns the lines that share the most reliable key with l, unless a more reliable key shows them to be
// another item. If there are none, it returns the lines with l's ID whose name is part of l's name, as "Pump"
// is of "Return of: Pump".
func (index itemIndex) find(l *model.Line) []int {
	sameID := index.byLineID[l.ID]
	sameID = sameID[:min(len(sameID), maxCandidates)]
	for kind := range itemKeyKinds {
		key := keyOf(l, kind)
		candidates := index.byKey[key]
		if len(candidates) > maxCandidates {
			candidates = sameID
		}
		candidates = filtered(candidates, func(i int) bool {
			return keyOf(index.line(i), kind) == key && !haveDifferentIDs(l, index.line(i), kind)
		})
		if len(candidates) > 0 {
			return index.closest(candidates, l)
		}
	}
	return filtered(sameID, func(i int) bool {
		name := comparisonKey(index.line(i).Name)
		return name != "" && strings.Contains(" "+comparisonKey(l.Name)+" ", " "+name+" ") && !haveDifferentIDs(l, index.line(i), byName)
	})
}

// haveDifferentIDs reports whether two lines differ in an item identifier that is more reliable than the
// weaker kind of key.
func haveDifferentIDs(a, b *model.Line, weaker itemKeyKind) bool {
	for kind := range min(weaker, byName) {
		if x, y := keyOf(a, kind), keyOf(b, kind); x.value != "" && y.value != "" && x != y {
			return true
		}
	}
	return false
}

// closest returns the candidates that have the most in common with l: further keys, the period and the
// description.
func (index itemIndex) closest(candidates []int, l *model.Line) []int {
	for kind := range itemKeyKinds {
		if key := keyOf(l, kind); key.value != "" {
			candidates = preferred(candidates, func(i int) bool { return keyOf(index.line(i), kind) == key })
		}
	}
	candidates = preferred(candidates, func(i int) bool { return l.Period == values.Period{} || index.line(i).Period == l.Period })
	return preferred(candidates, func(i int) bool { return l.Description == "" || index.line(i).Description == l.Description })
}

// filtered returns the candidates that pass the test, in a new list.
func filtered(candidates []int, test func(int) bool) []int {
	return slices.DeleteFunc(slices.Clone(candidates), func(i int) bool { return !test(i) })
}

// preferred returns the candidates that pass the test, or all of them if none does.
func preferred(candidates []int, test func(int) bool) []int {
	if passed := filtered(candidates, test); len(passed) > 0 {
		return passed
	}
	return candidates
}
