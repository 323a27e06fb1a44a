package numbertext

import (
	"strconv"
	"strings"

	"github.com/pint-om/pintom/internal/text/spelling"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

// LostDigits explains a text of which [FromSpreadsheet] is true. It follows that text in a message.
const LostDigits = "is a long number as a spreadsheet shortens it, so digits may be lost; format the column as text, and enter the value again from its source"

// FromSpreadsheet reports whether an identifier or a code is written as a
// spreadsheet shows a long number, such as 8.04101E+10.
func FromSpreadsheet(text string) bool {
	const longest = 64
	at := max(strings.IndexByte(text, 'E'), strings.IndexByte(text, 'e'))
	if at < 1 || len(text) > longest {
		return false
	}
	exponent, signed := strings.CutPrefix(spelling.Digits(text[at+1:]), "+")
	if len(exponent) > 2 || !xsdvalue.AllDigits(exponent) {
		return false
	}
	mantissa := strings.NewReplacer(",", ".", arabicDecimal, ".").Replace(spelling.Digits(text[:at]))
	first, rest, hasPoint := strings.Cut(mantissa, ".")
	if len(first) != 1 || first < "1" || first > "9" || hasPoint && !xsdvalue.AllDigits(rest) {
		return false
	}
	// Java leaves out the plus sign, from ten million on. 1E10 or 2.5E3 may well be a part number.
	const firstUnsigned = 7
	power, _ := strconv.Atoi(exponent)
	return signed || hasPoint && power >= firstUnsigned
}
