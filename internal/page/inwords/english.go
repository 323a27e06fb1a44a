package inwords

import (
	"slices"
	"strings"
)

var (
	englishOnes = strings.Fields("zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen")
	englishTens = strings.Fields("zero ten twenty thirty forty fifty sixty seventy eighty ninety")
)

func (a amount) english() string {
	var parts []string
	switch {
	case a.fraction != "":
		parts = append(parts, a.whole.english(), a.fraction+" "+a.unit.many)
	case a.showsWhole():
		parts = append(parts, a.whole.englishCount(a.unit))
	}
	if len(a.cents) > 0 {
		parts = append(parts, a.cents.englishCount(a.cent))
	}
	text := strings.Join(parts, " and ") + " only"
	if a.negative {
		text = "minus " + text
	}
	return strings.ToUpper(text[:1]) + text[1:]
}

func (n number) englishCount(of unit) string {
	if slices.Equal(n, number{1}) {
		return "one " + of.one
	}
	return n.english() + " " + of.many
}

func (n number) english() string {
	if len(n) == 0 {
		return englishOnes[0]
	}
	var words []string
	for i, group := range slices.Backward(n) {
		if group >= 100 {
			words = append(words, englishOnes[group/100], "hundred")
		}
		if group%100 > 0 {
			words = append(words, englishBelowHundred(group%100))
		}
		if group > 0 && i > 0 {
			words = append(words, scales[i].one)
		}
	}
	return strings.Join(words, " ")
}

func englishBelowHundred(n int) string {
	switch {
	case n < len(englishOnes):
		return englishOnes[n]
	case n%10 == 0:
		return englishTens[n/10]
	}
	return englishTens[n/10] + "-" + englishOnes[n%10]
}
