package codesearch

import (
	"strings"

	"github.com/pint-om/pintom/internal/text/words"
)

// terms holds how much each word of a text says about its subject, from 0 to 1.
type terms map[string]float64

func (t terms) raise(term string, weight float64) { t[term] = max(t[term], weight) }

// termsOf returns the words of a query or a label that are worth searching for.
func termsOf(text string) []string {
	var found []string
	for _, word := range words.Split(text) {
		if !isFiller(word) {
			found = append(found, termOf(word))
		}
	}
	return found
}

// termOf gives a word, its plural and its American spelling one form.
func termOf(word string) string {
	word = words.Singular(word)
	switch word {
	case "tire":
		return "tyre"
	case "jewelry":
		return "jewellery"
	case "aluminum":
		return "aluminium"
	case "fertiliser":
		return "fertilizer"
	case "yogurt":
		return "yoghurt"
	case "meter", "liter", "fiber", "center":
		return strings.TrimSuffix(word, "er") + "re"
	case "color", "labor":
		return strings.TrimSuffix(word, "or") + "our"
	}
	return word
}

func isFiller(word string) bool {
	switch word {
	case "a", "an", "the", "and", "or", "of", "for", "in", "on", "to", "by", "with", "etc", "و", "في", "من", "علي", "عن", "مع", "او":
		return true
	}
	return false
}

// nameTerms weighs the words of an official name. The name of an HS code is a
// path: its heading lists many goods, and each later step narrows them down. A
// word of the heading adds to the same word further down.
func nameTerms(name string) terms {
	const heading, step, last = 0.6, 0.9, 1
	found, inHeading := terms{}, terms{}
	steps := strings.Split(name, " > ")
	for i, text := range steps {
		switch i {
		case len(steps) - 1:
			found.addStep(text, last)
		case 0:
			inHeading.addStep(text, heading)
		default:
			found.addStep(text, step)
		}
	}
	for term, weight := range inHeading {
		found[term] += weight
	}
	return found
}

// addStep favours a short text, and the words at its start. In "milk churns for
// farms, other than cans" the subject is churns. Milk only modifies it, farms
// qualify it, and cans are ruled out.
func (t terms) addStep(text string, weight float64) {
	const modifier, qualifier, ruledOut, perLaterWord, perWord = 0.7, 0.6, 0.1, 0.06, 0.02
	weight /= 1 + perWord*float64(strings.Count(text, " "))
	place := 0
	for _, clause := range strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(",;()", r) }) {
		role := 1.0
		all := words.Split(strings.ReplaceAll(clause, "or not", ""))
		for i, word := range all {
			if !isFiller(word) {
				share := role / (1 + perLaterWord*float64(place))
				if i+1 < len(all) && !isFiller(all[i+1]) {
					share *= modifier
				}
				t.raise(termOf(word), weight*share)
				place++
			}
			switch word {
			case "not", "nor", "non", "than", "excluding", "excl", "except", "without":
				role = ruledOut
			case "for", "with", "containing", "from", "used":
				role = min(role, qualifier)
			}
		}
	}
}
