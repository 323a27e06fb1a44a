// Package codesearch finds codes by words: "fresh milk" among the HS codes, or
// "dairy" among the ISIC codes.
//
// The lists' official names are not part of pintom. [Load] reads them from the
// resource bundle that OpenPeppol publishes at [BundleURL]. Without the bundle
// an [Index] knows pintom's own labels and everyday English and Arabic words.
package codesearch

import (
	"errors"
	"reflect"
	"slices"
	"strings"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/codes/vocabulary"
	"github.com/pint-om/pintom/internal/text/spelling"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

// BundleURL is where OpenPeppol publishes the PINT OM resource bundle.
const BundleURL = "https://docs.peppol.eu/poac/om/pint-om/resources.zip"

// A Match is a code that a search found.
type Match[C codelists.Code] struct {
	Code C

	// Label is pintom's own, and may be empty. That of an HS or ISIC code
	// describes a group of codes.
	Label string

	// Name is the official name, or empty without a bundle. That of an HS code
	// is a path through the tariff, joined by " > ".
	Name string

	// Partial is set if no code has all the words, and this one has only some.
	Partial bool
}

// An Index searches one code list. It is safe for concurrent use.
type Index[C codelists.Code] struct {
	list    *vocabulary.List
	entries []Match[C] // in the order of their codes
	ranker  ranker
}

// Load indexes the list of C with the official names in a bundle, which is the
// path of OpenPeppol's zip file, of a folder that it was unpacked in, or of a
// folder of its .gc files. With "" it indexes pintom's own words only.
//
// The index holds exactly the codes that [codelists.Valid] accepts, whichever
// release the bundle is of. Load once, and keep the index.
func Load[C codelists.Code](bundle string) (*Index[C], error) {
	list := vocabulary.Find(reflect.TypeFor[C]().Name())
	var names map[string]string
	if bundle != "" {
		var err error
		if names, err = readNames(bundle, list); err != nil {
			return nil, err
		}
	}
	index := &Index[C]{list: list, ranker: newRanker(list)}
	for code := range codelists.All[C]() {
		name := names[string(code)]
		index.entries = append(index.entries, Match[C]{Code: code, Label: index.ranker.label(string(code)), Name: name})
		index.ranker.add(string(code), name)
	}
	return index, nil
}

// Search returns the codes that match a query, the best first.
//
// The query is words in any order, English or Arabic; case and plurals do not
// count. It may also be the start of a code, such as "0401" or "8471.30", alone
// or followed by words to search for below it. An empty query matches all.
func (x *Index[C]) Search(query string) []Match[C] {
	query = spelling.Digits(query)
	if query == "" {
		return slices.Clone(x.entries)
	}
	if x.list.Group != "" {
		return x.searchTree(query)
	}
	return x.searchFlat(query)
}

// searchFlat searches a list whose codes have no hierarchy. What the query means
// comes before how it is spelled: "kgs" finds KGM (kilogram), and then the code KGS.
func (x *Index[C]) searchFlat(query string) []Match[C] {
	meant := x.list.Meant(query)
	matches := x.lookUp(meant)
	code := spelling.Code(query)
	if codelists.Valid(C(code)) {
		matches = append(matches, x.startingWith(code)[0])
	}
	var byCode []Match[C]
	if len(meant) == 0 || len(code) == 1 || strings.ContainsAny(code, "0123456789") {
		byCode = x.startingWith(code)
	}
	byWords := x.byWords(query, "")
	if len(matches)+len(byCode) > 0 {
		mayBeWord := len(code) > 1 && !xsdvalue.AllDigits(code)
		byWords = slices.DeleteFunc(byWords, func(m Match[C]) bool { return m.Partial || !mayBeWord })
	}
	matches = distinct(slices.Concat(matches, byWords, byCode))
	if len(matches) == 0 {
		return x.suggested(query)
	}
	return matches
}

// searchTree searches a list whose codes are a tree of digits.
func (x *Index[C]) searchTree(query string) []Match[C] {
	digits := spelling.Compact(query)
	if xsdvalue.AllDigits(digits) {
		if below := x.startingWith(digits); len(below) > 0 {
			return slices.Clone(below)
		}
		return x.suggested(digits)
	}
	first, rest, _ := strings.Cut(query, " ")
	if prefix := spelling.Compact(first); len(prefix) >= 2 && xsdvalue.AllDigits(prefix) {
		if below := x.byWords(rest, prefix); len(below) > 0 {
			return below
		}
	}
	return x.byWords(query, "")
}

func (x *Index[C]) byWords(query, prefix string) []Match[C] {
	places, partial := x.ranker.rank(query, prefix)
	matches := make([]Match[C], len(places))
	for i, at := range places {
		matches[i] = x.entries[at]
		matches[i].Partial = partial
	}
	return matches
}

// suggested returns what a refusal of the code would suggest, as for another
// country's HS code.
func (x *Index[C]) suggested(code string) []Match[C] {
	_, err := codelists.Parse[C](code)
	var unknown *codelists.UnknownError
	if !errors.As(err, &unknown) || len(unknown.Nearest) == len(x.entries) {
		return nil
	}
	return x.lookUp(unknown.Nearest)
}

// lookUp returns the entries of valid codes.
func (x *Index[C]) lookUp(codes []string) []Match[C] {
	var matches []Match[C]
	for _, code := range codes {
		matches = append(matches, x.startingWith(code)[0])
	}
	return matches
}

func (x *Index[C]) startingWith(prefix string) []Match[C] {
	from, _ := slices.BinarySearchFunc(x.entries, prefix, func(m Match[C], prefix string) int {
		return strings.Compare(string(m.Code), prefix)
	})
	to := from
	for to < len(x.entries) && strings.HasPrefix(string(x.entries[to].Code), prefix) {
		to++
	}
	return x.entries[from:to]
}

func distinct[C codelists.Code](matches []Match[C]) []Match[C] {
	seen := map[C]bool{}
	return slices.DeleteFunc(matches, func(m Match[C]) bool {
		repeated := seen[m.Code]
		seen[m.Code] = true
		return repeated
	})
}
