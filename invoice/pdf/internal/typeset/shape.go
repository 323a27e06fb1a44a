package typeset

import (
	"encoding/binary"
	"slices"
	"unicode"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/harfbuzz"
	"github.com/go-text/typesetting/language"

	"github.com/pint-om/pintom/invoice/pdf/internal/truetype"
)

// A Symbol is one character in one of its drawn forms.
//
// Each visible character of a text gets exactly one symbol, so that any reader
// of the PDF can copy and search the text. Where a font draws several characters
// as one shape, as it does lam and alef, they share the width; the leftmost has
// the whole drawing, and the others are blank.
type Symbol struct {
	Font           *Font
	Char           rune
	truetype.Glyph // in the font's units
}

// A Glyph is a symbol at its place in a text.
type Glyph struct {
	*Symbol
	Advance float32 // from the start of this glyph to that of the next one on its right
	Shift   float32 // to the right of its start

	level       int8 // odd where the text runs from right to left
	startsShape bool // the first character of a letter with its accents, or of a ligature
	index       int32
}

// A symbolKey identifies a symbol. Its parts are packed: for each, the font's
// glyph number and where to draw it.
type symbolKey struct {
	char  rune
	width int
	parts string
}

const partSize = 3 * 4

func appendPart(parts []byte, id font.GID, x, y harfbuzz.Position) []byte {
	for _, field := range [...]uint32{uint32(id), uint32(x), uint32(y)} {
		parts = binary.BigEndian.AppendUint32(parts, field)
	}
	return parts
}

func (s *Setter) symbol(f *Font, char rune, width int, parts []byte) *Symbol {
	sh := s.shaper(f)
	if known := sh.symbols[symbolKey{char, width, string(parts)}]; known != nil {
		return known
	}
	var whole []font.Segment
	for part := range slices.Chunk(parts, partSize) {
		field := func(i int) int32 { return int32(binary.BigEndian.Uint32(part[4*i:])) }
		outline, _ := sh.face.GlyphDataOutline(font.GID(field(0)))
		for _, segment := range outline.Segments {
			for i := range segment.Args {
				segment.Args[i].Move(float32(field(1)), float32(field(2)))
			}
			whole = append(whole, segment)
		}
	}
	symbol := &Symbol{f, char, truetype.NewGlyph(width, whole)}
	sh.symbols[symbolKey{char, width, string(parts)}] = symbol
	return symbol
}

// A run is a stretch of text in one font, direction and script.
type run struct {
	start, end int
	font       *Font
	level      int8
	script     language.Script
}

func (s *Setter) runs(text []rune, levels []int8, bold bool) (runs []run) {
	current := run{script: language.Common}
	for i, r := range text {
		f, script := s.fontFor(r, bold, current.font), language.LookupScript(r)
		otherScript := script.Strong() && current.script.Strong() && script != current.script
		if i == 0 || f != current.font || levels[i] != current.level || otherScript {
			if i > 0 {
				runs = append(runs, current)
			}
			current = run{start: i, font: f, level: levels[i], script: language.Common}
		}
		if script.Strong() {
			current.script = script
		}
		current.end = i + 1
	}
	if len(text) > 0 {
		runs = append(runs, current)
	}
	return runs
}

// shape appends the glyphs of a run, in the order of reading.
func (s *Setter) shape(glyphs []Glyph, text []rune, r run) []Glyph {
	sh, rightToLeft := s.shaper(r.font), r.level%2 == 1
	b := sh.buffer
	b.Clear()
	b.AddRunes(text, r.start, r.end-r.start)
	b.Flags = harfbuzz.RemoveDefaultIgnorables
	b.Props = harfbuzz.SegmentProperties{Script: r.script, Direction: harfbuzz.LeftToRight}
	if rightToLeft {
		b.Props.Direction = harfbuzz.RightToLeft
	}
	b.Shape(sh.font, nil)

	// The shaper's result is from left to right, in clusters: glyphs that belong to the same characters.
	first, endOfText := len(glyphs), r.end
	for from, to := 0, 0; from < len(b.Info); from = to {
		startOfText := b.Info[from].Cluster
		for to < len(b.Info) && b.Info[to].Cluster == startOfText {
			to++
		}
		if !rightToLeft {
			endOfText = r.end
			if to < len(b.Info) {
				endOfText = b.Info[to].Cluster
			}
		}
		glyphs = s.appendCluster(glyphs, r, text, startOfText, endOfText, b.Info[from:to], b.Pos[from:to])
		endOfText = startOfText
	}
	if rightToLeft {
		slices.Reverse(glyphs[first:])
	}
	return glyphs
}

// appendCluster appends a glyph for each visible character in text[start:end], from left to right.
func (s *Setter) appendCluster(glyphs []Glyph, r run, text []rune, start, end int, infos []harfbuzz.GlyphInfo, places []harfbuzz.GlyphPosition) []Glyph {
	first := len(glyphs)
	for i := start; i < end; i++ {
		if !isInvisible(text[i]) {
			glyphs = append(glyphs, Glyph{level: r.level, index: int32(i), startsShape: len(glyphs) == first})
		}
	}
	cluster := glyphs[first:]
	if len(cluster) == 0 {
		return glyphs
	}
	if r.level%2 == 1 {
		slices.Reverse(cluster)
	}

	// Kerning changes the advance and the shift, but not the symbol, so that few symbols are needed.
	var room [4 * partSize]byte
	var advance, width harfbuzz.Position
	parts, shift := room[:0], places[len(places)-1].XOffset
	for i, info := range infos {
		parts = appendPart(parts, info.Glyph, advance+places[i].XOffset-shift, places[i].YOffset)
		if places[i].XAdvance != 0 {
			width += s.shaper(r.font).font.GlyphHAdvance(info.Glyph)
		}
		advance += places[i].XAdvance
	}
	em := float32(r.font.UnitsPerEm)
	for i := range cluster {
		g := &cluster[i]
		g.Symbol, parts = s.symbol(r.font, text[g.index], int(width)/len(cluster), parts), nil
		g.Advance, g.Shift = float32(advance)/em/float32(len(cluster)), float32(shift)/em
	}
	return glyphs
}

func (g Glyph) isSpace() bool { return unicode.IsSpace(g.Char) }
