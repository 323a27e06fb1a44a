package abridge

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestNameKeepsTheLastStep(t *testing.T) {
	assert.Equal(t, "Kites > Red kites", Name("Kites > Other > Red > Red kites"))
	long := strings.Repeat("ع ", 100)
	for _, path := range []string{long + " > Red", long + " > " + long + " > Red", "Kites > " + long + " > Paper > Red"} {
		assert.LessOrEqual(t, length(Name(path)), line)
		assert.True(t, strings.HasSuffix(Name(path), " > Red"), Name(path))
	}
	for _, name := range []string{long, long + " > " + long, "a > b" + long + " > " + long, " >  > ", ""} {
		assert.LessOrEqual(t, length(Name(name)), line)
	}
}

func TestRowsShareTheirSteps(t *testing.T) {
	parent := strings.Repeat("kite ", 19) + "> Paper"
	assert.Equal(t,
		[]Row{{"", parent + ":"}, {"1", "- Red"}, {"3", "- Blue"}, {"2", "Toys > Balls"}, {"4", "Toys > Tops"}},
		Rows([]Row{{"1", parent + " > Red"}, {"2", "Toys > Balls"}, {"3", parent + " > Blue"}, {"4", "Toys > Tops"}}))
}
