package truetype

import (
	"image"
	"math"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
)

// A drawing is closed contours in TrueType's terms: points on the outline, and
// between them the control points of quadratic curves.
type drawing struct {
	points      []point
	contourEnds []int // the index of each contour's last point
}

type point struct {
	x, y    float32
	onCurve bool
}

func (p point) rounded() image.Point {
	return image.Pt(int(math.Round(float64(p.x))), int(math.Round(float64(p.y))))
}

// towards returns the control point at a share of the way to another point.
func (p point) towards(q point, share float32) point {
	return point{x: p.x + (q.x-p.x)*share, y: p.y + (q.y-p.y)*share}
}

func trace(outline []font.Segment) *drawing {
	d, start := new(drawing), 0
	for _, segment := range outline {
		at := func(i int, onCurve bool) point { return point{segment.Args[i].X, segment.Args[i].Y, onCurve} }
		switch {
		case segment.Op == opentype.SegmentOpMoveTo:
			start = d.closeContour(start)
			d.points = append(d.points, at(0, true))
		case len(d.points) == start: // a contour must begin with a move
		case segment.Op == opentype.SegmentOpLineTo:
			d.points = append(d.points, at(0, true))
		case segment.Op == opentype.SegmentOpQuadTo:
			d.quadratic(at(0, false), at(1, true))
		default:
			d.cubic(d.points[len(d.points)-1], at(0, false), at(1, false), at(2, true), 2)
		}
	}
	d.closeContour(start)
	return d
}

// closeContour ends the contour that began at start, and returns the start of the next.
func (d *drawing) closeContour(start int) int {
	if last := len(d.points) - 1; last > start && d.points[last] == d.points[start] {
		d.points = d.points[:last]
	}
	if len(d.points) > start {
		d.contourEnds = append(d.contourEnds, len(d.points)-1)
	}
	return len(d.points)
}

func (d *drawing) quadratic(control, end point) {
	// TrueType leaves out a point that lies halfway between two control points.
	if n := len(d.points); n >= 2 && !d.points[n-2].onCurve {
		if halfway, from := d.points[n-2].towards(control, 0.5), d.points[n-1]; halfway.x == from.x && halfway.y == from.y {
			d.points = d.points[:n-1]
		}
	}
	d.points = append(d.points, control, end)
}

// cubic halves a cubic curve that many times, and draws each part as a quadratic one.
func (d *drawing) cubic(from, first, second, end point, halvings int) {
	if halvings == 0 {
		d.quadratic(from.towards(first, 1.5).towards(end.towards(second, 1.5), 0.5), end)
		return
	}
	a, b, c := from.towards(first, 0.5), first.towards(second, 0.5), second.towards(end, 0.5)
	ab, bc := a.towards(b, 0.5), b.towards(c, 0.5)
	middle := ab.towards(bc, 0.5)
	middle.onCurve = true
	d.cubic(from, a, ab, middle, halvings-1)
	d.cubic(middle, bc, c, end, halvings-1)
}

func (d *drawing) bounds() (box image.Rectangle) {
	for i, p := range d.points {
		at := p.rounded()
		if i == 0 {
			box = image.Rectangle{at, at}
		}
		box.Min, box.Max = image.Pt(min(box.Min.X, at.X), min(box.Min.Y, at.Y)), image.Pt(max(box.Max.X, at.X), max(box.Max.Y, at.Y))
	}
	return box
}

// The bits of a point's flag. Those for y are one place higher than those for x.
const (
	onCurve         = 0x01
	isByte          = 0x02
	zeroOrPositive  = 0x10
	contoursOverlap = 0x40
)

// encode returns the drawing as an entry of the table glyf. A blank one has no entry.
func (d *drawing) encode() (table words) {
	if len(d.points) == 0 {
		return table
	}
	box := d.bounds()
	table = table.add(len(d.contourEnds), box.Min.X, box.Min.Y, box.Max.X, box.Max.Y).add(d.contourEnds...).add(0) // no hints
	flags := len(table)
	for _, p := range d.points {
		table = append(table, 0)
		if p.onCurve {
			table[len(table)-1] = onCurve
		}
	}
	table[flags] |= contoursOverlap // an accent may touch its letter
	for axis := range 2 {
		previous := 0
		for i, p := range d.points {
			at := p.rounded()
			position := [...]int{at.X, at.Y}[axis]
			var flag byte
			table, flag = table.addStep(position - previous)
			table[flags+i] |= flag << axis
			previous = position
		}
	}
	return table
}

// addStep appends the distance between two points in as few bytes as it needs.
func (w words) addStep(step int) (_ words, flag byte) {
	switch {
	case step == 0:
		return w, zeroOrPositive
	case step > 0 && step <= math.MaxUint8:
		return append(w, byte(step)), isByte | zeroOrPositive
	case step < 0 && step >= -math.MaxUint8:
		return append(w, byte(-step)), isByte
	}
	return w.add(step), 0
}
