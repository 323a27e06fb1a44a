package suggest

// Swapped reports whether typed is word with two neighbouring letters exchanged.
func Swapped(typed, word string) bool {
	at := commonPrefix(typed, word)
	return len(typed) == len(word) && at+1 < len(word) &&
		typed[at] == word[at+1] && typed[at+1] == word[at] && typed[at+2:] == word[at+2:]
}

// Typo reports whether typed is one typing error away from word, and unlikely to be
// another word: "sheep" is no typo of "sheet". Both are ASCII, in the same case.
func Typo(typed, word string) bool {
	const shortest, shortestWithWrongLetter = 5, 7
	switch {
	case len(word) < shortest, len(typed) < shortest, typed[0] != word[0]:
		return false
	case len(typed) == len(word) && len(word) < shortestWithWrongLetter:
		return Swapped(typed, word)
	}
	return edits(typed, word) == 1
}
