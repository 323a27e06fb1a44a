package words

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestKey(t *testing.T) {
	for a, b := range map[string]string{
		"Sq. Metres": "sq metre", "boxes": "Box(s)", "batteries": "battery", "cookies": "cookie", "shoes": "shoe", "tomatoes": "tomato",
		"glasses": "glass", "buses": "bus", "knives": "knife", "m²": "M2", "Türkiye": "turkiye", "R.O./": "ro",
		"السّاعات": "ساعة", "الألبان": "ألبان", "عُمـان": "عمان", "\u200fم٢": "م2",
	} {
		assert.Equal(t, Key(a), Key(b), a)
	}
	for a, b := range map[string]string{"kg/m": "kgm", "tube": "tub", "US$": "US", "care": "car", "and": ""} {
		assert.NotEqual(t, Key(a), Key(b), a)
	}
}

func TestRoot(t *testing.T) {
	assert.Equal(t, Root("plumber"), Root("plumbing"))
	assert.Equal(t, Root("consultant"), Root("consultancy"))
	assert.NotEqual(t, Root("care"), Root("car"))
}
