package inwords

import "github.com/pint-om/pintom/codelists"

// A unit is something that is counted: rials, baisa or thousands.
type unit struct {
	one, many string
	arabic    noun
}

// A currency has a unit, and a small unit for that many decimal places.
type currency struct {
	unit, cent unit
	places     int
}

func masculine(singular, plural string) noun {
	return noun{singular: singular, dual: singular + "ان", plural: plural, accusative: singular + "اً"}
}

// feminine takes the noun without its ending ة.
func feminine(stem string) noun {
	return noun{singular: stem + "ة", dual: stem + "تان", plural: stem + "ات", accusative: stem + "ة", feminine: true}
}

// unchanging is for a foreign word that Arabic does not inflect.
func unchanging(word string) noun {
	return noun{singular: word, plural: word, accusative: word, unchanging: true}
}

// of adds an adjective, such as Omani, which agrees with the noun.
func (n noun) of(adjective string) noun {
	forms := masculine(adjective, adjective+"ة")
	if n.feminine {
		forms = feminine(adjective)
	}
	return noun{
		singular: n.singular + " " + forms.singular, dual: n.dual + " " + forms.dual,
		plural: n.plural + " " + adjective + "ة", accusative: n.accusative + " " + forms.accusative, feminine: n.feminine,
	}
}

// scales names the groups of three digits, the lowest first.
var scales = [...]unit{
	{},
	{one: "thousand", arabic: masculine("ألف", "آلاف")},
	{one: "million", arabic: masculine("مليون", "ملايين")},
	{one: "billion", arabic: masculine("مليار", "مليارات")},
	{one: "trillion", arabic: masculine("تريليون", "تريليونات")},
}

var (
	rial   = masculine("ريال", "ريالات")
	dinar  = masculine("دينار", "دنانير")
	dirham = masculine("درهم", "دراهم")
	dollar = masculine("دولار", "دولارات")
	cent   = unit{"cent", "cents", masculine("سنت", "سنتات")}
	fils   = unit{"fils", "fils", masculine("فلس", "فلوس")}
)

var currencies = map[codelists.Currency]currency{
	codelists.OMR: {unit{"Omani rial", "Omani rials", rial.of("عماني")}, unit{"baisa", "baisa", feminine("بيس")}, 3},
	codelists.AED: {unit{"UAE dirham", "UAE dirhams", dirham.of("إماراتي")}, fils, 2},
	codelists.BHD: {unit{"Bahraini dinar", "Bahraini dinars", dinar.of("بحريني")}, fils, 3},
	codelists.KWD: {unit{"Kuwaiti dinar", "Kuwaiti dinars", dinar.of("كويتي")}, fils, 3},
	codelists.QAR: {unit{"Qatari riyal", "Qatari riyals", rial.of("قطري")}, unit{"dirham", "dirhams", dirham}, 2},
	codelists.SAR: {unit{"Saudi riyal", "Saudi riyals", rial.of("سعودي")}, unit{"halala", "halalas", feminine("هلل")}, 2},
	codelists.USD: {unit{"US dollar", "US dollars", dollar.of("أمريكي")}, cent, 2},
	codelists.SGD: {unit{"Singapore dollar", "Singapore dollars", dollar.of("سنغافوري")}, cent, 2},
	codelists.EUR: {unit{"euro", "euros", unchanging("يورو")}, cent, 2},
	codelists.GBP: {unit{"pound sterling", "pounds sterling", masculine("جنيه", "جنيهات").of("إسترليني")}, unit{"penny", "pence", masculine("بنس", "بنسات")}, 2},
	codelists.CHF: {unit{"Swiss franc", "Swiss francs", masculine("فرنك", "فرنكات").of("سويسري")}, unit{"centime", "centimes", masculine("سنتيم", "سنتيمات")}, 2},
	codelists.INR: {unit{"Indian rupee", "Indian rupees", feminine("روبي").of("هندي")}, unit{"paisa", "paise", feminine("بيس")}, 2},
	codelists.CNY: {unit{"Chinese yuan", "Chinese yuan", masculine("يوان", "يوانات").of("صيني")}, unit{"fen", "fen", unchanging("فين")}, 2},
	codelists.JPY: {unit: unit{"Japanese yen", "Japanese yen", masculine("ين", "ينات").of("ياباني")}},
}

// currencyOf names any other currency by its code, and gives it no small unit.
func currencyOf(code codelists.Currency) currency {
	if known, ok := currencies[code]; ok {
		return known
	}
	return currency{unit: unit{string(code), string(code), unchanging(string(code))}}
}
