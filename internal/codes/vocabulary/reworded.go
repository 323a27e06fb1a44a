package vocabulary

import (
	"slices"
	"strings"

	"github.com/pint-om/pintom/internal/text/words"
)

// reworded returns the codes of a name that has something added or left out.
func (l *List) reworded(text, key string) []string {
	// A name with its abbreviation, as in "Omani Rial (OMR)". Both must agree.
	if name, abbreviation, found := strings.Cut(text, "("); found {
		others := l.exactly(words.Key(abbreviation))
		both := slices.DeleteFunc(l.exactly(words.Key(name)), func(code string) bool { return !slices.Contains(others, code) })
		if len(both) > 0 {
			return both
		}
	}
	switch l {
	case &Unit:
		return perUnit(key)
	case &Currency:
		return currencyOfCountry(text, key)
	case &Country:
		return titledCountry(text, key)
	case &Incoterm:
		// The place follows the term: "CIF Sohar".
		return l.exactly(words.Key(strings.Fields(text)[0]))
	case &Exemption, &ZeroRating, &MarginReason:
		return l.numbered(key)
	}
	return nil
}

// perUnit reads "per piece" and "1 kg".
func perUnit(key string) []string {
	for _, per := range [...]string{"/", "per", "1", "لكل", "بال"} {
		if unit, ok := strings.CutPrefix(key, per); ok && strings.Trim(unit, "0123456789") != "" {
			return Unit.exactly(unit)
		}
	}
	return nil
}

// currencyOfCountry reads "Kenya" and "Kenya shilling". A currency's code starts
// with its country's. Two letters alone are too few to go by: RU may be rupees.
func currencyOfCountry(text, key string) []string {
	of := func(country string) []string {
		countries := Country.exactly(country)
		return Currency.where(func(n namedCode) bool { return len(countries) == 1 && strings.HasPrefix(n.code, countries[0]) })
	}
	if codes := of(key); len(key) > 2 && codes != nil {
		return codes
	}
	all := words.Split(text)
	if len(all) < 2 {
		return nil
	}
	country, money := strings.Join(all[:len(all)-1], " "), words.Singular(all[len(all)-1])
	for _, code := range of(words.Key(country)) {
		if slices.Contains(words.Split(Currency.Label(code)), money) {
			return []string{code}
		}
	}
	return nil
}

// titledCountry reads "Kingdom of Morocco", and a currency given for its country.
func titledCountry(text, key string) []string {
	if currency := strings.ToUpper(key); Currency.Label(currency) != "" && Country.Label(currency[:2]) != "" {
		return []string{currency[:2]}
	}
	titles := words.Split("of republic kingdom state sultanate islamic federal arab جمهورية دولة مملكة المملكة الجمهورية")
	name := slices.DeleteFunc(words.Split(text), func(word string) bool { return slices.Contains(titles, word) })
	return Country.exactly(words.Key(strings.Join(name, " ")))
}

// numbered reads a code such as VATEX-OM-01 without its zero, or without some of
// what precedes the number.
func (l *List) numbered(key string) []string {
	start := strings.TrimRight(key, "0123456789")
	number := strings.TrimLeft(key[len(start):], "0")
	return l.where(func(n namedCode) bool {
		kind, ownNumber, _ := strings.Cut(strings.ToLower(n.code), "-om-")
		return number == strings.TrimLeft(ownNumber, "0") && strings.HasPrefix(kind+"om", start)
	})
}
