// Package foods knows the HS codes of basic foods, which Oman may zero-rate.
// The Tax Authority's lists go by eight digits and change, so a match is only a
// hint. docs/vat.md names the sources.
package foods

import (
	"slices"
	"strings"
)

// prefixes are the starts of the codes, in order. None is the start of another.
var prefixes = []string{
	"010511", "010594", // live chickens
	"0201", "0204", "020680", "02071", "020860", // beef, lamb, goat, chicken and camel
	"0302",                         // fresh fish
	"0401", "0402", "0403", "0406", // milk, yoghurt and cheese
	"040721",                                                   // hens' eggs
	"070190", "0702", "07031011", "070320", "070511", "070610", // potatoes, tomatoes, onions, garlic, lettuce and carrots
	"0707", "0708", "070930", "070960", "070970", "070992", "070993", // other fresh vegetables
	"07099910", "07099920", "07099930", "07099940", // marrow, okra, parsley and coriander
	"0713",                                               // dried pulses
	"080410", "080430", "080440", "08045010", "08045020", // dates and tropical fruit
	"080510", "08052", "080550", "080610", "080711", "080719", // citrus fruit, grapes and melons
	"080810", "080830", "080910", "080921", "081050", "08109010", // other fresh fruit
	"09011", "09012", "0902", // coffee and tea
	"0904", "0906", "09081", "09083", "0909", "091030", // spices
	"1001", "1003", "1005", "1006", "1101", // cereals and flour
	"1509", "1511", "1512", "15152", "151550", // cooking oils
	"1701", "190110", "1902", "19059010", // sugar, baby food, pasta and bread
	"22011010", "25010010", // mineral water and table salt
}

// MayBeZeroRated reports whether an HS code is that of a basic food.
func MayBeZeroRated(code string) bool {
	after, isPrefix := slices.BinarySearch(prefixes, code)
	return isPrefix || after > 0 && strings.HasPrefix(code, prefixes[after-1])
}
