// Package words splits English and Arabic text into words that compare equal
// whatever their case, number or spelling.
package words

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/pint-om/pintom/internal/text/spelling"
)

// Split returns the words of s in lower case, without accents, vowel marks and
// the letter variants of Arabic. A currency sign or % is part of a word.
func Split(s string) []string {
	return strings.Fields(strings.Map(fold, spelling.Digits(s)))
}

// Key is the same for the ways to write one name: "Sq. Metres" and "sq metre".
// A slash counts, because kg/m is not KGM.
func Key(s string) string {
	var key strings.Builder
	for i, part := range strings.Split(s, "/") {
		if i > 0 {
			key.WriteByte('/')
		}
		all := Split(strings.ReplaceAll(strings.ToLower(part), "(s)", ""))
		for _, word := range all {
			if filler := word == "the" || word == "and"; !filler || len(all) == 1 {
				key.WriteString(Singular(word))
			}
		}
	}
	return strings.TrimRight(key.String(), "/")
}

// Each letter of variants is written as the letter at the same place in plain.
const (
	variants = "àáâãäåçèéêëìíîïñòóôõöùúûü²³أإآٱةىئؤکی"
	plain    = "aaaaaaceeeeiiiinooooouuuu23ااااهييوكي"
)

func fold(r rune) rune {
	r = unicode.ToLower(r)
	if r >= utf8.RuneSelf {
		if at := strings.IndexRune(variants, r); at >= 0 {
			return []rune(plain)[utf8.RuneCountInString(variants[:at])]
		}
	}
	const tatweel = 'ـ'
	switch {
	case r >= 'a' && r <= 'z':
		return r
	case r == '\'', r == '’', r == tatweel, unicode.In(r, unicode.Mn, unicode.Cf):
		return -1
	case r == '%', unicode.In(r, unicode.Letter, unicode.Digit, unicode.Sc):
		return r
	}
	return ' '
}

// Singular gives a word of Split and its plural the same form, which need not
// be a word itself. In Arabic it also drops the article.
func Singular(word string) string {
	if word == "" || word[0] >= utf8.RuneSelf {
		return arabicSingular(word)
	}
	switch word {
	case "shoes", "canoes":
		return strings.TrimSuffix(word, "s")
	case "buses", "gases", "lenses":
		return Singular(strings.TrimSuffix(word, "es"))
	case "knives":
		return "knife"
	case "leaves", "shelves", "loaves", "scarves", "calves":
		return strings.TrimSuffix(word, "ves") + "f"
	}
	switch {
	case len(word) <= 3, hasSuffix(word, "ss", "us"):
		return word
	case len(word) > 4 && hasSuffix(word, "ies", "ie"):
		return word[:strings.LastIndex(word, "ie")] + "y"
	case hasSuffix(word, "sses", "xes", "ches", "shes", "oes"):
		return strings.TrimSuffix(word, "es")
	}
	return strings.TrimSuffix(word, "s")
}

func arabicSingular(word string) string {
	// Twice, because some words begin with the article's letters: الألبان.
	for range 2 {
		if rest := strings.TrimPrefix(word, "ال"); utf8.RuneCountInString(rest) >= 2 {
			word = rest
		}
	}
	for _, ending := range [...]string{"ات", "ه"} {
		if rest, ok := strings.CutSuffix(word, ending); ok && utf8.RuneCountInString(rest) >= 3 {
			return rest
		}
	}
	return word
}

// Root drops the ending that tells related English words apart, such as plumber
// and plumbing. It takes a result of Singular.
func Root(word string) string {
	const shortest = 4
	for _, ending := range [...]string{"ation", "ancy", "ician", "ical", "ing", "ant", "ery", "ion", "er", "or", "ed", "al", "ic", "y", "e"} {
		if root, ok := strings.CutSuffix(word, ending); ok && len(root) >= shortest {
			return root
		}
	}
	return word
}

func hasSuffix(word string, endings ...string) bool {
	for _, ending := range endings {
		if strings.HasSuffix(word, ending) {
			return true
		}
	}
	return false
}
