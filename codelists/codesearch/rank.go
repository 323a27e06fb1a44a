package codesearch

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/pint-om/pintom/internal/codes/vocabulary"
	"github.com/pint-om/pintom/internal/text/words"
)

// A ranker orders a list's codes by how well they answer a query. It knows a
// code by its place in the list.
type ranker struct {
	list         *vocabulary.List
	groups       []group
	labels       map[string]string   // of the everyday groups, by prefix
	ownTerms     map[string]bool     // the terms in the groups' names
	ownCompounds map[string][]string // the groups' names of two words, by those words joined
	synonyms     map[string][]string
	codes        []string
	names        []string             // the official name of each code
	byTerm       map[string][]posting // from the official names
	byRoot       map[string][]posting
}

// A posting says that the code at a place has a word, and how much the word counts in its name.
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

// How much each kind of match counts. A word in an official name counts about 1 at most.
const (
	chapterWeight  = 0.25 // a chapter holds much that its label does not say
	everydayWeight = 0.7
	synonymWeight  = 0.9 // of a word that means the same as the one typed
	relatedWeight  = 0.5 // of a word that shares only its root
	phraseBonus    = 1.5 // for a query that holds a whole everyday name
)

func newRanker(list *vocabulary.List) ranker {
	r := ranker{
		list: list, ownTerms: map[string]bool{}, labels: map[string]string{},
		ownCompounds: map[string][]string{}, synonyms: synonymsByTerm(),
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
		if len(phrase) == 2 {
			r.ownCompounds[phrase[0]+phrase[1]] = phrase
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

// add indexes a code by the words of its official name. Codes must be added in order.
func (r *ranker) add(code, name string) {
	for term, weight := range nameTerms(name) {
		p, root := posting{len(r.codes), weight}, words.Root(term)
		r.byTerm[term] = append(r.byTerm[term], p)
		r.byRoot[root] = append(r.byRoot[root], p)
	}
	r.codes, r.names = append(r.codes, code), append(r.names, name)
}

// rank returns the places of the codes below prefix that have all the query's
// words, the best first. If there are none it returns those with some.
func (r *ranker) rank(query, prefix string) (places []int, partial bool) {
	wanted := r.parse(query)
	places, partial = r.rankByTerms(wanted, prefix)
	if specific := withoutGenericWords(wanted); partial && len(specific) > 0 && len(specific) < len(wanted) {
		return r.rankByTerms(specific, prefix)
	}
	return places, partial
}

func (r *ranker) rankByTerms(wanted []searchTerm, prefix string) (places []int, partial bool) {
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

// weigh returns the weight of a term for each code that has it. Being in both
// pintom's words and the official name counts for more than either.
func (r *ranker) weigh(wanted searchTerm) map[int]float64 {
	weights := map[int]float64{}
	raise := func(postings []posting, share float64) {
		for _, p := range postings {
			weights[p.place] = max(weights[p.place], p.weight*share)
		}
	}
	spellings := wanted.spellings()
	for _, term := range spellings {
		raise(r.byTerm[term], 1)
		raise(r.byRoot[words.Root(term)], relatedWeight)
		for _, synonym := range r.synonyms[term] {
			raise(r.byTerm[synonym], synonymWeight)
			raise(r.byRoot[words.Root(synonym)], synonymWeight*relatedWeight)
		}
	}
	raise(r.writtenApart(wanted.term), 1)
	own := map[int]float64{}
	for _, g := range r.groups {
		if weight := g.weigh(spellings); weight > 0 {
			r.each(g, func(at, _ int) { own[at] = max(own[at], weight) })
		}
	}
	for at, weight := range own {
		weights[at] += weight
	}
	return weights
}

// weigh returns how much a term counts in the group's names. It counts less in a
// longer name, because a coffee machine is not coffee.
func (g group) weigh(spellings []string) float64 {
	best := 0.0
	for _, phrase := range g.phrases {
		if slices.ContainsFunc(phrase, func(term string) bool { return slices.Contains(spellings, term) }) {
			best = max(best, g.weight/float64(len(phrase)*len(phrase)))
		}
	}
	return best
}

// bonuses rewards the codes that have a whole everyday name in the query, by how
// much of the query the name is.
func (r *ranker) bonuses(wanted []searchTerm) map[int]float64 {
	const perLaterPrefix = 0.25
	bonuses := map[int]float64{}
	for _, g := range r.groups {
		longest := 0
		for _, phrase := range g.phrases {
			longest = max(longest, wordsCovered(wanted, phrase))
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

// wordsCovered returns how many words of the query make up a phrase, or 0 if the query lacks a term of the phrase.
func wordsCovered(wanted []searchTerm, phrase []string) int {
	covered := 0
	for _, term := range phrase {
		before := covered
		for _, w := range wanted {
			if w.term == term || slices.Contains(w.compounds, term) {
				covered++
			}
		}
		if covered == before {
			return 0
		}
	}
	return min(covered, len(wanted))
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
