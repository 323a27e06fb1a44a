package pint

import (
	"strconv"
	"strings"
	"unicode/utf8"

	. "github.com/pint-om/pintom/internal/ruleset/engine"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

// nationalIDs checks the identifier schemes that have a fixed form or a check digit.
func nationalIDs() []Group {
	under := func(schemes string, r Rule) Group {
		var contexts []string
		for _, scheme := range strings.Fields(schemes) {
			filter := "[@schemeID=" + scheme + "]"
			contexts = append(contexts, "EndpointID"+filter, "PartyIdentification/ID"+filter, "CompanyID"+filter)
		}
		return On(contexts...).Check(r)
	}
	return []Group{
		under("0088", Must("ibr-068", "a GLN (scheme 0088) must be digits that end in their GS1 check digit", Form(isGLN))),
		under("0007", Must("ibr-127", "a Swedish organisation number (scheme 0007) must be 10 digits", Form(func(s string) bool {
			return len(s) == 10 && IsDouble(s)
		}))),
		under("0192", Must("ibr-069", "a Norwegian organisation number (scheme 0192) must be 9 digits that end in their check digit", Form(isNorwegian))),
		under("0184", Must("ibr-070", "a Danish CVR number (scheme 0184) must be DK and 8 digits", func(c *Checker, n Node) {
			if number, ok := strings.CutPrefix(n.Text, "DK"); !ok || !IsDigits(number, 8) {
				c.Fail(n)
			}
		}).As(KindWrongForm)),
		under("0208", Must("ibr-113", "a Belgian enterprise number (scheme 0208) must be 10 digits that end in their two check digits", Form(isBelgian))),
		under("0201", Must("ibr-114", "an Italian IPA code (scheme 0201) must be 6 letters or digits", Form(func(s string) bool {
			return len(s) == 6 && strings.Trim(s, letters+"0123456789") == ""
		}))),
		under("0210 9907", Must("ibr-115", "an Italian tax code (schemes 0210, 9907) must be 11 digits or a personal code of 16 characters", Form(isItalianTaxCode))),
		under("0211 9906", Must("ibr-116", "an Italian VAT number (schemes 0211, 9906) must be IT and 11 digits that end in their check digit", Form(isItalianVAT))),
		under("0151", Must("ibr-120", "an Australian business number (scheme 0151) must be 11 digits that pass its checksum", Form(isABN))),
	}
}

const letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"

// IsDigits reports whether s is exactly so many digits.
func IsDigits(s string, count int) bool { return len(s) == count && xsdvalue.AllDigits(s) }

// weighted adds up the digits from the right, each times its weight.
func weighted(s string, weight func(fromRight int) int) (total int) {
	for i := range len(s) {
		total += int(s[len(s)-1-i]-'0') * weight(i)
	}
	return total
}

func isGLN(s string) bool {
	return xsdvalue.AllDigits(s) && weighted(s, func(i int) int { return 1 + i%2*2 })%10 == 0
}

func isNorwegian(s string) bool {
	weights := [...]int{1, 2, 3, 4, 5, 6, 7, 2, 3}
	return IsDigits(s, len(weights)) && s != "000000000" && weighted(s, func(i int) int { return weights[i] })%11 == 0
}

func isBelgian(s string) bool {
	number, _ := strconv.ParseInt(s, 10, 64)
	return IsDigits(s, 10) && number%100 == 97-number/100%97
}

func isABN(s string) bool {
	weights := [...]int{19, 17, 15, 13, 11, 9, 7, 5, 3, 1, 10}
	return IsDigits(s, len(weights)) && (weighted(s, func(i int) int { return weights[i] })-10)%89 == 0
}

func isItalianTaxCode(s string) bool {
	if utf8.RuneCountInString(s) != 16 {
		return len(s) == 11 && IsInteger(s)
	}
	r := []rune(s)
	alphabetic := strings.Trim(string(r[:6])+string(r[8])+string(r[15]), letters) == ""
	return alphabetic && IsInteger(string(r[6:8])) && IsInteger(string(r[9:11])) && IsInteger(string(r[14]))
}

func isItalianVAT(s string) bool {
	if !OneOf(Prefix(s, 2), "IT it") {
		return true
	}
	if s = s[2:]; !IsDigits(s, 11) {
		return false
	}
	total := 0
	for i := range len(s) {
		digit := int(s[i]-'0') << (i % 2)
		total += digit/10 + digit%10
	}
	return total%10 == 0
}
