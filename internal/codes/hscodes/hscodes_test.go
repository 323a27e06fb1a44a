package hscodes

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/pint-om/pintom/codelists"
)

func below(prefix string) (codes []codelists.HSCode) {
	for code := range codelists.All[codelists.HSCode]() {
		if strings.HasPrefix(string(code), prefix) {
			codes = append(codes, code)
		}
	}
	return codes
}

func TestLeadingFrom(t *testing.T) {
	for code, prefix := range map[string]string{
		"847130": "847130", "8471.30.99": "847130", "8471 30 9000": "847130", "٨٤٧١٣٠": "847130",
		"08041010": "08041010", "0804101099": "08041010", "080410109999": "08041010", "080410100000": "080410100000",
		"8471": "8471", "847139": "8471", "84719900": "8471",
	} {
		assert.NotEmpty(t, below(prefix))
		assert.Equal(t, below(prefix), LeadingFrom(code), code)
	}
	for _, code := range []string{"", "84", "847", "849900", "770100", "laptop"} {
		assert.Empty(t, LeadingFrom(code), code)
	}
}
