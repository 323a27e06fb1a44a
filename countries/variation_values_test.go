package countries_test

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/xml/schema"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

// commentMark stands in a text where the written document gets a comment.
const commentMark = "\u2063"

func choices(text string) []string { return strings.Split(text, "|") }

var (
	numbers = choices("0|0|-0.00|-0|0.00|-1|1|5|5.00|5.000|05|+5|.5|5.|0.4|0.49|-0.5|8|9|10|100|0.005|-0.005|1.2345|3.672500|0.1234567| 5 |3|7|33.33|1000000000000000.01")
	steps   = choices("0.01|-0.01|0.02|-0.02|0.021|-0.021|0.03|0.005|-0.005|0.004|0.001|0.5|-0.5|1|-1|1.99|2|-2")
	ofType  = map[schema.Content][]string{
		schema.Date:      choices("2023-09-30|2023-10-01|2023-10-01Z|2025-01-31+14:00|2025-01-31-05:00| 2025-01-31|2999-01-01|12025-01-01|-2025-01-01|2019-12-31|2025-02-06"),
		schema.Time:      choices("24:00:00|10:00:00.5|10:00:00Z|10:00:00+04:00| 10:00:00 "),
		schema.Indicator: choices("true|false|true|false|1|0| true | false"),
		schema.Binary:    choices("|QQ==|QU JD"),
	}
	identifiers = choices("DK12345678|IT00743110157|IT00743110158|IT+0743110157|991825827|991825828|0403170701|51824753556|RSSMRA85T10A562S|12345678901|5560360793|5560360794|" +
		"7300010000001|ABC123|T1234567890123|T123|1234567890| 1234567890|1٢٣٤٥٦٧٨٩٠|2234567890|9900000098|123456789012303|123456789012304|1234|123|1234567")
	texts = slices.Concat(identifiers, choices("| |0|130|50|1.3e2|S|E|Z|O|o|G|N|AE|NG|SR|SR SRCA-S|VAT|vat|GST|gst|XVAT|JPY|SGD|AED|USD|XXX|NA|380|381|383|389|261|480|81|30|58|49|"+
		"12.34|12.345|2.1|d7a1f0c2-58be-4f6a-9c31-0b2e4d6f8a10"))
	notes           = choices("#AAI#x|#QQQ#x|#A A#x|a#b|#AA #|x#注記欄#|##AAI#|#AAII#")
	attributeValues = choices("|JPY|SGD|AED|USD|ANG|XCG| SGD|0088|0007|0192|0184|0208|0201|0210|0211|9906|9907|0151|0160|0235|0240|SEPA|sepa|HS|SAC|TL|PAS|CL|EID|AE|1A|H87|KGM|ABT|text/csv|application/xml")
)

// literal returns a value that the rule names, or one of the others.
func (v *varier) literal(goal target, others []string) string {
	if len(goal.literals) == 0 || v.IntN(4) == 0 {
		return pick(v, others)
	}
	literal := pick(v, goal.literals)
	if words := strings.Fields(literal); len(words) > 1 {
		return pick(v, words)
	}
	return strings.Trim(literal, " ^$")
}

// value returns a new text for an element.
func (v *varier) value(n node, goal target) string {
	content, seen := n.Name.Content(), v.seen[n.Name]
	number, isNumber := xsdvalue.Decimal(n.Text)
	switch {
	case n.Text != "" && v.IntN(10) == 0:
		return pick(v, []string{" ", "", "\n"}) + n.Text + pick(v, []string{" ", "", "\n"})
	case len(n.Text) > 1 && n.Text[0] < utf8.RuneSelf && v.IntN(25) == 0:
		return n.Text[:1] + commentMark + n.Text[1:]
	case len(seen) > 0 && v.IntN(6) == 0:
		return pick(v, seen).Text
	case content.IsNumber() && isNumber && v.IntN(8) == 0:
		return pick(v, []string{number.Neg().String(), number.StringFixed(3), number.StringFixed(0)})
	case content.IsNumber() && isNumber && v.IntN(3) > 0:
		return number.Add(decimal.RequireFromString(pick(v, steps))).String()
	case content.IsNumber():
		return pick(v, numbers)
	case ofType[content] != nil:
		return pick(v, ofType[content])
	case n.Name.Local() == "ProfileExecutionID" && v.IntN(6) > 0:
		return fmt.Sprintf("%08b", 1<<v.IntN(8)|v.IntN(256)&v.IntN(256))
	case n.Name.Local() == "Note" && v.IntN(2) == 0:
		return pick(v, notes)
	case v.IntN(10) == 0:
		return pick(v, []string{"", " ", strings.ToLower(n.Text), n.Text + "x"})
	}
	return v.literal(goal, texts)
}
