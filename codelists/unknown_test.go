package codelists

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func miss[C Code](t *testing.T, s string) *UnknownError {
	t.Helper()
	_, err := Parse[C](s)
	var unknown *UnknownError
	require.ErrorAs(t, err, &unknown, s)
	assert.Less(t, len(err.Error()), 1000)
	for _, code := range unknown.Nearest {
		assert.True(t, Valid(C(code)), "%s leads to %s", s, code)
	}
	return unknown
}

// leads checks that each name, of those joined by commas, leads to its codes and no others.
func leads[C Code](t *testing.T, namesByCodes map[string]string) {
	t.Helper()
	for codes, names := range namesByCodes {
		for _, name := range strings.Split(names, ",") {
			assert.Equal(t, codes, strings.Join(miss[C](t, name).Nearest, " "), name)
		}
	}
}

func TestEverydayUnits(t *testing.T) {
	leads[Unit](t, map[string]string{
		"H87": "pcs,Pcs.,PC,nos,No.,Nos.,pieces,piece(s),pieec,per piece,H78,قطعة,قطعه,القطعة,حبّة,عدد", "KGM": "kg,Kilogram (kg),Kg.,kilos,Kilograms,kilogramm,/kg,KMG,كجم,كيلو جرام,كغ",
		"LTR": "L,ltrs,liters,لتر,لترات", "XBX": "box,Boxes,صندوق", "HUR": "hrs,hr,Hours,ساعة,ساعات", "MTK": "m2,m²,Sq. M,sq.mtrs,square meters,م٢,متر مربع",
		"MTQ": "m³,CBM,cu.m", "XCT": "cartons,ctns,cartoon,كرتون", "TNE": "ton,tonnes,طن", "TNE MTR": "MT", "GLI GLL": "gallons", "DAY": "days,أيام",
		"": "qqq,kg/m,sheep,bench,pcx,KGX,..., ,12,box (kg)",
	})
}

func TestEverydayCurrencies(t *testing.T) {
	leads[Currency](t, map[string]string{
		"OMR": "RO,R.O.,R.O,rial,Rials,Omani Rial,Rial Omani,Omani Rial (OMR),Rial (RO),OMN,Oman,ORM,O.M.R,ر.ع,ر.ع.,ر. ع,ريال,ريال عُماني,\u200fر.ع.\u200f", "AED": "Dhs,Dhs.,DH,dirhams,UAE,د.إ,درهم",
		"USD": "$,US$,US $,dollars,U.S. Dollar,UDS,دولار", "EUR": "€,Euro,euros", "GBP": "£,GB Pound,pounds,UK", "SAR": "SR,KSA,Saudi Riyal", "KWD": "KD,K.D.,Kuwait",
		"KES": "Kenya shillings", "INR PKR": "Rs.", "KWD BHD JOD": "dinar", "OMR SAR QAR": "riyal", "CNY": "RMB,China", "": "XYZ,ABC,OMX,BTC,money,RU,Kenya dollar",
	})
}

func TestEverydayCountries(t *testing.T) {
	leads[Country](t, map[string]string{
		"OM": "Oman,OMN,OMR,Sultanate of Oman,عمان,عُمان,سلطنة عُمان", "AE": "UAE,U.A.E.,ARE,Dubai,الامارات", "SA": "KSA,SAU,Saudi,السعوديه", "GB": "UK,U.K.,GBR,England",
		"US": "USA,U.S.,the United States", "DE": "DEU,Germany,Germny,المانيا", "AT": "AUT,Austria", "AU": "AUS,Australia", "CN": "CHN", "CH": "CHE", "AD": "AND",
		"CI": "Cote d'Ivoire", "TR": "Turkey,Türkiye", "CD CG": "Congo", "NE": "Niger", "MA": "Kingdom of Morocco", "IR": "Iran (Islamic Republic of)", "TW": "Republic of China",
		"": "XX,EU,ZZZ,Siberia,Europe,EUR,Republic",
	})
}

func TestEverydayNamesOnTheOtherLists(t *testing.T) {
	leads[PaymentMeans](t, map[string]string{"10": "cash,نقداً", "30": "Bank Transfer,wire", "20": "check", "": "99,credit"})
	leads[VATCategory](t, map[string]string{"S": "standard,5%", "Z": "zero-rated", "E O S Z": "SR,AE"})
	leads[ZeroRating](t, map[string]string{"VATZR-OM-01": "food,VATZR-OM-1,VATZR-01,vatzr om 01,1", "VATZR-OM-10 VATZR-OM-09 VATZR-OM-11": "export"})
	leads[Incoterm](t, map[string]string{"CFR": "C&F", "CIF": "CIF Sohar", "DAP": "DDU"})
	leads[ServiceType](t, map[string]string{"81000000": "81111500,81,software", "80000000": "consulting"})
	leads[EndpointScheme](t, map[string]string{"0248": "248,VATIN"})
	leads[CorrectionReason](t, map[string]string{"CAN": "return"})
	leads[AllowanceReason](t, map[string]string{"95": "discount", "": "96"})
	assert.Len(t, miss[Exemption](t, "VATZR-OM-01").Nearest, 12, "the other list's number means something else")
	assert.Len(t, miss[ServiceType](t, "12345678").Nearest, 21)
}

func TestAShortCodeLeadsToItsBranch(t *testing.T) {
	for code, prefix := range map[string]string{
		"8471.30.00": "84713000", "84713099": "847130", "8471": "8471", "847139": "8471", "847130999": "847130",
		"80410100000": "080410100000", "080410100001": "080410100000", "40110": "040110", "8041010": "08041010",
	} {
		assert.Equal(t, slices.Collect(tableHSCode.withPrefix(prefix)), miss[HSCode](t, code).Nearest, code)
	}
	for code, prefix := range map[string]string{"1050": "1050", "C1050": "1050", "105099": "1050", "12201": "012201"} {
		assert.Equal(t, slices.Collect(tableISIC.withPrefix(prefix)), miss[ISIC](t, code).Nearest, code)
	}
	leads[HSCode](t, map[string]string{"": "84,8499,dates,999999999999,"})
	leads[ISIC](t, map[string]string{"": "999999,dairy," + strings.Repeat("ع", 1<<16)})
}

func TestMessagesSayWhatCodesMean(t *testing.T) {
	assert.EqualError(t, miss[Unit](t, "pcs"), `"pcs" is not a known unit; nearest: H87 (piece)`)
	assert.EqualError(t, miss[Currency](t, "RO"), `"RO" is not a known currency; nearest: OMR (Omani rial)`)
	assert.EqualError(t, miss[ItemType](t, "X"), `"X" is not a known item type; use one of G (goods), S (a service)`)
	assert.EqualError(t, miss[Unit](t, "qqq"), "\"qqq\" is not a known unit; find one with `pintom codes unit WORDS`")
	assert.EqualError(t, miss[HSCode](t, "04"), "\"04\" is not a known HS code; chapter 04 is dairy, eggs, honey; find one with `pintom codes hs WORDS`")
	assert.EqualError(t, miss[HSCode](t, "0804.10.10"),
		"\"0804.10.10\" is not a known HS code; nearest: 080410100000 (chapter 08: fruit and nuts); see `pintom codes hs 080410100000`")
	assert.Regexp(t, ` and \d+ more \(chapter 87: road vehicles\)`, miss[HSCode](t, "8703").Error())
	assert.EqualError(t, &UnknownError{List: "colour", Code: "x", Nearest: []string{"red"}}, `"x" is not a known colour; nearest: red`)
}

func unlabelled[C Code]() (codes []string) {
	for code := range All[C]() {
		if Label(code) == "" {
			codes = append(codes, string(code))
		}
	}
	return codes
}

func TestLabels(t *testing.T) {
	assert.Equal(t, "piece", Label(UnitPiece))
	assert.Equal(t, "making food", Label(ISIC("105001")))
	assert.Equal(t, "fruit and nuts", Label(HSCode("08")))
	assert.Empty(t, Label(Unit("PS"))+Label(Unit(""))+Label(Unit("H87|piece"))+Label(HSCode("8")))
	assert.Empty(t, slices.Concat(
		unlabelled[HSCode](), unlabelled[ISIC](), unlabelled[VATCategory](), unlabelled[Exemption](), unlabelled[ZeroRating](),
		unlabelled[MarginReason](), unlabelled[CorrectionReason](), unlabelled[IdentifierKind](), unlabelled[Zone](), unlabelled[ItemType](),
		unlabelled[ServiceType](), unlabelled[Incoterm](), unlabelled[TaxPoint](), unlabelled[Country](),
	))
}
