package codesearch

import (
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/pint-om/pintom/internal/text/suggest"
	"github.com/pint-om/pintom/internal/text/words"
)

// A searchTerm is one word of a query.
type searchTerm struct {
	term string
	// compounds are the single words that it makes with its neighbours: "wheelchair" for "wheel" in "wheel chair".
	compounds []string
}

// spellings returns the term and its compounds.
func (s searchTerm) spellings() []string { return append([]string{s.term}, s.compounds...) }

// parse returns the different words of a query, spelled as the list spells them.
func (r *ranker) parse(query string) []searchTerm {
	const mostWords = 16
	typed := termsOf(query)
	var respelled []string
	for _, term := range typed[:min(len(typed), mostWords)] {
		respelled = append(respelled, r.respell(term)...)
	}
	compounds := map[string][]string{}
	for i := 1; i < len(respelled); i++ {
		first, second := respelled[i-1], respelled[i]
		compounds[first] = append(compounds[first], first+second)
		compounds[second] = append(compounds[second], first+second)
	}
	var wanted []searchTerm
	for _, term := range slices.Compact(slices.Sorted(slices.Values(respelled))) {
		wanted = append(wanted, searchTerm{term, compounds[term]})
	}
	return wanted
}

// withoutGenericWords drops the words that fit any business, such as "company" in "fishing company".
func withoutGenericWords(wanted []searchTerm) []searchTerm {
	generic := termsOf("company business firm services activities llc شركة مؤسسة خدمات نشاط أنشطة أعمال")
	return slices.DeleteFunc(slices.Clone(wanted), func(s searchTerm) bool { return slices.Contains(generic, s.term) })
}

// respell returns the terms to search for in place of one that was typed. A term that the list knows stays as it is.
func (r *ranker) respell(term string) []string {
	const misspeltInNames = 1 // a word that only one official name has may be a typing error there
	uses := len(r.byRoot[words.Root(term)])
	switch {
	case r.isOwnWord(term):
		return []string{term}
	case r.ownCompounds[term] != nil:
		return r.ownCompounds[term]
	case utf8.RuneCountInString(term) != len(term):
		return []string{r.withoutArabicAffixes(term)}
	case uses > misspeltInNames || len(r.writtenApart(term)) > 0:
		return []string{term}
	}
	if meant := r.withoutTypo(term, uses); meant != term || uses > 0 {
		return []string{meant}
	}
	return r.splitInTwo(term)
}

func (r *ranker) isOwnWord(term string) bool { return r.ownTerms[term] || r.synonyms[term] != nil }

// withoutTypo returns a much commoner word that is one typing error away, or else term.
func (r *ranker) withoutTypo(term string, uses int) string {
	const timesCommoner = 10
	best, bestUses := term, uses*timesCommoner
	for _, known := range slices.Sorted(maps.Keys(r.byTerm)) {
		if len(r.byTerm[known]) > bestUses && suggest.Typo(term, known) {
			best, bestUses = known, len(r.byTerm[known])
		}
	}
	return best
}

// splitInTwo returns two known words that term is made of, as "shipbuilding" is, or else term.
func (r *ranker) splitInTwo(term string) []string {
	const shortestPart = 4
	for at := shortestPart; at <= len(term)-shortestPart; at++ {
		if r.byTerm[term[:at]] != nil && r.byRoot[words.Root(term[at:])] != nil {
			return []string{term[:at], term[at:]}
		}
	}
	return []string{term}
}

// withoutArabicAffixes returns the known word that is left when "and", "with" or
// "for" is taken from the start of term, or the ending of an adjective or a
// plural from its end. If there is none it returns term.
func (r *ranker) withoutArabicAffixes(term string) string {
	const shortest = 3
	for _, prefix := range [...]string{"", "و", "لل", "ب", "ل", "ولل", "وب"} {
		for _, ending := range [...]string{"", "ي", "ين", "ون"} {
			rest, hasPrefix := strings.CutPrefix(term, prefix)
			rest, hasEnding := strings.CutSuffix(rest, ending)
			if rest = termOf(rest); hasPrefix && hasEnding && utf8.RuneCountInString(rest) >= shortest && r.isOwnWord(rest) {
				return rest
			}
		}
	}
	return term
}

// writtenApart returns the codes whose official name has term as two words, as "Bee-keeping" has "beekeeping".
func (r *ranker) writtenApart(term string) []posting {
	const shortestEnd, longestWord = 2, 30
	var found []posting
	for at := 1; at <= len(term)-shortestEnd && len(term) <= longestWord; at++ {
		first, second := term[:at], words.Root(term[at:])
		if r.byRoot[second] == nil {
			continue
		}
		weightOfFirst := map[int]float64{}
		for _, p := range r.byTerm[first] {
			weightOfFirst[p.place] = p.weight
		}
		for _, p := range r.byRoot[second] {
			if weight, hasBoth := weightOfFirst[p.place]; hasBoth && areNeighbours(r.names[p.place], first, second) {
				found = append(found, posting{p.place, max(weight, p.weight)})
			}
		}
	}
	return found
}

// areNeighbours reports whether a name has the term first, and right after it a word with the root second.
func areNeighbours(name, first, second string) bool {
	all := words.Split(name)
	for i := 1; i < len(all); i++ {
		if termOf(all[i-1]) == first && words.Root(termOf(all[i])) == second {
			return true
		}
	}
	return false
}
