package layout

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/pint-om/pintom/invoice/pdf/internal/pdffile"
)

// A recorder makes boxes that note where they are drawn.
type recorder struct{ drawn []string }

func (r *recorder) box(name string, height float64) Box {
	return Drawing(height, func(_ *pdffile.Page, _, y float64) { r.drawn = append(r.drawn, fmt.Sprint(name, "@", y)) })
}

func (r *recorder) pages(b Box, leastOnLast float64) (pages []string) {
	for _, page := range Pages(b, 100, leastOnLast) {
		r.drawn = nil
		page.Draw(nil, 0, 0)
		pages = append(pages, fmt.Sprint(r.drawn))
	}
	return pages
}

func TestPages(t *testing.T) {
	r := new(recorder)
	a, b, c, heading := r.box("a", 40), r.box("b", 40), r.box("c", 40), r.box("h", 10)

	assert.Equal(t, []string{"[h@0 a@10 b@50]", "[h@0 c@10]"}, r.pages(Table(heading, Stack(a, b, c)), 0))
	assert.Equal(t, []string{"[a@0 b@40]", "[h@0 c@15]"}, r.pages(Stack(a, b, Table(heading, Below(5, c))), 0), "a heading stays with a row")
	assert.Equal(t, []string{"[a@0]", "[b@0 c@40]"}, r.pages(Stack(a, Together(80, Stack(b, c))), 0))
	assert.Equal(t, []string{"[a@0 b@40 h@40]", "[c@0]"}, r.pages(Stack(a, Beside(At(0, Stack(b, c)), At(9, heading))), 0))
	assert.Equal(t, []string{"[a@0 b@40]", "[c@0]"}, r.pages(Stack(a, b, Space(30), c), 0), "a space vanishes at the end")
	assert.Equal(t, []string{"[a@0 h@40]", "[b@0 h@40 h@50]"}, r.pages(Stack(a, heading, b, heading, heading), 25), "the last page is filled up")
	assert.Equal(t, []string{"[big@0]"}, r.pages(r.box("big", 500), 0))
}
