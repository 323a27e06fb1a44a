package inwords

import (
	"slices"
	"strings"
)

// A noun has the forms that Arabic uses after a number. The last two digits of
// the number choose the form.
type noun struct {
	singular   string // for 1, and after hundreds and thousands
	dual       string // for 2
	plural     string // after 3 to 10
	accusative string // after 11 to 99
	feminine   bool
	unchanging bool // a foreign word, which simply follows the number
}

const and = " و"

var (
	// From three to ten, a numeral has the opposite gender to its noun.
	onesWithMasculine = strings.Fields("صفر واحد اثنان ثلاثة أربعة خمسة ستة سبعة ثمانية تسعة عشرة")
	onesWithFeminine  = strings.Fields("صفر إحدى اثنتان ثلاث أربع خمس ست سبع ثماني تسع عشر")
	arabicTens        = strings.Fields("صفر عشرة عشرون ثلاثون أربعون خمسون ستون سبعون ثمانون تسعون")
	arabicHundreds    = strings.Fields("صفر مائة مائتان ثلاثمائة أربعمائة خمسمائة ستمائة سبعمائة ثمانمائة تسعمائة")
)

func (a amount) arabic() string {
	var parts []string
	if a.showsWhole() {
		parts = append(parts, a.whole.arabicCount(a.unit.arabic))
	}
	if len(a.cents) > 0 {
		parts = append(parts, a.cents.arabicCount(a.cent.arabic))
	}
	text := strings.Join(parts, and)
	if a.fraction != "" {
		text += and + a.fraction
	}
	if a.negative {
		text = "سالب " + text
	}
	return "فقط " + text + " لا غير"
}

// arabicCount writes the number together with what it counts.
func (n number) arabicCount(of noun) string {
	if len(n) == 0 {
		return onesWithMasculine[0] + " " + of.singular
	}
	var thousands []string
	for i, group := range slices.Backward(n) {
		if group > 0 && i > 0 {
			scale := scales[i].arabic
			thousands = append(thousands, countBelowThousand(nil, group, scale, scale.singular))
		}
	}
	one := of.singular + " واحد"
	if of.feminine {
		one += "ة"
	}
	return countBelowThousand(thousands, n[0], of, one)
}

// countBelowThousand adds a group of three digits and the noun to the words of
// the higher groups. one is the way to say a single one of the noun.
func countBelowThousand(higher []string, group int, of noun, one string) string {
	parts, rest := higher, group%100
	if group >= 100 {
		parts = append(parts, arabicHundreds[group/100])
	}
	if of.unchanging && (rest == 2 || rest == 1 && len(parts) > 0) {
		return strings.Join(append(parts, onesWithMasculine[rest]), and) + " " + of.singular
	}
	// One and two are said by the noun alone, so the hundreds before them need the noun too.
	if last := len(parts) - 1; rest <= 2 && last >= 0 {
		parts[last] = beforeNoun(parts[last]) + " " + of.singular
	}
	switch {
	case rest == 1:
		parts = append(parts, one)
	case rest == 2:
		parts = append(parts, of.dual)
	case rest > 10:
		parts = append(parts, arabicBelowHundred(rest, of.feminine)+" "+of.accusative)
	case rest > 0:
		parts = append(parts, arabicBelowHundred(rest, of.feminine)+" "+of.plural)
	}
	return strings.Join(parts, and)
}

// beforeNoun gives hundreds, thousands and millions the form that they have
// directly before a noun: a dual loses its last letter, and an accusative its ending.
func beforeNoun(words string) string {
	if stem, isDual := strings.CutSuffix(words, "ان"); isDual {
		return stem + "ا"
	}
	return strings.TrimSuffix(words, "اً")
}

func arabicBelowHundred(n int, feminine bool) string {
	ones, eleven, twelve, teen := onesWithMasculine, "أحد عشر", "اثنا عشر", " عشر"
	if feminine {
		ones, eleven, twelve, teen = onesWithFeminine, "إحدى عشرة", "اثنتا عشرة", " عشرة"
	}
	switch {
	case n <= 10:
		return ones[n]
	case n == 11:
		return eleven
	case n == 12:
		return twelve
	case n < 20:
		return ones[n-10] + teen
	case n%10 == 0:
		return arabicTens[n/10]
	case n%10 == 8 && feminine:
		return "ثمان" + and + arabicTens[n/10]
	}
	return ones[n%10] + and + arabicTens[n/10]
}
