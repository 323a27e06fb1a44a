package spelling_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/pint-om/pintom/internal/text/spelling"
)

func TestInvisibleMarks(t *testing.T) {
	const persian, flag = "کتاب\u200cها", "\U0001F3F4\U000E0067\U000E0062\U000E0073\U000E0063\U000E0074\U000E007F"
	for _, c := range []struct{ text, name, identifier string }{
		{"\ufeff A-\u200f1\u00ad \u200e", "A-\u200f1", "A-1"},
		{"A\u200cB\u2060\u034f\ufe0f", "A\u200cB", "AB"},
		{"\u200f" + persian + "\u200c", persian, persian},
		{"\u202bمسقط\u202c", "مسقط", "مسقط"},
		{"Shop \u2067مسقط\u2069\u200f", "Shop \u2067مسقط\u2069", "Shop مسقط"},
		{"Tea \u2764\ufe0f\u200e", "Tea \u2764\ufe0f", "Tea \u2764"},
		{flag, flag, "\U0001F3F4"},
		{"\u0600١", "\u0600١", "\u0600١"}, // the Arabic number sign can be seen
		{" \u200b\u3164\u061c\u202a ", "", ""},
	} {
		assert.Equal(t, c.name, spelling.Name(c.text), "%+q", c.text)
		assert.Equal(t, c.identifier, spelling.Identifier(c.text), "%+q", c.text)
		assert.Equal(t, c.name == "", spelling.IsBlank(c.text), "%+q", c.text)
	}
	assert.Equal(t, "12", spelling.Digits("١\u200c\u00ad2"))
}
