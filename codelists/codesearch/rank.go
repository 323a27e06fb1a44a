package codesearch

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/pint-om/pintom/internal/codes/vocabulary"
	"github.com/pint-om/pintom/internal/text/suggest"
	"github.com/pint-om/pintom/internal/text/words"
)

// A ranker orders a list's codes by how well they answer a query. It knows a
// code by its place in the list.
type ranker struct {
	list     *vocabulary.List
	groups   []group
	labels   map[string]string // of the everyday groups, by prefix
	ownTerms map[string]bool   // of the groups
	codes    []string
	byTerm   map[string][]posting // from the official names
	byRoot   map[string][]posting
}

type posting struct {
	place  int
	weight float64
}

// A group is the codes that one row of pintom's own words describes.
type group struct {
	prefixes []string   // the likeliest first
	phrases  [][]string // the terms of each name
	weight   float64
}

// The weights of pintom's own words, beside those of a name's, which are about 1 at most.
const (
	chapterWeight  = 0.25 // a chapter holds much that its label does not say
	everydayWeight = 0.7
	relatedWeight  = 0.5 // of a word that shares only its root
	phraseBonus    = 1.5 // for a query that holds a whole everyday name
)

func newRanker(list *vocabulary.List) ranker {
	r := ranker{
		list: list, ownTerms: map[string]bool{}, labels: map[string]string{},
		byTerm: map[string][]posting{}, byRoot: map[string][]posting{},
	}
	for e := range list.Entries() {
		weight := everydayWeight
		if list.Group != "" {
			weight = chapterWeight
		}
		r.addGroup([]string{e.Code}, append(e.Names, e.Label), weight)
	}
	for _, row := range strings.Split(everyday(list), "\n") {
		start, rest, found := strings.Cut(row, "|")
		if !found {
			continue
		}
		prefixes, names := strings.Fields(start), strings.Split(rest, ",")
		r.addGroup(prefixes, names, everydayWeight)
		for _, prefix := range prefixes {
			r.labels[prefix] = cmp.Or(r.labels[prefix], names[0])
		}
	}
	return r
}

func everyday(list *vocabulary.List) string {
	switch list {
	case &vocabulary.HSCode:
		return everydayGoods
	case &vocabulary.ISIC:
		return everydayTrades
	}
	return ""
}

func (r *ranker) addGroup(prefixes, names []string, weight float64) {
	g := group{prefixes: prefixes, weight: weight}
	for _, name := range names {
		phrase := termsOf(name)
		for _, term := range phrase {
			r.ownTerms[term] = true
		}
		g.phrases = append(g.phrases, phrase)
	}
	r.groups = append(r.groups, g)
}

// label adds the narrowest everyday name to the list's own label.
func (r *ranker) label(code string) string {
	for n := len(code); n > 2; n-- {
		if name := r.labels[code[:n]]; name != "" {
			return r.list.Label(code) + " > " + name
		}
	}
	return r.list.Label(code)
}

// add takes the codes in order.
func (r *ranker) add(code, name string) {
	for term, weight := range nameTerms(name) {
		p, root := posting{len(r.codes), weight}, words.Root(term)
		r.byTerm[term] = append(r.byTerm[term], p)
		r.byRoot[root] = append(r.byRoot[root], p)
	}
	r.codes = append(r.codes, code)
}

// rank returns the places of the codes below prefix that have all the query's
// words, the best first. If there are none it returns those with some.
func (r *ranker) rank(query, prefix string) (places []int, partial bool) {
	const mostWords = 16
	typed := termsOf(query)
	var wanted []string
	for _, term := range typed[:min(len(typed), mostWords)] {
		wanted = append(wanted, r.respell(term)...)
	}
	wanted = slices.Compact(slices.Sorted(slices.Values(wanted)))
	scores, counts := make([]float64, len(r.codes)), make([]int, len(r.codes))
	total := 0.0
	for _, term := range wanted {
		weights := r.weigh(term)
		rarity := math.Log(1 + float64(len(r.codes))/float64(1+len(weights)))
		total += rarity
		for at, weight := range weights {
			scores[at] += rarity * weight
			counts[at]++
		}
	}
	named := r.bonuses(wanted)
	for at, bonus := range named {
		scores[at] += total * bonus
	}
	from, to := r.span(prefix)
	partial = !slices.Contains(counts[from:to], len(wanted))
	for at := from; at < to; at++ {
		if counts[at] > 0 && (partial || counts[at] == len(wanted)) {
			places = append(places, at)
		}
	}
	slices.SortStableFunc(places, func(a, b int) int { return cmp.Compare(scores[b], scores[a]) })
	return places, partial
}

// respell returns a term itself, unless the list hardly has it. Then it tries a
// commoner word that is one slip away, and two words written as one.
func (r *ranker) respell(term string) []string {
	const slipsInNames, timesCommoner, shortestPart = 1, 10, 4
	uses := len(r.byRoot[words.Root(term)])
	if uses > slipsInNames || r.ownTerms[term] || synonymsOf(term) != nil || utf8.RuneCountInString(term) != len(term) {
		return []string{term}
	}
	best, bestUses := term, uses*timesCommoner
	for _, known := range slices.Sorted(maps.Keys(r.byTerm)) {
		if len(r.byTerm[known]) > bestUses && suggest.Typo(term, known) {
			best, bestUses = known, len(r.byTerm[known])
		}
	}
	for at := shortestPart; best == term && uses == 0 && at <= len(term)-shortestPart; at++ {
		if r.byTerm[term[:at]] != nil && r.byTerm[term[at:]] != nil {
			return []string{term[:at], term[at:]}
		}
	}
	return []string{best}
}

// weigh returns the weight of a term for each code that has it. Being in both
// pintom's words and the official name counts for more than either.
func (r *ranker) weigh(term string) map[int]float64 {
	weights := map[int]float64{}
	for _, p := range r.byRoot[words.Root(term)] {
		weights[p.place] = max(weights[p.place], p.weight*relatedWeight)
	}
	for _, same := range append(synonymsOf(term), term) {
		for _, p := range r.byTerm[same] {
			weights[p.place] = max(weights[p.place], p.weight)
		}
	}
	own := map[int]float64{}
	for _, g := range r.groups {
		if weight := g.weigh(term); weight > 0 {
			r.each(g, func(at, _ int) { own[at] = max(own[at], weight) })
		}
	}
	for at, weight := range own {
		weights[at] += weight
	}
	return weights
}

// weigh counts a term for less, the more words are beside it in a name: a
// coffee machine is not coffee.
func (g group) weigh(term string) float64 {
	best := 0.0
	for _, phrase := range g.phrases {
		if slices.Contains(phrase, term) {
			best = max(best, g.weight/float64(len(phrase)*len(phrase)))
		}
	}
	return best
}

// bonuses rewards the codes that have a whole everyday name in the query, by how
// much of the query the name is.
func (r *ranker) bonuses(wanted []string) map[int]float64 {
	const perLaterPrefix = 0.25
	bonuses := map[int]float64{}
	for _, g := range r.groups {
		longest := 0
		for _, phrase := range g.phrases {
			if !slices.ContainsFunc(phrase, func(term string) bool { return !slices.Contains(wanted, term) }) {
				longest = max(longest, len(phrase))
			}
		}
		if longest == 0 || g.weight == chapterWeight {
			continue
		}
		share := float64(longest) / float64(len(wanted))
		r.each(g, func(at, nth int) {
			bonuses[at] = max(bonuses[at], phraseBonus*share*share/(1+perLaterPrefix*float64(nth)))
		})
	}
	return bonuses
}

// each visits a group's codes, each with the number of the prefix that it has.
func (r *ranker) each(g group, visit func(at, nth int)) {
	for nth, prefix := range g.prefixes {
		from, to := r.span(prefix)
		if r.list.Group == "" {
			to = min(to, from+1) // a whole code, not the start of others
		}
		for at := from; at < to; at++ {
			visit(at, nth)
		}
	}
}

// span returns the places of the codes that start with prefix.
func (r *ranker) span(prefix string) (from, to int) {
	from, _ = slices.BinarySearch(r.codes, prefix)
	to, _ = slices.BinarySearch(r.codes, prefix+"\xff")
	return from, to
}
