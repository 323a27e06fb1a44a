package model

// MaxCardDigits is what card schemes let a receipt show: the first six and the last four.
const MaxCardDigits = 10

// VisibleDigits counts the digits of a card number that are not masked.
func VisibleDigits(s string) (count int) {
	for _, r := range s {
		if r >= '0' && r <= '9' {
			count++
		}
	}
	return count
}
