package truetype

import (
	"bytes"
	"image"
	"testing"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/font/opentype/tables"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func segment(op opentype.SegmentOp, coordinates ...float32) font.Segment {
	s := font.Segment{Op: op}
	for i := range len(coordinates) / 2 {
		s.Args[i] = opentype.SegmentPoint{X: coordinates[2*i], Y: coordinates[2*i+1]}
	}
	return s
}

// readBack returns the points of an outline as another reader finds them in the font.
func readBack(t *testing.T, outline ...font.Segment) (points []image.Point, contourEnds []uint16) {
	file, _ := Font{UnitsPerEm: 1000, Glyphs: []Glyph{{}, NewGlyph(600, outline)}}.Encode()
	loader, err := opentype.NewLoader(bytes.NewReader(file))
	require.NoError(t, err)
	table := func(name string) []byte {
		content, err := loader.RawTable(opentype.MustNewTag(name))
		require.NoError(t, err)
		return content
	}
	offsets, err := tables.ParseLoca(table("loca"), 2, true)
	require.NoError(t, err)
	glyphs, err := tables.ParseGlyf(table("glyf"), offsets)
	require.NoError(t, err)
	glyph := glyphs[1].Data.(tables.SimpleGlyph)
	for _, p := range glyph.Points {
		points = append(points, image.Pt(int(p.X), int(p.Y)))
	}
	return points, glyph.EndPtsOfContours
}

func TestLinesAndQuadraticCurvesAreKept(t *testing.T) {
	points, ends := readBack(t,
		segment(opentype.SegmentOpMoveTo, 10, -300), segment(opentype.SegmentOpLineTo, 10, 700), segment(opentype.SegmentOpLineTo, -40, 600),
		segment(opentype.SegmentOpLineTo, 10, -300),
		segment(opentype.SegmentOpMoveTo, 0, 0), segment(opentype.SegmentOpQuadTo, 0, 100, 50, 100), segment(opentype.SegmentOpQuadTo, 100, 100, 100, 0),
	)
	assert.Equal(t, []image.Point{{10, -300}, {10, 700}, {-40, 600}, {0, 0}, {0, 100}, {100, 100}, {100, 0}}, points)
	assert.Equal(t, []uint16{2, 6}, ends)
}

func TestACubicCurveKeepsItsShape(t *testing.T) {
	// This is a quarter of a circle with the radius 1,000. Control points lie just outside it.
	points, _ := readBack(t, segment(opentype.SegmentOpMoveTo, 1000, 0), segment(opentype.SegmentOpCubeTo, 1000, 552, 552, 1000, 0, 1000))
	require.Greater(t, len(points), 5)
	for _, p := range points {
		assert.InDelta(t, 1010*1010, p.X*p.X+p.Y*p.Y, 25_000, p)
	}
}
