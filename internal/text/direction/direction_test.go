package direction

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestNumbersInGroupsAreFound(t *testing.T) {
	for _, want := range []string{
		"للاستفسار: [+968 2400 0000]",
		"[+968 2400 0000] هاتف",
		"هاتف [2400 0000] / [9900-1122].",
		"هاتف [(+968) 2400 0000] أو [00968 (24) 000000]",
		"هاتف [+٩٦٨ ٢٤٠٠ ٠٠٠٠]",
		"Tel [٢٤٠٠ ٠٠٠٠]",
		"الحساب [OM81 0180 0000 0129 9123 456] لدى البنك",
		"الحساب GB29 NWBK 6016 1331 9268 19",
		"بطاقة [**** **** 4242]",
		"بتاريخ [2026-09-15 10:30]",
		"هاتف Tel 2400 0000\n[2400 0001] فاكس",
		"عدد 2 500 مل",
		"من 10-20 يوماً",
		"السعر 1,000.500 2,000.000",
		"Call +968 2400 0000",
		"",
	} {
		var got strings.Builder
		for _, span := range Spans(strings.NewReplacer("[", "", "]", "").Replace(want)) {
			if span.IsNumber {
				span.Text = "[" + span.Text + "]"
			}
			got.WriteString(span.Text)
		}
		assert.Equal(t, want, got.String())
	}
}

func TestTheFirstLetterGivesTheDirection(t *testing.T) {
	assert.True(t, IsRightToLeft("12", "3 شارع Way"))
	assert.False(t, IsRightToLeft("12", "Way شارع"))
	assert.False(t, IsRightToLeft("١٢"))
}
