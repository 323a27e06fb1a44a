package foreign

import (
	"slices"
	"strings"

	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/internal/optional"
	"github.com/pint-om/pintom/invoice/values"
)

// An itemKey is one thing by which an item is known.
type itemKey struct {
	kind  itemKeyKind
	value string
}

// The kinds of key, the surest first.
type itemKeyKind int

const (
	bySellerID itemKeyKind = iota
	byStandardID
	byBuyerID
	byName
	byOrderLine
	itemKeyKinds
)

// folded is text without regard to case and spacing.
func folded(text string) string { return strings.ToLower(strings.Join(strings.Fields(text), " ")) }

func keyOf(l *model.Line, kind itemKeyKind) itemKey {
	ids := optional.Value(l.ItemIDs)
	values := [itemKeyKinds]string{ids.Seller, ids.Standard, ids.Buyer, l.Name}
	if r := optional.Value(l.References); r.OrderLine != "" && r.OrderLine != notApplicable {
		values[byOrderLine] = r.Order + "/" + r.OrderLine
	}
	return itemKey{kind, folded(values[kind])}
}

// An itemIndex finds, among the lines of a document, those with the item of another line.
type itemIndex struct {
	line   func(int) *model.Line
	places map[itemKey][]int
	ids    map[string][]int
}

// mostAlike is how many lines of one item are compared. Among more, only the line's ID decides.
const mostAlike = 100

func newItemIndex(count int, line func(int) *model.Line) itemIndex {
	index := itemIndex{line, map[itemKey][]int{}, map[string][]int{}}
	for i := range count {
		l := line(i)
		index.ids[l.ID] = append(index.ids[l.ID], i)
		for kind := range itemKeyKinds {
			if key := keyOf(l, kind); key.value != "" {
				index.places[key] = append(index.places[key], i)
			}
		}
	}
	return index
}

// find returns the lines that share the surest key with l, and no surer one speaks against.
// Failing that, it takes a line with l's ID whose name is part of l's, as in "Return of: Pump".
func (index itemIndex) find(l *model.Line) []int {
	sameID := index.ids[l.ID]
	sameID = sameID[:min(len(sameID), mostAlike)]
	for kind := range itemKeyKinds {
		key := keyOf(l, kind)
		places := index.places[key]
		if len(places) > mostAlike {
			places = sameID
		}
		places = filtered(places, func(i int) bool {
			return keyOf(index.line(i), kind) == key && !otherItem(l, index.line(i), kind)
		})
		if len(places) > 0 {
			return index.narrowed(places, l)
		}
	}
	return filtered(sameID, func(i int) bool {
		name := folded(index.line(i).Name)
		return name != "" && strings.Contains(" "+folded(l.Name)+" ", " "+name+" ") && !otherItem(l, index.line(i), byName)
	})
}

// otherItem reports whether two lines have different identifiers of a kind that is surer than this.
func otherItem(a, b *model.Line, than itemKeyKind) bool {
	for kind := range min(than, byName) {
		if x, y := keyOf(a, kind), keyOf(b, kind); x.value != "" && y.value != "" && x != y {
			return true
		}
	}
	return false
}

// narrowed prefers the lines that have more in common with l.
func (index itemIndex) narrowed(places []int, l *model.Line) []int {
	for kind := range itemKeyKinds {
		if key := keyOf(l, kind); key.value != "" {
			places = preferred(places, func(i int) bool { return keyOf(index.line(i), kind) == key })
		}
	}
	places = preferred(places, func(i int) bool { return l.Period == values.Period{} || index.line(i).Period == l.Period })
	return preferred(places, func(i int) bool { return l.Description == "" || index.line(i).Description == l.Description })
}

// filtered returns the places that pass the test, in a new list.
func filtered(places []int, test func(int) bool) []int {
	return slices.DeleteFunc(slices.Clone(places), func(i int) bool { return !test(i) })
}

// preferred returns the places that pass the test, or all if none does.
func preferred(places []int, test func(int) bool) []int {
	if passed := filtered(places, test); len(passed) > 0 {
		return passed
	}
	return places
}
