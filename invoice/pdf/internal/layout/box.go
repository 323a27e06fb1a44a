// Package layout arranges text and drawings in boxes, and cuts boxes into
// pages. Lengths are in points. A box is made for a width, and knows its height.
package layout

import (
	"slices"

	"github.com/pint-om/pintom/invoice/pdf/internal/pdffile"
)

// MM is a millimetre.
const MM = 72 / 25.4

// A Box is a part of a page. A nil Box is nothing, and is left out wherever it is put.
type Box interface {
	Height() float64
	// Draw draws the box with its top left corner at x and y.
	Draw(p *pdffile.Page, x, y float64)
	// cut divides a box that is higher than room. The head is nil if nothing
	// fits, and the tail if only empty space is left.
	cut(room float64) (head, tail Box)
}

// Height is that of a box that may be nil.
func Height(b Box) float64 {
	if b == nil {
		return 0
	}
	return b.Height()
}

// fit is cut for a box of any height.
func fit(b Box, room float64) (head, tail Box) {
	if Height(b) <= room {
		return b, nil
	}
	return b.cut(room)
}

// Space is empty room. It vanishes at the end of a page.
type Space float64

// Height is the space itself.
func (s Space) Height() float64 { return float64(s) }

// Draw draws nothing.
func (Space) Draw(*pdffile.Page, float64, float64) {}

func (Space) cut(float64) (head, tail Box) { return nil, nil }

func isVisible(b Box) bool {
	_, isSpace := b.(Space)
	return !isSpace
}

// Painter draws with the top left corner at x and y.
type Painter func(p *pdffile.Page, x, y float64)

type drawing struct {
	height float64
	paint  Painter
}

// Drawing is a box that is never cut.
func Drawing(height float64, paint Painter) Box { return &drawing{height, paint} }

func (d *drawing) Height() float64                    { return d.height }
func (d *drawing) Draw(p *pdffile.Page, x, y float64) { d.paint(p, x, y) }
func (d *drawing) cut(float64) (head, tail Box)       { return nil, d }

// Rule is a horizontal line.
func Rule(width, thickness float64, color pdffile.Color) Box {
	return Drawing(thickness, func(p *pdffile.Page, x, y float64) { p.Rectangle(x, y, width, thickness, color) })
}

// Shaded puts a colour behind a box, which is then never cut.
func Shaded(b Box, width float64, color pdffile.Color) Box {
	return Drawing(b.Height(), func(p *pdffile.Page, x, y float64) {
		p.Rectangle(x, y, width, b.Height(), color)
		b.Draw(p, x, y)
	})
}

// Together keeps a box on one page, unless it is higher than limit.
func Together(limit float64, b Box) Box {
	if b == nil || b.Height() > limit {
		return b
	}
	return Drawing(b.Height(), b.Draw)
}

// A stack has its first box apart, so that cutting a long one copies nothing.
type stack struct {
	first  Box
	rest   []Box
	height float64
}

// Stack puts boxes one below the other.
func Stack(boxes ...Box) Box {
	kept, height := make([]Box, 0, len(boxes)), 0.0
	for _, b := range boxes {
		if b != nil {
			kept, height = append(kept, b), height+b.Height()
		}
	}
	switch len(kept) {
	case 0:
		return nil
	case 1:
		return kept[0]
	}
	return &stack{kept[0], kept[1:], height}
}

// Below puts a box after a space. Without the box there is no space.
func Below(space float64, b Box) Box {
	if b == nil {
		return nil
	}
	return Stack(Space(space), b)
}

func (s *stack) Height() float64 { return s.height }

func (s *stack) Draw(p *pdffile.Page, x, y float64) {
	s.first.Draw(p, x, y)
	y += s.first.Height()
	for _, b := range s.rest {
		b.Draw(p, x, y)
		y += b.Height()
	}
}

func (s *stack) cut(room float64) (Box, Box) {
	var fitting []Box
	b, rest, used := s.first, s.rest, 0.0
	for used+b.Height() <= room && len(rest) > 0 {
		fitting, used = append(fitting, b), used+b.Height()
		b, rest = rest[0], rest[1:]
	}
	head, tail := fit(b, room-used)
	if head == nil && !slices.ContainsFunc(fitting, isVisible) {
		return nil, s
	}
	head = Stack(append(fitting, head)...)
	heightOfRest := s.height - used - b.Height()
	switch {
	case len(rest) == 0:
		return head, tail
	case tail == nil:
		return head, &stack{rest[0], rest[1:], heightOfRest}
	}
	return head, &stack{tail, rest, tail.Height() + heightOfRest}
}

// A Column is a box at a distance from the left edge.
type Column struct {
	X   float64
	Box Box
}

// At makes a Column.
func At(x float64, b Box) Column { return Column{x, b} }

type row struct {
	columns []Column
	height  float64
}

// Beside puts boxes side by side, with their tops in line. Each is cut by itself.
func Beside(columns ...Column) Box {
	r := &row{}
	for _, c := range columns {
		if c.Box != nil {
			r.columns, r.height = append(r.columns, c), max(r.height, c.Box.Height())
		}
	}
	if len(r.columns) == 0 {
		return nil
	}
	return r
}

// Indent moves a box to the right.
func Indent(x float64, b Box) Box { return Beside(At(x, b)) }

func (r *row) Height() float64 { return r.height }

func (r *row) Draw(p *pdffile.Page, x, y float64) {
	for _, c := range r.columns {
		c.Box.Draw(p, x+c.X, y)
	}
}

func (r *row) cut(room float64) (Box, Box) {
	var heads, tails []Column
	for _, c := range r.columns {
		head, tail := fit(c.Box, room)
		if head == nil {
			return nil, r // the columns start on the same page
		}
		heads, tails = append(heads, At(c.X, head)), append(tails, At(c.X, tail))
	}
	return Beside(heads...), Beside(tails...)
}
