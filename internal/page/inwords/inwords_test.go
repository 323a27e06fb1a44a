package inwords

import (
	"strings"
	"testing"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/codelists"
)

func spell(t *testing.T, amount string) (english, arabic string) {
	value, code, _ := strings.Cut(amount, " ")
	english, arabic, err := Amount(decimal.RequireFromString(value), codelists.Currency(code))
	require.NoError(t, err)
	return english, arabic
}

func TestEnglish(t *testing.T) {
	for amount, want := range map[string]string{
		"0 OMR":           "Zero Omani rials",
		"1 OMR":           "One Omani rial",
		"0.1 OMR":         "One hundred baisa",
		"1.001 OMR":       "One Omani rial and one baisa",
		"2711.24 OMR":     "Two thousand seven hundred eleven Omani rials and two hundred forty baisa",
		"1000045.005 OMR": "One million forty-five Omani rials and five baisa",
		"-3 OMR":          "Minus three Omani rials",
		"90.5 USD":        "Ninety US dollars and fifty cents",
		"1.025 USD":       "One and 25/1000 US dollars",
		"1.01 GBP":        "One pound sterling and one penny",
		"20.5 JPY":        "Twenty and 50/100 Japanese yen",
		"12.05 NOK":       "Twelve and 5/100 NOK",
	} {
		got, _ := spell(t, amount)
		assert.Equal(t, want+" only", got)
	}
}

func TestArabic(t *testing.T) {
	for amount, want := range map[string]string{
		"0 OMR":       "صفر ريال عماني",
		"1 OMR":       "ريال عماني واحد",
		"2 OMR":       "ريالان عمانيان",
		"3 OMR":       "ثلاثة ريالات عمانية",
		"10 OMR":      "عشرة ريالات عمانية",
		"11 OMR":      "أحد عشر ريالاً عمانياً",
		"12 OMR":      "اثنا عشر ريالاً عمانياً",
		"15 OMR":      "خمسة عشر ريالاً عمانياً",
		"21 OMR":      "واحد وعشرون ريالاً عمانياً",
		"100 OMR":     "مائة ريال عماني",
		"101 OMR":     "مائة ريال عماني وريال عماني واحد",
		"105 OMR":     "مائة وخمسة ريالات عمانية",
		"200 OMR":     "مائتا ريال عماني",
		"202 OMR":     "مائتا ريال عماني وريالان عمانيان",
		"250 OMR":     "مائتان وخمسون ريالاً عمانياً",
		"1000 OMR":    "ألف ريال عماني",
		"1200 OMR":    "ألف ومائتا ريال عماني",
		"2000 OMR":    "ألفا ريال عماني",
		"2050 OMR":    "ألفان وخمسون ريالاً عمانياً",
		"3000 OMR":    "ثلاثة آلاف ريال عماني",
		"11000 OMR":   "أحد عشر ألف ريال عماني",
		"11500 OMR":   "أحد عشر ألفاً وخمسمائة ريال عماني",
		"102000 OMR":  "مائة ألف وألفا ريال عماني",
		"200000 OMR":  "مائتا ألف ريال عماني",
		"1000000 OMR": "مليون ريال عماني",
		"2003000 OMR": "مليونان وثلاثة آلاف ريال عماني",
		"0.001 OMR":   "بيسة واحدة",
		"0.002 OMR":   "بيستان",
		"0.008 OMR":   "ثماني بيسات",
		"0.01 OMR":    "عشر بيسات",
		"0.011 OMR":   "إحدى عشرة بيسة",
		"0.012 OMR":   "اثنتا عشرة بيسة",
		"0.018 OMR":   "ثماني عشرة بيسة",
		"0.021 OMR":   "إحدى وعشرون بيسة",
		"0.028 OMR":   "ثمان وعشرون بيسة",
		"0.2 OMR":     "مائتا بيسة",
		"5.345 OMR":   "خمسة ريالات عمانية وثلاثمائة وخمس وأربعون بيسة",
		"-3 OMR":      "سالب ثلاثة ريالات عمانية",
		"13.25 USD":   "ثلاثة عشر دولاراً أمريكياً وخمسة وعشرون سنتاً",
		"3.02 SAR":    "ثلاثة ريالات سعودية وهللتان",
		"2 INR":       "روبيتان هنديتان",
		"3 INR":       "ثلاث روبيات هندية",
		"102 EUR":     "مائة واثنان يورو",
		"2000 EUR":    "ألفا يورو",
		"1.025 USD":   "دولار أمريكي واحد و25/1000",
		"12 NOK":      "اثنا عشر NOK",
	} {
		_, got := spell(t, amount)
		assert.Equal(t, "فقط "+want+" لا غير", got, amount)
	}
}

func TestNoTwoAmountsHaveTheSameWords(t *testing.T) {
	seen := map[string]string{}
	for n := range int64(2200) {
		for _, exponent := range []int32{-3, 0, 3} {
			value := decimal.New(n, exponent).String()
			english, arabic := spell(t, value+" OMR")
			for _, words := range []string{english, arabic} {
				if other, taken := seen[words]; taken {
					require.Equal(t, other, value, words)
				}
				seen[words] = value
			}
		}
	}
}

func TestAnAmountBeyondTheTrillionsIsRefused(t *testing.T) {
	_, _, err := Amount(decimal.New(1, 15), codelists.OMR)
	assert.ErrorContains(t, err, "too large")
}
