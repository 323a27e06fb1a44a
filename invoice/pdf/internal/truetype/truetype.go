// Package truetype writes a small TrueType font from outlines. The font has
// only the tables that a PDF needs. Since it is drawn anew, its source can be a
// font of any kind, and it holds nothing but the glyphs that are used.
package truetype

import (
	"encoding/binary"
	"image"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
)

// A Font is glyphs, which are numbered from 0 in their order. Lengths are in its units.
type Font struct {
	UnitsPerEm      int
	Ascent, Descent int
	Glyphs          []Glyph
}

// A Glyph is a drawing and its width. The zero Glyph is blank.
type Glyph struct {
	Width            int
	entry            words // in the table glyf
	bounds           image.Rectangle
	points, contours int
}

// NewGlyph encodes an outline.
func NewGlyph(width int, outline []font.Segment) Glyph {
	d := trace(outline)
	return Glyph{width, d.encode().padded(), d.bounds(), len(d.points), len(d.contourEnds)}
}

// words is a table under construction, or a part of one.
type words []byte

// add appends 16-bit fields.
func (w words) add(fields ...int) words {
	for _, field := range fields {
		w = binary.BigEndian.AppendUint16(w, uint16(field))
	}
	return w
}

func (w words) padded() words { return append(w, make([]byte, -len(w)&3)...) }

// Encode returns the font file, and the box around all of its glyphs.
func (f Font) Encode() (file []byte, bounds image.Rectangle) {
	var drawings, offsets, metrics words
	widest, mostPoints, mostContours := 0, 0, 0
	for _, g := range f.Glyphs {
		offsets = binary.BigEndian.AppendUint32(offsets, uint32(len(drawings)))
		drawings = append(drawings, g.entry...)
		metrics = metrics.add(g.Width, g.bounds.Min.X)
		bounds, widest = bounds.Union(g.bounds), max(widest, g.Width)
		mostPoints, mostContours = max(mostPoints, g.points), max(mostContours, g.contours)
	}
	offsets = binary.BigEndian.AppendUint32(offsets, uint32(len(drawings)))

	const longOffsets, smallestSize, mixedDirections = 1, 8, 2
	head := words{}.
		add(1, 0, 1, 0).             // versions of the table and the font
		add(0, 0, 0x5F0F, 0x3CF5).   // checksum, which readers of PDF ignore, and magic number
		add(3, f.UnitsPerEm).        // the baseline and the left edge are at 0
		add(0, 0, 0, 0, 0, 0, 0, 0). // two dates
		add(bounds.Min.X, bounds.Min.Y, bounds.Max.X, bounds.Max.Y).
		add(0, smallestSize, mixedDirections, longOffsets, 0)
	horizontal := words{}.
		add(1, 0, f.Ascent, f.Descent, 0, widest, bounds.Min.X, 0, bounds.Max.X).
		add(1, 0, 0, 0, 0, 0, 0, 0). // an upright caret, and reserved fields
		add(len(f.Glyphs))
	limits := words{}.
		add(1, 0, len(f.Glyphs), mostPoints, mostContours).
		add(0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0) // no composite glyphs and no hints

	table := func(name string, content words) opentype.Table {
		return opentype.Table{Tag: opentype.MustNewTag(name), Content: content.padded()}
	}
	return opentype.WriteTTF([]opentype.Table{
		table("glyf", drawings), table("head", head), table("hhea", horizontal),
		table("hmtx", metrics), table("loca", offsets), table("maxp", limits),
	}), bounds
}
